import type { Field } from '../coefficients/field.ts';
import { LimitError } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import { MonomialIndex } from './monomial-index.ts';
import type { Monomial } from './monomial.ts';
import type { Order } from './order.ts';
import type { Polynomial } from './polynomial.ts';

export type Notation = { readonly kind: 'polynomials' | 'multi-indices' | 'vectors' };

/** All that completion knows about the things it completes: an order on their terms, and multiplication by monomials. */
export interface Algebra {
  readonly field: Field;
  readonly variables: readonly string[];
  readonly order: Order;
  readonly monomials: MonomialIndex;
  /** The number of components. */
  readonly rank: number;
  /** For a free module: the ring that it is over. The two share their monomials. */
  readonly ring?: Algebra;
  /** How its elements are written. Completion does not look at this. */
  readonly notation: Notation;
  /** Whether this is a commutative polynomial ring itself. Only there does Buchberger's product criterion hold. */
  readonly isPolynomialRing: boolean;
  /** Multiplies from the left. The leading monomial of the result is the product of the two leading monomials. */
  multiple(multiplier: Monomial, polynomial: Polynomial): Polynomial;
}

export function polynomialRing(field: Field, variables: readonly string[], order: Order): Algebra {
  if (variables.length > LIMITS.variables) {
    throw new LimitError(`There are ${variables.length} variables, and the limit is ${LIMITS.variables}.`);
  }
  const monomials = new MonomialIndex(variables.length);
  return {
    field,
    variables,
    order,
    monomials,
    rank: 1,
    notation: { kind: 'polynomials' },
    isPolynomialRing: true,
    multiple: (multiplier, polynomial) => ({
      monomials: polynomial.monomials.map((monomial) => monomials.product(multiplier, monomial)),
      coefficients: polynomial.coefficients,
    }),
  };
}

/** The same algebra under another order. The two share their monomials. */
export function withOrder(algebra: Algebra, order: Order): Algebra {
  return order === algebra.order ? algebra : { ...algebra, order };
}

/** The same commutative algebra with other coefficients. The two share their monomials. */
export function overField(algebra: Algebra, field: Field): Algebra {
  return { ...algebra, field, ring: algebra.ring && overField(algebra.ring, field) };
}
