import type { Algebra } from '../algebra/algebra.ts';
import { product, Sum, sumOf } from '../algebra/arithmetic.ts';
import { ringOf } from '../algebra/module.ts';
import { constant, term, termsOf, type Polynomial } from '../algebra/polynomial.ts';

/** The elementary change of coordinates that replaces `variable` by `variable + factor·other`. */
export interface Move {
  readonly variable: number;
  readonly other: number;
  readonly factor: number;
}

/** What each variable is replaced by, and the replacement that undoes that. */
export interface LinearChange {
  readonly images: readonly Polynomial[];
  readonly inverse: readonly Polynomial[];
}

export function identity(ring: Algebra): LinearChange {
  const images = ring.variables.map((_, i) => term(ring, ring.monomials.variable(i)));
  return { images, inverse: images };
}

/** The change, and then the move. */
export function followedBy(ring: Algebra, { images, inverse }: LinearChange, move: Move): LinearChange {
  const back = product(ring, constant(ring, ring.field.fromInteger(BigInt(-move.factor))), inverse[move.other]);
  return {
    images: moved(ring, images, move),
    inverse: inverse.with(move.variable, sumOf(ring, [inverse[move.variable], back])),
  };
}

/** `algebra` is a commutative ring, or a free module over one. */
export function moved(
  algebra: Algebra,
  polynomials: readonly Polynomial[],
  { variable, other, factor }: Move,
): Polynomial[] {
  const ring = ringOf(algebra);
  const { field, monomials } = ring;
  const image = sumOf(ring, [
    term(ring, monomials.variable(variable)),
    term(ring, monomials.variable(other), field.fromInteger(BigInt(factor))),
  ]);
  const powers = [constant(ring, field.one)];
  return polynomials.map((p) => {
    const sum = new Sum(algebra);
    for (const { coefficient, monomial } of termsOf(p)) {
      const exponent = monomial.exponents[variable];
      while (powers.length <= exponent) powers.push(product(ring, image, powers[powers.length - 1]));
      const rest = monomials.of(monomial.exponents.with(variable, 0), monomial.component);
      for (const part of termsOf(powers[exponent]))
        sum.addTerm(monomials.product(part.monomial, rest), field.multiply(coefficient, part.coefficient));
    }
    return sum.total();
  });
}
