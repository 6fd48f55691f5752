import type { Algebra } from '../../algebra/algebra.ts';
import { formula, say, type Sentence } from '../../notation/formula.ts';
import { namesFormula, ringFormula } from '../../notation/print.ts';

/** "QQ[x, y], degrevlex with x > y". */
export function ringSentence(algebra: Algebra): Sentence {
  const ring = say`${ringFormula(algebra)}, ${algebra.order.name}`;
  if (algebra.variables.length < 2) return ring;
  return say`${ring} with ${namesFormula(algebra.variables, formula(' > ', ' \\succ '))}`;
}

/** Says in which ring a result was computed, and whether that ring was a guess. */
export function settingSentence(algebra: Algebra, ringIsGuessed: boolean): Sentence {
  return say`${ringIsGuessed ? 'No ring was declared, so this is in' : 'In'} ${ringSentence(algebra)}.`;
}
