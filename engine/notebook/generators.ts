import { polynomialRing, type Algebra } from '../algebra/algebra.ts';
import { range } from '../algebra/monomial.ts';
import { term, type Polynomial } from '../algebra/polynomial.ts';
import { InputError, type Span } from '../errors.ts';
import { counted } from '../notation/formula.ts';
import type { Scope } from './scope.ts';
import { algebrasIn, itemsOf, type Value } from './value.ts';

/** The generators in a value: lists and bases are spread out, but a list of numbers inside a list is a multi-index. */
export function spread(value: Value): readonly Value[] {
  return itemsOf(value)?.flatMap((item) => (isMultiIndex(item) ? [item] : spread(item))) ?? [value];
}

/**
 * The algebra that generators call for. Multi-indices bring their own, unless they fit a declared ring.
 * So do polynomials with variables that the statement's ring lacks, such as the built-in systems.
 */
export function algebraFor(generators: readonly Value[], scope: Scope): Algebra {
  const own = [...new Set(generators.flatMap(algebrasIn))];
  const holds = (algebra: Algebra, other: Algebra): boolean =>
    other.variables.every((name) => algebra.variables.includes(name));
  if (own.length === 1 && writesIndices(own[0])) return own[0];
  if (own.length > 0)
    return [scope.algebra, ...own].find((algebra) => own.every((other) => holds(algebra, other))) ?? scope.algebra;
  const length = generators.find(isMultiIndex)?.items.length;
  return length === undefined ? scope.algebra : indexAlgebra(length, scope);
}

export function indexAlgebra(length: number, { algebra, ringIsGuessed }: Scope): Algebra {
  const fits = !ringIsGuessed && algebra.variables.length === length;
  const ring = fits
    ? algebra
    : polynomialRing(
        algebra.field,
        range(length).map((i) => `x${i + 1}`),
        algebra.order,
      );
  return { ...ring, notation: { kind: 'multi-indices' } };
}

/** A number, a polynomial or a multi-index as an element of the algebra. */
export function elementOf(value: Value, algebra: Algebra, span: Span, scope: Scope): Polynomial {
  if (!isMultiIndex(value)) return scope.polynomialOf(value, span, algebra);
  const exponents = value.items.map((item) =>
    item.kind === 'number' && typeof item.number === 'bigint' ? Number(item.number) : -1,
  );
  if (exponents.some((exponent) => exponent < 0))
    throw new InputError('The entries of a multi-index are whole numbers: 0, 1, 2, …', span);
  if (exponents.length !== algebra.variables.length) {
    const needed = counted(algebra.variables.length, 'entry', 'entries');
    throw new InputError(
      `Each multi-index needs ${needed} here, but [${exponents.join(',')}] has ${exponents.length}.`,
      span,
    );
  }
  return term(algebra, algebra.monomials.of(exponents));
}

function writesIndices({ notation }: Algebra): boolean {
  return notation.kind === 'multi-indices';
}

function isMultiIndex(value: Value): value is Extract<Value, { kind: 'list' }> {
  return value.kind === 'list' && value.items.length > 0 && value.items.every(({ kind }) => kind === 'number');
}
