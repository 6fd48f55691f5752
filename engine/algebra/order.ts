import type { Monomial, MultiIndex } from './monomial.ts';

export const ORDER_NAMES = ['degrevlex', 'deglex', 'lex'] as const;
export type OrderName = (typeof ORDER_NAMES)[number];

/** An admissible order in which the first variable is the greatest. */
export interface Order {
  readonly name: OrderName;
  /** On a free module: whether the term or the position comes first, or the monomials that a Schreyer order is for. */
  readonly module?: 'top' | 'pot' | readonly Monomial[];
  /** Positive if a is greater, negative if b is, and zero if they are equal. */
  readonly compare: (a: Monomial, b: Monomial) => number;
}

function lex(a: MultiIndex, b: MultiIndex): number {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return a[i] - b[i];
  return 0;
}

function revlex(a: MultiIndex, b: MultiIndex): number {
  for (let i = a.length - 1; i >= 0; i--) if (a[i] !== b[i]) return b[i] - a[i];
  return 0;
}

/** On a free module these compare the term first and then the position, with the first position greatest. */
export const ORDERS: Readonly<Record<OrderName, Order>> = {
  degrevlex: {
    name: 'degrevlex',
    compare: (a, b) => a.degree - b.degree || revlex(a.exponents, b.exponents) || b.component - a.component,
  },
  deglex: {
    name: 'deglex',
    compare: (a, b) => a.degree - b.degree || lex(a.exponents, b.exponents) || b.component - a.component,
  },
  lex: { name: 'lex', compare: (a, b) => lex(a.exponents, b.exponents) || b.component - a.component },
};

/** Position over term, with the first position greatest. */
export function positionOverTerm(name: OrderName): Order {
  const { compare } = ORDERS[name];
  return { name, module: 'pot', compare: (a, b) => b.component - a.component || compare(a, b) };
}

/** Whether a monomial of higher degree is always the greater one. */
export function isGraded({ name, module = 'top' }: Order): boolean {
  return name !== 'lex' && module === 'top';
}
