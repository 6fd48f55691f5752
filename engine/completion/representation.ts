import { fromTerms } from '../algebra/arithmetic.ts';
import type { Monomial } from '../algebra/monomial.ts';
import { isZero, leadingMonomial, type Polynomial } from '../algebra/polynomial.ts';
import type { Coefficient } from '../coefficients/field.ts';
import type { Work } from '../work.ts';
import { normalForm } from './normal-form.ts';
import { Reducers } from './reducers.ts';
import type { System } from './system.ts';

/** `p = Σ quotients[i]·generators[i] + remainder`, where each quotient has only multiplicative variables. */
export interface Representation {
  readonly quotients: readonly Polynomial[];
  readonly remainder: Polynomial;
}

/** Prepares to find involutive standard representations (Gerdt and Blinkov, Theorem 5.4) modulo one set. */
export function representer({ algebra, division, generators }: System): (p: Polynomial) => Work<Representation> {
  const { field, monomials } = algebra;
  const reducers = new Reducers(algebra, division, generators);
  const positions = new Map<Monomial, number>();
  generators.forEach((g, i) => {
    if (!isZero(g) && !positions.has(leadingMonomial(g))) positions.set(leadingMonomial(g), i);
  });

  return function* (p) {
    const terms = generators.map((): { monomial: Monomial; coefficient: Coefficient }[] => []);
    const remainder = yield* normalForm(p, reducers, 'all', ({ monomial, coefficient, divisor }) => {
      const position = positions.get(divisor) ?? 0;
      const multiplier = monomials.quotient(monomial, divisor);
      const head = { monomials: [divisor], coefficients: [generators[position].coefficients[0]] };
      const [leading] = algebra.multiple(multiplier, head).coefficients;
      terms[position].push({ monomial: multiplier, coefficient: field.divide(coefficient, leading) });
    });
    return { quotients: terms.map((own) => fromTerms(algebra, own)), remainder };
  };
}
