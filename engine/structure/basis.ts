import type { Algebra } from '../algebra/algebra.ts';
import { leadingMonomial, type Polynomial } from '../algebra/polynomial.ts';
import { canonicalBasis } from '../completion/canonical.ts';
import type { Steps } from '../completion/steps.ts';
import type { System } from '../completion/system.ts';
import { TEXTBOOK_NAMES, textbookSteps } from '../completion/textbook.ts';
import type { Tuning } from '../completion/tuning.ts';
import { isClassical, sibling, type ClassicalDivision } from '../division/classical.ts';
import { InputError } from '../errors.ts';
import { minimalGenerators, pommaretObstruction, type Obstruction } from '../division/minimal-basis.ts';
import type { Work } from '../work.ts';

export const ALGORITHM_NAMES = ['auto', ...TEXTBOOK_NAMES] as const;
export type AlgorithmName = (typeof ALGORITHM_NAMES)[number];

/** The minimal, monic, autoreduced involutive basis of an ideal. */
export interface Basis {
  readonly algebra: Algebra;
  readonly division: ClassicalDivision;
  /** What it was computed from. */
  readonly generators: readonly Polynomial[];
  /** By ascending leading monomial. If there is an obstruction, these are the Janet basis. */
  readonly elements: readonly Polynomial[];
  /** Set if the division is Pommaret's and the basis is infinite. */
  readonly obstruction?: Obstruction;
  /** The algorithm that was asked for, and the one that ran. */
  readonly requested: AlgorithmName;
  readonly algorithm: string;
  readonly tuning: Tuning;
}

/** Always ends: a Pommaret basis is found by way of the Janet basis. */
export function* computeBasis(system: System, requested: AlgorithmName = 'auto', tuning: Tuning = {}): Work<Basis> {
  const algorithm = requested === 'auto' ? 'vargerdt' : requested;
  const { division } = system;
  if (!isClassical(division)) {
    throw new InputError('A division from a table need not lead to a basis. Use it with cones, complete or axioms.');
  }
  const direct = division.name === 'janet' || (division.name === 'thomas' && requested !== 'auto');
  let elements = yield* withProgress(
    textbookSteps(algorithm, direct ? system : { ...system, division: sibling(division, 'janet') }, tuning),
  );
  if (division.name === 'thomas' && !direct) elements = yield* canonicalBasis({ ...system, generators: elements });
  const obstruction =
    division.name === 'pommaret' ? pommaretObstruction(division, elements.map(leadingMonomial)) : undefined;
  return { ...system, division, elements, obstruction, requested, algorithm, tuning };
}

/** The elements of a basis, under the division for which they are involutive. */
export function basisSystem({ algebra, division, elements, obstruction }: Basis): System {
  return { algebra, division: obstruction ? sibling(division, 'janet') : division, generators: elements };
}

/** The reduced Gröbner basis: the elements whose leading monomials generate the leading ideal minimally. */
export function groebnerElements({ elements }: Basis): Polynomial[] {
  const minimal = new Set(minimalGenerators(elements.map(leadingMonomial)));
  return elements.filter((element) => minimal.has(leadingMonomial(element)));
}

function* withProgress<T>(steps: Steps<T>): Work<T> {
  for (;;) {
    const next = steps.next();
    if (next.done) return next.value;
    const step = next.value;
    if (step.kind === 'tick') yield step;
    if (step.kind !== 'select' && step.kind !== 'criterion') continue;
    const progress = { degree: step.triple.leading.degree, basisSize: step.basis.length, queueSize: step.queue.length };
    yield { kind: 'tick', progress };
  }
}
