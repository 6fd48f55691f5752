import { InputError } from '../errors.ts';
import { polynomialRing, type Algebra } from './algebra.ts';
import { fromTerms } from './arithmetic.ts';
import { termsOf, type Polynomial } from './polynomial.ts';

/** Homogenises each polynomial by a new last variable. That is h, or h1, h2, … if the name is taken. */
export function homogenize(
  ring: Algebra,
  polynomials: readonly Polynomial[],
): { algebra: Algebra; generators: Polynomial[] } {
  if (!ring.isPolynomialRing) throw new InputError('Only polynomials of a commutative ring can be homogenised.');
  let name = 'h';
  for (let number = 1; ring.variables.includes(name); number++) name = `h${number}`;
  const algebra = polynomialRing(ring.field, [...ring.variables, name], ring.order);
  const generators = polynomials.map((p) => {
    const top = p.monomials.reduce((degree, monomial) => Math.max(degree, monomial.degree), 0);
    const terms = termsOf(p).map(({ coefficient, monomial }) => ({
      coefficient,
      monomial: algebra.monomials.of([...monomial.exponents, top - monomial.degree]),
    }));
    return fromTerms(algebra, terms);
  });
  return { algebra, generators };
}

/** Sets the last variable to 1. `ring` is the ring without it. */
export function dehomogenize(ring: Algebra, p: Polynomial): Polynomial {
  return fromTerms(
    ring,
    termsOf(p).map(({ coefficient, monomial }) => ({
      coefficient,
      monomial: ring.monomials.of(monomial.exponents.slice(0, -1)),
    })),
  );
}
