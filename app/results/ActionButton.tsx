import { use, type ReactNode } from 'react';
import { setCommand } from '../../engine/notebook/edit.ts';
import { ResultContext } from './context.ts';

export function ActionButton({ label, command }: { readonly label: string; readonly command: string }): ReactNode {
  const { rewrite } = use(ResultContext);
  return (
    <p>
      <button onClick={() => rewrite((source, span) => setCommand(source, span, command))}>{label}</button>
    </p>
  );
}
