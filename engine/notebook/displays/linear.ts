import { functionNotation } from '../../algebra/algebra.ts';
import { leadingMonomial, termsOf, type Polynomial } from '../../algebra/polynomial.ts';
import type { System } from '../../completion/system.ts';
import { apexesOf, unboundedVariables } from '../../division/complement.ts';
import {
  counted,
  formula,
  joined,
  label,
  listed,
  math,
  say,
  type Formula,
  type Sentence,
} from '../../notation/formula.ts';
import { nameFormula } from '../../notation/names.ts';
import { coefficientFormula, monomialFormula, namesFormula } from '../../notation/print.ts';
import { groebnerElements, type Basis } from '../../structure/basis.ts';
import { sizeOf } from '../../structure/hilbert.ts';
import { complementOfBasis } from '../../structure/invariants.ts';
import { integrabilityConditions, requireFunctions, type Series } from '../../structure/linear-systems.ts';
import type { Work } from '../../work.ts';
import type { Display, Printer } from '../display.ts';
import { fitsStencil, stencilFigure } from '../figures/stencil.ts';
import { sentenceBlock, type Block, type FormulaRow } from '../output.ts';
import { conesDisplay } from './cones.ts';
import { assumptionBlocks, settingBlock } from './setting.ts';

const [MOST_STENCILS, MOST_LISTED] = [24, 200];

const nounOf = (basis: Basis): string =>
  functionNotation(basis.algebra)?.kind === 'difference' ? 'value' : 'derivative';

/** What the basis of a linear system says in a line or two. */
export function linearBlocks(basis: Basis): Block[] {
  const { dimension, degree } = sizeOf(complementOfBasis(basis));
  const fresh = integrabilityConditions(basis).map((i) => label('g', i));
  const size =
    dimension < 0
      ? say`The only solution is zero.`
      : dimension > 0
        ? say`Infinitely many ${nounOf(basis)}s are parametric.`
        : say`The solution space has dimension ${String(degree)}, the number of parametric ${nounOf(basis)}s.`;
  const conditions = say`${listed(fresh)} ${fresh.length === 1 ? 'is a new integrability condition' : 'are new integrability conditions'}. `;
  return [sentenceBlock([...(fresh.length > 0 ? conditions : []), ...size])];
}

/** `graded` is the basis for an orderly ranking, which tells how many free functions there are. */
export function* solutionsDisplay(basis: Basis, graded: Basis): Work<Display> {
  const { algebra, elements } = basis;
  const [noun, { dimension, degree }] = [nounOf(basis), sizeOf(complementOfBasis(graded))];
  const cones = yield* conesDisplay({ ...basis, generators: elements, letter: 'g' });
  const parametric: { degree: number; sentence: Sentence }[] = [];
  for (const bundle of complementOfBasis(basis)) {
    const along = unboundedVariables(bundle).map((i) => algebra.variables[i]);
    for (const exponents of apexesOf(bundle)) {
      if (parametric.length > MOST_LISTED) break;
      const apex = algebra.monomials.of(exponents, bundle.component);
      parametric.push({
        degree: apex.degree,
        sentence: say`${monomialFormula(algebra, apex)}${along.length > 0 ? say` with all its ${noun === 'value' ? 'shifts in' : 'derivatives by'} ${namesFormula(along)}` : ''}`,
      });
    }
  }
  const free = parametric.sort((a, b) => a.degree - b.degree).map(({ sentence }) => sentence);
  const principal = groebnerElements(basis).map((p) => monomialFormula(algebra, leadingMonomial(p)));
  const title =
    dimension < 0
      ? 'The only solution is zero'
      : dimension === 0
        ? `${counted(Number(degree), `parametric ${noun}`)}: the solution space has dimension ${degree}`
        : `The general solution has ${counted(Number(degree), 'free function')} of ${counted(dimension, 'variable')}`;
  return {
    ...cones,
    render: (printer) => ({
      title: [title],
      blocks: [
        ...(principal.length > 0
          ? [
              sentenceBlock(
                say`The principal ${noun}s lie in the cones, and the equations fix them. They start from ${listed(principal, 12)}.`,
              ),
            ]
          : []),
        ...(free.length > 0
          ? [
              sentenceBlock(
                say`The parametric ${noun}s lie outside the cones, and can be chosen freely: ${free.length > MOST_LISTED ? say`${joined(free.slice(0, 20).flatMap(([first]) => (typeof first === 'string' ? [] : [first])))} and more` : listed(free, 40)}.`,
              ),
            ]
          : []),
        ...cones.render(printer).blocks,
        ...assumptionBlocks(basis),
      ],
    }),
  };
}

export function seriesDisplay(basis: Basis, { ring, point, solutions }: Series, order: number): Display {
  const { algebra } = basis;
  const { functions } = requireFunctions(algebra);
  const values = point.map((value) => coefficientFormula(algebra.field, value));
  const distance = (name: string, { text }: Formula): string =>
    text === '0' ? name : text.startsWith('-') ? `(${name} + ${text.slice(1)})` : `(${name} - ${text})`;
  const distances = { ...ring, variables: ring.variables.map((name, i) => distance(name, values[i])) };
  const ascending = (p: Polynomial): Polynomial => {
    const terms = termsOf(p).sort((a, b) => a.monomial.degree - b.monomial.degree);
    return { monomials: terms.map((t) => t.monomial), coefficients: terms.map((t) => t.coefficient) };
  };
  return {
    render: (printer) => ({
      title: say`Power series at ${math`(${joined(values)})`}, up to order ${order}`,
      blocks: [
        sentenceBlock(
          solutions.length > 0
            ? say`Each row is the solution in which one parametric derivative is 1 at the point, and the others are 0. The general solution is their linear combination.`
            : say`The only solution is zero.`,
        ),
        {
          kind: 'table',
          label: 'Fundamental solutions',
          head: [['parametric'], ...functions.map((name) => [nameFormula(name)])],
          rows: solutions.map(({ parametric, polynomials }) => [
            [monomialFormula(algebra, parametric)],
            ...polynomials.map((p) => [printer.polynomial(distances, ascending(p))]),
          ]),
        },
        ...assumptionBlocks(basis),
      ],
    }),
  };
}

function equationRows(
  { algebra, generators }: Pick<System, 'algebra' | 'generators'>,
  printer: Printer,
  left: (i: number) => Formula,
): Block {
  return {
    kind: 'formulas',
    rows: generators.map((p, i): FormulaRow => ({ label: left(i), value: printer.polynomial(algebra, p) })),
  };
}

export function compatibilityDisplay(system: System, conditions: Basis): Display {
  const [{ functions }, generators] = [requireFunctions(conditions.algebra), groebnerElements(conditions)];
  return {
    render: (printer) => ({
      title: [counted(generators.length, 'compatibility condition')],
      blocks: [
        equationRows(system, printer, (i) => nameFormula(functions[i])),
        sentenceBlock(
          generators.length > 0
            ? say`These equations have a formal solution, near a generic point, exactly if:`
            : say`These equations have a formal solution, near a generic point, for all right-hand sides.`,
        ),
        equationRows({ ...conditions, generators }, printer, () => formula('0')),
      ],
    }),
  };
}

export function eliminationDisplay(system: System, kept: readonly string[], basis: Basis): Display {
  return {
    render: (printer) => ({
      title: say`${counted(system.generators.length, 'equation')} in ${namesFormula(kept)} alone`,
      blocks: [
        equationRows(system, printer, () => formula('0')),
        ...stencilBlocks({ ...system, letter: 'g' }),
        ...assumptionBlocks(basis),
      ],
    }),
  };
}

export function stencilDisplay(system: System & { readonly letter: string }): Display {
  return {
    render: (printer) => ({
      title: ['Stencils'],
      blocks: [
        equationRows(system, printer, (i) => label(system.letter, i)),
        ...stencilBlocks(system),
        settingBlock({ algebra: system.algebra }),
      ],
    }),
  };
}

/** A label in a figure cannot hold a stacked fraction. */
function inOneLine(given: Formula): Formula {
  if (!given.latex.includes('frac')) return given;
  const latex = given.text
    .replace(/\p{L}[\p{L}\d_]*/gu, (name) => nameFormula(name).latex)
    .replace(/\^(\d+)/g, '^{$1}');
  return formula(given.text, latex.replaceAll('*', ' '));
}

function stencilBlocks({ algebra, generators, letter }: System & { readonly letter: string }): Block[] {
  const notation = functionNotation(algebra);
  if (notation?.kind !== 'difference') return [];
  const several = new Set(generators.flatMap((p) => p.monomials.map(({ component }) => component))).size > 1;
  const pictures = generators.slice(0, MOST_STENCILS).flatMap((p, element) => {
    const points = termsOf(p).map(({ monomial, coefficient }) => {
      const [number, name] = [
        inOneLine(coefficientFormula(algebra.field, coefficient, true, !several)),
        nameFormula(notation.functions[monomial.component]),
      ];
      const factor = /^-?1$/.test(number.text) ? formula(number.text.slice(0, -1)) : number;
      return { shifts: monomial.exponents, label: several ? math`${factor} ${name}` : number };
    });
    return points.length > 0 && fitsStencil(points)
      ? [{ caption: label(letter, element).text, figure: stencilFigure(algebra.variables, points, element) }]
      : [];
  });
  const rest = sentenceBlock(
    say`Stencils are drawn for up to ${MOST_STENCILS} equations in one or two variables, with small shifts.`,
    'aside',
  );
  const columns = pictures.map((picture) => ({
    title: picture.caption,
    blocks: [{ kind: 'figures', name: 'stencil', pictures: [picture] } as const],
  }));
  return [
    ...(columns.length > 1 ? [{ kind: 'columns', columns } as const] : columns.flatMap(({ blocks }) => blocks)),
    ...(pictures.length < generators.length ? [rest] : []),
  ];
}
