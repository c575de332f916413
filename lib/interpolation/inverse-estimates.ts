// The sharp constants of two inverse estimates for polynomials v of degree k, in L2(-1, 1):
// (3.33) and (3.36) of Apel and Melenk. docs/lebesgue.md derives both.
import { sqrt } from '../../symbolic/algebra/balls/functions.js';
import { Ball, UncertainError, withRisingPrecision } from '../../symbolic/algebra/balls/ball.js';
import { toDecimalBounds } from '../../symbolic/algebra/rationals/decimal.js';
import { InputError } from '../../symbolic/base/errors.js';
import { checkpoint, requireCount } from '../../symbolic/base/limits.js';
import { chooseName } from '../../symbolic/base/names.js';
import type { Progress } from '../../symbolic/base/progress.js';
import type { Enclosure } from '../numeric/enclosure.js';

export const INVERSE_ESTIMATES = ['markov', 'weighted'] as const;

export const INVERSE_LIMITS = { degree: 10_000, digits: 100 } as const;

export const DEFAULT_INVERSE_DIGITS = 15;

export interface InverseEstimateOptions {
  /** `markov`: ‖v'‖ ≤ C k² ‖v‖. `weighted`: ‖(1 - x²)^(r/2) v^(r)‖ ≤ C k^r ‖v‖. */
  readonly estimate: (typeof INVERSE_ESTIMATES)[number];
  readonly degree: number;
  /** The r of the weighted estimate; 1 if not given. */
  readonly order?: number;
  /** Significant digits of the enclosures; 15 if not given. */
  readonly digits?: number;
  readonly progress?: Progress;
}

export interface InverseEstimate {
  readonly degree: number;
  /** The greatest quotient of the two norms. */
  readonly ratio: Enclosure;
  /** The least C: the ratio over k² or k^r. */
  readonly constant: Enclosure;
  /** Exact, for the weighted estimate. */
  readonly ratioSquared?: string;
}

/**
 * Whether ‖v'‖² < λ ‖v‖² for all v ≠ 0 of degree k. With v' = Σ_{j<k} (2j + 1) a_j P_j and mean zero,
 * ‖v'‖² = 2 Σ (2j + 1) a_j² and ‖v‖² = 2 Σ_{n≥1} (a_{n-1} - a_{n+1})² / (2n + 1). So the difference
 * is a form that couples only j and j + 2, and it is positive if all its pivots are.
 */
function exceedsMarkovRatio(degree: number, lambda: Ball): boolean {
  checkpoint();
  const [couplings, pivots]: Ball[][] = [[], []];
  for (let j = 0; j < degree; j++) {
    couplings[j] = lambda.div(2 * j + 3);
    let pivot = couplings[j].sub(2 * j + 1);
    if (j >= 2) {
      const before = couplings[j - 2];
      pivot = pivot.add(before).sub(before.mul(before).div(pivots[j - 2]));
    }
    const sign = pivot.sign();
    if (sign === undefined) throw new UncertainError('cannot tell the sign of a pivot');
    if (sign !== 1) return false;
    pivots[j] = pivot;
  }
  return true;
}

/** By bisection on the constant, whose binary digits are found one by one. */
function markovRatio(degree: number, bits: number, progress?: Progress): Ball {
  // The pivots cancel by about the square of the degree.
  const precision = bits + 2 * Math.ceil(Math.log2(degree)) + 32;
  const ratioOf = (units: bigint, at: number): Ball =>
    Ball.from(units, at)
      .shift(-bits)
      .mul(degree * degree);
  const exceeds = (units: bigint): boolean =>
    withRisingPrecision(precision, 16 * precision, (at) =>
      exceedsMarkovRatio(degree, ratioOf(units, at).pow(2)),
    );
  let top = bits;
  while (!exceeds(1n << BigInt(top))) top++;
  let below = 0n;
  for (let bit = top - 1; bit >= 0; bit--) {
    progress?.(`degree ${degree}`, top - 1 - bit, top);
    if (!exceeds(below + (1n << BigInt(bit)))) below += 1n << BigInt(bit);
  }
  return ratioOf(below, precision).hull(ratioOf(below + 1n, precision));
}

/**
 * The r-th derivatives of the Legendre polynomials are orthogonal for the weight (1 - x²)^r. By parts
 * and Legendre's equation, step j multiplies the squared norm of P_n by n(n + 1) - j(j + 1).
 */
function weightedRatioSquared(degree: number, order: number): bigint {
  let product = 1n;
  for (let j = 0; j < order; j++) product *= BigInt(degree * (degree + 1) - j * (j + 1));
  return product;
}

/**
 * Encloses the least constant of an inverse estimate for one degree.
 *
 * @example
 * inverseEstimate({ estimate: 'markov', degree: 2, digits: 5 }).ratio; // 3.8729, 3.8730: sqrt(15)
 */
export function inverseEstimate(options: InverseEstimateOptions): InverseEstimate {
  const { degree, order = 1, digits = DEFAULT_INVERSE_DIGITS, progress } = options;
  const estimate = chooseName('estimate', options.estimate, INVERSE_ESTIMATES);
  requireCount('the degree', degree, 1, INVERSE_LIMITS.degree);
  requireCount('the order', order, 1, INVERSE_LIMITS.degree);
  requireCount('the number of digits', digits, 1, INVERSE_LIMITS.digits);
  const bits = Math.ceil(digits * Math.log2(10)) + 8;
  const enclosure = (ball: Ball): Enclosure => ({
    kind: 'certified',
    ...toDecimalBounds(ball.lower(), ball.upper(), digits),
  });
  if (estimate === 'markov') {
    if (order !== 1) {
      throw new InputError(
        'usage',
        'the markov estimate has order 1; use weighted for higher orders',
      );
    }
    const ratio = markovRatio(degree, bits, progress);
    return { degree, ratio: enclosure(ratio), constant: enclosure(ratio.div(degree * degree)) };
  }
  const square = weightedRatioSquared(degree, order);
  const ratio = sqrt(Ball.from(square, bits));
  const constant = ratio.div(Ball.from(degree, bits + 16).pow(order));
  return {
    degree,
    ratio: enclosure(ratio),
    constant: enclosure(constant),
    ratioSquared: String(square),
  };
}
