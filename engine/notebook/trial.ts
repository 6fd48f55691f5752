import { CRITERIA } from '../completion/criteria.ts';
import type { Counters } from '../completion/steps.ts';
import type { System } from '../completion/system.ts';
import { isTextbook, textbookSteps } from '../completion/textbook.ts';
import type { Tuning } from '../completion/tuning.ts';
import { InputError, LimitError } from '../errors.ts';
import { computeBasis, type AlgorithmName } from '../structure/basis.ts';
import { endlessness } from '../structure/endless.ts';
import { TICK, type Work } from '../work.ts';

/** What one run of a comparison came to. */
export interface Trial {
  /** By the heading of their column. */
  readonly figures: Readonly<Record<string, number | undefined>>;
  readonly remark?: string;
}

export function* runTrial(system: System, algorithm: AlgorithmName, tuning: Tuning, seconds: number): Work<Trial> {
  try {
    if (!isTextbook(algorithm)) {
      const { result, figures, remark } = yield* timed(computeBasis(system, algorithm), seconds);
      return result?.obstruction
        ? { figures, remark: 'infinite' }
        : { figures: { ...figures, size: result?.elements.length }, remark };
    }
    const { result: endless } = yield* timed(endlessness(system), seconds);
    if (endless) return { figures: {}, remark: endless.trapped ? 'does not end' : 'infinite' };
    let counters: Counters | undefined;
    const { result, figures, remark } = yield* timed(textbookSteps(algorithm, system, tuning), seconds, (step) => {
      if (step.kind !== 'tick') ({ counters } = step);
    });
    return { figures: { ...figures, size: result?.length, ...(counters && countedFigures(counters)) }, remark };
  } catch (error) {
    if (error instanceof LimitError || error instanceof InputError) return { figures: {}, remark: error.message };
    throw error;
  }
}

/** Counts only the time spent in the work itself, and not that of others who run in its pauses. */
export function* timed<T, S>(
  work: Work<T, S>,
  seconds: number,
  watch?: (step: S | typeof TICK) => void,
): Work<Trial & { result?: T }> {
  for (let spent = 0; ; yield TICK) {
    const start = performance.now();
    const next = work.next();
    spent += (performance.now() - start) / 1000;
    if (next.done) return { result: next.value, figures: { seconds: spent } };
    watch?.(next.value);
    if (spent > seconds) return { figures: {}, remark: `stopped after ${seconds} s` };
  }
}

export function countedFigures(counters: Counters): Trial['figures'] {
  const hits = Object.fromEntries(CRITERIA.map((criterion) => [criterion, counters[criterion]]));
  return { 'to zero': counters.zeroReductions, ...hits, Rewritten: counters.rewritten, degree: counters.degree };
}
