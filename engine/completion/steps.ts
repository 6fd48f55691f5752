import type { Polynomial } from '../algebra/polynomial.ts';
import type { Work } from '../work.ts';
import type { Criterion } from './criteria.ts';
import type { Triple } from './triple.ts';

/** What happened. The kind names the line of pseudocode. */
export type Event =
  | { readonly kind: 'start' }
  | { readonly kind: 'select'; readonly triple: Triple }
  | { readonly kind: 'criterion'; readonly triple: Triple; readonly divisor: Triple; readonly criterion: Criterion }
  | { readonly kind: 'normal-form'; readonly triple: Triple; readonly result: Polynomial }
  | { readonly kind: 'send-back'; readonly returned: readonly Triple[]; readonly because: Polynomial }
  | { readonly kind: 'insert'; readonly element: Triple; readonly from: Triple }
  | { readonly kind: 'prolong'; readonly prolongation: Triple; readonly parent: Triple }
  | { readonly kind: 'finish'; readonly result: readonly Polynomial[] };

/** An event, with T and Q as they are just after it. Later steps leave these lists as they are. */
export type Step = Event & { readonly basis: readonly Triple[]; readonly queue: readonly Triple[] };

export type Steps<T = void> = Work<T, Step>;
