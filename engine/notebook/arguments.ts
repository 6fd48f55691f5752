import type { Algebra } from '../algebra/algebra.ts';
import type { Polynomial } from '../algebra/polynomial.ts';
import { InputError, type Span } from '../errors.ts';
import { counted } from '../notation/formula.ts';
import { chooseFrom } from '../notation/suggest.ts';
import type { Call, Expression } from '../notation/syntax.ts';
import { mapWork, type Work } from '../work.ts';
import { helpFor, type Command } from './command.ts';
import type { Choice, OptionHelp } from './help.ts';
import type { Scope } from './scope.ts';
import { itemsOf, type Value } from './value.ts';

type Evaluate = (expression: Expression, scope: Scope) => Work<Value>;

/** The arguments and options of one call. Each way of reading them says what is wrong, and where. */
export class Arguments {
  private constructor(
    readonly call: Call,
    readonly scope: Scope,
    readonly values: readonly Value[],
    private readonly options: ReadonlyMap<string, Expression>,
  ) {}

  static *of(command: Command, call: Call, scope: Scope, evaluate: Evaluate): Work<Arguments> {
    const { parameters } = command;
    const most = parameters.at(-1)?.endsWith('…') ? Infinity : parameters.length;
    if (call.arguments.length < parameters.length || call.arguments.length > most) {
      const needs = counted(parameters.length, 'argument');
      throw new InputError(`${command.name} takes ${needs}: ${helpFor(command).signature}.`, call);
    }
    const options = new Map<string, Expression>();
    for (const { name, value } of call.options) {
      if (command.options.length === 0) throw new InputError(`${command.name} has no options.`, name);
      const option = chooseFrom(
        command.options.map((known) => known.name),
        name.text,
        'option',
        name,
      );
      if (options.has(option)) throw new InputError(`The option ${option} is given twice.`, name);
      options.set(option, value);
    }
    for (const argument of call.arguments) {
      if (
        argument.kind === 'word' &&
        scope.ringIsGuessed &&
        /^\p{Lu}/u.test(argument.text) &&
        !scope.valueNamed(argument)
      ) {
        throw new InputError(
          `${argument.text} is not defined above. Define it, as in ${argument.text} = [x^2 - y].`,
          argument,
        );
      }
    }
    return new Arguments(call, scope, yield* mapWork(call.arguments, (argument) => evaluate(argument, scope)), options);
  }

  spanOf(position: number): Span {
    return this.call.arguments[position];
  }

  polynomial(position: number, algebra: Algebra = this.scope.algebra): Polynomial {
    return this.scope.polynomialOf(this.values[position], this.spanOf(position), algebra);
  }

  /** The polynomials in all arguments from this position on. Lists and bases are spread out. */
  polynomials(position: number, algebra: Algebra): Polynomial[] {
    const spread = (value: Value): readonly Value[] =>
      itemsOf(value)?.flatMap((item) =>
        item.kind === 'list' && item.items.some(isNumber) && item.items.every(isNumber) ? [item] : spread(item),
      ) ?? [value];
    return this.values
      .slice(position)
      .flatMap((value, i) =>
        spread(value).map((item) => this.scope.polynomialOf(item, this.spanOf(position + i), algebra)),
      );
  }

  /** The option as it was written, if it was. */
  written(option: OptionHelp): Expression | undefined {
    return this.options.get(option.name);
  }

  choice<T extends string>(option: Choice<T>): T | undefined {
    const expression = this.written(option);
    if (!expression) return undefined;
    const word = hyphenated(expression);
    if (word === undefined)
      throw new InputError(`The ${option.name} is one of ${option.choices.join(', ')}.`, expression);
    return chooseFrom(option.choices, word, option.name, expression);
  }
}

function isNumber(value: Value): boolean {
  return value.kind === 'number';
}

/** A word, or words with hyphens between, which the parser takes for a difference. */
function hyphenated(expression: Expression): string | undefined {
  if (expression.kind === 'word') return expression.text;
  if (expression.kind !== 'sum' || expression.summands.some(({ negated }, i) => negated !== i > 0)) return undefined;
  const words = expression.summands.map(({ value }) => hyphenated(value));
  return words.includes(undefined) ? undefined : words.join('-');
}
