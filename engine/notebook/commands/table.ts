import { helpFor, type Command } from '../command.ts';
import type { CommandHelp } from '../help.ts';
import { BASIS_COMMANDS } from './bases.ts';
import { COMPARE_COMMAND } from './compare.ts';
import { LINEAR_COMMANDS } from './linear.ts';
import { EXERCISE_COMMAND } from './exercise.ts';
import { STEPS_COMMAND } from './steps.ts';
import { STRUCTURE_COMMANDS } from './structure.ts';
import { SYSTEM_COMMANDS } from './systems.ts';
import { MONOMIAL_COMMANDS } from './monomials.ts';
import { PICTURE_COMMANDS } from './pictures.ts';
import { POLYNOMIAL_COMMANDS } from './polynomials.ts';
import { REDUCTION_COMMANDS } from './reduction.ts';

const ALL: readonly Command[] = [
  ...BASIS_COMMANDS,
  ...REDUCTION_COMMANDS,
  STEPS_COMMAND,
  COMPARE_COMMAND,
  ...PICTURE_COMMANDS,
  ...MONOMIAL_COMMANDS,
  ...STRUCTURE_COMMANDS,
  ...LINEAR_COMMANDS,
  EXERCISE_COMMAND,
  ...POLYNOMIAL_COMMANDS,
  ...SYSTEM_COMMANDS,
];

export const COMMANDS: ReadonlyMap<string, Command> = new Map(ALL.map((command) => [command.name, command]));

const RING: CommandHelp = {
  name: 'ring',
  signature: 'ring QQ[x, y, z] order lex',
  summary:
    'Declares the ring for all that follows: QQ or GF(p), the variables from the greatest down, ' +
    'and the order (degrevlex by default, deglex or lex). It can have parameters, as in QQ(a)[x], or relations, ' +
    'and it can be differential, difference, weyl, shift, quantum, sl2, so3 or heisenberg.',
  example: 'ring GF(32003)[x1..x3] order lex',
  options: [],
};

export const HELP: readonly CommandHelp[] = [RING, ...ALL.map(helpFor)];
