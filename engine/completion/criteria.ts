import type { Algebra } from '../algebra/algebra.ts';
import type { Triple } from './triple.ts';

export const CRITERIA = ['C1', 'C2'] as const;
export type Criterion = (typeof CRITERIA)[number];

/**
 * The involutive forms of Buchberger's criteria (Gerdt, Hashemi and Alizadeh, Proposition 2). Each tells from leading
 * monomials alone that p need not be reduced, where `divisor` is the involutive divisor of its leading monomial.
 */
export function criterionThatHolds(algebra: Algebra, p: Triple, divisor: Triple): Criterion | undefined {
  const [a, b] = [p.ancestor.leading, divisor.ancestor.leading];
  if (algebra.isPolynomialRing && p.leading.exponents.every((e, i) => e === a.exponents[i] + b.exponents[i]))
    return 'C1';
  if (algebra.monomials.lcm(a, b) !== p.leading) return 'C2';
  return undefined;
}
