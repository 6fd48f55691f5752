import { withOrder, type Algebra } from '../../algebra/algebra.ts';
import { range } from '../../algebra/monomial.ts';
import { moduleOrder, ringOf } from '../../algebra/module.ts';
import { ORDERS, type Order, type OrderName } from '../../algebra/order.ts';
import { InputError } from '../../errors.ts';
import { leadingMonomial, leadingMonomials } from '../../algebra/polynomial.ts';
import { sameRing, transfer } from '../../algebra/transfer.ts';
import type { System } from '../../completion/system.ts';
import { classicalDivision } from '../../division/classical.ts';
import type { Division, Priority } from '../../division/division.ts';
import { tableDivision } from '../../division/table-division.ts';
import { basisSystem, computeBasis, type Basis } from '../../structure/basis.ts';
import type { Work } from '../../work.ts';
import type { Arguments } from '../arguments.ts';
import { algebraFor, spread } from '../generators.ts';
import { located } from '../../errors.ts';
import { readPriority } from '../priority.ts';
import type { Tuning } from '../../completion/tuning.ts';
import { chooseFrom } from '../../notation/suggest.ts';
import { MOST_WORKERS, type Method } from '../../structure/method.ts';
import type { OptionHelp } from '../help.ts';
import {
  ALGORITHM,
  BACKEND,
  CRITERIA,
  DIVISION,
  METHOD_OPTIONS,
  MODULE,
  SCHREYER,
  ORDER,
  PRIMES,
  PRIORITY,
  PROVE,
  RANDOM,
  RANKING,
  SEED,
  STRATEGY,
  WORKERS,
} from './options.ts';

/** A system as it was given, with the letter that names its elements: g in a basis, and otherwise f. */
export interface GivenSystem extends System {
  readonly letter: string;
  /** Set if an infinite Pommaret basis was given, for which the Janet basis stands in. */
  readonly standsIn?: boolean;
}

/** The polynomials from this argument on, as they stand. A basis brings its own order and division as defaults. */
export function givenSystem(given: Arguments, position: number, fallback?: Algebra): GivenSystem {
  const [basis, items] = [basisAt(given, position), given.generators(position)];
  const called =
    items.length === 0 && fallback
      ? fallback
      : algebraFor(
          items.map(({ value }) => value),
          given.scope,
          [MODULE, SCHREYER].some((option) => given.written(option)),
        );
  const home = basis && (items.length === 0 || sameRing(basis.algebra, called)) ? basis.algebra : called;
  const first = given.values[position];
  const ownOrder = first.kind === 'list' ? first.order : basis?.algebra.order.name;
  const algebra = withOrder(home, givenOrder(given, home, given.choice(ORDER) ?? ownOrder ?? home.order.name));
  const generators = items.map((item) => given.polynomial(item, algebra));
  return { algebra, division: givenDivision(given, algebra, basis), generators, letter: basis ? 'g' : 'f' };
}

/** Like `givenSystem` for the first argument, but a basis stands for what it was computed from. */
export function givenInput(given: Arguments): GivenSystem {
  const [system, basis] = [givenSystem(given, 0), basisAt(given, 0)];
  return basis
    ? { ...system, letter: 'f', generators: basis.generators.map((p) => transfer(p, basis.algebra, system.algebra)) }
    : system;
}

/** The involutive basis of the arguments from this one on. It is not computed again if it is what was given. */
export function* givenBasis(given: Arguments, position: number): Work<Basis> {
  const system = givenSystem(given, position);
  const basis = basisAt(given, position);
  const same = basis?.algebra === system.algebra && basis.division === system.division;
  const isKnown = same && !METHOD_OPTIONS.some((option) => given.written(option));
  const result = isKnown ? basis : yield* computeBasis(same ? basis : system, givenMethod(given));
  given.scope.relyOn(result);
  return result;
}

export function givenMethod(given: Arguments): Method {
  const tuning = givenTuning(given);
  const number = (option: OptionHelp, least: number, most: number): number | undefined => {
    const value = given.valued(option);
    return value && given.wholeNumber(value, least, most);
  };
  const smallestPrime = number(PRIMES, 2, 2 ** 30);
  return {
    algorithm:
      given.choice(ALGORITHM) ??
      ((tuning.shortcuts ?? tuning.strategy) ? 'vargerdt' : smallestPrime ? 'multimodular' : 'auto'),
    tuning,
    machine: given.scope.surroundings.machine,
    workers: number(WORKERS, 1, MOST_WORKERS),
    backend: given.choice(BACKEND),
    prove: given.choice(PROVE) === 'yes',
    random: given.choice(RANDOM) !== 'no',
    seed: number(SEED, 0, 2 ** 31),
    smallestPrime,
    sketches: true,
  };
}

export function givenTuning(given: Arguments): Tuning {
  const shortcuts = given
    .words(CRITERIA)
    ?.map((word) => chooseFrom(CRITERIA.choices, word, 'criterion', given.written(CRITERIA)));
  return { shortcuts, strategy: given.choice(STRATEGY) };
}

/** Like `givenSystem`, but what was given as a basis is a basis still, whatever ring and options it now has. */
export function* givenSet(given: Arguments, position: number): Work<GivenSystem> {
  if (!basisAt(given, position)) return givenSystem(given, position);
  const basis = yield* givenBasis(given, position);
  return { ...basisSystem(basis), letter: 'g', standsIn: basis.obstruction !== undefined };
}

export function basisAt({ values }: Arguments, position: number): Basis | undefined {
  const value = values[position];
  return value.kind === 'basis' && values.length === position + 1 ? value.basis : undefined;
}

function givenOrder(given: Arguments, algebra: Algebra, name: OrderName): Order {
  const [ring, weights, ranking] = [ringOf(algebra), given.valued(SCHREYER), given.choice(RANKING)];
  const chosen = ranking ? (ranking === 'orderly' ? 'top' : 'pot') : given.choice(MODULE);
  if (!algebra.ring && (weights ?? chosen))
    throw new InputError(
      ranking
        ? 'A ranking is for a differential or difference ring.'
        : 'This option is for vectors, as in basis([[x, y], [y, 0]]).',
      weights?.span ?? given.written(ranking ? RANKING : MODULE),
    );
  if (!weights)
    return name === algebra.order.name && !chosen
      ? algebra.order
      : moduleOrder(ring, name, chosen ?? algebra.order.module);
  const heads = leadingMonomials(
    spread(weights.value).map((value) => given.polynomial({ ...weights, value }, withOrder(ring, ORDERS[name]))),
  );
  if (heads.length !== algebra.rank)
    throw new InputError(
      `Schreyer's order needs a non-zero polynomial for each of the ${algebra.rank} positions.`,
      weights.span,
    );
  return moduleOrder(ring, name, heads);
}

function givenDivision(given: Arguments, algebra: Algebra, basis: Basis | undefined): Division {
  const written = given.written(DIVISION);
  const table = written?.kind === 'word' ? given.scope.valueNamed(written) : undefined;
  if (written && table?.kind === 'division') {
    const rows = table.rows.map((row) => {
      const [{ exponents }, ...variables] = row.map((p) =>
        leadingMonomial(located(written, () => transfer(p, table.algebra, algebra))),
      );
      return {
        exponents,
        multiplicative: range(exponents.length).filter((i) => variables.some((v) => v.exponents[i] > 0)),
      };
    });
    return tableDivision(rows, algebra.variables.length);
  }
  const name = given.choice(DIVISION) ?? basis?.division.name ?? 'janet';
  const priority = givenPriority(given, algebra, basis);
  const unchanged = basis?.division.name === name && basis.division.priority.join() === priority.join();
  return unchanged ? basis.division : classicalDivision(name, algebra.variables.length, priority);
}

function givenPriority(given: Arguments, algebra: Algebra, basis: Basis | undefined): Priority {
  const words = given.words(PRIORITY);
  if (words) return readPriority(words, algebra.variables, given.written(PRIORITY));
  return basis && sameRing(basis.algebra, algebra) ? basis.division.priority : range(algebra.variables.length);
}
