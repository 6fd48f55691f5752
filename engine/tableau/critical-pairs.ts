import type { MonomialIndex } from '../algebra/monomial-index.ts';
import { indexDivides, type Monomial, type MultiIndex } from '../algebra/monomial.ts';

/** Two heads by their positions. */
export interface Pair {
  readonly first: number;
  readonly second: number;
  readonly lcm: Monomial;
}

/** The critical pairs of a growing list of heads, thinned out as Gebauer and Möller (1988) do. */
export class CriticalPairs {
  private pairs: (Pair & { readonly mask: number })[] = [];
  private readonly heads: MultiIndex[] = [];
  /** The heads that no later one divides. */
  private live: number[] = [];

  constructor(private readonly monomials: MonomialIndex) {}

  get size(): number {
    return this.pairs.length;
  }

  get lowestDegree(): number {
    return this.pairs.reduce((lowest, { lcm }) => Math.min(lowest, lcm.degree), Infinity);
  }

  take(degree: number): Pair[] {
    const taken = this.pairs.filter(({ lcm }) => lcm.degree === degree);
    this.pairs = this.pairs.filter(({ lcm }) => lcm.degree !== degree);
    return taken;
  }

  add({ exponents: head, degree }: Monomial): void {
    const { heads } = this;
    const mask = maskOf(head);
    const reaches = (other: MultiIndex, lcm: MultiIndex): boolean =>
      lcm.every((e, i) => e === head[i] || e === other[i]);
    this.pairs = this.pairs.filter(
      ({ first, second, lcm, mask: own }) =>
        (mask & ~own) !== 0 ||
        !indexDivides(head, lcm.exponents) ||
        reaches(heads[first], lcm.exponents) ||
        reaches(heads[second], lcm.exponents),
    );

    // Of the new pairs, only those with a minimal lcm are needed, and one for each lcm. Coprime ones go first, so
    // that they stand for their lcm and can then be dropped.
    const byExcess: number[][] = [];
    for (const position of this.live) {
      const other = heads[position];
      let [excess, shared] = [0, 0];
      for (let i = 0; i < head.length; i++) {
        excess += Math.max(0, other[i] - head[i]);
        shared |= Math.min(other[i], head[i]);
      }
      (byExcess[2 * excess + Number(shared !== 0)] ??= []).push(position);
    }
    const minimal: { readonly variables: number[]; readonly lcm: MultiIndex }[] = [];
    byExcess.forEach((positions, key) => {
      for (const position of positions) {
        const other = heads[position];
        if (minimal.some(({ variables, lcm }) => variables.every((i) => lcm[i] <= other[i]))) continue;
        const lcm = other.map((e, i) => Math.max(e, head[i]));
        minimal.push({ lcm, variables: [...lcm.keys()].filter((i) => lcm[i] > head[i]) });
        if (key % 2 === 1)
          this.pairs.push({ first: position, second: heads.length, lcm: this.monomials.of(lcm), mask: maskOf(lcm) });
      }
    });

    const isMultiple = (position: number): boolean => degree === 0 || indexDivides(head, heads[position]);
    this.live = [...this.live.filter((position) => !isMultiple(position)), heads.push(head) - 1];
  }
}

/** A divisor's bits are among its multiple's. */
function maskOf(exponents: MultiIndex): number {
  const bits = Math.max(1, Math.min(Math.floor(30 / exponents.length), 16));
  return exponents.reduce(
    (mask, exponent, i) => mask | (((1 << Math.min(exponent, bits)) - 1) << ((i * bits) % 30)),
    0,
  );
}
