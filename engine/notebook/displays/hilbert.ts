import { polynomialRing } from '../../algebra/algebra.ts';
import { fromTerms } from '../../algebra/arithmetic.ts';
import { degreeOf } from '../../algebra/monomial.ts';
import { ORDERS } from '../../algebra/order.ts';
import { isHomogeneous } from '../../algebra/polynomial.ts';
import { rationals, type Rational } from '../../coefficients/rationals.ts';
import { apexesOf, coneCount, unboundedVariables, type Bundle } from '../../division/complement.ts';
import { grouped } from '../../limits.ts';
import { formula, joined, math, say, type Formula, type Sentence } from '../../notation/formula.ts';
import { monomialFormula, variableFormula } from '../../notation/print.ts';
import type { Basis } from '../../structure/basis.ts';
import { hilbertFunction, hilbertPolynomial, hilbertSeries, type HilbertSeries } from '../../structure/hilbert.ts';
import { complementOfBasis } from '../../structure/invariants.ts';
import { priorityControl } from '../commands/options.ts';
import type { Display, Printer } from '../display.ts';
import { sentenceBlock, type Block } from '../output.ts';
import { settingBlock } from './setting.ts';

const CONES_LISTED = 2000;
const DEGREES_LISTED = { least: 6, most: 16 };

export function complementDisplay(basis: Basis, complement: readonly Bundle[]): Display {
  const { algebra } = basis;
  const count = complement.reduce((sum, bundle) => sum + coneCount(bundle), 0n);
  const cones: { degree: number; row: Sentence[] }[] = [];
  for (const bundle of complement) {
    const along = unboundedVariables(bundle).map((i) => variableFormula(algebra, i));
    for (const exponents of apexesOf(bundle)) {
      if (cones.length === CONES_LISTED) break;
      const apex = monomialFormula(algebra, algebra.monomials.of(exponents, bundle.component));
      cones.push({ degree: degreeOf(exponents), row: [[apex], along.length > 0 ? [joined(along)] : ['none']] });
    }
  }
  const rows = cones.sort((a, b) => a.degree - b.degree).map(({ row }) => row);
  const blocks: Block[] = [
    { kind: 'table', label: 'Cones of the complement', head: [['apex'], ['multiplicative']], rows },
    ...(count > rows.length ? [sentenceBlock(say`${grouped(rows.length)} of them are listed.`, 'aside')] : []),
    settingBlock(basis),
  ];
  const title = [`The complement: ${grouped(count)} ${count === 1n ? 'cone' : 'disjoint cones'}`];
  return { render: () => ({ title, blocks, controls: { command: 'complement', options: [priorityControl(basis)] } }) };
}

/** The basis must be graded; see `gradedBasis`. */
export function hilbertDisplay(basis: Basis): Display {
  const series = hilbertSeries(complementOfBasis(basis));
  const { coefficients, from } = hilbertPolynomial(series);
  const values = hilbertFunction(series, Math.min(Math.max(from + 2, DEGREES_LISTED.least), DEGREES_LISTED.most));
  const caveat = say`The input is not homogeneous, so these count the monomials outside the leading ideal for ${basis.algebra.order.name}. Summed up to a degree, they give the affine Hilbert function.`;
  return {
    render: (printer) => ({
      title: [`Dimension ${series.dimension}, degree ${series.degree}`],
      blocks: [
        sentenceBlock(sizeSentence(series)),
        ...seriesBlocks(series, printer),
        sentenceBlock(
          say`The Hilbert polynomial is ${univariate('s', coefficients, printer)}. It equals the Hilbert function from degree ${from} on:`,
        ),
        {
          kind: 'table',
          label: 'Hilbert function',
          head: [['degree'], ...values.map((_, degree) => [String(degree)])],
          rows: [[['monomials'], ...values.map((value) => [String(value)])]],
        },
        ...(basis.elements.every(isHomogeneous) ? [] : [sentenceBlock(caveat, 'aside')]),
      ],
    }),
  };
}

function sizeSentence({ dimension, degree }: HilbertSeries): Sentence {
  if (dimension < 0) return say`The complement is empty, so the quotient is zero.`;
  if (dimension === 0)
    return say`The complement is finite. Its size, ${String(degree)}, is the dimension of the quotient as a vector space.`;
  return say`The dimension is the most multiplicative variables that a cone of the complement has, and the degree is the number of such cones.`;
}

/** A long numerator stands on its own line, where it can break and unfold. */
function seriesBlocks({ numerator, dimension }: HilbertSeries, printer: Printer): Block[] {
  const top = univariate('t', numerator, printer, true);
  if (dimension < 1) return [sentenceBlock(say`The Hilbert series is ${top}.`)];
  const bottom =
    dimension === 1 ? formula('(1 - t)', '1 - t') : formula(`(1 - t)^${dimension}`, `(1 - t)^{${dimension}}`);
  if (top.text.length > 40) {
    return [
      sentenceBlock(
        say`The Hilbert series is ${math`N(t)/${formula(bottom.text, `(1 - t)^{${dimension}}`)}`}, with ${math`N(t) =`} ${top}.`,
      ),
    ];
  }
  return [
    sentenceBlock(
      say`The Hilbert series is ${formula(`(${top.text})/${bottom.text}`, `\\dfrac{${top.latex}}{${bottom.latex}}`)}.`,
    ),
  ];
}

function univariate(name: string, coefficients: readonly Rational[], printer: Printer, ascending = false): Formula {
  const ring = polynomialRing(rationals, [name], ORDERS.lex);
  const p = fromTerms(
    ring,
    coefficients.flatMap((coefficient, i) =>
      coefficient === 0n ? [] : [{ coefficient, monomial: ring.monomials.of([i]) }],
    ),
  );
  return printer.polynomial(
    ring,
    ascending ? { monomials: p.monomials.toReversed(), coefficients: p.coefficients.toReversed() } : p,
  );
}
