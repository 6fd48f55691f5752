import { SHORTCUTS, type Shortcut } from '../completion/criteria.ts';
import type { Counters } from '../completion/steps.ts';
import type { System } from '../completion/system.ts';
import { isTextbook, TEXTBOOK, textbookSteps } from '../completion/textbook.ts';
import { InputError, LimitError } from '../errors.ts';
import { computeBasis } from '../structure/basis.ts';
import type { Method } from '../structure/method.ts';
import { endlessness } from '../structure/endless.ts';
import { abandon, quietly, type Work } from '../work.ts';

/** What one run of a comparison came to. */
export interface Trial {
  /** By the heading of their column. */
  readonly figures: Readonly<Record<string, number | undefined>>;
  readonly remark?: string;
}

export function* runTrial(system: System, method: Method, seconds: number): Work<Trial> {
  const { algorithm = 'auto', tuning = {} } = method;
  try {
    if (!isTextbook(algorithm)) {
      const { result, figures, remark } = yield* timed(computeBasis(system, method), seconds);
      return result?.obstruction
        ? { figures, remark: 'infinite' }
        : { figures: { ...figures, size: result?.elements.length }, remark };
    }
    const { result: endless } = yield* timed(endlessness(system), seconds);
    if (endless) return { figures: {}, remark: endless.trapped ? 'does not end' : 'infinite' };
    let counters: Counters | undefined;
    const work = quietly(textbookSteps(algorithm, system, tuning), (step) => void ({ counters } = step));
    const { result, figures, remark } = yield* timed(work, seconds);
    const counts = counters && countedFigures(counters, tuning.shortcuts ?? TEXTBOOK[algorithm].defaults);
    return { figures: { ...figures, size: result?.length, ...counts }, remark };
  } catch (error) {
    if (error instanceof LimitError || error instanceof InputError) return { figures: {}, remark: error.message };
    throw error;
  }
}

/** Counts the time spent in the work itself and in waiting for its helpers, and not that of others who run in its pauses. */
function* timed<T>(work: Work<T>, seconds: number): Work<Trial & { result?: T }> {
  try {
    for (let spent = 0; spent <= seconds;) {
      const start = performance.now();
      const next = work.next();
      if (!next.done && next.value.until) yield next.value;
      spent += (performance.now() - start) / 1000;
      if (next.done) return { result: next.value, figures: { seconds: spent } };
      if (!next.value.until) yield next.value;
    }
    return { figures: {}, remark: `stopped after ${seconds} s` };
  } finally {
    abandon(work);
  }
}

function countedFigures(counters: Counters, shortcuts: readonly Shortcut[]): Trial['figures'] {
  const hits = Object.fromEntries(
    SHORTCUTS.map((name) => [name, shortcuts.includes(name) ? counters[name] : undefined]),
  );
  return { 'to zero': counters.zeroReductions, ...hits, degree: counters.degree };
}
