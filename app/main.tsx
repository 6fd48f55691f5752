import '@fontsource/jetbrains-mono/latin-400.css';
import 'katex/dist/katex-swap.css';
import './styles/tokens.css';
import './styles/base.css';
import './chrome/chrome.css';
import { createRoot } from 'react-dom/client';
import { App } from './App.tsx';
import { restoreTheme } from './chrome/theme.ts';
import { evaluate, loadHelp } from './kernel/results.ts';
import { useNotebook } from './notebook/store.ts';
import { startAutosave } from './storage/autosave.ts';
import { followAddress } from './storage/navigation.ts';

restoreTheme();
void loadHelp();
useNotebook.subscribe(({ present }, before) => {
  if (present.cells !== before.present.cells) evaluate(present.cells.filter(({ kind }) => kind === 'code'));
  document.title = `${present.title} · Involute`;
});
startAutosave();
followAddress();

const root = document.getElementById('root');
if (root) createRoot(root).render(<App />);
