import type { Algebra } from '../../algebra/algebra.ts';
import type { Polynomial } from '../../algebra/polynomial.ts';
import type { System } from '../../completion/system.ts';
import type { Division } from '../../division/division.ts';
import { capitalized, formula, joined, math, say, sentences, type Sentence } from '../../notation/formula.ts';
import { namesFormula, ringFormula } from '../../notation/print.ts';
import type { Display } from '../display.ts';
import { sentenceBlock, type Block } from '../output.ts';
import { conventionOf } from '../priority.ts';

/** "QQ[x, y], degrevlex with x > y". */
export function ringSentence(algebra: Algebra): Sentence {
  const { name, module = 'top' } = algebra.order;
  const free = math`${ringFormula(algebra)}${formula(`^${algebra.rank}`, `^{${algebra.rank}}`)}`;
  const kind =
    typeof module === 'object'
      ? "Schreyer's order from"
      : module === 'top'
        ? 'term over position,'
        : 'position over term,';
  const ring = algebra.ring ? say`${free}, ${kind} ${name}` : say`${ringFormula(algebra)}, ${name}`;
  if (algebra.variables.length < 2) return ring;
  return say`${ring} with ${namesFormula(algebra.variables, formula(' > ', ' \\succ '))}`;
}

export function divisionName({ name }: Division): string {
  return name === 'table' ? 'Tabulated' : capitalized(name);
}

export function conventionSentence({ algebra, division }: Pick<System, 'algebra' | 'division'>): Sentence {
  if (division.name === 'table' || algebra.variables.length < 2) return [];
  const convention = conventionOf(division.priority);
  if (!convention) return say`The priority is ${namesFormula(division.priority.map((i) => algebra.variables[i]))}.`;
  return say`The ${convention === 'gerdt' ? 'first' : 'last'} variable has priority (${capitalized(convention)}'s convention).`;
}

/** The small print under a result: its ring, whether that was a guess, and the convention of its division. */
export function settingBlock(setting: Pick<System, 'algebra'> & Partial<System>, ringIsGuessed = false): Block {
  const { algebra, division } = setting;
  const ring = say`${ringIsGuessed ? 'No ring was declared, so this is in' : 'In'} ${ringSentence(algebra)}.`;
  return sentenceBlock(
    sentences(algebra.notation.kind !== 'multi-indices' && ring, division && conventionSentence({ algebra, division })),
    'aside',
  );
}

export function tableDivisionDisplay(algebra: Algebra, table: readonly (readonly Polynomial[])[]): Display {
  return {
    render(printer) {
      const rows = table.map((row) => {
        const [monomial, ...variables] = row.map((p) => printer.polynomial(algebra, p));
        return [[monomial], variables.length > 0 ? [joined(variables)] : ['none']];
      });
      const head = [['monomial'], ['multiplicative']];
      return {
        title: ['Tabulated division'],
        blocks: [{ kind: 'table', label: 'Division', head, rows: [...rows, [['any other'], ['none']]] }],
      };
    },
  };
}
