import type { Algebra } from '../../algebra/algebra.ts';
import { ringOf } from '../../algebra/module.ts';
import type { Monomial } from '../../algebra/monomial.ts';
import { isZero, leadingMonomial, leadingMonomials, term, type Polynomial } from '../../algebra/polynomial.ts';
import { autoreduce, type AutoreductionStep } from '../../completion/autoreduction.ts';
import { reductionSteps, type ReductionStep } from '../../completion/normal-form.ts';
import { Reducers } from '../../completion/reducers.ts';
import { involutiveClosure, type ClosureStep } from '../../division/closure.ts';
import type { Division } from '../../division/division.ts';
import { label, math, say, type Formula, type Sentence } from '../../notation/formula.ts';
import { monomialFormula, polynomialFormula, variableFormula } from '../../notation/print.ts';
import { TICK, type Work } from '../../work.ts';
import type { GivenSystem } from '../commands/given.ts';
import { brief } from './narration.ts';
import { AUTOREDUCTION_CODE, CLOSURE_CODE, NORMAL_FORM_CODE } from './pseudocode.ts';
import { QUEUE_SHOWN, type Member, type Reducing, type Scene, type Walk } from './walk.ts';

export type Framed<S, R> = S | { readonly kind: 'start' } | { readonly kind: 'finish'; readonly result: R };

export function* framed<S, R>(work: Work<R, S>): Work<void, Framed<S, R>> {
  yield { kind: 'start' };
  yield { kind: 'finish', result: yield* work };
}

export function membersOf(polynomials: readonly Polynomial[], letter: string): Member[] {
  return polynomials.flatMap((polynomial, element) =>
    isZero(polynomial) ? [] : [{ label: label(letter, element), element, polynomial }],
  );
}

export function reductionsOf(
  algebra: Algebra,
  division: Division,
  members: readonly Member[],
  { polynomial, part }: Reducing,
): Work<Polynomial, ReductionStep> {
  return reductionSteps(
    polynomial,
    new Reducers(
      algebra,
      division,
      members.map((member) => member.polynomial),
    ),
    part,
  );
}

/** The term that is reduced is boxed, and its divisor is marked. */
export function reductionScene(algebra: Algebra, members: readonly Member[], step: ReductionStep): Omit<Scene, 'line'> {
  const { monomial, divisor, coefficient, before } = step;
  const reducer = members.find(({ polynomial }) => leadingMonomial(polynomial) === divisor) ?? members[0];
  const multiplier = algebra.monomials.quotient(monomial, divisor);
  const factor = algebra.field.divide(coefficient, algebra.multiple(multiplier, reducer.polynomial).coefficients[0]);
  const quotient = brief(ringOf(algebra), term(algebra, multiplier, factor));
  const multiple =
    quotient.text === '1'
      ? reducer.label
      : math`${quotient.text.startsWith('-') ? math`(${quotient})` : quotient}*${reducer.label}`;
  const { text, latex } = polynomialFormula(algebra, before, { room: 90, boxed: before.monomials.indexOf(monomial) });
  return {
    sentence: say`The leading monomial ${monomialFormula(algebra, divisor)} of ${reducer.label} divides ${monomialFormula(algebra, monomial)} involutively, so ${multiple} is subtracted.`,
    working: math`h = ${{ text, latex }}`,
    members: members.map((member) => ({ ...member, news: member === reducer ? 'divisor' : undefined })),
  };
}

export function normalFormWalk(
  f: Polynomial,
  { algebra, division, generators, letter }: GivenSystem,
): Walk<Framed<ReductionStep, Polynomial>> {
  const members = membersOf(generators, letter);
  const holding = (p: Polynomial): Formula => math`h = ${brief(algebra, p, 90)}`;
  return {
    algebra,
    division,
    title: 'Normal form',
    pseudocode: NORMAL_FORM_CODE,
    names: { basis: 'Reducers' },
    run: () => framed(reductionsOf(algebra, division, members, { polynomial: f, part: 'all' })),
    weightOf: (step) => 30 + (step.kind === 'reduce' ? 5 * step.before.monomials.length : 0),
    isMilestone: () => false,
    sceneOf(step) {
      if (step.kind === 'reduce') return { line: 'reduce', ...reductionScene(algebra, members, step) };
      if (step.kind === 'start')
        return {
          line: 'start',
          members,
          working: holding(f),
          sentence: say`The terms are looked at from the greatest down.`,
        };
      const sentence = isZero(step.result)
        ? say`Nothing is left, so the normal form is zero.`
        : say`No term lies in a cone any more, so this is the normal form.`;
      return { line: 'finish', members, working: holding(step.result), sentence };
    },
  };
}

export function autoreductionWalk(system: GivenSystem): Walk<Framed<AutoreductionStep, readonly Polynomial[]>> {
  const { algebra, division, generators } = system;
  return {
    algebra,
    division,
    title: 'Autoreduction',
    pseudocode: AUTOREDUCTION_CODE,
    names: { basis: 'H' },
    run: () => framed(autoreduce(system)),
    weightOf: (step) => 30 + generators.length + (step.kind === 'autoreduce' ? 5 * step.result.monomials.length : 0),
    isMilestone: ({ kind }) => kind === 'autoreduce',
    sceneOf(step) {
      if (step.kind === 'start')
        return {
          line: 'start',
          members: membersOf(
            generators.filter((p) => !isZero(p)),
            'h',
          ),
          sentence: say`H starts as the given set.`,
        };
      if (step.kind === 'finish')
        return {
          line: 'finish',
          members: membersOf(step.result, 'h'),
          sentence: say`No term of an element lies in the cone of another, so H is autoreduced.`,
        };
      const { set, position, part, result } = step;
      const cause = say`${part === 'tail' ? 'A lower term' : 'The leading term'} of ${math`${label('h', position)} = ${brief(algebra, set[position])}`} lies in the cone of another element`;
      return {
        line: 'autoreduce',
        sentence: say`${cause}. ${isZero(result) ? 'The element reduces to zero, and is removed.' : say`The element is replaced by ${brief(algebra, result)}.`}`,
        members: membersOf(set.with(position, result), 'h').map((member) => ({
          ...member,
          news: member.element === position ? 'reduced' : undefined,
        })),
        reducing: { polynomial: set[position], part, modulo: membersOf(set, 'h') },
      };
    },
  };
}

type ClosureMove = ClosureStep | (Omit<ClosureStep, 'kind'> & { readonly kind: 'insert' });

export function closureWalk(
  { algebra, division, generators }: GivenSystem,
  endless: Sentence | undefined,
): Walk<Framed<ClosureMove, Monomial[]>> {
  const given = [...new Set(leadingMonomials(generators))];
  const members = (set: readonly Monomial[]): Member[] =>
    membersOf(
      set.map((monomial) => term(algebra, monomial)),
      'u',
    );
  function* moves(): Work<Monomial[], ClosureMove> {
    const closure = involutiveClosure(algebra, division, given);
    for (let next = closure.next(); ; next = closure.next()) {
      if (next.done) return next.value;
      yield* [next.value, { ...next.value, kind: 'insert' } as const];
    }
  }
  return {
    algebra,
    division,
    title: 'Monomial completion',
    pseudocode: CLOSURE_CODE,
    names: { basis: 'U', queue: 'S' },
    run: () => framed(moves()),
    weightOf: (step) => 30 + ('set' in step ? step.set.length + 5 * step.gaps.length : 0),
    isMilestone: ({ kind }) => kind === 'insert',
    *endless() {
      yield TICK;
      return endless && say`This run will not end. ${endless}`;
    },
    sceneOf(step) {
      const none = { size: 0, first: [] };
      if (step.kind === 'start')
        return { line: 'start', members: members(given), queue: none, sentence: say`U starts as the given set.` };
      if (step.kind === 'finish')
        return {
          line: 'finish',
          members: members(step.result),
          queue: none,
          sentence: say`Every non-multiplicative prolongation lies in a cone, so the completion is done.`,
        };
      const { set, gaps } = step;
      const [lowest, parent] = [monomialFormula(algebra, gaps[0].monomial), label('u', set.indexOf(gaps[0].parent))];
      if (step.kind === 'insert') {
        const all = members([...set, gaps[0].monomial]).map((member) => ({
          ...member,
          news: member.element === set.length ? 'new' : undefined,
        }));
        return {
          line: 'insert',
          members: all,
          queue: none,
          sentence: say`${lowest} joins U as ${label('u', set.length)}, and the variables are separated anew.`,
        };
      }
      const first = gaps.slice(0, QUEUE_SHOWN).map((gap) => ({
        label: math`${variableFormula(algebra, gap.variable)}*${label('u', set.indexOf(gap.parent))}`,
        polynomial: term(algebra, gap.monomial),
      }));
      const sentence = say`${variableFormula(algebra, gaps[0].variable)} is non-multiplicative for ${parent}, and the prolongation ${lowest} lies in no cone. It is ${gaps.length > 1 ? `the lowest of ${gaps.length} such gaps` : 'the only such gap'}.`;
      return { line: 'gaps', members: members(set), queue: { size: gaps.length, first }, sentence };
    },
  };
}
