import { otherVariables, type Monomial, type Variables } from '../algebra/monomial.ts';

export const DIVISION_NAMES = ['janet', 'pommaret', 'thomas'] as const;
export type DivisionName = (typeof DIVISION_NAMES)[number];

/** All positions of variables, from the one that a division looks at first to the one that it looks at last. */
export type Priority = readonly number[];

/** A rule that separates the variables into multiplicative and non-multiplicative ones (Gerdt and Blinkov, Section 3). */
export interface Division {
  readonly name: DivisionName | 'table';
  readonly priority: Priority;
  /** The separation of the empty set. */
  separation(): Separation;
}

export type Affects = (member: Monomial) => void;

/** The separation for one set of distinct monomials of one component, kept up to date as the set changes. */
export interface Separation {
  /** `affects` is told of every other member whose multiplicative variables may have changed. */
  add(monomial: Monomial, affects?: Affects): void;
  delete(member: Monomial, affects?: Affects): void;
  multiplicative(member: Monomial): Variables;
  divisorOf(monomial: Monomial): Monomial | undefined;
}

/** Whether a monomial lies in the cone that starts at `apex` and extends along the given variables. */
export function inCone(monomial: Monomial, apex: Monomial, multiplicative: Variables): boolean {
  return (
    monomial.component === apex.component &&
    multiplicative.every((i) => apex.exponents[i] <= monomial.exponents[i]) &&
    otherVariables(multiplicative, apex.exponents.length).every((i) => apex.exponents[i] === monomial.exponents[i])
  );
}
