import type { Span } from '../errors.ts';
import { parse } from '../notation/parse.ts';
import type { Call, Expression } from '../notation/syntax.ts';

/** Replaces a stretch of a cell's source. */
export interface Edit extends Span {
  readonly insert: string;
}

/**
 * The edit by which a control on a result sets an option. `span` is the result's expression.
 * If that is not a call of the command, such as a name or bare polynomials, it is wrapped in one.
 */
export function setOption(source: string, span: Span, command: string, option: string, value: string): Edit {
  const items = itemsAt(source, span);
  const call = callOf(items, command);
  const to = span.to + Number(source[span.to] === ',');
  if (!call)
    return { from: span.from, to, insert: `${command}(${asArgument(source, span, items)}, ${option}: ${value})` };
  const present = call.options.find(({ name }) => name.text.toLowerCase() === option);
  if (present) return { from: present.value.from, to: present.value.to, insert: value };
  const end = Math.max(...[call.arguments.at(-1), call.options.at(-1)].map((last) => last?.to ?? 0));
  return { from: end, to: end, insert: `, ${option}: ${value}` };
}

export function applyEdit(source: string, { from, to, insert }: Edit): string {
  return source.slice(0, from) + insert + source.slice(to);
}

function itemsAt(source: string, span: Span): Expression[] {
  const { lines } = parse(source.slice(0, span.to), { start: span.from });
  return lines.flatMap((line) => (line.kind === 'line' ? line.items : []));
}

function callOf(items: readonly Expression[], command: string): Call | undefined {
  const [item] = items;
  return items.length === 1 && item.kind === 'call' && item.name.text === command ? item : undefined;
}

/** Bare polynomials become a list. Each gets a comma, and the user's line breaks and comments stay. */
function asArgument(source: string, span: Span, items: readonly Expression[]): string {
  const text = source.slice(span.from, span.to);
  if (items.length === 1) return text;
  const entries = items.map((item, i) => {
    const gap = source.slice(item.to, items.at(i + 1)?.from ?? item.to);
    const separator = i === items.length - 1 ? '' : `,${gap.replace(/(#[^\r\n]*)|[,;]/g, '$1')}`;
    return source.slice(item.from, item.to) + separator;
  });
  return /[\r\n]/.test(text) ? `[\n  ${entries.join('').replace(/\n[^\S\r\n]*/g, '\n  ')}\n]` : `[${entries.join('')}]`;
}

/** The edit by which a picture writes a changed set into the call that drew it. `variables` may be set along with it. */
export function setGenerators(
  source: string,
  span: Span,
  command: string,
  generators: readonly string[],
  variables?: readonly string[],
): Edit {
  const list = `[${generators.join(', ')}]`;
  const call = callOf(itemsAt(source, span), command);
  const options = (call?.options ?? [])
    .filter(({ name }) => !variables || name.text !== 'variables')
    .map(({ from, to }) => source.slice(from, to));
  const named = variables ? [`variables: [${variables.join(', ')}]`] : [];
  return { ...span, insert: `${command}(${[list, ...options, ...named].join(', ')})` };
}
