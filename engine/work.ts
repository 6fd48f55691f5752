/** Yielded now and then by anything long, so that its caller can pause it, report progress or stop it. */
export interface Tick {
  readonly kind: 'tick';
  readonly progress?: Progress;
}

export interface Progress {
  readonly degree: number;
  readonly basisSize: number;
  readonly queueSize: number;
}

export const TICK: Tick = { kind: 'tick' };

/** A computation that can be paused. It yields ticks, and also steps of type S if it has any to show. */
export type Work<T, S = never> = Generator<Tick | S, T, void>;

/** Runs a computation to its end. */
export function finish<T>(work: Work<T, unknown>): T {
  for (;;) {
    const next = work.next();
    if (next.done) return next.value;
  }
}

/** `Array.map` for a function that can be paused. */
export function* mapWork<A, B>(items: Iterable<A>, transform: (item: A, index: number) => Work<B>): Work<B[]> {
  const results: B[] = [];
  for (const item of items) results.push(yield* transform(item, results.length));
  return results;
}

/** The same computation with a tick in the place of each step. */
export function* quietly<T>(work: Work<T, unknown>): Work<T> {
  for (;;) {
    const next = work.next();
    if (next.done) return next.value;
    yield TICK;
  }
}

/** How long a computation runs before others get their turn, in milliseconds. */
export const SLICE = 25;

/** Runs a computation to its end, and lets the event loop turn in between. */
export async function finishInSlices<T>(
  work: Work<T, unknown>,
  signal?: Pick<AbortSignal, 'throwIfAborted'>,
): Promise<T> {
  for (;;) {
    signal?.throwIfAborted();
    for (const end = Date.now() + SLICE; Date.now() < end;) {
      const next = work.next();
      if (next.done) return next.value;
    }
    await nextTurn();
  }
}

/** Resolves once waiting messages have been handled. A timer would do, but browsers delay those. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = (): void => {
      port1.close();
      resolve();
    };
    port2.postMessage(undefined);
  });
}
