import type { ReactNode } from 'react';
import { Header } from './chrome/Header.tsx';
import { HelpDialog } from './chrome/HelpDialog.tsx';
import { NoticeBar } from './chrome/NoticeBar.tsx';
import { usePanel } from './chrome/panels.ts';
import { Notebook } from './notebook/Notebook.tsx';
import { NotebooksDialog } from './storage/NotebooksDialog.tsx';

export function App(): ReactNode {
  const { panel } = usePanel();
  return (
    <>
      <Header />
      <Notebook />
      {panel === 'notebooks' && <NotebooksDialog />}
      {panel === 'help' && <HelpDialog />}
      <NoticeBar />
    </>
  );
}
