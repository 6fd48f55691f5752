import { isHomogeneous, monic } from '../../algebra/polynomial.ts';
import type { System } from '../../completion/system.ts';
import type { Display } from '../display.ts';
import { settingBlock } from '../displays/setting.ts';
import { stepsDisplay } from '../displays/steps.ts';
import { completionWalk } from '../stepping/completion-walk.ts';
import { syzygyWalk } from '../stepping/structure-walks.ts';
import { Records } from '../../completion/records.ts';
import { strongBasis } from '../../completion/strong.ts';
import { InputError } from '../../errors.ts';
import { basisSystem, computeBasis } from '../../structure/basis.ts';
import { hasMinimalResolution, homologyOf } from '../../structure/invariants.ts';
import { forPosition, quasiStable, VARIANTS, type Variant } from '../../structure/quasi-stable.ts';
import { minimise, resolutionOf } from '../../structure/resolution.ts';
import { liftOf } from '../../structure/syzygies.ts';
import { quietly } from '../../work.ts';
import type { Command } from '../command.ts';
import { invariantsDisplay } from '../displays/invariants.ts';
import { positionDisplay, stabilityDisplay } from '../displays/position.ts';
import { homologyBlocks, resolutionDisplay } from '../displays/resolution.ts';
import { cofactorsDisplay, relationsDisplay, strongDisplay, syzygyResult } from '../displays/syzygies.ts';
import type { Choice } from '../help.ts';
import { listOf } from '../value.ts';
import { givenBasis, givenInput, givenMethod } from './given.ts';
import { control, PROVE, SYSTEM_OPTIONS, WORKERS } from './options.ts';

const VARIANT: Choice<Variant> = {
  name: 'variant',
  summary:
    'How the basis after each change is found: by the fastest engine, by NextInvBasis with its syzygy criterion, or Hilbert-driven.',
  choices: VARIANTS,
};
const MINIMAL: Choice<'yes' | 'no'> = {
  name: 'minimal',
  summary: 'Whether a graded resolution is minimised. It is by default.',
  choices: ['yes', 'no'],
};

/** Wall's method is InvBasis on the pairs (fᵢ, eᵢ), so those are what the steps show. */
function liftTabs(system: System): Display['tabs'] {
  return { Steps: () => stepsDisplay(completionWalk('invbasis', new Records(system).system, {})) };
}

export const STRUCTURE_COMMANDS: readonly Command[] = [
  {
    name: 'syzygies',
    parameters: ['F…'],
    options: SYSTEM_OPTIONS,
    summary: 'The involutive basis of the syzygies of the basis of F: one for each non-multiplicative prolongation.',
    example: 'syzygies([x^2, y^2])',
    *run(given) {
      const { syzygies, display } = yield* syzygyResult(yield* givenBasis(given, 0));
      return { ...listOf(syzygies.algebra, syzygies.generators), display };
    },
  },
  {
    name: 'cofactors',
    parameters: ['F…'],
    options: SYSTEM_OPTIONS,
    summary: 'Each element of the basis of F in terms of the elements of F.',
    example: 'cofactors([x*y - x, x^2 - y])',
    *run(given) {
      const lift = yield* liftOf(givenInput(given));
      return {
        ...listOf(lift.module, lift.cofactors),
        display: { ...cofactorsDisplay(yield* givenBasis(given, 0), lift), tabs: liftTabs(givenInput(given)) },
      };
    },
  },
  {
    name: 'relations',
    parameters: ['F…'],
    options: SYSTEM_OPTIONS,
    summary: "Generators of the syzygies of F itself, by Wall's method.",
    example: 'relations([x*y, y*z, x*z])',
    *run(given) {
      const lift = yield* liftOf(givenInput(given));
      return {
        ...listOf(lift.module, lift.relations),
        display: { ...relationsDisplay(lift), tabs: liftTabs(givenInput(given)) },
      };
    },
  },
  {
    name: 'strong',
    parameters: ['F…'],
    options: SYSTEM_OPTIONS,
    summary: 'A strong involutive basis with its signatures, and a Gröbner basis of the syzygies of F, by StInvBasis.',
    example: 'strong([x*y, y^2 + 1])',
    *run(given) {
      const system = givenInput(given);
      if (system.division.name !== 'janet' && system.division.name !== 'thomas')
        throw new InputError('A strong basis is sure to be finite for Janet and Thomas division only.');
      const records = new Records(system);
      const found = yield* quietly(strongBasis(system, records));
      const elements = found.basis.map(({ triple }) => monic(system.algebra.field, records.valueOf(triple.polynomial)));
      return { ...listOf(system.algebra, elements), display: strongDisplay(system, records, found) };
    },
  },
  {
    name: 'isquasistable',
    parameters: ['F…'],
    options: [],
    summary: 'Whether the ideal is in quasi-stable position for degrevlex, with any obstruction shown on the cones.',
    example: 'isquasistable([x*y])',
    *run(given) {
      return {
        kind: 'view',
        display: yield* stabilityDisplay(yield* computeBasis(forPosition(givenInput(given)), givenMethod(given))),
      };
    },
  },
  {
    name: 'quasistable',
    parameters: ['F…'],
    options: [VARIANT, WORKERS, PROVE],
    summary:
      'A linear change of coordinates after which there is a finite Pommaret basis for degrevlex, with its inverse and that basis.',
    example: 'quasistable([x*y, y*z])',
    *run(given) {
      const [system, variant] = [forPosition(givenInput(given)), given.choice(VARIANT) ?? 'auto'];
      const position = yield* quietly(quasiStable(system, variant, givenMethod(given)));
      const display = positionDisplay(system, variant, position, {
        command: 'quasistable',
        options: [control(VARIANT, variant)],
      });
      return { kind: 'basis', basis: position.basis, display };
    },
  },
  {
    name: 'invariants',
    parameters: ['F…'],
    options: [WORKERS, PROVE],
    summary:
      'Dimension, degree, Noether normalisation, depth, projective dimension and regularity, each read off a Pommaret basis.',
    example: 'invariants([x*z, y*z, x*w, y*w])',
    *run(given) {
      return { kind: 'view', display: yield* invariantsDisplay(yield* givenBasis(given, 0)) };
    },
  },
  {
    name: 'resolution',
    parameters: ['F…'],
    options: [...SYSTEM_OPTIONS, MINIMAL],
    summary:
      'A free resolution of the quotient, from iterated involutive syzygies. For homogeneous input it is minimised.',
    example: 'resolution([x*z - y^2, y*w - z^2, x*w - y*z])',
    *run(given) {
      const basis = yield* givenBasis(given, 0);
      const kind = !hasMinimalResolution(basis) ? 'ungraded' : given.choice(MINIMAL) === 'no' ? 'graded' : 'minimal';
      const whole = yield* resolutionOf(basisSystem(basis));
      const options = kind === 'ungraded' ? [] : [control(MINIMAL, kind === 'minimal' ? 'yes' : 'no')];
      return {
        kind: 'view',
        display: {
          ...resolutionDisplay(kind === 'minimal' ? yield* minimise(whole) : whole, kind, {
            command: 'resolution',
            options,
          }),
          tabs: { Steps: () => stepsDisplay(syzygyWalk(basisSystem(basis))) },
        },
      };
    },
  },
  {
    name: 'betti',
    parameters: ['F…'],
    options: [WORKERS, PROVE],
    summary:
      'The graded Betti table of the quotient by a homogeneous ideal or module. It is much faster than resolution.',
    example: 'betti([x^2, x*y, y^3])',
    *run(given) {
      const basis = yield* givenBasis(given, 0);
      if (basis.algebra.law) throw new InputError('Betti numbers are for commutative rings.');
      if (!basis.elements.every(isHomogeneous))
        throw new InputError(`Betti numbers need homogeneous input.${basis.algebra.ring ? '' : ' Try homogenize(F).'}`);
      if (!hasMinimalResolution(basis)) throw new InputError('The quotient is zero, so it has no Betti numbers.');
      const output = {
        title: ['Betti table'],
        blocks: [...homologyBlocks(yield* homologyOf(basis)), settingBlock({ algebra: basis.algebra })],
      };
      return { kind: 'view', display: { render: () => output } };
    },
  },
];
