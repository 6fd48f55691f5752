import type { Algebra } from '../../algebra/algebra.ts';
import { leadingMonomial, type Polynomial } from '../../algebra/polynomial.ts';
import type { Obstruction } from '../../division/minimal-basis.ts';
import { capitalized, counted, joined, label, say, type Sentence } from '../../notation/formula.ts';
import { monomialFormula, variableFormula } from '../../notation/print.ts';
import { basisSystem, groebnerElements, type Basis } from '../../structure/basis.ts';
import { control, ORDER, systemControls } from '../commands/options.ts';
import type { Display, Printer } from '../display.ts';
import { sentenceBlock, type Block } from '../output.ts';
import { separationTable } from './separation.ts';
import { settingSentence } from './setting.ts';

export function basisDisplay(basis: Basis, ringIsGuessed: boolean): Display {
  const size = basis.obstruction ? 'infinite' : counted(basis.elements.length, 'element');
  return {
    render: (printer) => ({
      title: say`${capitalized(basis.division.name)} basis${printer.name ? say` ${printer.name}` : ''}: ${size}`,
      blocks: [...basisBlocks(basis, printer), sentenceBlock(settingSentence(basis.algebra, ringIsGuessed), 'aside')],
      controls: { command: 'basis', options: systemControls(basis) },
    }),
  };
}

export function groebnerDisplay(algebra: Algebra, elements: readonly Polynomial[], ringIsGuessed: boolean): Display {
  return {
    render: (printer) => ({
      title: say`Reduced Gröbner basis${printer.name ? say` ${printer.name}` : ''}: ${counted(elements.length, 'element')}`,
      blocks: [
        {
          kind: 'formulas',
          rows: elements.map((p, i) => ({ label: label('g', i), value: printer.polynomial(algebra, p, true) })),
        },
        sentenceBlock(settingSentence(algebra, ringIsGuessed), 'aside'),
      ],
      controls: { command: 'groebner', options: [control(ORDER, algebra.order.name)] },
    }),
  };
}

function basisBlocks(basis: Basis, printer: Printer): Block[] {
  const { elements, obstruction } = basis;
  if (elements.length === 0) return [sentenceBlock(say`This is the zero ideal, whose basis is empty.`)];
  const groebner = new Set(groebnerElements(basis));
  const table = separationTable(basisSystem(basis), printer, 'g', (position) => ({
    added: !groebner.has(elements[position]),
    culprit: obstruction?.monomial === leadingMonomial(elements[position]) ? obstruction.variable : undefined,
  }));
  if (obstruction) return [sentenceBlock(obstructionSentence(basis, obstruction), 'no'), table];
  if (leadingMonomial(elements[0]).degree > 0) return [table];
  return [table, sentenceBlock(say`This is the unit ideal: the equations have no common solution.`)];
}

function obstructionSentence({ algebra, elements }: Basis, { monomial, variable }: Obstruction): Sentence {
  const element = label(
    'g',
    elements.findIndex((p) => leadingMonomial(p) === monomial),
  );
  const chain = [algebra.monomials.prolongation(monomial, variable)];
  while (chain.length < 3) chain.push(algebra.monomials.prolongation(chain[chain.length - 1], variable));
  const needed = joined(chain.map((link) => monomialFormula(algebra, link)));
  return [
    ...say`There is no finite Pommaret basis in these coordinates. `,
    ...say`In the Janet basis below, ${variableFormula(algebra, variable)} is multiplicative for ${element}, `,
    ...say`but for Pommaret division it is not. So ${needed}, … would each need an element of their own.`,
  ];
}
