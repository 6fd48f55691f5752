import type { Monomial } from '../algebra/monomial.ts';
import type { Work } from '../work.ts';
import * as at from './layout.ts';
import type { Row, Tableau } from './tableau.ts';

/** Terms, and columns to find reducers for, that make one task. */
const TASK = { terms: 60_000, columns: 200 };

export interface Multiple {
  readonly row: Row;
  readonly multiplier: Monomial;
}

/** Rows that were added together: their addresses are `start`, `start + ROW_SIZE`, … */
interface Wave {
  readonly start: number;
  readonly count: number;
  readonly terms: number;
}

interface Entry {
  readonly row: Row;
  readonly multiplier: number;
}

/**
 * Some multiples of rows, a column for each monomial that reducing them can bring up, and a pivot row for each column
 * that is reducible. Rows of a matrix are known by their addresses. A tableau has one matrix at a time.
 */
export class Matrix {
  /** The rows that were asked for, in that order. One that is itself the pivot of its column is undefined. */
  readonly requested: (number | undefined)[] = [];
  private readonly waves: Wave[] = [];
  private readonly pivots: number[] = [];
  private readonly allocations: number[] = [];

  constructor(readonly tableau: Tableau) {}

  get width(): number {
    return this.tableau.heap.get(at.COLUMN_COUNT);
  }

  get terms(): number {
    return this.waves.reduce((sum, wave) => sum + wave.terms, 0);
  }

  /** The pivots that it was built with. */
  get reducers(): readonly number[] {
    return this.pivots;
  }

  /** `reducerOf` takes the place of the search among the tableau's elements. */
  *build(multiples: readonly Multiple[], reducerOf?: (monomial: Monomial) => Row | undefined): Work<void> {
    const { tableau } = this;
    const { heap, table } = tableau;
    heap.set(at.MATRIX_NUMBER, heap.get(at.MATRIX_NUMBER) + 1);
    heap.set(at.COLUMN_COUNT, 0);
    const entries = multiples.map(({ row, multiplier }) => ({ row, multiplier: table.numberOf(multiplier) }));
    const asked = new Map<Row, Map<number, number>>();
    entries.forEach(({ row, multiplier }, i) =>
      asked.set(row, (asked.get(row) ?? new Map<number, number>()).set(multiplier, i)),
    );
    for (const address of yield* this.expand(entries)) this.requested.push(address);

    for (let done = 0; done < this.width;) {
      const fresh = heap.view(heap.get(at.COLUMNS) + 4 * done, this.width - done);
      if (reducerOf) for (const number of fresh) tableau.assign(number, reducerOf(table.monomialOf(number)));
      const chosen = yield* this.choose(done, fresh.length);
      done = this.width;
      const missing = chosen.filter(({ row, multiplier }) => {
        const position = asked.get(row)?.get(multiplier);
        if (position === undefined) return true;
        this.pivots.push(this.requested[position] ?? 0);
        this.requested[position] = undefined;
        return false;
      });
      for (const address of yield* this.expand(missing)) this.pivots.push(address);
    }

    tableau.kernels.sortColumns(this.allocate(4 * this.width));
    for (const { start, count, terms } of this.waves)
      yield* tableau.perform(at.RENUMBER, tasksFor(count, terms), start, count, terms);
    heap.set(at.PIVOTS, this.allocate(4 * this.width));
    heap.view(heap.get(at.PIVOTS), this.width).fill(0);
    for (const pivot of this.pivots) this.setPivot(pivot);
  }

  columnsOf(row: number): Uint32Array {
    const { heap } = this.tableau;
    return heap.view(heap.get(row + at.TERMS), heap.get(row + at.LENGTH));
  }

  headOf(row: number): number {
    const { heap } = this.tableau;
    return heap.get(heap.get(row + at.TERMS));
  }

  pivotOf(column: number): number {
    const { heap } = this.tableau;
    return heap.get(heap.get(at.PIVOTS) + 4 * column);
  }

  setPivot(row: number): void {
    const { heap } = this.tableau;
    heap.set(heap.get(at.PIVOTS) + 4 * this.headOf(row), row);
  }

  /** Room that lasts as long as the matrix. */
  allocate(bytes: number): number {
    this.allocations.push(this.tableau.heap.allocate(bytes));
    return this.allocations[this.allocations.length - 1];
  }

  dispose(): void {
    for (const address of this.allocations.splice(0).reverse()) this.tableau.heap.free(address);
  }

  /** Adds rows, and the columns that they bring. Returns their addresses in the order given. */
  private *expand(entries: readonly Entry[]): Work<number[]> {
    if (entries.length === 0) return [];
    const { tableau } = this;
    const [count, terms] = [entries.length, entries.reduce((sum, { row }) => sum + row.length, 0)];
    const start = this.allocate(count * at.ROW_SIZE + 4 * terms);
    const { words } = tableau.heap;
    const addresses = new Array<number>(count);
    let [address, target, last, stamp] = [start, start + count * at.ROW_SIZE, -1, 0];
    for (const key of Float64Array.from(
      entries.map(({ multiplier }, position) => multiplier * count + position),
    ).sort()) {
      const position = key % count;
      const { row, multiplier } = entries[position];
      if (multiplier !== last) stamp = tableau.newStamp();
      last = multiplier;
      words[(address + at.LENGTH) >>> 2] = row.length;
      words[(address + at.TERMS) >>> 2] = target;
      words[(address + at.COEFFICIENTS) >>> 2] = row.coefficients;
      words[(address + at.SOURCE) >>> 2] = row.monomials;
      words[(address + at.MULTIPLIER) >>> 2] = multiplier;
      words[(address + at.STAMP) >>> 2] = stamp;
      addresses[position] = address;
      address += at.ROW_SIZE;
      target += 4 * row.length;
    }
    this.waves.push({ start, count, terms });
    do yield* tableau.perform(at.EXPAND, tasksFor(count, terms), start, count, terms);
    while (tableau.table.recovers());
    return addresses;
  }

  /** The reducers of those of these columns that have one. */
  private *choose(first: number, count: number): Work<Entry[]> {
    const { heap, table, elements } = this.tableau;
    const output = heap.allocate(8 * count);
    do
      yield* this.tableau.perform(
        at.CHOOSE,
        Math.ceil(count / TASK.columns),
        heap.get(at.COLUMNS) + 4 * first,
        count,
        count,
        output,
      );
    while (table.recovers());
    const [pairs, entries] = [heap.view(output, 2 * count), new Array<Entry>()];
    for (let i = 0; i < pairs.length; i += 2)
      if (pairs[i] > 0) entries.push({ row: elements[pairs[i] - 1], multiplier: pairs[i + 1] });
    heap.free(output);
    return entries;
  }
}

function tasksFor(rows: number, terms: number): number {
  return Math.min(rows, Math.ceil(terms / TASK.terms));
}
