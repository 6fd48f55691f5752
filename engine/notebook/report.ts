import type { OrderName } from '../algebra/order.ts';
import { leadingMonomial } from '../algebra/polynomial.ts';
import type { DivisionName } from '../division/division.ts';
import { MonomialSet } from '../division/monomial-set.ts';
import { polynomialText } from '../notation/print.ts';
import type { Basis } from '../structure/basis.ts';

export interface BasisElement {
  /** Expanded, with `*` and `^` and no brackets. */
  readonly polynomial: string;
  /** The exponents of the leading monomial. */
  readonly leading: readonly number[];
  readonly multiplicative: readonly string[];
}

/** What `involute basis --json` prints and the library returns. Later releases may add keys. */
export interface BasisReport {
  readonly variables: readonly string[];
  readonly characteristic: number;
  readonly order: OrderName;
  readonly division: DivisionName;
  /** The algorithm that ran, which for `auto` is the one it chose. */
  readonly algorithm: string;
  readonly status: 'complete' | 'infinite';
  /** By ascending leading monomial. Empty if the status is `infinite`. */
  readonly basis: readonly BasisElement[];
  /** If the status is `infinite`: an element of the Janet basis, and the variable whose prolongations never end. */
  readonly obstruction?: {
    readonly polynomial: string;
    readonly leading: readonly number[];
    readonly variable: string;
  };
}

export function basisReport({ algebra, division, elements, obstruction, algorithm }: Basis): BasisReport {
  const { variables, field, order } = algebra;
  const setting = {
    variables,
    characteristic: field.characteristic,
    order: order.name,
    division: division.name,
    algorithm,
  };
  const culprit = obstruction && elements.find((p) => leadingMonomial(p) === obstruction.monomial);
  if (culprit) {
    const [polynomial, leading] = [polynomialText(algebra, culprit), obstruction.monomial.exponents];
    return {
      ...setting,
      status: 'infinite',
      basis: [],
      obstruction: { polynomial, leading, variable: variables[obstruction.variable] },
    };
  }
  const heads = new MonomialSet(division, elements.map(leadingMonomial));
  const basis = elements.map((p) => ({
    polynomial: polynomialText(algebra, p),
    leading: leadingMonomial(p).exponents,
    multiplicative: heads.multiplicative(leadingMonomial(p)).map((variable) => variables[variable]),
  }));
  return { ...setting, status: 'complete', basis };
}
