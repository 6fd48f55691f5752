import { withOrder } from '../algebra/algebra.ts';
import { ORDERS } from '../algebra/order.ts';
import { isHomogeneous, leadingMonomial } from '../algebra/polynomial.ts';
import { transfer } from '../algebra/transfer.ts';
import { sibling } from '../division/classical.ts';
import { complementOf, type Bundle } from '../division/complement.ts';
import type { Work } from '../work.ts';
import { computeBasis, type Basis } from './basis.ts';

export function complementOfBasis({ algebra, division, elements }: Basis): Bundle[] {
  return complementOf(algebra, division.priority, elements.map(leadingMonomial));
}

/**
 * A basis of the same ideal whose leading monomials have its Hilbert function. Under lex, those of an inhomogeneous
 * ideal have the right dimension, but they may have another degree.
 */
export function* gradedBasis(basis: Basis): Work<Basis> {
  if (basis.algebra.order.name !== 'lex' || basis.elements.every(isHomogeneous)) return basis;
  const algebra = withOrder(basis.algebra, ORDERS.degrevlex);
  const generators = basis.generators.map((p) => transfer(p, basis.algebra, algebra));
  return yield* computeBasis(
    { algebra, division: sibling(basis.division, 'janet'), generators },
    { machine: basis.method.machine, workers: basis.method.workers },
  );
}
