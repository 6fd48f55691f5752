import { complementOfBasis, gradedBasis } from '../../structure/invariants.ts';
import type { Arguments } from '../arguments.ts';
import type { Command } from '../command.ts';
import { conesDisplay, divisionsDisplay } from '../displays/cones.ts';
import { complementDisplay, hilbertDisplay } from '../displays/hilbert.ts';
import { treeDisplay } from '../displays/tree.ts';
import { indexAlgebra } from '../generators.ts';
import type { OptionHelp } from '../help.ts';
import type { Editing } from '../output.ts';
import { basisAt, givenBasis, givenSet, givenSystem, type GivenSystem } from './given.ts';
import { ORDER, PRIORITY, SYSTEM_OPTIONS } from './options.ts';

const VARIABLES: OptionHelp = {
  name: 'variables',
  summary: 'Without a ring: variables to show although the set does not use them.',
  choices: [],
};
const FIND: OptionHelp = { name: 'find', summary: 'A monomial whose search path is shown.', choices: [] };

export const PICTURE_COMMANDS: readonly Command[] = [
  {
    name: 'cones',
    parameters: ['F…'],
    options: [...SYSTEM_OPTIONS, VARIABLES],
    summary: 'Draws the involutive cones of a set or a basis. A set of monomials can be changed in the picture.',
    example: 'cones([[0,2], [2,0]])',
    *run(given) {
      if (basisAt(given, 0)) {
        const basis = yield* givenBasis(given, 0);
        return { kind: 'view', display: yield* conesDisplay({ ...basis, generators: basis.elements, letter: 'g' }) };
      }
      const system = pictured(given);
      return { kind: 'view', display: yield* conesDisplay(system, editingOf(given, system)) };
    },
  },
  {
    name: 'divisions',
    parameters: ['F…'],
    options: [PRIORITY, ORDER, VARIABLES],
    summary: 'Janet, Pommaret and Thomas division side by side on one set, as tables and as cones.',
    example: 'divisions([x*y, y^2, z])',
    *run(given) {
      const system = pictured(given);
      return { kind: 'view', display: yield* divisionsDisplay(system, editingOf(given, system)) };
    },
  },
  {
    name: 'tree',
    parameters: ['F…'],
    options: [PRIORITY, ORDER, FIND],
    summary: 'Draws the Janet tree of a set or a basis, with the search for the Janet divisor of a monomial.',
    example: 'tree([x^2*y, x*z, y^2, y*z, z^2], find: y^3*z)',
    *run(given) {
      const system = yield* givenSet(given, 0);
      const find = given.valued(FIND);
      return { kind: 'view', display: treeDisplay(system, find && given.monomial(find, system.algebra)) };
    },
  },
  {
    name: 'complement',
    parameters: ['F…'],
    options: [PRIORITY, ORDER],
    summary: 'Disjoint cones that make up the monomials outside the leading ideal of F: a Stanley decomposition.',
    example: 'complement([x^2*y, y^3])',
    *run(given) {
      const basis = yield* givenBasis(given, 0);
      return { kind: 'view', display: complementDisplay(basis, complementOfBasis(basis)) };
    },
  },
  {
    name: 'hilbert',
    parameters: ['F…'],
    options: [],
    summary: 'The Hilbert series, function and polynomial, the dimension and the degree of the quotient by F.',
    example: 'hilbert([x*z - y^2, y*w - z^2, x*w - y*z])',
    *run(given) {
      return { kind: 'view', display: hilbertDisplay(yield* gradedBasis(yield* givenBasis(given, 0))) };
    },
  },
];

/** `cones([])` is an empty plane to click on. */
function pictured(given: Arguments): GivenSystem {
  return givenSystem(given, 0, given.scope.algebra.variables.length === 0 ? indexAlgebra(2, given.scope) : undefined);
}

function editingOf(given: Arguments, { algebra, generators }: GivenSystem): Editing | undefined {
  if (basisAt(given, 0) || algebra.ring || generators.some(({ monomials }) => monomials.length !== 1)) return undefined;
  return { command: given.call.name.text, ringIsGuessed: given.scope.ringIsGuessed };
}
