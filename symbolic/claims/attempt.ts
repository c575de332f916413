import { InputError } from '../base/errors.js';
import { checkpoint } from '../base/limits.js';

/** The result of `work`, or the InputError that ended it. A passed time limit is not caught. */
export function attempt<Result>(work: () => Result): Result | InputError {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    checkpoint();
    return error;
  }
}

/** The result of `work`, or undefined if an InputError ended it. */
export function orNothing<Result>(work: () => Result): Result | undefined {
  const result = attempt(work);
  return result instanceof InputError ? undefined : result;
}
