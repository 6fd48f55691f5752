import './notebook.css';
import { Plus } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { IconButton } from '../chrome/IconButton.tsx';
import { addCell } from './actions.ts';
import { CellFrame } from './CellFrame.tsx';
import { handleKey } from './keys.ts';
import { useNotebook } from './store.ts';

export function Notebook(): ReactNode {
  const cells = useNotebook((state) => state.present.cells);
  useEffect(() => {
    addEventListener('keydown', handleKey);
    return () => removeEventListener('keydown', handleKey);
  }, []);

  return (
    <main className="notebook">
      {!cells.some(({ kind, source }) => kind === 'markdown' && /^# /m.test(source)) && (
        <h1 className="visually-hidden">Notebook</h1>
      )}
      {cells.map((cell, i) => (
        <CellFrame key={cell.id} cell={cell} number={i + 1} />
      ))}
      <div className="button-row add-cell">
        <IconButton icon={Plus} label="Add code" spelled onClick={() => addCell('code', 'end')} />
        <IconButton icon={Plus} label="Add text" spelled onClick={() => addCell('markdown', 'end')} />
      </div>
    </main>
  );
}
