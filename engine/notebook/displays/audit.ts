import type { Monomial } from '../../algebra/monomial.ts';
import { leadingMonomials } from '../../algebra/polynomial.ts';
import { audit } from '../../division/axioms.ts';
import { MonomialSet } from '../../division/monomial-set.ts';
import { formula, joined, say, type Formula, type Sentence } from '../../notation/formula.ts';
import { monomialFormula, variableFormula } from '../../notation/print.ts';
import type { Work } from '../../work.ts';
import type { GivenSystem } from '../commands/given.ts';
import { systemControls } from '../commands/options.ts';
import type { Display } from '../display.ts';
import { sentenceBlock, type Block } from '../output.ts';
import { separationTable } from './separation.ts';
import { divisionName } from './setting.ts';

export function* auditDisplay(system: GivenSystem, command: string): Work<Display> {
  const { algebra, division, generators } = system;
  const { overlap, escape, loss, cycle, gap, search } = yield* audit(
    algebra,
    new MonomialSet(division, leadingMonomials(generators)),
  );
  const m = (monomial: Monomial): Formula => monomialFormula(algebra, monomial);
  const x = (variable: number): Formula => variableFormula(algebra, variable);
  const verdict = (claim: string, counterexample: Sentence | undefined, remark = ''): Block =>
    counterexample
      ? sentenceBlock(say`${claim}: no. ${counterexample}`, 'no')
      : sentenceBlock(say`${claim}: yes.${remark}`, 'yes');
  const bound = `Multiples were searched up to degree ${search.degreeBound}`;

  const verdicts = [
    verdict(
      'Cones that meet are nested',
      overlap && say`Those of ${m(overlap.first)} and ${m(overlap.second)} share ${m(overlap.shared)}.`,
    ),
    verdict(
      'A cone that starts in another stays in it',
      escape && say`That of ${m(escape.inner)} leaves that of ${m(escape.outer)} along ${x(escape.variable)}.`,
    ),
    verdict(
      'Removing an element narrows no cone',
      loss && say`Without ${m(loss.removed)}, ${m(loss.member)} loses ${x(loss.variable)}.`,
    ),
    verdict(
      'Continuous on this set',
      cycle &&
        say`Non-multiplicative prolongations lead from cone to cone in a circle: ${joined([...cycle, cycle[0]].map(m), formula(' -> ', ' \\to '))}.`,
    ),
    verdict(
      'Locally involutive',
      gap && say`The prolongation ${m(gap.monomial)} of ${m(gap.parent)} by ${x(gap.variable)} lies in no cone.`,
    ),
    verdict(
      search.exhaustive || search.uncovered ? 'Involutive' : `Involutive up to degree ${search.degreeBound}`,
      search.uncovered && say`${m(search.uncovered)} is a multiple of an element, and lies in no cone. ${bound}.`,
      search.exhaustive ? ` ${bound}, beyond which nothing new can happen.` : '',
    ),
  ];
  const polynomials = generators.some(({ monomials }) => monomials.length > 1);
  return {
    render: (printer) => ({
      title: [`${divisionName(division)} division on ${polynomials ? 'the leading monomials' : 'this set'}`],
      blocks: [separationTable(system, printer), ...verdicts],
      controls: { command, options: systemControls(system) },
    }),
  };
}
