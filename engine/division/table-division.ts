import { range, type MultiIndex, type Variables } from '../algebra/monomial.ts';
import type { Division } from './division.ts';
import { GlobalSeparation } from './global-separation.ts';

/** A row of a table such as that of Gerdt and Blinkov's Example 4.8. */
export interface TableRow {
  readonly exponents: MultiIndex;
  readonly multiplicative: Variables;
}

/** A monomial that the table does not list has no multiplicative variable. Nothing here makes it obey the axioms. */
export function tableDivision(rows: readonly TableRow[], variableCount: number): Division {
  const table = new Map(rows.map(({ exponents, multiplicative }) => [exponents.join(), multiplicative]));
  return {
    name: 'table',
    priority: range(variableCount),
    separation: () => new GlobalSeparation(({ exponents }) => table.get(exponents.join()) ?? []),
  };
}

/** Ordinary division, in which every variable is multiplicative. It is not involutive: its cones overlap. */
export function ordinaryDivision(variableCount: number): Division {
  const all = range(variableCount);
  return { name: 'table', priority: all, separation: () => new GlobalSeparation(() => all) };
}
