import { leadingMonomials, term } from '../../algebra/polynomial.ts';
import { minimalGenerators } from '../../division/minimal-basis.ts';
import { InputError } from '../../errors.ts';
import type { Arguments } from '../arguments.ts';
import type { Command } from '../command.ts';
import { auditDisplay } from '../displays/audit.ts';
import { completeSet, endlessSentence } from '../displays/closure.ts';
import { stepsDisplay } from '../displays/steps.ts';
import { closureWalk } from '../stepping/small-walks.ts';
import { explainPoint } from '../displays/point.ts';
import { separationDisplay, updateDisplay } from '../displays/separation.ts';
import { conventionSentence, tableDivisionDisplay } from '../displays/setting.ts';
import type { OptionHelp } from '../help.ts';
import { sentenceBlock } from '../output.ts';
import { itemsOf, listOf, type Value } from '../value.ts';
import { givenSystem } from './given.ts';
import { SYSTEM_OPTIONS, systemControls } from './options.ts';

const ADD: OptionHelp = { name: 'add', summary: 'A monomial to add. The table marks what that changes.', choices: [] };
const REMOVE: OptionHelp = {
  name: 'remove',
  summary: 'A leading monomial to remove. The table marks what that changes.',
  choices: [],
};

/** These look only at leading monomials. */
export const MONOMIAL_COMMANDS: readonly Command[] = [
  {
    name: 'multiplicative',
    parameters: ['F…'],
    options: [...SYSTEM_OPTIONS, ADD, REMOVE],
    summary: 'The multiplicative variables of each element of F, as it stands.',
    example: 'multiplicative([x*y, y^2, z], add: x^2)',
    run(given) {
      const system = givenSystem(given, 0);
      const [add, remove] = [ADD, REMOVE].map((option) => given.valued(option));
      const [added, removed] = [add, remove].map((option) => option && given.monomial(option, system.algebra));
      if (removed && !leadingMonomials(system.generators).includes(removed)) {
        throw new InputError('No element of the set has this leading monomial.', remove?.span);
      }
      const display =
        (added ?? removed) ? updateDisplay(system, added, removed) : separationDisplay('multiplicative', system);
      return { kind: 'view', display };
    },
  },
  {
    name: 'divisor',
    parameters: ['m', 'F'],
    options: SYSTEM_OPTIONS,
    summary: 'Which element of F divides the monomial m involutively, or which variable is in the way.',
    example: 'divisor([1,2], [[0,2], [2,0]])',
    run(given) {
      const system = givenSystem(given, 1);
      const output = {
        title: ['Involutive divisor'],
        blocks: [
          sentenceBlock(explainPoint(system)(given.monomial(given.at(0), system.algebra))),
          sentenceBlock(conventionSentence(system), 'aside'),
        ],
        controls: { command: 'divisor', options: systemControls(system) },
      };
      return { kind: 'view', display: { render: () => output } };
    },
  },
  {
    name: 'minimal',
    parameters: ['F…'],
    options: [],
    summary: 'Ordinary autoreduction of monomials: the leading monomials of F that no other one divides.',
    example: 'minimal([x^2, x^2*y, y^3])',
    run(given) {
      const { algebra, generators } = givenSystem(given, 0);
      return listOf(
        algebra,
        minimalGenerators(leadingMonomials(generators)).map((monomial) => term(algebra, monomial)),
      );
    },
  },
  {
    name: 'complete',
    parameters: ['F…'],
    options: SYSTEM_OPTIONS,
    summary: 'The involutive closure of a set of monomials or multi-indices. Unlike basis, it keeps redundant ones.',
    example: 'complete([[0,2], [2,0]], priority: seiler)',
    *run(given) {
      const system = givenSystem(given, 0);
      if (system.generators.some(({ monomials }) => monomials.length > 1)) {
        throw new InputError(
          'complete is for monomials. For polynomials, use basis(F) or complete(leading(F)).',
          given.at(0).span,
        );
      }
      const { closure, display } = yield* completeSet(system);
      const withSteps = {
        ...display,
        tabs: { Steps: () => stepsDisplay(closureWalk(system, endlessSentence(system))) },
      };
      return closure
        ? { ...listOf(system.algebra, closure), display: withSteps }
        : { kind: 'view', display: withSteps };
    },
  },
  {
    name: 'division',
    parameters: ['table'],
    options: [],
    summary: 'A division of your own, from monomials and their multiplicative variables. Other monomials have none.',
    example: 'D = division({1: [x, y, z], x: [x, z], y: [x, y], z: [y, z]})\nmultiplicative([x, y, z], division: D)',
    run: divisionFromTable,
  },
  {
    name: 'axioms',
    parameters: ['F…'],
    options: SYSTEM_OPTIONS,
    summary:
      'Checks on the set F the axioms of a division, continuity, and local and global involutivity, with counterexamples.',
    example: 'D = division({x: [x, z], y: [x, y], z: [y, z]});\naxioms([x, y, z], division: D)',
    *run(given) {
      return { kind: 'view', display: yield* auditDisplay(givenSystem(given, 0), 'axioms') };
    },
  },
];

function divisionFromTable(given: Arguments): Value {
  const { algebra } = given.scope;
  const { value: table, span: whole } = given.at(0);
  const [written] = given.call.arguments;
  const shape = 'Each row is a monomial and a list of variables, as in division({x: [x, z], y: [x, y]}).';
  if (table.kind !== 'list') throw new InputError(shape, whole);
  const seen = new Set<unknown>();
  const rows = table.items.map((row, i) => {
    const span = written.kind === 'list' ? written.items[i] : whole;
    const variables = row.kind === 'list' && row.items.length === 2 ? itemsOf(row.items[1]) : undefined;
    if (row.kind !== 'list' || !variables) throw new InputError(shape, span);
    const [head, ...rest] = [row.items[0], ...variables].map((value) => given.monomial({ value, span }, algebra));
    if (rest.some(({ degree }) => degree !== 1)) throw new InputError(shape, span);
    if (seen.has(head)) throw new InputError('This monomial already has a row.', span);
    seen.add(head);
    return [head, ...rest].map((monomial) => term(algebra, monomial));
  });
  return { kind: 'division', algebra, rows, display: tableDivisionDisplay(algebra, rows) };
}
