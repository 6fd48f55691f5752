import { transfer } from '../../algebra/transfer.ts';
import { isTextbook, TEXTBOOK, TEXTBOOK_NAMES, type TextbookName } from '../../completion/textbook.ts';
import { InputError } from '../../errors.ts';
import { capitalized } from '../../notation/formula.ts';
import type { Command } from '../command.ts';
import { stepsDisplay } from '../displays/steps.ts';
import type { Choice } from '../help.ts';
import { completionWalk } from '../stepping/completion-walk.ts';
import { basisAt, givenSystem, givenTuning } from './given.ts';
import { control, CRITERIA, STRATEGY, SYSTEM_OPTIONS, systemControls } from './options.ts';

const STEPPED: Choice<TextbookName> = {
  name: 'algorithm',
  summary: 'For steps, the textbook algorithm to follow. VarGerdt by default.',
  choices: TEXTBOOK_NAMES,
};

export const STEPS_COMMAND: Command = {
  name: 'steps',
  parameters: ['F…'],
  options: [...SYSTEM_OPTIONS, STEPPED, CRITERIA, STRATEGY],
  summary: 'Steps through the completion of F. Around reduce(…), autoreduce(…) or complete(…), it steps through that.',
  example: 'steps([x^2 - y, x*y - 1], algorithm: gerdt)',
  *run(given) {
    const basis = basisAt(given, 0);
    const inner = basis || given.values.length > 1 ? undefined : given.values[0].display?.tabs?.Steps;
    if (inner) {
      if (given.call.options.length > 0)
        throw new InputError('Give the options to the command inside.', given.call.options[0]);
      const made = inner();
      return { kind: 'view', display: 'render' in made ? made : yield* made };
    }
    const read = givenSystem(given, 0);
    if (read.division.name === 'table')
      throw new InputError('With a division from a table, use steps(complete(U, division: D)).');
    const system = {
      ...read,
      generators: basis?.generators.map((p) => transfer(p, basis.algebra, read.algebra)) ?? read.generators,
    };
    const algorithm =
      given.choice(STEPPED) ?? (basis && isTextbook(basis.account.algorithm) ? basis.account.algorithm : 'vargerdt');
    const tuning = givenTuning(given);
    const options = [
      ...systemControls(system),
      control(STEPPED, algorithm),
      { ...control(CRITERIA, undefined, capitalized), switchedOn: tuning.shortcuts ?? TEXTBOOK[algorithm].defaults },
      control(STRATEGY, tuning.strategy ?? 'lowest'),
    ];
    return {
      kind: 'view',
      display: stepsDisplay(completionWalk(algorithm, system, tuning), { command: 'steps', options }),
    };
  },
};
