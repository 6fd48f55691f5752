import type { Tuning } from '../completion/tuning.ts';
import { TEXTBOOK_NAMES } from '../completion/textbook.ts';
import type { Pool } from '../parallel/pool.ts';
import type { Activity, SmpHelper } from '../parallel/shared-reduction.ts';
import type { TableauHelper } from '../tableau/crew.ts';
import type { ImageHelper } from '../tableau/images.ts';
import type { ModularBasis } from '../tableau/modular.ts';
import type { Lifted } from '../tableau/multimodular.ts';
import type { MatrixSketch } from '../tableau/sketch.ts';

export const ALGORITHM_NAMES = ['auto', ...TEXTBOOK_NAMES, 'strong', 'tableau', 'multimodular', 'smp'] as const;
export type AlgorithmName = (typeof ALGORITHM_NAMES)[number];

export const MOST_WORKERS = 64;

export type Helper = TableauHelper & ImageHelper & SmpHelper;

/** What the place that the engine runs in has to offer. */
export interface Machine {
  /** How many threads to use if the user does not say. */
  readonly threads: number;
  openPool(size: number): Pool<Helper>;
}

/** How a basis is to be computed. None of it changes the basis. */
export interface Method {
  readonly algorithm?: AlgorithmName;
  readonly tuning?: Tuning;
  /** Without one, everything runs on the caller's thread. */
  readonly machine?: Machine;
  readonly workers?: number;
  /** Asks for a result that is proved, and not only checked or very likely. */
  readonly prove?: boolean;
  /** Whether matrices may be reduced by random combinations, and the seed for that. */
  readonly random?: boolean;
  readonly seed?: number;
  /** Makes `multimodular` take its primes upwards from here. */
  readonly smallestPrime?: number;
  /** Whether to keep pictures of the matrices. */
  readonly sketches?: boolean;
}

/** `checked` is a lift that agrees with further primes. `probable` is wrong with a probability below 2^−40. */
export type Certainty = 'proved' | 'checked' | 'probable';

/** How a basis was computed. */
export interface Account {
  /** `pairs` is a Gröbner basis by critical pairs on the tableau, followed by completion. */
  readonly algorithm: Exclude<AlgorithmName, 'auto'> | 'pairs';
  readonly certainty: Certainty;
  readonly threads: number;
  /** Set if more threads were wanted, but memory could not be shared. */
  readonly unshared?: boolean;
  readonly orderChange?: ModularBasis['orderChange'];
  readonly matrices?: readonly MatrixSketch[];
  readonly activities?: readonly Activity[];
  readonly lifting?: Pick<Lifted, 'primes' | 'sample'>;
}
