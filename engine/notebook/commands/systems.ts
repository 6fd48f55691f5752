import { polynomialRing } from '../../algebra/algebra.ts';
import { homogenize } from '../../algebra/homogenize.ts';
import { transferCoefficient } from '../../algebra/transfer.ts';
import { termsOf } from '../../algebra/polynomial.ts';
import { fromTerms } from '../../algebra/arithmetic.ts';
import type { Work } from '../../work.ts';
import type { Command } from '../command.ts';
import { FAMILIES, NAMED, type Example } from '../examples.ts';
import { located } from '../../errors.ts';
import type { Scope } from '../scope.ts';
import { readSystem } from '../system-file.ts';
import { listOf, type Value } from '../value.ts';
import { givenSystem } from './given.ts';

const LARGEST_MEMBER = 40;

export const SYSTEM_COMMANDS: readonly Command[] = [
  {
    name: 'homogenize',
    parameters: ['F…'],
    options: [],
    summary: 'Each polynomial of F, homogenised by a new last variable h.',
    example: 'homogenize([x^2 - y, x*y - 1])',
    run(given) {
      const system = givenSystem(given, 0);
      const { algebra, generators } = located(given.call, () => homogenize(system.algebra, system.generators));
      return listOf(algebra, generators);
    },
  },
  ...Object.entries(FAMILIES).map(([name, { about, make }]): Command => ({
    name,
    parameters: ['n'],
    options: [],
    summary: `${about}.`,
    example: `basis(${name}(3))`,
    run: (given) => inRing(make(given.wholeNumber(given.at(0), 1, LARGEST_MEMBER)), given.scope),
  })),
  ...Object.entries(NAMED).map(([name, example]): Command => ({
    name,
    parameters: [],
    options: [],
    summary: `${example.about}, in ${example.variables.join(', ')}.`,
    example: `${name}()`,
    run: ({ scope }) => inRing(example, scope),
  })),
];

/** A declared ring gives the field and the order, and the variables too if it has just as many. */
function* inRing({ variables, generators }: Example, { algebra: ring, ringIsGuessed }: Scope): Work<Value> {
  const { system } = yield* readSystem(generators.join(',\n'), {
    variables,
    characteristic: ring.field.characteristic,
  });
  const fits = !ringIsGuessed && ring.isPolynomialRing && ring.variables.length === variables.length;
  const algebra = fits ? ring : polynomialRing(ring.field, variables, ring.order);
  const polynomials = system.generators.map((p) =>
    fromTerms(
      algebra,
      termsOf(p).map(({ coefficient, monomial }) => ({
        coefficient: transferCoefficient(coefficient, system.algebra.field, algebra.field),
        monomial: algebra.monomials.of(monomial.exponents),
      })),
    ),
  );
  return listOf(algebra, polynomials);
}
