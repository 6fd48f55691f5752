import type { ReactNode } from 'react';
import { Editor } from '../editor/Editor.tsx';
import { Prose } from '../prose/Prose.tsx';
import { focusCell, focusNeighbour, setSource } from './actions.ts';
import type { OpenCell } from './store.ts';

export function TextCell({ cell, editing }: { readonly cell: OpenCell; readonly editing: boolean }): ReactNode {
  return (
    <>
      {editing && (
        <Editor
          language="markdown"
          source={cell.source}
          onChange={(source) => setSource(cell.id, source, cell.id)}
          onLeave={(direction) => focusNeighbour(direction, 'edit')}
        />
      )}
      <div className="prose" onDoubleClick={() => focusCell(cell.id, 'edit')}>
        <Prose markdown={cell.source} />
        {cell.source.trim() === '' && !editing && <p className="aside">An empty text cell. Double-click to write.</p>}
      </div>
    </>
  );
}
