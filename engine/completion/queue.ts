import type { Order } from '../algebra/order.ts';
import type { Triple } from './triple.ts';

/** The queue Q. Lowest leading monomial first; ties go to the oldest ancestor, and then to whichever came first. */
export class Queue {
  /** In the order of selection. Replaced and never changed, so a step can keep it. */
  triples: readonly Triple[] = [];

  constructor(private readonly order: Order) {}

  get isEmpty(): boolean {
    return this.triples.length === 0;
  }

  add(triple: Triple): void {
    let [low, high] = [0, this.triples.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.compare(this.triples[middle], triple) <= 0) low = middle + 1;
      else high = middle;
    }
    this.triples = this.triples.toSpliced(low, 0, triple);
  }

  takeLowest(): Triple {
    const [lowest] = this.triples;
    this.triples = this.triples.slice(1);
    return lowest;
  }

  private compare(a: Triple, b: Triple): number {
    return this.order.compare(a.leading, b.leading) || a.ancestor.birth - b.ancestor.birth;
  }
}
