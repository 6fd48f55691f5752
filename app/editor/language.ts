import { HighlightStyle, StreamLanguage, syntaxHighlighting, type StringStream } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { tags } from '@lezer/highlight';

export const WORD = /\p{L}[\p{L}\d_]*/u;
const WORD_HERE = new RegExp(`^${WORD.source}`, 'u');

/** The words of a ring line, other than `ring` and the variables. */
export const RING_WORDS = ['QQ', 'GF', 'order', 'degrevlex', 'deglex', 'lex'];

function token(stream: StringStream): string | null {
  if (stream.match(/^#.*/)) return 'comment';
  if (stream.match(/^\d+(\.\d+)?/)) return 'number';
  if (!stream.match(WORD_HERE)) {
    stream.next();
    return null;
  }
  const word = stream.current();
  if (/^\s*ring\b/.test(stream.string)) return word === 'ring' || RING_WORDS.includes(word) ? 'keyword' : null;
  if (stream.match(/^\s*:/, false)) return 'propertyName';
  return /^\p{L}{3}/u.test(word) && stream.peek() === '(' ? 'keyword' : null;
}

export const involuteLanguage: Extension = [
  StreamLanguage.define({
    token,
    languageData: { commentTokens: { line: '#' }, closeBrackets: { brackets: ['(', '[', '{'] } },
  }),
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: tags.keyword, class: 'code-command' },
      { tag: tags.propertyName, class: 'code-option' },
      { tag: tags.number, class: 'code-number' },
      { tag: tags.comment, class: 'code-comment' },
    ]),
  ),
];
