import type { Variables } from '../algebra/monomial.ts';
import type { Formula, Sentence } from '../notation/formula.ts';

/** A result as plain data. The page, the terminal and the exports each render it in their own way. */
export interface Output {
  readonly title?: Sentence;
  readonly blocks: readonly Block[];
  readonly controls?: Controls;
}

/** Options of a command that the reader can set on its result. */
export interface Controls {
  readonly command: string;
  readonly options: readonly Control[];
}

export interface Control {
  readonly option: string;
  readonly choices: readonly { readonly label: string; readonly value: string }[];
  readonly value: string;
}

export type Block =
  | { readonly kind: 'sentence'; readonly sentence: Sentence; readonly tone?: Tone }
  | { readonly kind: 'formulas'; readonly rows: readonly FormulaRow[] }
  | SeparationTable;

/** `yes` and `no` are verdicts. An `aside` is small print. */
export type Tone = 'yes' | 'no' | 'aside';

export interface FormulaRow {
  readonly label?: Formula;
  /** The position of the basis element that the row is about, which gives it its colour. */
  readonly element?: number;
  readonly value: Formula;
}

/** The classical table: a column for each variable, and a dot where it is non-multiplicative. */
export interface SeparationTable {
  readonly kind: 'separation';
  readonly variables: readonly Formula[];
  readonly rows: readonly SeparationRow[];
}

export interface SeparationRow {
  readonly label: Formula;
  readonly element: number;
  readonly value: Formula;
  readonly multiplicative: Variables;
  /** Set on the elements of a basis that are not in the reduced Gröbner basis. */
  readonly added?: boolean;
  /** A variable to point at, as the cause of a failure. */
  readonly culprit?: number;
}

export function sentenceBlock(sentence: Sentence, tone?: Tone): Block {
  return { kind: 'sentence', sentence, tone };
}
