import { InputError, type Span } from '../errors.ts';

/** Runs an action, and points at the span if it finds fault with the input and does not know where. */
export function located<T>(span: Span, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw error instanceof InputError && !error.span ? new InputError(error.message, span) : error;
  }
}
