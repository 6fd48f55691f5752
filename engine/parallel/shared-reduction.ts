import type { Monomial } from '../algebra/monomial.ts';
import { leadingMonomial, type Polynomial } from '../algebra/polynomial.ts';
import { normalForm, type Part } from '../completion/normal-form.ts';
import { Reducers } from '../completion/reducers.ts';
import type { System } from '../completion/system.ts';
import { finish, type Work } from '../work.ts';
import { Errands, type Pool } from './pool.ts';
import { portable, systemFrom, type PortableSystem } from './portable-system.ts';
import { sharedMemory } from './shared-memory.ts';
import { SharedStore } from './shared-store.ts';
import { TaskBoard } from './task-board.ts';

/** After the board's own words: where the basis is listed, its size, and where the tasks are. */
const ROUND = 4;
/** A task is │ polynomial │ 1 for a tail │ result │ thread │ start │ end │, with times in microseconds. */
const [INPUT, IS_TAIL, RESULT, THREAD, STARTED, ENDED, TASK_WORDS] = [0, 1, 2, 3, 4, 5, 6];

export interface SmpJob {
  readonly memory: WebAssembly.Memory;
  readonly system: PortableSystem;
  readonly thread: number;
  /** The moment that times count from. */
  readonly epoch: number;
}

export interface SmpHelper {
  smp(job: SmpJob): Promise<void>;
}

/** One reduction, with its times in milliseconds from the start of the run. */
export interface Activity {
  readonly thread: number;
  readonly part: Part;
  readonly start: number;
  readonly end: number;
}

const now = (): number => performance.timeOrigin + performance.now();

/** What a helper does for the SMP algorithm: reductions, until the run is over. */
export function helpSmp({ memory, system, thread, epoch }: SmpJob): void {
  const own = systemFrom(system);
  const worker = new Reducer(own, new SharedStore(own.algebra, memory), thread, epoch);
  new TaskBoard(memory, 0).serve((task) => worker.perform(task));
}

/** One thread's side of the shared basis. It reads each element from the store once, however many tasks use it. */
class Reducer {
  private readonly reducers: Reducers;
  private readonly held = new Map<number, Monomial>();
  private listed = 0;

  constructor(
    { algebra, division }: System,
    private readonly store: SharedStore,
    private readonly thread: number,
    private readonly epoch: number,
  ) {
    this.reducers = new Reducers(algebra, division);
  }

  perform(task: number): void {
    const { store } = this;
    const started = 1000 * (now() - this.epoch);
    const [basis, size, tasks] = store.words(ROUND, 3);
    if (basis !== this.listed) this.follow(new Set(store.words((this.listed = basis), size)));
    const record = store.words(tasks + task * TASK_WORDS, TASK_WORDS);
    const p = store.read(record[INPUT]);
    const isSettled =
      record[IS_TAIL] === 1 && !p.monomials.some((monomial, i) => i > 0 && this.reducers.leading.divisorOf(monomial));
    const result = isSettled
      ? record[INPUT]
      : store.write(finish(normalForm(p, this.reducers, record[IS_TAIL] === 1 ? 'tail' : 'head')));
    record.set([result, this.thread, started, 1000 * (now() - this.epoch)], RESULT);
  }

  private follow(addresses: ReadonlySet<number>): void {
    const fresh = [...addresses]
      .filter((address) => !this.held.has(address))
      .map((address) => [address, this.store.read(address)] as const);
    const staying = new Set(fresh.map(([, p]) => leadingMonomial(p)));
    for (const [address, leading] of this.held) {
      if (addresses.has(address)) continue;
      this.held.delete(address);
      if (!staying.has(leading)) this.reducers.delete(leading);
    }
    for (const [address, p] of fresh) {
      this.held.set(address, leadingMonomial(p));
      this.reducers.set(p);
    }
  }
}

/** Normal forms in parallel, modulo one basis that all threads read from shared memory. */
export class SharedReduction {
  readonly threads: number;
  readonly activities: Activity[] = [];
  private readonly store: SharedStore;
  private readonly board: TaskBoard;
  private readonly own: Reducer;
  private readonly errands?: Errands;
  private readonly addresses = new WeakMap<Polynomial, number>();

  constructor(system: System, pool?: Pool<SmpHelper>) {
    const [memory, epoch] = [sharedMemory(), now()];
    this.threads = pool?.sharesMemory ? pool.size : 1;
    this.store = new SharedStore(system.algebra, memory);
    this.board = new TaskBoard(memory, 0);
    this.own = new Reducer(system, this.store, 0, epoch);
    this.errands = pool && new Errands(pool);
    for (let thread = 1; pool && thread < this.threads; thread++) {
      this.errands?.send(
        pool.helper(thread).smp({ memory, system: portable({ ...system, generators: [] }), thread, epoch }),
      );
    }
  }

  /** A polynomial whose tail is irreducible comes back as the same object. */
  *reduce(polynomials: readonly Polynomial[], part: 'head' | 'tail', basis: readonly Polynomial[]): Work<Polynomial[]> {
    if (polynomials.length === 0) return [];
    this.errands?.check();
    const { store } = this;
    const list = (words: readonly number[]): number => {
      const address = store.allocate(words.length);
      store.words(address, words.length).set(words);
      return address;
    };
    const tasks = list(polynomials.flatMap((p) => [this.addressOf(p), Number(part === 'tail'), 0, 0, 0, 0]));
    store.words(ROUND, 3).set([list(basis.map((g) => this.addressOf(g))), basis.length, tasks]);
    yield* this.board.run(
      polynomials.length,
      (task) => this.own.perform(task),
      () => this.errands?.check(),
    );

    return polynomials.map((p, task) => {
      const record = store.words(tasks + task * TASK_WORDS, TASK_WORDS);
      this.activities.push({ thread: record[THREAD], part, start: record[STARTED] / 1000, end: record[ENDED] / 1000 });
      const result = record[RESULT] === record[INPUT] ? p : store.read(record[RESULT]);
      this.addresses.set(result, record[RESULT]);
      return result;
    });
  }

  close(): void {
    this.board.close();
  }

  private addressOf(p: Polynomial): number {
    const address = this.addresses.get(p) ?? this.store.write(p);
    this.addresses.set(p, address);
    return address;
  }
}
