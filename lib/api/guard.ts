import { apply, type CheckOf } from './check.js';
import type { WithNames } from './names.js';

/** `['1/2', 'x'].map(evaluate)` also passes the index and the array. */
function isCalledByMap([item, index, array]: readonly unknown[]): boolean {
  return typeof index === 'number' && Array.isArray(array) && array[index] === item;
}

/**
 * A function of the public API: `run`, behind a check of each argument. The compiler fails if a
 * check lacks a key of its options. The build gives the result the doc comment of `run`.
 *
 * Mark each call as pure. With that, and with the checks made on first use, a bundler can drop the
 * functions that a program does not import.
 */
export function guard<
  Arguments extends unknown[],
  Result,
  const Checks extends { readonly [Index in keyof Arguments]-?: CheckOf<Arguments[Index]> },
>(
  run: (...args: Arguments) => Result,
  makeChecks: () => Checks,
  ...[mode]: Result extends Promise<unknown> ? [mode: 'async'] : [mode?: never]
): (...args: WithNames<Arguments, Checks>) => Result {
  let checks: readonly CheckOf<never>[] | undefined;
  function call(...given: unknown[]): Result {
    checks ??= makeChecks() as readonly CheckOf<never>[];
    const args = isCalledByMap(given) ? [given[0]] : given;
    const checked = checks.map((check, index) =>
      apply(check, args[index] ?? undefined, [run.name, `argument ${index + 1}`]),
    );
    return run(...(checked as Arguments));
  }
  // A function that returns a promise must reject it, and not throw.
  const guarded = mode === 'async' ? async (...args: unknown[]) => call(...args) : call;
  return Object.defineProperty(guarded as typeof call, 'name', { value: run.name });
}
