import { isZero, leadingMonomial, term } from '../../algebra/polynomial.ts';
import { InputError } from '../../errors.ts';
import type { Command } from '../command.ts';
import { homeOf } from '../unknowns.ts';
import { itemsOf, listOf } from '../value.ts';
import { givenSystem } from './given.ts';
import { ORDER } from './options.ts';

export const POLYNOMIAL_COMMANDS: readonly Command[] = [
  {
    name: 'expand',
    parameters: ['f'],
    options: [],
    summary: 'The polynomial f, multiplied out. On a line of its own, without this, it would show its basis.',
    example: 'expand((x + y)^3)',
    run(given) {
      const algebra = homeOf(given.scope.algebra, given.values);
      return { kind: 'polynomial', algebra, polynomial: given.polynomial(given.at(0), algebra) };
    },
  },
  {
    name: 'leading',
    parameters: ['F'],
    options: [ORDER],
    summary: 'The leading monomial of a polynomial, or those of a list or a basis.',
    example: 'leading([x + y^2, x*y - z^2], order: lex)',
    run(given) {
      const { algebra, generators } = givenSystem(given, 0);
      const heads = generators.filter((p) => !isZero(p)).map((p) => term(algebra, leadingMonomial(p)));
      if (itemsOf(given.values[0])) return listOf(algebra, heads);
      if (heads.length === 0) throw new InputError('Zero has no leading monomial.', given.at(0).span);
      return { kind: 'polynomial', algebra, polynomial: heads[0] };
    },
  },
];
