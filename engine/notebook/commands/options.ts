import { withOrder, type Algebra } from '../../algebra/algebra.ts';
import { ORDER_NAMES, ORDERS, type OrderName } from '../../algebra/order.ts';
import type { System } from '../../completion/system.ts';
import { classicalDivision } from '../../division/classical.ts';
import { DIVISION_NAMES, type Division, type DivisionName } from '../../division/division.ts';
import { capitalized } from '../../notation/formula.ts';
import { ALGORITHM_NAMES, basisSystem, computeBasis, type AlgorithmName, type Basis } from '../../structure/basis.ts';
import type { Work } from '../../work.ts';
import type { Arguments } from '../arguments.ts';
import type { Choice } from '../help.ts';
import type { Control } from '../output.ts';
import { sameRing } from '../ring.ts';

export const DIVISION: Choice<DivisionName> = {
  name: 'division',
  summary: 'The involutive division. Janet by default.',
  choices: DIVISION_NAMES,
};

export const ORDER: Choice<OrderName> = {
  name: 'order',
  summary: "The monomial order. By default the ring's.",
  choices: ORDER_NAMES,
};

export const ALGORITHM: Choice<AlgorithmName> = {
  name: 'algorithm',
  summary: 'The completion algorithm. All give the same basis, and auto takes the fastest.',
  choices: ALGORITHM_NAMES,
};

/** The options that `givenSystem` reads. */
export const SYSTEM_OPTIONS = [DIVISION, ORDER];

export function control<T extends string>(option: Choice<T>, value: T, label = (choice: T): string => choice): Control {
  return {
    option: option.name,
    value,
    choices: option.choices.map((choice) => ({ value: choice, label: label(choice) })),
  };
}

export function systemControls({ algebra, division }: Pick<System, 'algebra' | 'division'>): Control[] {
  return [control(DIVISION, division.name, capitalized), control(ORDER, algebra.order.name)];
}

/** The polynomials from this argument on, as they stand. A basis brings its own order and division as defaults. */
export function givenSystem(given: Arguments, position: number): System {
  const basis = basisAt(given, position);
  const home = basis && sameRing(basis.algebra, given.scope.algebra) ? basis.algebra : given.scope.algebra;
  const algebra = withOrder(home, ORDERS[given.choice(ORDER) ?? (basis?.algebra ?? home).order.name]);
  return { algebra, division: givenDivision(given, algebra, basis), generators: given.polynomials(position, algebra) };
}

/** The involutive basis of the arguments from this one on. It is not computed again if it is what was given. */
export function* givenBasis(given: Arguments, position: number): Work<Basis> {
  const system = givenSystem(given, position);
  const [basis, algorithm] = [basisAt(given, position), given.choice(ALGORITHM)];
  const same = basis?.algebra === system.algebra && basis.division === system.division;
  return same && !algorithm ? basis : yield* computeBasis(system, algorithm);
}

/** Like `givenSystem`, but what was given as a basis is a basis still, whatever ring and options it now has. */
export function* givenReducers(given: Arguments, position: number): Work<{ system: System; basis?: Basis }> {
  if (!basisAt(given, position)) return { system: givenSystem(given, position) };
  const basis = yield* givenBasis(given, position);
  return { system: basisSystem(basis), basis };
}

export function basisAt({ values }: Arguments, position: number): Basis | undefined {
  const value = values[position];
  return value.kind === 'basis' && values.length === position + 1 ? value.basis : undefined;
}

function givenDivision(given: Arguments, algebra: Algebra, basis: Basis | undefined): Division {
  const name = given.choice(DIVISION) ?? basis?.division.name ?? 'janet';
  if (basis?.division.name === name && sameRing(basis.algebra, algebra)) return basis.division;
  return classicalDivision(name, algebra.variables.length);
}
