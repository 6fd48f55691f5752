import type { Sentence } from '../../notation/formula.ts';
import type { Block, FormulaRow, Output, SeparationTable } from '../output.ts';

const ESCAPES: Readonly<Record<string, string | undefined>> = {
  ...{ '\\': '\\textbackslash{}', '^': '\\textasciicircum{}', '~': '\\textasciitilde{}' },
  ...{ '<': '\\textless{}', '>': '\\textgreater{}', '|': '\\textbar{}', '…': '\\dots{}' },
};

/** Polynomials longer than this, in characters, get a column of fixed width in which they can break. */
const LONG_ROW = 50;

/** An output as LaTeX that needs amsmath and amssymb. */
export function outputLatex({ title, blocks }: Output): string {
  const heading = title ? [`\\noindent\\textbf{${sentenceLatex(title)}}`] : [];
  return [...heading, ...blocks.map(blockLatex)].filter((part) => part !== '').join('\n\n');
}

export function escapeLatex(text: string): string {
  return text.replace(/[\\^~<>|…{}$&#%_]/g, (character) => ESCAPES[character] ?? `\\${character}`);
}

export function sentenceLatex(sentence: Sentence): string {
  return sentence.map((part) => (typeof part === 'string' ? escapeLatex(part) : `$${part.latex}$`)).join('');
}

function blockLatex(block: Block): string {
  switch (block.kind) {
    case 'sentence':
      return `\\noindent ${sentenceLatex(block.sentence)}`;
    case 'formulas':
      return block.rows.length === 0
        ? ''
        : `\\begin{flushleft}\n${block.rows.map(rowLatex).join(' \\\\{}\n')}\n\\end{flushleft}`;
    case 'separation':
      return separationLatex(block);
  }
}

function rowLatex({ label, value }: FormulaRow): string {
  return label ? `$${label.latex} = ${value.latex}$` : `$${value.latex}$`;
}

function separationLatex({ variables, rows }: SeparationTable): string {
  const lines = rows.map((row) => {
    const marks = variables.map(({ latex }, i) => `$${row.multiplicative.includes(i) ? latex : '\\bullet'}$`);
    return `  ${[`$${row.label.latex}${row.added ? '^{+}' : ''}$`, `$${row.value.latex}$`, ...marks].join(' & ')} \\\\`;
  });
  const width = Math.max(0.3, 0.85 - 0.06 * variables.length).toFixed(2);
  const column = rows.some(({ value }) => value.text.length > LONG_ROW) ? `p{${width}\\linewidth}` : 'l';
  const legend = rows.some(({ added }) => added)
    ? '\n\n\\noindent A $+$ marks an element that the Gröbner basis lacks.'
    : '';
  const table = [`\\begin{tabular}{r${column}|${'c'.repeat(variables.length)}}`, ...lines, '\\end{tabular}'];
  return ['\\begin{center}', ...table, '\\end{center}'].join('\n') + legend;
}
