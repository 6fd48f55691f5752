import type { ReactNode } from 'react';
import { LateEditor } from '../editor/LateEditor.tsx';
import { Boundary } from '../results/Boundary.tsx';
import { Prose } from '../prose/Prose.tsx';
import { focusCell, focusNeighbour, setSource } from './actions.ts';
import type { OpenCell } from './store.ts';

interface Props {
  readonly cell: OpenCell;
  readonly editing: boolean;
  readonly excerpt?: string;
}

export function TextCell({ cell, editing, excerpt = cell.source }: Props): ReactNode {
  return (
    <>
      {editing && (
        <LateEditor
          wanted
          language="markdown"
          source={cell.source}
          onChange={(source) => setSource(cell.id, source, cell.id)}
          onLeave={(direction) => focusNeighbour(direction, 'edit')}
        />
      )}
      <div className="prose" onDoubleClick={() => focusCell(cell.id, 'edit')}>
        <Boundary shows={excerpt}>
          <Prose markdown={excerpt} />
        </Boundary>
        {cell.source.trim() === '' && !editing && <p className="aside">An empty text cell. Double-click to write.</p>}
      </div>
    </>
  );
}
