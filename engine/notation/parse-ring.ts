import { InputError } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import type { Cursor } from './cursor.ts';
import { spanning, type RingDeclaration, type Word } from './syntax.ts';

const EXAMPLE = 'as in ring QQ[x, y, z] or ring GF(32003)[x1..x6]';

/** `ring QQ[x, y] order lex`, from the word `ring` on. */
export function parseRing(cursor: Cursor): RingDeclaration {
  const start = cursor.take();
  const characteristic = parseField(cursor);
  cursor.expect('[', `List the variables in square brackets, ${EXAMPLE}.`);
  const variables = cursor.peek().text === ']' ? [] : parseVariables(cursor);
  cursor.expect(']', `Put commas between the variables, ${EXAMPLE}.`);
  const order = cursor.accept('order') && cursor.word('Name the order: degrevlex, deglex or lex.');
  if (!['\n', ';', ''].includes(cursor.peek().text)) {
    cursor.fail(
      'Only an order can follow the variables, as in ring QQ[x, y] order lex. Start a new line for the rest.',
    );
  }
  return { kind: 'ring', characteristic, variables, order, ...spanning(start, cursor.previous) };
}

function parseField(cursor: Cursor): RingDeclaration['characteristic'] {
  const start = cursor.peek();
  if (cursor.accept('QQ', 'Q')) return { value: 0, ...spanning(start, start) };
  cursor.expect('GF', `The coefficients are QQ or GF(p), ${EXAMPLE}.`);
  const advice = 'Give the prime in parentheses, as in GF(32003).';
  cursor.expect('(', advice);
  if (!/^0*[1-9]\d*$/.test(cursor.peek().text)) cursor.fail(advice);
  const prime = cursor.take();
  cursor.expect(')', advice);
  return { value: Number(prime.text), ...spanning(prime, prime) };
}

/** Names and ranges such as `x1..x6` or `a..d`, with commas between. No name may occur twice. */
export function parseVariables(cursor: Cursor): Word[] {
  const variables = new Map<string, Word>();
  do {
    const first = cursor.word('A variable starts with a letter, which letters and digits may follow.');
    const names = cursor.accept('..')
      ? rangeOf(first, cursor.word('End the range with a name, as in x1..x6.'))
      : [first];
    for (const name of names) {
      if (variables.has(name.text)) throw new InputError(`The variable ${name.text} is listed twice.`, name);
      variables.set(name.text, name);
    }
  } while (cursor.accept(','));
  return [...variables.values()];
}

function rangeOf(first: Word, last: Word): Word[] {
  const span = spanning(first, last);
  const [start, end] = [first, last].map(({ text }) => /^(.*?)(0|[1-9]\d*)$/.exec(text));
  const letters = /^([a-z]{2}|[A-Z]{2})$/.test(first.text + last.text);
  if (!letters && (!start || start[1] !== end?.[1])) {
    throw new InputError('The ends of a range differ only in their number or letter, as in x1..x6 or a..d.', span);
  }
  const [low, high] =
    start && end ? [start[2], end[2]].map(Number) : [first, last].map(({ text }) => text.charCodeAt(0));
  const length = Math.abs(high - low) + 1;
  if (length > LIMITS.variables) throw new InputError(`A ring has at most ${LIMITS.variables} variables.`, span);
  return Array.from({ length }, (_, i) => {
    const number = low + Math.sign(high - low) * i;
    return { kind: 'word', text: start ? `${start[1]}${number}` : String.fromCharCode(number), ...span };
  });
}
