import { chooseFrom } from './notation/suggest.ts';
import { fullReport, type BasisReport, type Extras } from './notebook/report.ts';
import { readSystem, type SystemSettings } from './notebook/system-file.ts';
import { ALGORITHM_NAMES, computeBasis, type AlgorithmName } from './structure/basis.ts';
import { finishInSlices } from './work.ts';

export { InputError, LimitError } from './errors.ts';
export type { BasisElement, BasisReport } from './notebook/report.ts';

export interface BasisOptions extends SystemSettings, Extras {
  readonly algorithm?: AlgorithmName;
  /** Stops the computation. The promise is then rejected with the signal's reason. */
  readonly signal?: AbortSignal;
}

/**
 * The minimal, monic, autoreduced involutive basis of an ideal, as `involute basis --json` prints it.
 * The input is a list of generators, or a text as in a file: an optional ring line and generators, or msolve's format.
 * Rejects with an `InputError` or a `LimitError`.
 */
export async function involutiveBasis(
  input: string | readonly string[],
  options: BasisOptions = {},
): Promise<BasisReport> {
  const algorithm = chooseFrom(ALGORITHM_NAMES, options.algorithm ?? 'auto', 'algorithm');
  const source = typeof input === 'string' ? input : `[${input.join(',\n')}\n]`;
  const { system } = await finishInSlices(readSystem(source, options), options.signal);
  const basis = await finishInSlices(computeBasis(system, algorithm), options.signal);
  return finishInSlices(fullReport(basis, options), options.signal);
}
