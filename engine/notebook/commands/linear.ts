import { ringOf } from '../../algebra/module.ts';
import { isConstant } from '../../algebra/polynomial.ts';
import { asFunction, type RationalFunction } from '../../coefficients/rational-functions.ts';
import { InputError } from '../../errors.ts';
import { groebnerElements } from '../../structure/basis.ts';
import { gradedBasis } from '../../structure/invariants.ts';
import { compatibility, eliminate, requireFunctions, seriesSolution } from '../../structure/linear-systems.ts';
import type { Arguments } from '../arguments.ts';
import type { Command } from '../command.ts';
import {
  compatibilityDisplay,
  eliminationDisplay,
  seriesDisplay,
  solutionsDisplay,
  stencilDisplay,
} from '../displays/linear.ts';
import { spread } from '../generators.ts';
import type { OptionHelp } from '../help.ts';
import { listOf } from '../value.ts';
import { givenBasis, givenInput, givenSystem } from './given.ts';
import { SYSTEM_OPTIONS } from './options.ts';

const UP_TO: OptionHelp = { name: 'to', summary: 'The highest order of the series. It is 4 by default.', choices: [] };
const AT: OptionHelp = {
  name: 'at',
  summary: 'The point of the expansion, such as [0, 1]. By default the origin, if the basis has no pole there.',
  choices: [],
};
const WITHOUT: OptionHelp = {
  name: 'without',
  summary: 'The function, or the list of functions, to eliminate. By default all but the last.',
  choices: [],
};

export const LINEAR_COMMANDS: readonly Command[] = [
  {
    name: 'solutions',
    statesAssumptions: true,
    parameters: ['F…'],
    options: SYSTEM_OPTIONS,
    summary:
      'The principal and parametric derivatives or shifts of a linear system, and the size of its solution space.',
    example: 'ring differential QQ[x, y] functions u\nsolutions([u_xx - u, u_y - u_x])',
    *run(given) {
      const basis = yield* givenBasis(given, 0);
      requireFunctions(basis.algebra);
      return { kind: 'view', display: yield* solutionsDisplay(basis, yield* gradedBasis(basis)) };
    },
  },
  {
    name: 'series',
    statesAssumptions: true,
    parameters: ['F…'],
    options: [UP_TO, AT, ...SYSTEM_OPTIONS],
    summary: 'The formal power-series solution of a linear differential system, up to an order.',
    example: 'ring differential QQ[x] functions u\nseries([u_xx - x*u], to: 7)',
    *run(given) {
      const [basis, written] = [yield* givenBasis(given, 0), given.valued(UP_TO)];
      requireFunctions(basis.algebra, 'differential');
      const order = written ? given.wholeNumber(written, 0, 200) : 4;
      return {
        kind: 'view',
        display: seriesDisplay(basis, yield* seriesSolution(basis, order, givenPoint(given)), order),
      };
    },
  },
  {
    name: 'compatibility',
    parameters: ['F…'],
    options: [],
    summary: 'The conditions that right-hand sides f1, f2, … of the equations F must satisfy.',
    example: 'ring differential QQ[x, y] functions u\ncompatibility([u_x, u_y])',
    *run(given) {
      const system = givenInput(given);
      const conditions = yield* compatibility(system);
      given.scope.relyOn(conditions);
      return {
        ...listOf(conditions.algebra, groebnerElements(conditions)),
        display: compatibilityDisplay(system, conditions),
      };
    },
  },
  {
    name: 'eliminate',
    statesAssumptions: true,
    parameters: ['F…'],
    options: [WITHOUT],
    summary: 'The consequences of a linear system in which some of its functions do not occur.',
    example: 'ring differential QQ[x, y] functions v, u\neliminate([u_x - v_y, u_y + v_x], without: v)',
    *run(given) {
      const [system, without] = [givenInput(given), given.valued(WITHOUT)];
      const { functions } = requireFunctions(system.algebra);
      const named =
        without &&
        spread(without.value).map((value) => {
          const p = given.polynomial({ ...without, value }, system.algebra);
          if (p.monomials.length !== 1 || !isConstant(p))
            throw new InputError(`Name functions here, as in without: [${functions[0]}].`, without.span);
          return p.monomials[0].component;
        });
      const components = new Set(named ?? functions.slice(0, -1).keys());
      if (components.size === functions.length)
        throw new InputError('At least one function must be left.', without?.span);
      const { basis, equations } = yield* eliminate(system, components);
      const kept = functions.filter((_, i) => !components.has(i));
      return {
        ...listOf(system.algebra, equations),
        display: eliminationDisplay({ ...system, generators: equations }, kept, basis),
      };
    },
  },
  {
    name: 'stencil',
    parameters: ['F…'],
    options: [],
    summary: 'The grid points that each difference equation joins, with its coefficients.',
    example: 'ring difference QQ[j, k] functions u\nstencil([u(j+1, k+1) - u(j+2, k) + 2u(j+1, k) - u(j, k)])',
    run(given) {
      const system = givenSystem(given, 0);
      requireFunctions(system.algebra, 'difference');
      return { kind: 'view', display: stencilDisplay(system) };
    },
  },
];

function givenPoint(given: Arguments): RationalFunction[] | undefined {
  const [at, ring] = [given.valued(AT), ringOf(given.scope.algebra)];
  if (!at) return undefined;
  const values = spread(at.value);
  if (values.length !== ring.variables.length || values.some(({ kind }) => kind !== 'number')) {
    throw new InputError(`A point is a list with a number for each of ${ring.variables.join(', ')}.`, at.span);
  }
  return values.map((value) =>
    asFunction(given.polynomial({ ...at, value }, ring).coefficients.at(0) ?? ring.field.zero),
  );
}
