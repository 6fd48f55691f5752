import type { Algebra } from '../../algebra/algebra.ts';
import { otherVariables, range, type Monomial } from '../../algebra/monomial.ts';
import { leadingMonomial, leadingMonomials } from '../../algebra/polynomial.ts';
import { sibling } from '../../division/classical.ts';
import { complementOf } from '../../division/complement.ts';
import { DIVISION_NAMES, type Division } from '../../division/division.ts';
import { capitalized, joined, label, say, type Sentence } from '../../notation/formula.ts';
import { monomialFormula, variableFormula } from '../../notation/print.ts';
import { mapWork, type Work } from '../../work.ts';
import type { GivenSystem } from '../commands/given.ts';
import { priorityControl, systemControls } from '../commands/options.ts';
import type { Display, Printer } from '../display.ts';
import {
  FIND_COORDINATES,
  type Block,
  type Cones,
  type ConesBlock,
  type Editing,
  type SeparationRow,
} from '../output.ts';
import { closeSet, endlessSentence, hiddenGapSentence } from './closure.ts';
import { explainPoint } from './point.ts';
import { separationTable, type Marks } from './separation.ts';
import { divisionName, settingBlock } from './setting.ts';

/** Enough of an endless completion to run off the edge of a picture. */
const ENDLESS_DRAWN = 40;

/** The cones of the rows of a table. `heads` are their leading monomials. */
export function conesOf(
  algebra: Algebra,
  division: Division,
  rows: readonly SeparationRow[],
  heads: readonly Monomial[],
): Cones {
  return {
    variables: algebra.variables,
    notation: algebra.notation,
    components:
      algebra.rank > 1
        ? range(algebra.rank).map((component) => monomialFormula(algebra, { ...algebra.monomials.one, component }).text)
        : undefined,
    division: divisionName(division),
    cones: rows.map(({ label, element, multiplicative, added }, i) => {
      const { exponents, component } = heads[i];
      return { label, element, multiplicative, added, exponents, component };
    }),
    complement: complementOf(algebra, division.priority, heads),
  };
}

export function* conesDisplay(system: GivenSystem, editing?: Editing, marks?: Marks): Work<Display> {
  const block = yield* conesBlock(system, editing, marks);
  const explain = explainPoint(system);
  return {
    render: (printer) => ({
      title: [`${divisionName(system.division)} cones`],
      blocks: [
        block(printer),
        ...(system.algebra.isPolynomialRing && endlessSentence(system) ? [FIND_COORDINATES] : []),
        settingBlock(system),
      ],
      controls: { command: 'cones', options: systemControls(system) },
    }),
    explain: (exponents, component) => explain(system.algebra.monomials.of(exponents, component)),
  };
}

export function* divisionsDisplay(system: GivenSystem, editing?: Editing): Work<Display> {
  const systems = DIVISION_NAMES.map((name) => ({ ...system, division: sibling(system.division, name) }));
  const blocks = yield* mapWork(systems, (each) => conesBlock(each, editing));
  const explainers = systems.map(explainPoint);
  return {
    render(printer) {
      const pictures = blocks.map((block, column) => ({ ...block(printer), column }));
      const columns = pictures.map((picture) => ({ title: picture.division, blocks: [picture] }));
      return {
        title: ['Three divisions'],
        blocks: [comparisonTable(system.algebra, pictures), { kind: 'columns', columns }, settingBlock(system)],
        controls: { command: 'divisions', options: [priorityControl(system)] },
      };
    },
    explain: (exponents, component, column) => explainers[column](system.algebra.monomials.of(exponents, component)),
  };
}

export function* conesBlock(
  system: GivenSystem,
  editing?: Editing,
  marks?: Marks,
): Work<(printer: Printer) => ConesBlock> {
  const { algebra, division, generators, letter } = system;
  const heads = leadingMonomials(generators);
  const reason = endlessSentence(system);
  const { added } = yield* closeSet(system, reason ? ENDLESS_DRAWN : 1);
  const gap = added.at(0);
  const complete = generators.every(({ monomials }) => monomials.length === 1)
    ? 'The set is'
    : 'The leading monomials are';

  let verdict: Sentence = say`There are no gaps. ${complete} complete.`;
  if (reason) verdict = reason;
  else if (gap) {
    const parent = label(
      letter,
      generators.findIndex((p) => leadingMonomial(p) === gap.parent),
    );
    verdict = say`The lowest gap is ${monomialFormula(algebra, gap.monomial)}, the prolongation of ${parent} by ${variableFormula(algebra, gap.variable)}.`;
  } else verdict = (yield* hiddenGapSentence(system, heads)) ?? verdict;

  return (printer) => {
    const table = separationTable(system, printer, marks);
    const endless = reason && added.map(({ monomial }) => monomial.exponents);
    return {
      kind: 'cones',
      ...conesOf(algebra, division, table.rows, heads),
      endless,
      table,
      verdict,
      next: gap?.monomial.exponents,
      editing,
    };
  };
}

/** The layout of Gerdt and Blinkov's Example 3.11. */
function comparisonTable(algebra: Algebra, pictures: readonly ConesBlock[]): Block {
  const variables = (positions: readonly number[]): Sentence =>
    positions.length > 0 ? [joined(positions.map((i) => variableFormula(algebra, i)))] : ['–'];
  const head = [['element'], ...DIVISION_NAMES.flatMap((name) => [[capitalized(name)], ['non-mult.']])];
  const rows = pictures[0].table.rows.map(({ label: name, value }, i) => [
    say`${name} = ${value}`,
    ...pictures.flatMap(({ cones }) => [
      variables(cones[i].multiplicative),
      variables(otherVariables(cones[i].multiplicative, algebra.variables.length)),
    ]),
  ]);
  return { kind: 'table', label: 'Multiplicative and non-multiplicative variables', head, rows };
}
