import type { Algebra } from '../../algebra/algebra.ts';
import type { Monomial } from '../../algebra/monomial.ts';
import { leadingMonomials, term, type Polynomial } from '../../algebra/polynomial.ts';
import type { System } from '../../completion/system.ts';
import { searchUncovered } from '../../division/axioms.ts';
import { involutiveClosure, type Gap } from '../../division/closure.ts';
import { minimalMonomialBasis, pommaretObstruction, type Obstruction } from '../../division/minimal-basis.ts';
import { MonomialSet } from '../../division/monomial-set.ts';
import { counted, joined, listed, say, sentences, type Sentence } from '../../notation/formula.ts';
import { monomialFormula, variableFormula } from '../../notation/print.ts';
import { TICK, type Work } from '../../work.ts';
import type { GivenSystem } from '../commands/given.ts';
import { systemControls } from '../commands/options.ts';
import type { Display } from '../display.ts';
import { FIND_COORDINATES, sentenceBlock } from '../output.ts';
import { separationTable } from './separation.ts';
import { divisionName, settingBlock } from './setting.ts';

/** How many elements of an endless completion are shown. */
const ENDLESS_SHOWN = 8;

/** `subject` names the element at fault. */
export function obstructionSentence(
  algebra: Algebra,
  { monomial, variable }: Obstruction,
  subject: Sentence,
): Sentence {
  const chain = [algebra.monomials.prolongation(monomial, variable)];
  while (chain.length < 3) chain.push(algebra.monomials.prolongation(chain[chain.length - 1], variable));
  return sentences(
    'There is no finite Pommaret basis in these coordinates.',
    say`For ${subject}, ${variableFormula(algebra, variable)} is multiplicative under Janet division but not under Pommaret division.`,
    say`So ${joined(chain.map((link) => monomialFormula(algebra, link)))}, … would each need an element of their own.`,
  );
}

/** Why the completion of the leading monomials does not end, if it is known not to. */
export function endlessSentence({ algebra, division, generators }: System): Sentence | undefined {
  const heads = leadingMonomials(generators);
  if (division.name !== 'pommaret') return undefined;
  const obstruction = pommaretObstruction(division, minimalMonomialBasis(algebra, division, heads));
  return (
    obstruction &&
    obstructionSentence(
      algebra,
      obstruction,
      say`${monomialFormula(algebra, obstruction.monomial)} in the Janet completion`,
    )
  );
}

/** The prolongations that completion adds, at most `most`. `closure` is set if that was all. */
export function* closeSet(system: System, most: number): Work<{ added: Gap[]; closure?: Monomial[] }> {
  const steps = involutiveClosure(system.algebra, system.division, leadingMonomials(system.generators));
  const added: Gap[] = [];
  for (;;) {
    const next = steps.next();
    if (next.done) return { added, closure: next.value };
    if (added.length === most) return { added };
    added.push(next.value.gaps[0]);
    yield TICK;
  }
}

/** For a division that may not be continuous: a warning if the set has no gap next to it and yet is not involutive. */
export function* hiddenGapSentence(
  { algebra, division }: System,
  monomials: readonly Monomial[],
): Work<Sentence | undefined> {
  if (division.name !== 'table') return undefined;
  const { uncovered } = yield* searchUncovered(algebra, new MonomialSet(division, monomials));
  return (
    uncovered &&
    say`The set is locally involutive, yet ${monomialFormula(algebra, uncovered)} lies in no cone. The division is not continuous.`
  );
}

export function* completeSet(system: GivenSystem): Work<{ closure?: Polynomial[]; display: Display }> {
  const { algebra, division } = system;
  const given = [...new Set(leadingMonomials(system.generators))];
  const endless = endlessSentence(system);
  const { added, closure } = yield* closeSet(
    system,
    endless ? ENDLESS_SHOWN : division.name === 'table' ? 100 : Infinity,
  );
  const generators = (closure ?? [...given, ...added.map(({ monomial }) => monomial)]).map((monomial) =>
    term(algebra, monomial),
  );
  const failure = closure
    ? yield* hiddenGapSentence(system, closure)
    : (endless ?? say`The completion has not ended after ${added.length} steps, and may never end.`);
  const additions = listed(
    added.map(({ monomial }) => monomialFormula(algebra, monomial)),
    ENDLESS_SHOWN,
  );

  const redundant = given
    .filter((monomial) => closure?.includes(monomial) === false)
    .map((monomial) => monomialFormula(algebra, monomial));
  const display: Display = {
    render: (printer) => ({
      title: say`${divisionName(division)} completion: ${closure ? counted(closure.length, 'element') : endless ? 'infinite' : 'unfinished'}`,
      blocks: [
        ...(failure ? [sentenceBlock(failure, 'no')] : []),
        ...(endless && algebra.isPolynomialRing ? [FIND_COORDINATES] : []),
        sentenceBlock(
          added.length === 0
            ? say`No prolongation is missing.`
            : say`It ${closure ? 'adds' : 'begins with'} ${additions}.`,
        ),
        ...(redundant.length > 0 ? [sentenceBlock(say`Involutive autoreduction removes ${listed(redundant)}.`)] : []),
        separationTable({ ...system, generators, letter: 'u' }, printer),
        settingBlock(system),
      ],
      controls: { command: 'complete', options: systemControls(system) },
    }),
  };
  return { closure: closure && generators, display };
}
