import { InputError } from '../../base/errors.js';
import { checkpoint } from '../../base/limits.js';

function resultOrError<Result>(work: () => Result): Result | InputError {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    checkpoint();
    return error;
  }
}

/** The result of `work`, or else of `fallback`. If both fail, the first failure is passed on. */
export function orElse<Result>(work: () => Result, fallback: () => Result | undefined): Result {
  const first = resultOrError(work);
  if (!(first instanceof InputError)) return first;
  const second = resultOrError(fallback);
  if (second === undefined || second instanceof InputError) throw first;
  return second;
}
