import { memo, type ReactNode } from 'react';
import type { Output } from '../../engine/notebook/output.ts';
import { BlockView } from './BlockView.tsx';
import { ControlBar } from './ControlBar.tsx';
import { CopyButtons } from './CopyButtons.tsx';
import { SentenceView } from './FormulaView.tsx';

export const OutputView = memo(function OutputView({ output }: { readonly output: Output }): ReactNode {
  const { title, controls, blocks } = output;
  return (
    <>
      {title && (
        <div className="output-head">
          <p className="output-title">
            <SentenceView sentence={title} />
          </p>
          {controls && <ControlBar controls={controls} />}
        </div>
      )}
      {blocks.map((block, i) => (
        <BlockView key={i} block={block} />
      ))}
      {blocks.some(({ kind }) => kind !== 'sentence') && <CopyButtons />}
    </>
  );
});
