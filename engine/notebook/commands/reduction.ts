import { monic } from '../../algebra/polynomial.ts';
import { autoreduce } from '../../completion/autoreduction.ts';
import { findDefect } from '../../completion/involutivity.ts';
import { representation } from '../../completion/representation.ts';
import { basisSystem } from '../../structure/basis.ts';
import { quietly } from '../../work.ts';
import type { Command } from '../command.ts';
import { auditDisplay } from '../displays/audit.ts';
import { membershipDisplay, reductionDisplay } from '../displays/reduction.ts';
import { involutivityDisplay, separationDisplay } from '../displays/separation.ts';
import { stepsDisplay } from '../displays/steps.ts';
import { autoreductionWalk, normalFormWalk } from '../stepping/small-walks.ts';
import { InputError } from '../../errors.ts';
import { originOf } from '../unknowns.ts';
import { algebrasIn, listOf, valueOf } from '../value.ts';
import { givenBasis, givenSet, givenSystem } from './given.ts';
import { SYSTEM_OPTIONS } from './options.ts';

export const REDUCTION_COMMANDS: readonly Command[] = [
  {
    name: 'reduce',
    parameters: ['f', 'F'],
    options: SYSTEM_OPTIONS,
    summary:
      'The involutive normal form of f modulo a basis, or modulo a list as it stands, with the standard representation.',
    example: 'reduce(x^3*y^2, basis([x^2 - y, y^2 - 1]))',
    *run(given) {
      const system = yield* givenSet(given, 1);
      if (algebrasIn(given.values[0]).some((algebra) => originOf(algebra).some((step) => step > 0))) {
        throw new InputError(
          'A normal form is for forward shifts only. Shift this expression forward first.',
          given.at(0).span,
        );
      }
      const f = given.polynomial(given.at(0), system.algebra);
      const found = yield* representation(system, f);
      const display = {
        ...reductionDisplay(f, system, found),
        tabs: { Steps: () => stepsDisplay(normalFormWalk(f, system)) },
      };
      return { ...valueOf(system.algebra, found.remainder), display };
    },
  },
  {
    name: 'member',
    parameters: ['f', 'F'],
    options: [],
    summary: 'Whether f lies in the ideal that F generates.',
    example: 'member(x^4 - 1, [x^2 - y, y^2 - 1])',
    *run(given) {
      const system = basisSystem(yield* givenBasis(given, 1));
      const f = given.polynomial(given.at(0), system.algebra);
      return { kind: 'view', display: membershipDisplay(f, system, yield* representation(system, f)) };
    },
  },
  {
    name: 'involutive',
    parameters: ['F…'],
    options: SYSTEM_OPTIONS,
    summary: 'Whether F, as it stands, is an involutive basis. If not, it names a prolongation that fails.',
    example: 'involutive([x^2 - y, y^2 - 1])',
    *run(given) {
      const system = givenSystem(given, 0);
      // Prolongations decide the matter only for a continuous division.
      if (system.division.name === 'table') return { kind: 'view', display: yield* auditDisplay(system, 'involutive') };
      return { kind: 'view', display: involutivityDisplay(system, yield* findDefect(system)) };
    },
  },
  {
    name: 'autoreduce',
    parameters: ['F…'],
    options: SYSTEM_OPTIONS,
    summary: 'Reduces the elements of F involutively by each other, until none can be reduced. The result is monic.',
    example: 'autoreduce([x*y - 1, x*y^2 + y, x^2 + x*y], division: pommaret)',
    *run(given) {
      const system = givenSystem(given, 0);
      const generators = (yield* quietly(autoreduce(system))).map((p) => monic(system.algebra.field, p));
      const display = separationDisplay('autoreduce', { ...system, generators, letter: 'h' }, 'Autoreduced set');
      return {
        ...listOf(system.algebra, generators),
        display: { ...display, tabs: { Steps: () => stepsDisplay(autoreductionWalk(system)) } },
      };
    },
  },
];
