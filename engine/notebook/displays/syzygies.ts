import type { Algebra } from '../../algebra/algebra.ts';
import { entriesOf, ringOf } from '../../algebra/module.ts';
import { isZero, monic, type Polynomial } from '../../algebra/polynomial.ts';
import type { Records } from '../../completion/records.ts';
import type { StrongBasis } from '../../completion/strong.ts';
import type { System } from '../../completion/system.ts';
import { counted, formula, label, math, say } from '../../notation/formula.ts';
import { monomialFormula, variableFormula } from '../../notation/print.ts';
import { basisSystem, type Basis } from '../../structure/basis.ts';
import { syzygiesOf, type Lift, type Syzygies } from '../../structure/syzygies.ts';
import type { Work } from '../../work.ts';
import type { Display, Printer } from '../display.ts';
import { sentenceBlock, type Block } from '../output.ts';
import { strongWalk, syzygyWalk } from '../stepping/structure-walks.ts';
import { conesDisplay } from './cones.ts';
import { separationTable } from './separation.ts';
import { divisionName, settingBlock } from './setting.ts';
import { stepsDisplay } from './steps.ts';

const UNIT = formula('ei', '\\mathbf{e}_i');

export function* syzygyResult(basis: Basis): Work<{ syzygies: Syzygies; display: Display }> {
  const system = basisSystem(basis);
  const syzygies = yield* syzygiesOf(system);
  const named = { ...syzygies, letter: 's' };
  const display: Display = {
    render(printer) {
      const table = separationTable(named, printer);
      const rows = table.rows.map((row, i) => {
        const { variable, position } = syzygies.labelled[i];
        return {
          ...row,
          label: math`${variableFormula(basis.algebra, variable)}*${label('g', position)}${formula(':', '{:}\\ ')}`,
        };
      });
      const story = say`Each non-multiplicative prolongation of the ${divisionName(system.division)} basis gives one syzygy, in which ${UNIT} stands for ${formula('gi', 'g_i')}. Together they are a Janet basis of the syzygy module, under Schreyer's order.`;
      return {
        title: [counted(rows.length, 'syzygy', 'syzygies')],
        blocks: [
          ...(basis.obstruction
            ? [sentenceBlock(say`There is no finite Pommaret basis, so the Janet basis is used.`, 'no')]
            : []),
          ...(rows.length > 0
            ? [sentenceBlock(story), { ...table, rows, labelsAreSources: true }]
            : [
                sentenceBlock(
                  say`No variable is non-multiplicative in the ${divisionName(system.division)} basis, so it has no syzygies.`,
                ),
              ]),
          settingBlock(system),
        ],
      };
    },
    tabs: {
      Basis: () => ({
        render: (printer) => ({ blocks: [separationTable({ ...system, letter: 'g' }, printer), settingBlock(system)] }),
      }),
      Cones: () => conesDisplay(named),
      Steps: () => stepsDisplay(syzygyWalk(system)),
    },
  };
  return { syzygies, display };
}

export function cofactorsDisplay(basis: Basis, { module, cofactors }: Lift): Display {
  return {
    render(printer) {
      const rows = cofactors.flatMap((vector, i) =>
        entriesOf(module, vector).flatMap((entry, j) =>
          isZero(entry) ? [] : [[[label('g', i)], [label('f', j)], [printer.polynomial(ringOf(module), entry)]]],
        ),
      );
      const story = say`Each basis element is the sum of the generators listed for it, times their cofactors.`;
      const table: Block = {
        kind: 'table',
        label: 'Cofactors',
        head: [['element'], ['generator'], ['cofactor']],
        rows,
      };
      return {
        title: ['The basis in terms of the input'],
        blocks: [separationTable({ ...basisSystem(basis), letter: 'g' }, printer), sentenceBlock(story), table],
      };
    },
  };
}

export function vectorRows(algebra: Algebra, vectors: readonly Polynomial[], printer: Printer): Block {
  return {
    kind: 'formulas',
    rows: vectors.map((vector, i) => ({ label: label('s', i), value: printer.polynomial(algebra, vector, true) })),
  };
}

export function relationsDisplay({ module, relations }: Lift): Display {
  const story =
    relations.length > 0
      ? say`They generate all syzygies of the input. ${UNIT} stands for its ${formula('i')}-th element.`
      : say`The input has no syzygies.`;
  return {
    render: (printer) => ({
      title: [`${counted(relations.length, 'syzygy', 'syzygies')} of the input`],
      blocks: [vectorRows(module, relations, printer), sentenceBlock(story)],
    }),
  };
}

export function strongDisplay(system: System, records: Records, { basis, syzygies }: StrongBasis): Display {
  const { algebra } = system;
  const generators = basis.map(({ triple }) => monic(algebra.field, records.valueOf(triple.polynomial)));
  return {
    render(printer) {
      const table = separationTable({ ...system, generators, letter: 'g' }, printer);
      const rows = table.rows.map((row, i) => ({
        ...row,
        origin: monomialFormula(records.module, basis[i].signature),
      }));
      const story = say`A Gröbner basis of the syzygies of the input, under Schreyer's order, has ${counted(syzygies.length, 'element')}${syzygies.length > 0 ? ':' : '.'}`;
      return {
        title: [`Strong ${divisionName(system.division)} basis: ${counted(basis.length, 'element')}`],
        blocks: [
          { ...table, rows, originName: 'signature' },
          sentenceBlock(story),
          vectorRows(
            records.module,
            syzygies.map((s) => monic(algebra.field, s)),
            printer,
          ),
          settingBlock(system),
        ],
      };
    },
    tabs: { Steps: () => stepsDisplay(strongWalk(system)) },
  };
}
