import { CircleHelp, GraduationCap, Library, Presentation, Redo2, Search, Share2, SunMoon, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { present } from '../course/presenting.ts';
import { redo, rename, undo } from '../notebook/actions.ts';
import { useNotebook } from '../notebook/store.ts';
import { useSaving, type SaveState } from '../storage/autosave.ts';
import { IconButton } from './IconButton.tsx';
import { openPanel } from './panels.ts';
import { toggleTheme } from './theme.ts';

const SAVE_LABELS: Readonly<Record<SaveState, string>> = {
  untouched: '',
  saving: 'Saving',
  saved: 'Saved',
  failed: 'Not saved',
};

export function Header(): ReactNode {
  const title = useNotebook((state) => state.present.title);
  const canUndo = useNotebook((state) => state.past.length > 0);
  const canRedo = useNotebook((state) => state.future.length > 0);
  const saving = useSaving(({ state }) => state);

  return (
    <header className="header">
      <IconButton
        icon={Library}
        label="Notebooks"
        spelled
        onClick={() => {
          openPanel('notebooks');
        }}
      />
      <IconButton icon={GraduationCap} label="Lessons" spelled onClick={() => openPanel('lessons')} />
      <input
        className="title"
        aria-label="Notebook title"
        value={title}
        onChange={(event) => {
          rename(event.target.value);
        }}
      />
      <span className="save-state" data-state={saving}>
        {SAVE_LABELS[saving]}
      </span>
      <IconButton icon={Undo2} label="Undo" disabled={!canUndo} onClick={undo} />
      <IconButton icon={Redo2} label="Redo" data-roomy disabled={!canRedo} onClick={redo} />
      <IconButton icon={Presentation} label="Present" data-roomy spelled onClick={present} />
      <IconButton icon={Share2} label="Share" spelled onClick={() => openPanel('share')} />
      <IconButton icon={Search} label="Find a command" onClick={() => openPanel('palette')} />
      <IconButton icon={SunMoon} label="Light or dark" data-roomy onClick={toggleTheme} />
      <IconButton
        icon={CircleHelp}
        label="Help"
        spelled
        onClick={() => {
          openPanel('help');
        }}
      />
    </header>
  );
}
