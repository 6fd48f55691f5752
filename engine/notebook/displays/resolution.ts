import { entriesOf, ringOf } from '../../algebra/module.ts';
import { range } from '../../algebra/monomial.ts';
import { formula, joined, label, math, say, type Formula } from '../../notation/formula.ts';
import { totals, type Homology } from '../../structure/invariants.ts';
import { generatorCounts, type BettiNumbers, type FreeMap, type Resolution } from '../../structure/resolution.ts';
import type { Display, Printer } from '../display.ts';
import { sentenceBlock, type Block, type Controls } from '../output.ts';

/** A larger map is listed by its columns, and not typeset as a matrix. */
const MATRIX = { columns: 10, rows: 12, characters: 70 };

/** Macaulay2's layout: column i, row j holds the number of generators of degree i + j at position i. */
export function bettiTable(betti: BettiNumbers): Block {
  const shifts = betti.flatMap((counts, i) => [...counts.keys()].map((degree) => degree - i));
  const lowest = Math.min(...shifts);
  const present = range(Math.max(...shifts) - lowest + 1)
    .map((row) => row + lowest)
    .filter((row, _, all) => all.length <= 40 || shifts.includes(row));
  const rows = present.map((row) => [`${row}:`, ...betti.map((counts, i) => String(counts.get(row + i) ?? '.'))]);
  const cells = (row: readonly string[]): string[][] => row.map((cell) => [cell]);
  return {
    kind: 'table',
    label: 'Betti table',
    head: [[], ...cells(betti.map((_, i) => String(i)))],
    rows: [['total:', ...totals(betti).map(String)], ...rows].map(cells),
  };
}

export function homologyBlocks({ betti, modulo }: Homology): Block[] {
  const caveat = say`These Betti numbers were computed modulo ${modulo ?? 0}. Over QQ they are the same for all but finitely many primes. With prove: yes they are computed over QQ.`;
  return [bettiTable(betti), ...(modulo ? [sentenceBlock(caveat, 'aside')] : [])];
}

export function resolutionDisplay(
  resolution: Resolution,
  kind: 'minimal' | 'graded' | 'ungraded',
  controls: Controls,
): Display {
  const { rank, maps } = resolution;
  const free = (size: number, degree: number): Formula => {
    const shift = degree === 0 ? '' : `(${-degree})`;
    return formula(`R${shift}^${size}`, `R${shift}^{${size}}`);
  };
  const modules =
    kind === 'ungraded'
      ? [rank, ...maps.map(({ columns }) => columns.length)].map((size) => free(size, 0))
      : generatorCounts(resolution).map((counts) =>
          joined(
            [...counts].sort(([a], [b]) => a - b).map(([degree, size]) => free(size, degree)),
            formula(' + ', ' \\oplus '),
          ),
        );
  const remarks = {
    minimal: say`It comes from the iterated involutive syzygies, with every constant entry cancelled.`,
    graded: say`Each map lists the involutive syzygies of the one before. The table counts these generators, and may exceed the Betti numbers.`,
    ungraded: say`Each map lists the involutive syzygies of the one before. A minimal resolution and Betti numbers need homogeneous input in a commutative ring, and a quotient that is not zero.`,
  };
  return {
    render: (printer) => ({
      title: [`${kind === 'minimal' ? 'Minimal free' : 'Free'} resolution of length ${maps.length}`],
      blocks: [
        sentenceBlock([joined([...modules, formula('0')], formula(' <- ', ' \\leftarrow '))]),
        ...(kind === 'ungraded' ? [] : [bettiTable(generatorCounts(resolution))]),
        ...maps.map((map, i) => mapBlock(map, label('d', i), printer)),
        sentenceBlock(remarks[kind], 'aside'),
      ],
      controls,
    }),
  };
}

function mapBlock({ target, columns }: FreeMap, name: Formula, printer: Printer): Block {
  const isSmall = columns.length <= MATRIX.columns && target.rank <= MATRIX.rows;
  const entries = isSmall
    ? columns.map((column) => entriesOf(target, column).map((entry) => printer.polynomial(ringOf(target), entry)))
    : [];
  if (
    !isSmall ||
    entries.reduce((width, column) => width + Math.max(...column.map(({ text }) => text.length)), 0) > MATRIX.characters
  ) {
    return {
      kind: 'formulas',
      rows: columns.map((column, j) => ({
        label: math`${name}(${formula(`e${j + 1}`, `\\mathbf{e}_{${j + 1}}`)})`,
        value: printer.polynomial(target, column),
      })),
    };
  }
  const rows = range(target.rank).map((row) =>
    joined(
      entries.map((column) => column[row]),
      formula(', ', ' & '),
    ),
  );
  const { latex } = joined(rows, formula('', ' \\\\ '));
  // As text it is the list of its columns, since that is how vectors are typed.
  const text = entries.map((column) => joined(column).text).join('], [');
  return {
    kind: 'formulas',
    rows: [{ label: name, value: formula(`[[${text}]]`, `\\begin{pmatrix}${latex}\\end{pmatrix}`) }],
  };
}
