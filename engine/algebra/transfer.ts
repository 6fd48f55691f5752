import { fromFraction, type Coefficient, type Field } from '../coefficients/field.ts';
import { InputError } from '../errors.ts';
import type { Algebra } from './algebra.ts';
import { fromTerms } from './arithmetic.ts';
import type { Monomial } from './monomial.ts';
import { termsOf, type Polynomial } from './polynomial.ts';

/** The same polynomial in another algebra. Variables go by their names, and rationals may be taken modulo p. */
export function transfer(p: Polynomial, from: Algebra, to: Algebra): Polynomial {
  if (from === to) return p;
  const positions = from.variables.map((name) => to.variables.indexOf(name));
  const image = (monomial: Monomial): Monomial => {
    if (from.monomials === to.monomials) return monomial;
    const exponents = [...to.monomials.one.exponents];
    monomial.exponents.forEach((exponent, i) => {
      if (exponent === 0) return;
      if (positions[i] < 0)
        throw new InputError(`This uses ${from.variables[i]}, which is not a variable of the ring.`);
      exponents[positions[i]] = exponent;
    });
    return to.monomials.of(exponents, monomial.component);
  };
  return fromTerms(
    to,
    termsOf(p).map(({ monomial, coefficient }) => ({
      monomial: image(monomial),
      coefficient: transferCoefficient(coefficient, from.field, to.field),
    })),
  );
}

export function transferCoefficient(coefficient: Coefficient, from: Field, to: Field): Coefficient {
  if (from.characteristic === to.characteristic) return coefficient;
  if (from.characteristic > 0) {
    throw new InputError(`This was computed modulo ${from.characteristic}. Define it again in the present ring.`);
  }
  const image = fromFraction(to, from.toFraction(coefficient));
  if (image === undefined) {
    throw new InputError(
      `A denominator is divisible by ${to.characteristic}, so it is zero in GF(${to.characteristic}).`,
    );
  }
  return image;
}
