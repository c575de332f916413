import { Q, type Rational } from '../../../symbolic/algebra/rationals/rational.js';
import { cached } from '../../numeric/cache.js';
import { agree, agreeInSize, type Comparison } from '../table/comparison.js';
import type { Inexact } from '../inexact.js';
import type { Step } from './account.js';
import { NO_FACTOR, type Factor } from './factor.js';

/** Multiplies each entry of the exact table by a factor for its row and one for its column. */
export interface Multipliers {
  readonly steps: readonly Step[];
  readonly rows?: readonly Factor[];
  readonly columns?: readonly Factor[];
}

export function times({ value, slack }: Inexact, factor: Inexact): Inexact {
  const size = Math.abs(factor.value);
  return { value: factor.value * value, slack: size * slack + factor.slack * Math.abs(value) };
}

export function multiplied(comparison: Comparison, { rows, columns }: Multipliers): Comparison {
  if (!rows && !columns) return comparison;
  // Element matrices repeat a few values many times.
  const products = new Map<Rational, Map<Rational, Rational>>();
  function product(value: Rational, factor: Factor): Rational {
    if (factor === NO_FACTOR) return value;
    const known = cached(products, factor.exact, () => new Map());
    return cached(known, value, () => Q.mul(value, factor.exact));
  }
  const exact = comparison.exact.map((row, i) =>
    row.map((entry, j) => {
      const [first, second] = [rows?.[i] ?? NO_FACTOR, columns?.[j] ?? NO_FACTOR];
      if (first === NO_FACTOR && second === NO_FACTOR) return entry;
      const { value, slack } = times(times(entry, first), second);
      const scale = entry.scale * Math.abs(first.value) * Math.abs(second.value);
      return { value, slack, scale, exact: product(product(entry.exact, first), second) };
    }),
  );
  return { found: comparison.found, exact };
}

/** How many entries would disagree after the multiplication. Counting stops soon after `most`. */
export function countMisses(
  { found, exact }: Comparison,
  { rows, columns }: Multipliers,
  most: number,
  agreement: typeof agreeInSize = agree,
): number {
  let misses = 0;
  for (let i = 0; i < found.length && misses <= most; i++) {
    found[i].forEach((entry, j) => {
      const expected = times(times(exact[i][j], rows?.[i] ?? NO_FACTOR), columns?.[j] ?? NO_FACTOR);
      if (!agreement(entry, expected)) misses++;
    });
  }
  return misses;
}
