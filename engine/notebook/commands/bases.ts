import { groebnerElements } from '../../structure/basis.ts';
import type { Command } from '../command.ts';
import { basisDisplay, groebnerDisplay } from '../displays/basis.ts';
import { listOf } from '../value.ts';
import { givenBasis } from './given.ts';
import { METHOD_OPTIONS, ORDER, SYSTEM_OPTIONS } from './options.ts';

export const BASIS_COMMANDS: readonly Command[] = [
  {
    name: 'basis',
    statesAssumptions: true,
    parameters: ['F…'],
    options: [...SYSTEM_OPTIONS, ...METHOD_OPTIONS],
    summary: 'The minimal, monic, autoreduced involutive basis of the ideal that F generates.',
    example: 'basis([x^2 - y, y^2 - 1], division: janet)',
    *run(given) {
      const basis = yield* givenBasis(given, 0);
      return { kind: 'basis', basis, display: basisDisplay(basis, given.scope.ringIsGuessed) };
    },
  },
  {
    name: 'groebner',
    statesAssumptions: true,
    parameters: ['F…'],
    options: [ORDER, ...METHOD_OPTIONS],
    summary: 'The reduced Gröbner basis of the ideal that F generates, as a list.',
    example: 'groebner([x^2 - y, x*y - z], order: lex)',
    *run(given) {
      const basis = yield* givenBasis(given, 0);
      const elements = groebnerElements(basis);
      const display = groebnerDisplay(basis, elements, given.scope.ringIsGuessed);
      return { ...listOf(basis.algebra, elements, basis.algebra.order.name), display };
    },
  },
];
