import type { MultiIndex, PowerProduct } from './monomial.ts';

export const ORDER_NAMES = ['degrevlex', 'deglex', 'lex'] as const;
export type OrderName = (typeof ORDER_NAMES)[number];

/** An admissible order in which the first variable is the greatest. */
export interface Order {
  readonly name: OrderName;
  /** Positive if a is greater, negative if b is, and zero if they are equal. */
  readonly compare: (a: PowerProduct, b: PowerProduct) => number;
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
