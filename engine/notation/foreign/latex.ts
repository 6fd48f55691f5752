import { InputError } from '../../errors.ts';
import { greekLetter } from '../names.ts';
import type { Draft } from './draft.ts';

const COMMANDS: Readonly<Record<string, string | undefined>> = {
  ...{ cdot: '*', times: '*', ast: '*', langle: '[', rangle: ']', lbrace: '[', rbrace: ']', coloneqq: '=' },
  ...Object.fromEntries(
    'left right big Big bigl bigr Bigl Bigr quad qquad nonumber notag displaystyle'
      .split(' ')
      .map((name) => [name, ' ']),
  ),
};
const LABEL = /(?<=^|[\n,;[])[^\S\n]*[fghpFGP]_?\d+\s*:?=/g;

export function isLatex(source: string): boolean {
  return /\\[a-zA-Z\\[(]|\$[^$]*\$|_\{/.test(source.replace(/#.*/g, ''));
}

/** Rewrites LaTeX in place, so that it can also stand inside a command. Returns a remark, if there is one to make. */
export function fromLatex(draft: Draft): string | undefined {
  const refuse =
    (message: string) =>
    (match: RegExpExecArray): never => {
      throw new InputError(message.replace('…', match[0]), draft.spanOf(match));
    };
  draft.replace(/(?<!\\)[%#].*/g, '');
  const hasRows = draft.text.includes('\\\\');
  draft
    .replace(/\\begin\{[^]*\\end\{/g, ([body]) => (hasRows ? body.replace(/[\r\n]/g, ' ') : body))
    .replace(/\\\\(\[[\d.]+\w\w\])?/g, '\n')
    .replace(
      /\\left\s*\\\{(?=\s*\\begin)|\\(left|right)\s*\.|\\begin\{(array|alignat\*?)\}\{[^{}]*\}|\\(begin|end|label|tag)\*?\{[^{}]*\}/g,
      ' ',
    )
    .replace(/\$\s*\$(?=[^$]*\$)|\\\]\s*\\\[|\\\)\s*\\\(/g, '\n')
    .replace(/\\[[\]()]|\\[,;:! ]|[$&~]|\{\}/g, ' ')
    .replace(/\\(?:math(?:rm|it|bf)|operatorname)\{(\w+)\}/g, (match) => ` ${match[1]}`)
    .replace(
      /[\^_]\d\d+/g,
      refuse('In LaTeX, only the first digit of … is raised or lowered. Put braces around the digits.'),
    )
    .replace(/(\^(?:\{\d+\}|\d))(_(?:\{[\w,]+\}|\w))/g, (match) => match[2] + match[1])
    .replace(/\s*_(?:\{\s*([\w, ]+)\}|([^\W_]))/g, (match) => {
      const index = (match.at(1) ?? match[2]).replaceAll(' ', '');
      return /^\d+$/.test(index) ? `_${index} ` : `_${index.replaceAll(',', '_')}${match.at(1) ? ' ' : ''}`;
    })
    .replace(/\\[dt]?frac\s*(\d)\s*(\d)/g, (match) => `(${match[1]}/${match[2]})`);

  // Each open brace leaves the text that closes it.
  const closers: string[] = [];
  draft.replace(/\\[dt]?frac\s*\{|\\[{}]|\}(\s*\{)?|\{/g, (match) => {
    const [text] = match;
    if (text === '\\{' || text === '\\}') return text === '\\{' ? '[' : ']';
    if (!text.startsWith('}')) {
      closers.push(text === '{' ? ')' : 'numerator');
      return text === '{' ? '(' : '((';
    }
    const closer = closers.pop() ?? ')';
    if (closer === 'numerator' && text === '}')
      refuse('A fraction has two parts in braces, as in \\frac{1}{2}.')(match);
    if (text === '}') return closer;
    closers.push(closer === 'numerator' ? '))' : ')');
    return closer === 'numerator' ? ')/(' : `${closer}(`;
  });
  draft
    .replace(/\\([a-zA-Z]+)/g, (match) => {
      const letter = greekLetter(match[1].replace(/^var/, ''));
      return letter
        ? ` ${letter}`
        : ((Object.hasOwn(COMMANDS, match[1]) ? COMMANDS[match[1]] : undefined) ??
            refuse('The LaTeX command … has no meaning in a polynomial. Write it out.')(match));
    })
    .replace(/_(?=\d+ )/g, '')
    .replace(/(?<=[\p{L}\d])\s*(?=\()/gu, (match) =>
      /(?<!\p{L})\p{L}\d*$/u.test(draft.text.slice(Math.max(0, match.index - 12), match.index)) && match[0] !== ''
        ? '*'
        : match[0],
    );

  const rows = draft.text.match(/=/g)?.length ?? 0;
  if (rows === 0 || draft.text.match(LABEL)?.length !== rows) return undefined;
  draft.replace(LABEL, '');
  return 'The left sides such as f1 were taken for labels, and not for variables.';
}
