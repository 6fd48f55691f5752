import { ringOf } from '../../algebra/module.ts';
import { isZero, type Polynomial } from '../../algebra/polynomial.ts';
import type { Representation } from '../../completion/representation.ts';
import type { System } from '../../completion/system.ts';
import type { GivenSystem } from '../commands/given.ts';
import { divisionName, settingBlock } from './setting.ts';
import { formula, joined, label, math, say, type Formula } from '../../notation/formula.ts';
import { systemControls } from '../commands/options.ts';
import type { Display, Printer } from '../display.ts';
import { sentenceBlock, type Block } from '../output.ts';
import { separationTable } from './separation.ts';

/** A representation with more summands than this is shown as a list of its quotients. */
const SUMMANDS_IN_LINE = 4;

export function reductionDisplay(f: Polynomial, system: GivenSystem, found: Representation): Display {
  const { letter } = system;
  const caveat = say`The list was taken as it stands. Unless it is involutive, a member of its ideal can leave a remainder.`;
  return {
    render(printer) {
      const table = separationTable(system, printer);
      const used = table.rows.filter(({ element }) => !isZero(found.quotients[element]));
      return {
        title: say`${divisionName(system.division)} normal form`,
        blocks: [
          {
            kind: 'formulas',
            rows: [{ label: printer.name, value: printer.polynomial(system.algebra, found.remainder) }],
          },
          ...representationBlocks(f, system, found, letter, printer),
          ...(used.length > 0 ? [{ ...table, rows: used }] : []),
          ...(system.standsIn
            ? [
                sentenceBlock(
                  say`The Pommaret basis is infinite, so the Janet basis was used. The normal form is the same.`,
                  'no',
                ),
              ]
            : []),
          settingBlock(system),
          ...(letter === 'g' ? [] : [sentenceBlock(caveat, 'aside')]),
        ],
        controls: { command: 'reduce', options: systemControls(system) },
      };
    },
  };
}

export function membershipDisplay(f: Polynomial, system: System, found: Representation): Display {
  return {
    render(printer) {
      const [given, remainder] = [f, found.remainder].map((p) => printer.polynomial(system.algebra, p));
      if (!isZero(found.remainder)) {
        return {
          blocks: [sentenceBlock(say`No. ${given} is not in the ideal: its normal form is ${remainder}.`, 'no')],
        };
      }
      return { blocks: [sentenceBlock(say`Yes. ${given} is in the ideal: its normal form is zero.`, 'yes')] };
    },
  };
}

function representationBlocks(
  f: Polynomial,
  { algebra }: System,
  found: Representation,
  letter: string,
  printer: Printer,
): Block[] {
  const used = [...found.quotients.keys()].filter((position) => !isZero(found.quotients[position]));
  if (used.length === 0) return [sentenceBlock(say`No term has an involutive divisor, so nothing is reduced.`)];
  const [given, remainder] = [f, found.remainder].map((p) => printer.polynomial(algebra, p));
  const quotients = used.map((position) => printer.polynomial(ringOf(algebra), found.quotients[position]));
  if (used.length <= SUMMANDS_IN_LINE && ![given, remainder, ...quotients].some(({ folded }) => folded)) {
    const summands = used.map((position, i) => math`${asFactor(quotients[i])}*${label(letter, position)}`);
    const sum = joined(isZero(found.remainder) ? summands : [...summands, asFactor(remainder)], formula(' + '));
    return [sentenceBlock(say`The involutive standard representation is ${math`${given} = ${sum}`}, with`)];
  }
  const sum = formula(`sum of qi*${letter}i`, `\\sum_i q_i\\, ${letter}_i`);
  return [
    sentenceBlock(say`In the involutive standard representation, ${given} is this normal form plus ${sum}, with`),
    {
      kind: 'formulas',
      rows: used.map((element, i) => ({ label: label('q', element), element, value: quotients[i] })),
    },
  ];
}

function asFactor(p: Formula): Formula {
  return /^-| [+-] /.test(p.text) ? math`(${p})` : p;
}
