import { memo, useEffect, useRef, type FocusEvent, type ReactNode } from 'react';
import { select } from './actions.ts';
import { CellToolbar } from './CellToolbar.tsx';
import { CodeCell } from './CodeCell.tsx';
import { useNotebook, type OpenCell } from './store.ts';
import { TextCell } from './TextCell.tsx';

interface Props {
  readonly cell: OpenCell;
  readonly number: number;
}

/** Keeps the selection and the browser's focus in step for one cell. */
export const CellFrame = memo(function CellFrame({ cell, number }: Props): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const mode = useNotebook((state) => (state.selected === cell.id ? state.mode : undefined));
  const request = useNotebook((state) => (state.selected === cell.id ? state.focusRequests : undefined));
  const answered = useRef(useNotebook.getState().focusRequests - 1);

  useEffect(() => {
    if (request === undefined || request === answered.current) return;
    answered.current = request;
    const editor = mode === 'edit' ? frame.current?.querySelector<HTMLElement>('.cm-content') : undefined;
    (editor ?? frame.current)?.focus({ preventScroll: true });
    (editor ?? frame.current?.querySelector('.cm-content, .prose'))?.scrollIntoView({ block: 'nearest' });
  }, [request, mode]);

  const onFocus = ({ target }: FocusEvent): void => {
    answered.current = useNotebook.getState().focusRequests;
    if (!target.closest('.cell-toolbar')) select(cell.id, target.closest('.cm-editor') ? 'edit' : 'command');
  };

  return (
    <div
      ref={frame}
      className="cell"
      role="group"
      aria-label={`${cell.kind === 'code' ? 'Code' : 'Text'} cell ${number}`}
      data-mode={mode}
      tabIndex={0}
      onFocus={onFocus}
    >
      {cell.kind === 'code' ? <CodeCell cell={cell} /> : <TextCell cell={cell} editing={mode === 'edit'} />}
      {mode && <CellToolbar kind={cell.kind} editing={mode === 'edit'} />}
    </div>
  );
});
