import { isZero, leadingMonomial } from '../../algebra/polynomial.ts';
import type { Defect } from '../../completion/involutivity.ts';
import type { System } from '../../completion/system.ts';
import { MonomialSet } from '../../division/monomial-set.ts';
import { capitalized, label, math, say, type Sentence } from '../../notation/formula.ts';
import { nameFormula } from '../../notation/names.ts';
import { monomialFormula, variableFormula } from '../../notation/print.ts';
import { systemControls } from '../commands/options.ts';
import type { Display, Printer } from '../display.ts';
import { sentenceBlock, type SeparationRow, type SeparationTable } from '../output.ts';
import { settingSentence } from './setting.ts';

/** The table of a system's non-zero elements, which are named by the letter and their position. */
export function separationTable(
  { algebra, division, generators }: System,
  printer: Printer,
  letter: string,
  marks: (position: number) => Pick<SeparationRow, 'added' | 'culprit'> = () => ({}),
): SeparationTable {
  const positions = [...generators.keys()].filter((position) => !isZero(generators[position]));
  const heads = new MonomialSet(
    division,
    positions.map((position) => leadingMonomial(generators[position])),
  );
  const rows = positions.map((element) => ({
    label: label(letter, element),
    element,
    value: printer.polynomial(algebra, generators[element], generators[element].monomials.length > 1),
    multiplicative: heads.multiplicative(leadingMonomial(generators[element])),
    ...marks(element),
  }));
  return { kind: 'separation', variables: algebra.variables.map(nameFormula), rows };
}

export function separationDisplay(command: string, system: System, letter: string, title?: string): Display {
  return {
    render: (printer) => ({
      title: [title ?? `${capitalized(system.division.name)} multiplicative variables`],
      blocks: [
        separationTable(system, printer, letter),
        sentenceBlock(settingSentence(system.algebra, false), 'aside'),
      ],
      controls: { command, options: systemControls(system) },
    }),
  };
}

export function involutivityDisplay(system: System, defect: Defect | undefined, letter: string): Display {
  const name = capitalized(system.division.name);
  return {
    render: (printer) => ({
      title: say`Is it a ${name} basis?`,
      blocks: [
        defect
          ? sentenceBlock(say`No. ${defectSentence(system, defect, letter, printer)}`, 'no')
          : sentenceBlock(say`Yes. Every non-multiplicative prolongation reduces to zero.`, 'yes'),
        separationTable(system, printer, letter, (position) =>
          defect?.kind === 'prolongation' && defect.position === position ? { culprit: defect.variable } : {},
        ),
      ],
      controls: { command: 'involutive', options: systemControls(system) },
    }),
  };
}

function defectSentence({ algebra, generators }: System, defect: Defect, letter: string, printer: Printer): Sentence {
  const element = label(letter, defect.position);
  if (defect.kind === 'overlap') {
    const head = monomialFormula(algebra, leadingMonomial(generators[defect.position]));
    const divisor = label(letter, defect.divisor);
    return say`The set is not autoreduced: the leading monomial ${head} of ${element} is an involutive multiple of that of ${divisor}.`;
  }
  const variable = variableFormula(algebra, defect.variable);
  const remainder = printer.polynomial(algebra, defect.remainder);
  return say`${variable} is non-multiplicative for ${element}, and the prolongation ${math`${variable}*${element}`} has the normal form ${remainder}, not zero.`;
}
