import type { Monomial, Variables } from '../../algebra/monomial.ts';
import { isZero, leadingMonomial, leadingMonomials, term } from '../../algebra/polynomial.ts';
import type { Defect } from '../../completion/involutivity.ts';
import type { Division } from '../../division/division.ts';
import { MonomialSet } from '../../division/monomial-set.ts';
import { sortedListSeparation } from '../../division/sorted-list.ts';
import { label, listed, math, say, sentences, type Sentence } from '../../notation/formula.ts';
import { nameFormula } from '../../notation/names.ts';
import { monomialFormula, variableFormula } from '../../notation/print.ts';
import type { GivenSystem } from '../commands/given.ts';
import { systemControls } from '../commands/options.ts';
import type { Display, Printer } from '../display.ts';
import { sentenceBlock, type SeparationRow, type SeparationTable } from '../output.ts';
import { divisionName, settingBlock } from './setting.ts';

export type Marks = (position: number) => Pick<SeparationRow, 'added' | 'culprit' | 'changed' | 'news'>;

/** The multiplicative variables of a fixed set. For Janet division, one pass over the sorted list finds them all. */
export function separate(division: Division, monomials: readonly Monomial[]): (member: Monomial) => Variables {
  if (division.name === 'janet' && monomials.every(({ component }) => component === 0)) {
    const distinct = [...new Set(monomials)];
    const separation = sortedListSeparation(
      distinct.map(({ exponents }) => exponents),
      division.priority,
    );
    const byMember = new Map(distinct.map((member, i) => [member, separation[i]]));
    return (member) => byMember.get(member) ?? [];
  }
  const set = new MonomialSet(division, monomials);
  return (member) => set.multiplicative(member);
}

/** The table of a system's non-zero elements. */
export function separationTable(system: GivenSystem, printer: Printer, marks: Marks = () => ({})): SeparationTable {
  const { algebra, division, generators, letter } = system;
  const multiplicative = separate(division, leadingMonomials(generators));
  const rows = [...generators.entries()]
    .filter(([, p]) => !isZero(p))
    .map(([element, p]) => ({
      label: label(letter, element),
      element,
      value: printer.polynomial(algebra, p, p.monomials.length > 1),
      multiplicative: multiplicative(leadingMonomial(p)),
      ...marks(element),
    }));
  return { kind: 'separation', variables: algebra.variables.map(nameFormula), rows };
}

/** The variables that are in one of the lists but not in both. */
export function changedVariables(before: Variables, after: Variables): Variables {
  return [...before.filter((v) => !after.includes(v)), ...after.filter((v) => !before.includes(v))];
}

export function separationDisplay(command: string, system: GivenSystem, title?: string): Display {
  return {
    render: (printer) => ({
      title: [title ?? `${divisionName(system.division)} multiplicative variables`],
      blocks: [separationTable(system, printer), settingBlock(system)],
      controls: { command, options: systemControls(system) },
    }),
  };
}

/** The separation after one monomial is added or removed, with the differences marked. */
export function updateDisplay(system: GivenSystem, added?: Monomial, removed?: Monomial): Display {
  const { algebra, division, letter } = system;
  const set = new MonomialSet(division, leadingMonomials(system.generators));
  const before = new Map([...set].map((member) => [member, set.multiplicative(member)]));
  if (removed) set.delete(removed);
  if (added) set.add(added);

  const kept = system.generators.map((p) => (leadingMonomial(p) === removed ? { monomials: [], coefficients: [] } : p));
  const generators = added ? [...kept, term(algebra, added)] : kept;
  const changes = generators.map((p) => {
    const old = isZero(p) ? undefined : before.get(leadingMonomial(p));
    return old ? changedVariables(old, set.multiplicative(leadingMonomial(p))) : [];
  });
  const affected = changes.flatMap((variables, i) => (variables.length > 0 ? [label(letter, i)] : []));
  const cause = sentences(
    added && say`${monomialFormula(algebra, added)} is added.`,
    removed && say`${monomialFormula(algebra, removed)} is removed.`,
  );
  const effect =
    affected.length > 0
      ? say`That changes the marked variables of ${listed(affected)}.`
      : 'That changes nothing for the others.';
  return {
    render: (printer) => ({
      title: [`${divisionName(division)} multiplicative variables`],
      blocks: [
        sentenceBlock(sentences(cause, effect)),
        separationTable({ ...system, generators }, printer, (i) => ({ changed: changes[i] })),
        settingBlock(system),
      ],
      controls: { command: 'multiplicative', options: systemControls(system) },
    }),
  };
}

export function involutivityDisplay(system: GivenSystem, defect: Defect | undefined): Display {
  return {
    render: (printer) => ({
      title: say`Is it a ${divisionName(system.division)} basis?`,
      blocks: [
        defect
          ? sentenceBlock(say`No. ${defectSentence(system, defect, printer)}`, 'no')
          : sentenceBlock(say`Yes. Every non-multiplicative prolongation reduces to zero.`, 'yes'),
        separationTable(system, printer, (position) =>
          defect?.kind === 'prolongation' && defect.position === position ? { culprit: defect.variable } : {},
        ),
        settingBlock(system),
      ],
      controls: { command: 'involutive', options: systemControls(system) },
    }),
  };
}

function defectSentence({ algebra, generators, letter }: GivenSystem, defect: Defect, printer: Printer): Sentence {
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
