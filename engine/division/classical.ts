import { range, type MultiIndex, type Variables } from '../algebra/monomial.ts';
import type { Division, DivisionName, Priority, Separation } from './division.ts';
import { GlobalSeparation } from './global-separation.ts';
import { JanetTree } from './janet-tree.ts';
import { ThomasSeparation } from './thomas.ts';

export interface ClassicalDivision extends Division {
  readonly name: DivisionName;
}

const SEPARATIONS: Readonly<Record<DivisionName, (priority: Priority) => Separation>> = {
  janet: (priority) => new JanetTree(priority),
  pommaret: (priority) => new GlobalSeparation(({ exponents }) => pommaretMultiplicative(exponents, priority)),
  thomas: (priority) => new ThomasSeparation(priority.length),
};

/** By default the first variable has priority, as in Gerdt's papers. */
export function classicalDivision(
  name: DivisionName,
  variableCount: number,
  priority: Priority = range(variableCount),
): ClassicalDivision {
  return { name, priority, separation: () => SEPARATIONS[name](priority) };
}

/** Another division with the same priority. */
export function sibling(division: Division, name: DivisionName): ClassicalDivision {
  return classicalDivision(name, division.priority.length, division.priority);
}

export function isClassical(division: Division): division is ClassicalDivision {
  return division.name !== 'table';
}

/** Definition 3.5: the last variable that occurs (the monomial's class), and all after it. */
export function pommaretMultiplicative(exponents: MultiIndex, priority: Priority): Variables {
  const last = priority.findLastIndex((variable) => exponents[variable] > 0);
  return priority.slice(Math.max(last, 0)).sort((a, b) => a - b);
}
