import type { Algebra } from '../../algebra/algebra.ts';
import { isZero, type Polynomial } from '../../algebra/polynomial.ts';
import { Records } from '../../completion/records.ts';
import { strongBasis, type Signed, type StrongStep } from '../../completion/strong.ts';
import type { System } from '../../completion/system.ts';
import { counted, formula, math, say, label, type Formula, type Sentence } from '../../notation/formula.ts';
import { monomialFormula, variableFormula } from '../../notation/print.ts';
import type { Move } from '../../structure/linear-change.ts';
import { quasiStable, type Attempt, type Variant } from '../../structure/quasi-stable.ts';
import { syzygyModule, syzygySteps, type Syzygies, type Syzygy } from '../../structure/syzygies.ts';
import { abandon, type Work } from '../../work.ts';
import { brief, countersText, nameOf } from './narration.ts';
import { pseudocode } from './pseudocode.ts';
import { framed, membersOf, type Framed } from './small-walks.ts';
import { QUEUE_SHOWN, type Walk } from './walk.ts';

export function syzygyWalk(basis: System): Walk<Framed<Syzygy, Syzygies>> {
  const { algebra, division, generators } = basis;
  const [module, members] = [syzygyModule(basis), membersOf(generators, 'g')];
  return {
    algebra,
    division,
    title: 'Involutive syzygies',
    pseudocode: pseudocode(String.raw`
start  | $G \gets$ the involutive basis
       | for each $g_i$ and each non-multiplicative $x$
syzygy |   reduce $x\,g_i$ to zero, with the quotients $q_j$; then $x\,\mathbf{e}_i - \sum q_j \mathbf{e}_j$ is a syzygy
finish | return these syzygies`),
    names: { basis: 'G' },
    run: () => framed(syzygySteps(basis, module)),
    weightOf: (step) => 30 + (step.kind === 'syzygy' ? 5 * step.vector.monomials.length : 0),
    isMilestone: ({ kind }) => kind === 'syzygy',
    sceneOf(step) {
      if (step.kind === 'start')
        return {
          line: 'start',
          members,
          sentence: say`The basis is complete, so every prolongation has a standard representation.`,
        };
      if (step.kind === 'finish')
        return {
          line: 'finish',
          members,
          sentence: say`The ${counted(step.result.labelled.length, 'syzygy', 'syzygies')} found are a Janet basis of the syzygy module.`,
        };
      const { position, variable, vector } = step;
      return {
        line: 'syzygy',
        members: members.map((member) => ({ ...member, news: member.element === position ? 'prolonged' : undefined })),
        sentence: say`Reducing ${math`${variableFormula(algebra, variable)}*${label('g', position)}`} to zero gives the syzygy ${brief(module, vector, 90)}.`,
        reducing: {
          polynomial: algebra.multiple(algebra.monomials.variable(variable), generators[position]),
          part: 'all',
        },
      };
    },
  };
}

export function moveFormula(algebra: Algebra, { variable, other, factor }: Move): Formula {
  const [x, y] = [variable, other].map((i) => variableFormula(algebra, i));
  return math`${x}${formula(' -> ', ' \\mapsto ')}${x} + ${factor === 1 ? y : math`${factor}*${y}`}`;
}

type PositionStep =
  | Attempt
  | (Omit<Attempt, 'kind'> & { readonly kind: 'test' })
  | { readonly kind: 'finish'; readonly elements: readonly Polynomial[] };

export function positionWalk(system: System, variant: Variant): Walk<PositionStep> {
  const { algebra, division } = system;
  function* run(): Work<void, PositionStep> {
    const work = quasiStable(system, variant, {});
    try {
      let next = work.next();
      for (; !next.done; next = work.next())
        yield* next.value.kind === 'attempt' ? [{ ...next.value, kind: 'test' } as const, next.value] : [next.value];
      yield { kind: 'finish', elements: next.value.basis.elements };
    } finally {
      abandon(work);
    }
  }
  return {
    algebra,
    division,
    title: 'QuasiStable',
    pseudocode: pseudocode(String.raw`
        | $J \gets$ the Janet basis
test    | while some $x_l$ is Janet but not Pommaret multiplicative for an element, whose last variable is $x_k$
        |   for $c = 1, 2, 3, \dots$
attempt |     find the Janet basis after $x_k \mapsto x_k + c\,x_l$; if its leading ideal is higher, it becomes $J$
finish  | return $J$, a Pommaret basis, and the changes`),
    names: { basis: 'J, with Pommaret variables' },
    run,
    weightOf: () => 1000,
    isMilestone: (step) => step.kind === 'attempt' && step.accepted,
    sceneOf(step) {
      if (step.kind === 'finish')
        return {
          line: 'finish',
          members: membersOf(step.elements, 'g'),
          sentence: say`The Janet and Pommaret variables agree, so this is a finite Pommaret basis.`,
        };
      const [monomial, variable] = [
        monomialFormula(algebra, step.obstruction.monomial),
        variableFormula(algebra, step.obstruction.variable),
      ];
      if (step.kind === 'test') {
        const members = membersOf(step.before, 'g').map((member) => ({
          ...member,
          news: member.polynomial.monomials[0] === step.obstruction.monomial ? 'obstruction' : undefined,
        }));
        return {
          line: 'test',
          members,
          sentence: say`${variable} is Janet multiplicative for ${monomial}, but not Pommaret multiplicative. So the coordinates must change.`,
        };
      }
      const verdict = step.accepted
        ? 'the leading ideal is higher, so the change is kept'
        : 'the leading ideal is no higher, so the change is undone';
      return {
        line: 'attempt',
        members: membersOf(step.after, 'g'),
        sentence: say`After ${moveFormula(algebra, step.move)} ${verdict}.`,
        counters: step.counters && countersText(step.counters),
      };
    },
  };
}

export function strongWalk(system: System): Walk<StrongStep> {
  const { algebra, division } = system;
  const records = new Records(system);
  const value = ({ triple }: Signed): Polynomial => records.valueOf(triple.polynomial);
  const signatureOf = ({ signature }: Signed): Formula => monomialFormula(records.module, signature);
  const name = ({ triple }: Signed): Formula => nameOf(algebra, triple);

  const narrate = (step: StrongStep): Sentence => {
    switch (step.kind) {
      case 'start':
        return say`T starts empty. Each input waits in Q, with its unit vector as its signature.`;
      case 'select':
        return say`${math`${name(step.p)} = ${brief(algebra, value(step.p))}`} is taken from Q, since its signature ${signatureOf(step.p)} is the lowest there.`;
      case 'covered':
        return say`${name(step.p)} is covered, and dropped: ${step.by ? say`a multiple of ${name(step.by)} has the same signature and a lower leading monomial` : 'the leading term of a known syzygy divides its signature'}.`;
      case 'reduce':
        return say`Reducing ${name(step.p)} by multiples of lower signature only gives ${math`h = ${brief(algebra, records.valueOf(step.result))}`}.`;
      case 'syzygy':
        return say`Since h is zero, its record is a syzygy, with the leading term ${signatureOf(step.p)}.`;
      case 'discard':
        return say`An involutive multiple of ${name(step.by)} has the same leading monomial and the same signature, so h brings nothing new.`;
      case 'insert':
        return say`${math`h`} enters T as ${name(step.p)}, and keeps the signature ${signatureOf(step.p)}.`;
      case 'prolong':
        return say`${name(step.p)} is a non-multiplicative prolongation, and joins the queue with the signature ${signatureOf(step.p)}.`;
      case 'finish':
        return say`Q is empty, so T is a strong involutive basis. It need not be the minimal basis.`;
    }
  };
  return {
    algebra,
    division,
    title: 'StInvBasis',
    pseudocode: pseudocode(String.raw`
start   | $T \gets \emptyset$, $H \gets \emptyset$, $Q \gets F$
        | while $Q$ is not empty
select  |   take from $Q$ the $p$ of lowest signature
covered |   if $T$ or $H$ covers $p$, drop it
reduce  |   $h \gets p$, reduced by involutive multiples of lower signature
syzygy  |   if $h = 0$, add its record to $H$
discard |   else if an involutive multiple matches $h$ in head and signature, drop it
insert  |   else insert $h$ into $T$
prolong |     and queue the new non-multiplicative prolongations
finish  | return $T$ and the syzygies $H$`),
    names: { basis: 'T', origin: 'signature', queue: 'Q' },
    run: () => strongBasis(system, records),
    weightOf: (step) =>
      30 + step.queue.length + step.basis.length + (step.kind === 'reduce' ? 5 * step.result.monomials.length : 0),
    isMilestone: ({ kind }) => kind === 'insert',
    sceneOf(step) {
      const news = (entry: Signed): string | undefined => ('p' in step && entry === step.p ? 'new' : undefined);
      const { zeroReductions, covered, degree } = step.counters;
      const waiting = step.queue
        .slice(0, QUEUE_SHOWN)
        .map((entry) => ({ label: name(entry), polynomial: value(entry), news: news(entry) }));
      return {
        line: step.kind,
        sentence: narrate(step),
        members: step.basis.map((entry) => ({
          label: name(entry),
          element: entry.triple.name.number,
          polynomial: value(entry),
          origin: signatureOf(entry),
          news: news(entry),
        })),
        queue: { size: step.queue.length, first: waiting.filter(({ polynomial }) => !isZero(polynomial)) },
        counters: `${counted(zeroReductions, 'reduction')} to zero · ${covered} covered · highest degree ${degree}`,
      };
    },
  };
}
