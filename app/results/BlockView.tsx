import type { ReactNode } from 'react';
import type { Block } from '../../engine/notebook/output.ts';
import { FormulaRows } from './FormulaRows.tsx';
import { SentenceView } from './FormulaView.tsx';
import { SeparationView } from './SeparationView.tsx';

export function BlockView({ block }: { readonly block: Block }): ReactNode {
  switch (block.kind) {
    case 'sentence':
      return (
        <p className={block.tone}>
          <SentenceView sentence={block.sentence} />
        </p>
      );
    case 'formulas':
      return <FormulaRows rows={block.rows} />;
    case 'separation':
      return <SeparationView table={block} />;
  }
}
