import { range, type Monomial, type Variables } from '../algebra/monomial.ts';
import type { Affects, Separation } from './division.ts';
import { JanetTree } from './janet-tree.ts';

/** Definition 3.3: a variable is multiplicative where its exponent is the highest of the whole set. */
export class ThomasSeparation implements Separation {
  private readonly members = new Set<Monomial>();
  private readonly variables: Variables;
  private readonly tree: JanetTree;
  private highest: readonly number[];

  constructor(variableCount: number) {
    this.variables = range(variableCount);
    this.tree = new JanetTree(this.variables);
    this.highest = this.variables.map(() => 0);
  }

  add(monomial: Monomial, affects?: Affects): void {
    if (affects && monomial.exponents.some((exponent, i) => exponent > this.highest[i])) this.members.forEach(affects);
    this.members.add(monomial);
    this.tree.add(monomial);
    this.raise(monomial);
  }

  delete(member: Monomial, affects?: Affects): void {
    this.members.delete(member);
    if (affects) this.members.forEach(affects);
    this.tree.delete(member);
    this.highest = this.variables.map(() => 0);
    for (const other of this.members) this.raise(other);
  }

  multiplicative({ exponents }: Monomial): Variables {
    return this.variables.filter((i) => exponents[i] === this.highest[i]);
  }

  /** A Thomas divisor is also the Janet divisor (Proposition 3.7), so there is only one candidate. */
  divisorOf(monomial: Monomial): Monomial | undefined {
    const candidate = this.tree.divisorOf(monomial);
    const fits = candidate?.exponents.every((e, i) => e === monomial.exponents[i] || e === this.highest[i]);
    return fits ? candidate : undefined;
  }

  private raise({ exponents }: Monomial): void {
    this.highest = this.highest.map((exponent, i) => Math.max(exponent, exponents[i]));
  }
}
