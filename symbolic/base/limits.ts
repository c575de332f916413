import { InputError, LimitError } from './errors.js';

/** Sizes past which exact arithmetic is refused instead of running out of time or memory. */
export const ALGEBRA_LIMITS = {
  /** Degree in any one variable. */
  degree: 10_000,
  terms: 500_000,
  /** Bits of one integer: about 315,000 decimal digits. */
  bits: 2 ** 20,
  /** Multiplications of short integers, or their equivalent, in one polynomial operation. */
  work: 3e8,
} as const;

const DESCRIPTIONS = {
  degree: (size: string) => `a polynomial of degree ${size}`,
  terms: (size: string) => `a polynomial of ${size} terms`,
  bits: (size: string) => `a number of ${size} bits`,
  work: (size: string) => `${size} steps in one polynomial operation`,
};

/** A count for a message: in full up to a trillion, and roughly beyond. */
export function formatCount(count: number): string {
  if (!Number.isFinite(count)) return 'more than 1e308';
  return count < 1e12 ? Math.ceil(count).toLocaleString('en-US') : count.toExponential(1);
}

export function requireWithinLimit(limit: keyof typeof ALGEBRA_LIMITS, size: number): void {
  if (size <= ALGEBRA_LIMITS[limit]) return;
  const needed = DESCRIPTIONS[limit](formatCount(size));
  throw new LimitError(`this needs ${needed}; the limit is ${formatCount(ALGEBRA_LIMITS[limit])}`);
}

export function requireAtMost(what: string, size: number, most: number): void {
  if (size <= most) return;
  throw new LimitError(`${what} is ${formatCount(size)}; the limit is ${formatCount(most)}`);
}

/** Fails unless `value` is a whole number from `least` to `limit`. */
export function requireCount(what: string, value: number, least: number, limit: number): void {
  if (value > limit) requireAtMost(what, value, limit);
  if (Number.isInteger(value) && value >= least) return;
  throw new InputError(
    'bad-count',
    `${what} must be a whole number, ${least} or more, not ${value}`,
  );
}

let deadline: { readonly at: number; readonly seconds: number } | undefined;

/** Runs synchronous `work`, which fails with a LimitError at the first checkpoint past the time. */
export function withTimeLimit<Result>(seconds: number, work: () => Result): Result {
  const outer = deadline;
  const at = performance.now() + 1000 * seconds;
  if (!outer || at < outer.at) deadline = { at, seconds };
  try {
    return work();
  } finally {
    deadline = outer;
  }
}

/** Long loops call this, so that `withTimeLimit` can end them. */
export function checkpoint(): void {
  if (deadline && performance.now() > deadline.at) {
    throw new LimitError(`the time limit of ${deadline.seconds} s has passed`);
  }
}
