import { leadingMonomial, type Polynomial } from '../../algebra/polynomial.ts';
import { counted, label, say } from '../../notation/formula.ts';
import { basisSystem, groebnerElements, type Basis } from '../../structure/basis.ts';
import { gradedBasis } from '../../structure/invariants.ts';
import { isTextbook } from '../../completion/textbook.ts';
import { completionWalk } from '../stepping/completion-walk.ts';
import { stepsDisplay } from './steps.ts';
import { accountBlocks, accountTabs, methodControls } from './account.ts';
import { control, ORDER, systemControls } from '../commands/options.ts';
import type { Display, Printer } from '../display.ts';
import { syzygyResult } from './syzygies.ts';
import { FIND_COORDINATES, sentenceBlock, type Block } from '../output.ts';
import { obstructionSentence } from './closure.ts';
import { conesDisplay } from './cones.ts';
import { hilbertDisplay } from './hilbert.ts';
import { separationTable, type Marks } from './separation.ts';
import { functionNotation } from '../../algebra/algebra.ts';
import { integrabilityConditions } from '../../structure/linear-systems.ts';
import { linearBlocks, stencilDisplay } from './linear.ts';
import { assumptionBlocks, divisionName, settingBlock } from './setting.ts';
import { treeDisplay } from './tree.ts';

export function basisDisplay(basis: Basis, ringIsGuessed: boolean): Display {
  const size = basis.obstruction ? 'infinite' : counted(basis.elements.length, 'element');
  const { method, account } = basis;
  const elements = { ...basis, generators: basis.elements, letter: 'g' };
  return {
    render: (printer) => ({
      title: say`${divisionName(basis.division)} basis${printer.name ? say` ${printer.name}` : ''}: ${size}`,
      blocks: [
        ...basisBlocks(basis, printer),
        ...assumptionBlocks(basis),
        settingBlock(basis, ringIsGuessed),
        ...accountBlocks(basis),
      ],
      controls: { command: 'basis', options: [...systemControls(basis), ...methodControls(basis)] },
    }),
    ideal: basis.algebra.isPolynomialRing ? basis : undefined,
    tabs: {
      Cones: () => conesDisplay(elements, undefined, addedMarks(basis)),
      ...(functionNotation(basis.algebra)?.kind === 'difference' && { Stencils: () => stencilDisplay(elements) }),
      Tree: () => treeDisplay(elements),
      Steps: () =>
        stepsDisplay(
          completionWalk(isTextbook(account.algorithm) ? account.algorithm : 'vargerdt', basis, method.tuning ?? {}),
        ),
      *Hilbert() {
        return hilbertDisplay(yield* gradedBasis(basis));
      },
      *Syzygies() {
        return { ...(yield* syzygyResult(basis)).display, tabs: undefined };
      },
      ...accountTabs(basis),
    },
  };
}

export function groebnerDisplay(basis: Basis, elements: readonly Polynomial[], ringIsGuessed: boolean): Display {
  const { algebra } = basis;
  return {
    ideal: algebra.isPolynomialRing ? { algebra, elements } : undefined,
    render: (printer) => ({
      title: say`Reduced Gröbner basis${printer.name ? say` ${printer.name}` : ''}: ${counted(elements.length, 'element')}`,
      blocks: [
        {
          kind: 'formulas',
          rows: elements.map((p, i) => ({ label: label('g', i), value: printer.polynomial(algebra, p, true) })),
        },
        ...assumptionBlocks(basis),
        settingBlock({ algebra }, ringIsGuessed),
        ...accountBlocks(basis),
      ],
      controls: { command: 'groebner', options: [control(ORDER, algebra.order.name)] },
    }),
  };
}

function addedMarks(basis: Basis): Marks {
  const groebner = new Set(groebnerElements(basis));
  return (position) => ({ added: !groebner.has(basis.elements[position]) });
}

function basisBlocks(basis: Basis, printer: Printer): Block[] {
  const { algebra, elements, obstruction } = basis;
  if (elements.length === 0) return [sentenceBlock(say`This is the zero ideal, whose basis is empty.`)];
  const added = addedMarks(basis);
  const atFault = elements.findIndex((p) => leadingMonomial(p) === obstruction?.monomial);
  const conditions = new Set(functionNotation(algebra) ? integrabilityConditions(basis) : []);
  const table = separationTable({ ...basisSystem(basis), letter: 'g' }, printer, (position) => ({
    ...added(position),
    news: conditions.has(position) ? 'new' : undefined,
    culprit: position === atFault ? obstruction?.variable : undefined,
  }));
  if (obstruction) {
    return [
      sentenceBlock(
        obstructionSentence(algebra, obstruction, say`${label('g', atFault)} in the Janet basis below`),
        'no',
      ),
      ...(algebra.isPolynomialRing ? [FIND_COORDINATES] : []),
      table,
    ];
  }
  if (functionNotation(algebra)) return [table, ...linearBlocks(basis)];
  if (leadingMonomial(elements[0]).degree > 0 || algebra.ring) return [table];
  return [table, sentenceBlock(say`This is the unit ideal: the equations have no common solution.`)];
}
