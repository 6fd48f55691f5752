import type { Work } from '../work.ts';
import type { Arguments } from './arguments.ts';
import type { CommandHelp } from './help.ts';
import type { Value } from './value.ts';

/** One entry of the table of commands. Evaluation, completion, hover help and the reference page all come from it. */
export interface Command extends Omit<CommandHelp, 'signature'> {
  /** The names of its arguments. A last one that ends in … takes one or more. */
  readonly parameters: readonly string[];
  /** Set if its result lists what it took to be non-zero. For other commands a note does that. */
  readonly statesAssumptions?: boolean;
  run(given: Arguments): Value | Work<Value>;
}

export function helpFor({ name, parameters, summary, example, options }: Command): CommandHelp {
  return { name, signature: `${name}(${parameters.join(', ').replace('…', '')})`, summary, example, options };
}
