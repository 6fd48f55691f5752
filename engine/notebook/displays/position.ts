import type { Algebra } from '../../algebra/algebra.ts';
import type { Polynomial } from '../../algebra/polynomial.ts';
import type { Counters } from '../../completion/steps.ts';
import type { System } from '../../completion/system.ts';
import { counted, formula, joined, math, say, type Formula } from '../../notation/formula.ts';
import { variableFormula } from '../../notation/print.ts';
import type { Basis } from '../../structure/basis.ts';
import type { Attempt, Position, Variant } from '../../structure/quasi-stable.ts';
import { mapWork, type Work } from '../../work.ts';
import type { Display, Printer } from '../display.ts';
import { sentenceBlock, type Block, type Controls } from '../output.ts';
import { moveFormula, positionWalk } from '../stepping/structure-walks.ts';
import { conesBlock, conesDisplay } from './cones.ts';
import { separationTable } from './separation.ts';
import { settingBlock } from './setting.ts';
import { stepsDisplay } from './steps.ts';

export function* stabilityDisplay(basis: Basis): Work<Display> {
  const cones = yield* conesDisplay({ ...basis, generators: basis.elements, letter: 'g' });
  const verdict = basis.obstruction
    ? sentenceBlock(say`No. The Pommaret cones of the Janet basis leave gaps that no finite set can fill.`, 'no')
    : sentenceBlock(say`Yes. The Janet basis is a finite Pommaret basis.`, 'yes');
  return {
    ...cones,
    render: (printer) => ({
      title: ['Is it in quasi-stable position?'],
      blocks: [verdict, ...cones.render(printer).blocks],
    }),
  };
}

/** The variables that a change moves, each with its image. */
export function changeFormula(algebra: Algebra, images: readonly Polynomial[], printer: Printer): Formula {
  const arrows = images.flatMap((image, i) =>
    image.monomials.length === 1 && image.monomials[0] === algebra.monomials.variable(i)
      ? []
      : [math`${variableFormula(algebra, i)}${formula(' -> ', ' \\mapsto ')}${printer.polynomial(algebra, image)}`],
  );
  return joined(arrows);
}

/** The columns of the tables in Binaei, Hashemi and Seiler, summed over all moves that were tried. */
export function positionFigures(attempts: readonly Attempt[]): Record<string, number> {
  const all = attempts.flatMap(({ counters }) => counters ?? []);
  const sum = (name: keyof Counters): number => all.reduce((total, counters) => total + counters[name], 0);
  const changes = attempts.filter(({ accepted }) => accepted).length;
  if (all.length === 0) return { changes };
  const degree = Math.max(...all.map((counters) => counters.degree));
  return {
    'to zero': sum('zeroReductions'),
    C1: sum('C1'),
    C2: sum('C2'),
    Hilbert: sum('hilbert'),
    syzygy: sum('syzygy'),
    degree,
    changes,
  };
}

export function positionDisplay(
  system: System,
  variant: Variant,
  { basis, change, attempts }: Position,
  controls: Controls,
): Display {
  const { algebra } = basis;
  const moves = attempts.filter(({ accepted }) => accepted);
  const figures = Object.entries(positionFigures(attempts));
  const elements = { ...basis, generators: basis.elements, letter: 'g' };
  const counters: Block = {
    kind: 'table',
    label: 'Counters',
    head: figures.map(([name]) => [name]),
    rows: [figures.map(([, count]) => [String(count)])],
  };
  return {
    render: (printer) => ({
      title: [
        `Pommaret basis${moves.length > 0 ? ' in new coordinates' : ''}: ${counted(basis.elements.length, 'element')}`,
      ],
      blocks: [
        sentenceBlock(
          moves.length === 0
            ? say`The ideal is in quasi-stable position as it stands.`
            : say`The change is ${changeFormula(algebra, change.images, printer)}, made of ${counted(moves.length, 'elementary change')}. Its inverse is ${changeFormula(algebra, change.inverse, printer)}.`,
        ),
        separationTable(elements, printer),
        ...(figures.length > 1 ? [counters] : []),
        settingBlock(basis),
      ],
      controls,
    }),
    tabs: {
      Cones: () => conesDisplay(elements),
      ...(moves.length > 0 && { Changes: () => changesDisplay(basis, moves) }),
      Steps: () => stepsDisplay(positionWalk(system, variant)),
    },
  };
}

function* changesDisplay(basis: Basis, moves: readonly Attempt[]): Work<Display> {
  const stages = yield* mapWork([moves[0].before, ...moves.map(({ after }) => after)], (generators) =>
    conesBlock({ ...basis, generators, letter: 'g' }),
  );
  return {
    render: (printer) => ({
      blocks: moves.flatMap(({ move }, i): Block[] => [
        sentenceBlock(say`Change ${i + 1}: ${moveFormula(basis.algebra, move)}.`),
        {
          kind: 'columns',
          columns: ['Before', 'After'].map((title, side) => ({
            title,
            blocks: [{ ...stages[i + side](printer), column: side }],
          })),
        },
      ]),
    }),
  };
}
