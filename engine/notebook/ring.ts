import { polynomialRing, type Algebra } from '../algebra/algebra.ts';
import { ORDER_NAMES, ORDERS } from '../algebra/order.ts';
import { fieldOfCharacteristic } from '../coefficients/prime-field.ts';
import { chooseFrom } from '../notation/suggest.ts';
import type { RingDeclaration } from '../notation/syntax.ts';
import { located } from './located.ts';

/**
 * A declared ring. Each statement gets an algebra of its own from it, so that the monomials which a computation has
 * met are freed with its result.
 */
export type Ring = () => Algebra;

export function declareRing({ characteristic, variables, order }: RingDeclaration): Ring {
  const field = located(characteristic, () => fieldOfCharacteristic(characteristic.value));
  const orderName = order ? chooseFrom(ORDER_NAMES, order.text, 'order', order) : 'degrevlex';
  const names = variables.map(({ text }) => text);
  return () => polynomialRing(field, names, ORDERS[orderName]);
}

export function sameRing(a: Algebra, b: Algebra): boolean {
  return (
    a.rank === b.rank && a.field.characteristic === b.field.characteristic && a.variables.join() === b.variables.join()
  );
}
