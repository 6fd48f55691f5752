import { functionNotation, polynomialRing, type Algebra, type FunctionNotation } from '../algebra/algebra.ts';
import { fromTerms } from '../algebra/arithmetic.ts';
import { freeModule, relocated } from '../algebra/module.ts';
import { divides, range, type Monomial } from '../algebra/monomial.ts';
import { ORDERS, positionOverTerm, type Order } from '../algebra/order.ts';
import { leadingMonomial, leadingMonomials, term, termsOf, type Polynomial, type Term } from '../algebra/polynomial.ts';
import { transfer } from '../algebra/transfer.ts';
import { asFunction, RationalFunctions, type RationalFunction } from '../coefficients/rational-functions.ts';
import { quotientFinder } from '../completion/representation.ts';
import type { System } from '../completion/system.ts';
import { InputError, LimitError } from '../errors.ts';
import type { Work } from '../work.ts';
import { basisSystem, computeBasis, groebnerElements, type Basis } from './basis.ts';
import { liftOf } from './syzygies.ts';

const MOST_TAYLOR_TERMS = 20_000;

/** The linear expressions in some unknown functions, over a ring of operators. */
export function functionModule(operators: Algebra, notation: FunctionNotation, order: Order): Algebra {
  return { ...freeModule(operators, notation.functions.length, order), notation };
}

export function requireFunctions(algebra: Algebra, kind?: FunctionNotation['kind']): FunctionNotation {
  const notation = functionNotation(algebra);
  if (notation && notation.kind === (kind ?? notation.kind)) return notation;
  throw new InputError(
    `This is for equations in a ring such as: ring ${kind === 'difference' ? 'difference QQ[j, k]' : 'differential QQ[x, y]'} functions u.`,
  );
}

/** The positions of the elements whose leading derivative is not a derivative of one that leads an input equation. */
export function integrabilityConditions(basis: Basis): number[] {
  const [given, minimal] = [leadingMonomials(basis.generators), new Set(groebnerElements(basis))];
  return basis.elements.flatMap((p, i) =>
    minimal.has(p) && !given.some((head) => divides(head, leadingMonomial(p))) ? [i] : [],
  );
}

/** The consequences of a system in which these functions do not occur, as a reduced Gröbner basis. */
export function* eliminate(
  system: System,
  components: ReadonlySet<number>,
): Work<{ basis: Basis; equations: Polynomial[] }> {
  const { algebra } = system;
  const { kind, functions } = requireFunctions(algebra);
  const sorted = [true, false].flatMap((first) => functions.filter((_, i) => components.has(i) === first));
  const ranked = functionModule(algebra, { kind, functions: sorted }, positionOverTerm(algebra.order.name));
  const basis = yield* computeBasis({
    ...system,
    algebra: ranked,
    generators: system.generators.map((p) => transfer(p, algebra, ranked)),
  });
  const kept = groebnerElements(basis).filter((p) => leadingMonomial(p).component >= components.size);
  return { basis, equations: kept.map((p) => transfer(p, ranked, algebra)) };
}

/** The basis of the conditions on right-hand sides f₁, f₂, …: the syzygies of the equations. */
export function* compatibility(system: System): Work<Basis> {
  const { algebra, generators } = system;
  const { kind, functions } = requireFunctions(algebra);
  const letter = ['f', 'r', 'rhs'].find((stem) => !functions.some((name) => name.startsWith(stem))) ?? 'side';
  const sides = functionModule(
    algebra,
    { kind, functions: generators.map((_, i) => `${letter}${i + 1}`) },
    ORDERS.degrevlex,
  );
  const { relations } = yield* liftOf(system);
  return yield* computeBasis({
    ...system,
    algebra: sides,
    generators: relations.map((p) => relocated(sides, p, (i) => i)),
  });
}

/** The Taylor polynomials of the solution in which one parametric derivative is 1 at the point and the others are 0. */
export interface FundamentalSolution {
  readonly parametric: Monomial;
  /** One for each function, in the distances from the point. */
  readonly polynomials: readonly Polynomial[];
}

export interface Series {
  readonly ring: Algebra;
  readonly point: readonly RationalFunction[];
  readonly solutions: readonly FundamentalSolution[];
}

/** Each derivative's normal form gives its value in terms of the parametric ones. By default the point is the first regular one of a few. */
export function* seriesSolution(basis: Basis, order: number, given?: readonly RationalFunction[]): Work<Series> {
  const { algebra, elements } = basis;
  const { field, variables, monomials } = algebra;
  requireFunctions(algebra, 'differential');
  if (!(field instanceof RationalFunctions) || field.characteristic > 0)
    throw new InputError('A power series needs characteristic 0.');
  const valueAt = (point: readonly RationalFunction[], c: Term['coefficient']): RationalFunction | undefined =>
    field.evaluate(asFunction(c), (i) => point.at(i) ?? field.parameter(i));
  const candidates = given
    ? [given]
    : range(8).map((k) => variables.map((_, i) => field.fromInteger(k === 0 ? 0n : BigInt(k) ** BigInt(i + 1))));
  const point = candidates.find(
    (each) =>
      elements.every((p) => p.coefficients.every((c) => valueAt(each, c))) &&
      basis.assumed?.every((c) => valueAt(each, c)?.top !== 0n),
  );
  if (!point)
    throw new InputError(
      `Something that the basis has divided by vanishes at this point. Choose another, as in at: [${variables.map((_, i) => i + 1).join(', ')}].`,
    );

  const ring = polynomialRing(field, variables, ORDERS.deglex);
  const reduce = quotientFinder(basisSystem(basis));
  const terms = new Map<Monomial, Term[][]>();
  const forms = new Map(
    range(algebra.rank)
      .map((component) => monomials.inComponent(monomials.one, component))
      .map((u) => [u, term(algebra, u)]),
  );
  // The map grows while it is walked. Each derivative starts from the normal form of one that it is a prolongation of.
  for (const [derivative, form] of forms) {
    const { remainder } = yield* reduce(form);
    const factorials = derivative.exponents.flatMap(range).reduce((product, k) => product * BigInt(k + 1), 1n);
    for (const { monomial, coefficient } of termsOf(remainder)) {
      const own = terms.get(monomial) ?? range(algebra.rank).map((): Term[] => []);
      const value = field.divide(valueAt(point, coefficient) ?? field.zero, field.fromInteger(factorials));
      terms.set(monomial, own);
      own[derivative.component].push({ monomial: ring.monomials.of(derivative.exponents), coefficient: value });
    }
    for (const variable of derivative.degree < order ? variables.keys() : []) {
      const next = monomials.prolongation(derivative, variable);
      if (!forms.has(next)) forms.set(next, algebra.multiple(monomials.variable(variable), remainder));
    }
    if (forms.size > MOST_TAYLOR_TERMS) throw new LimitError('This series has too many terms. Ask for a lower order.');
  }
  const solutions = [...terms].map(([parametric, own]) => ({
    parametric,
    polynomials: own.map((each) => fromTerms(ring, each)),
  }));
  return { ring, point, solutions: solutions.sort((a, b) => algebra.order.compare(a.parametric, b.parametric)) };
}
