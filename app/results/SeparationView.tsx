import type { ReactNode } from 'react';
import type { SeparationRow, SeparationTable } from '../../engine/notebook/output.ts';
import { Typeset } from '../prose/Typeset.tsx';
import { useElements } from './context.ts';
import { FormulaView } from './FormulaView.tsx';
import { LongTable } from './LongTable.tsx';

/** Wider tables show fewer rows before they scroll, since each row costs more to typeset. */
const CELLS_SHOWN_WHOLE = 600;

interface Props {
  readonly table: SeparationTable;
  /** For a table beside a picture: it scrolls sooner, and has no legend. */
  readonly brief?: boolean;
}

export function SeparationView({ table: { variables, rows }, brief = false }: Props): ReactNode {
  const asElement = useElements();
  const added = rows.filter((row) => row.added).length;
  const head = (
    <tr>
      <th scope="col" colSpan={added > 0 ? 3 : 2}>
        <span className="visually-hidden">Element</span>
      </th>
      <th scope="colgroup" colSpan={Math.max(variables.length, 1)} className="caption">
        multiplicative
      </th>
    </tr>
  );
  const marks = ({ multiplicative, culprit, changed }: SeparationRow): ReactNode =>
    variables.map(({ latex, text }, i) => (
      <td
        key={i}
        className="mark"
        data-culprit={culprit === i || undefined}
        data-changed={changed?.includes(i) ? true : undefined}
      >
        {multiplicative.includes(i) ? (
          <Typeset latex={latex} text={text} />
        ) : (
          <span className="dot" role="img" aria-label={`not ${text}`} title={`${text} is non-multiplicative`} />
        )}
      </td>
    ));

  return (
    <>
      <LongTable
        className="separation"
        label="Multiplicative variables"
        count={rows.length}
        mostShownWhole={Math.min(brief ? 12 : 40, CELLS_SHOWN_WHOLE / variables.length)}
        head={head}
        rowProps={(i) => asElement(rows[i].element)}
      >
        {(i) => (
          <>
            <td className="label">
              <span className="swatch" data-hollow={rows[i].added || undefined} />
              <Typeset latex={rows[i].label.latex} />
            </td>
            <td className="polynomial">
              <FormulaView formula={rows[i].value} />
            </td>
            {added > 0 && <td className="tag">{rows[i].added && 'added'}</td>}
            {marks(rows[i])}
          </>
        )}
      </LongTable>
      {!brief && rows.length > 0 && rows[0].added !== undefined && (
        <p className="aside">
          {added === 0
            ? 'This is also the reduced Gröbner basis.'
            : `The reduced Gröbner basis has ${rows.length - added} of these elements. Completion added ${added === 1 ? 'the other one' : `the other ${added}`}.`}
        </p>
      )}
    </>
  );
}
