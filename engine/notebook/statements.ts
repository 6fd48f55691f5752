import type { Span } from '../errors.ts';
import { childrenOf, spanning, type Expression, type Line, type Program, type RingDeclaration, type Word } from '../notation/syntax.ts';

/** What is known about the words above a line, before anything is computed. */
export interface Vocabulary {
  /** The variables of the declared ring, if there is one. */
  readonly variables?: readonly string[];
  isDefined(name: string): boolean;
  isCommand(name: string): boolean;
}

export interface Computation extends Span {
  readonly kind: 'computation';
  /** For bare polynomials, this is a call of `basis` on them. */
  readonly expression: Expression;
  readonly defines?: Word;
}

export type Statement = RingDeclaration | Computation;

/** Decides what each line means. Bare polynomials on neighbouring lines make one system. */
export function statementsOf(program: Program, above: Vocabulary): Statement[] {
  const defined = new Set<string>();
  let { variables } = above;
  const statements: Statement[] = [];
  let bare: Expression[] = [];
  const closeSystem = (): void => {
    if (bare.length > 0) statements.push(systemOf(bare));
    bare = [];
  };

  for (const line of program.lines) {
    const isDefined = (name: string): boolean => !variables?.includes(name) && (defined.has(name) || above.isDefined(name));
    const isCommand = (name: string): boolean => !variables?.includes(name) && above.isCommand(name);
    const statement = line.kind === 'ring' ? line : computationOf(line, { variables, isDefined, isCommand });
    if (!statement) {
      if (line.kind === 'line') for (const item of line.items) bare.push(item);
      continue;
    }
    closeSystem();
    statements.push(statement);
    if (statement.kind === 'ring') variables = statement.variables.map(({ text }) => text);
    else if (statement.defines) defined.add(statement.defines.text);
  }
  closeSystem();
  return statements;
}

/** Every word in an expression, the names of calls included. */
export function wordsIn(expression: Expression, words = new Set<string>()): Set<string> {
  if (expression.kind === 'word') words.add(expression.text);
  if (expression.kind === 'call') words.add(expression.name.text);
  for (const child of childrenOf(expression)) wordsIn(child, words);
  return words;
}

/** Undefined if the line holds bare polynomials. */
function computationOf({ items, from, to }: Line, vocabulary: Vocabulary): Computation | undefined {
  if (items.length > 1) return undefined;
  const [item] = items;
  if (item.kind !== 'equation') {
    const computes = [...wordsIn(item)].some((word) => vocabulary.isDefined(word)) || callsCommand(item, vocabulary);
    return computes && item.kind !== 'list' ? { kind: 'computation', expression: item, from, to } : undefined;
  }
  if (item.left.kind !== 'word' || isVariable(item.left.text, item.right, vocabulary)) return undefined;
  return { kind: 'computation', defines: item.left, expression: item.right, from, to };
}

/** Whether `name = right` is an equation and not a definition. Without a ring, x, y and z are taken for variables. */
function isVariable(name: string, right: Expression, vocabulary: Vocabulary): boolean {
  if (vocabulary.variables) return vocabulary.variables.includes(name);
  if (vocabulary.isDefined(name) || right.kind === 'list' || callsCommand(right, vocabulary)) return false;
  return /^([xyz](_?\d+)?)+$/.test(name) || wordsIn(right).has(name);
}

function callsCommand(expression: Expression, vocabulary: Vocabulary): boolean {
  if (expression.kind === 'call' && vocabulary.isCommand(expression.name.text)) return true;
  return childrenOf(expression).some((child) => callsCommand(child, vocabulary));
}

function systemOf(items: readonly Expression[]): Computation {
  const span = spanning(items[0], items[items.length - 1]);
  const name: Word = { kind: 'word', text: 'basis', from: span.from, to: span.from };
  const list: Expression = { kind: 'list', items, ...span };
  return { kind: 'computation', expression: { kind: 'call', name, arguments: [list], options: [], ...span }, ...span };
}
