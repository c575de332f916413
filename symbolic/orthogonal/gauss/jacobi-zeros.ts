import { sqrt } from '../../algebra/balls/functions.js';
import { Ball } from '../../algebra/balls/ball.js';
import { estimate } from '../../algebra/balls/dyadic.js';
import type { Progress } from '../../base/progress.js';
import { Q, type Rational } from '../../algebra/rationals/rational.js';
import { guessJacobiZeros } from './guesses.js';
import { encloseZeros, requireApart, type Zero } from './zeros.js';

/** The weight (1 - x)^α (1 + x)^β. */
export interface JacobiWeight {
  /** α + 1 and β + 1, both positive. */
  shifted(precision: number): readonly [Ball, Ball];
  /** α - β, if it is known to be rational. */
  readonly difference?: Rational;
}

/** Whether α = β is known. */
export function isSymmetric({ difference }: JacobiWeight): boolean {
  return difference !== undefined && Q.isZero(difference);
}

/** The recurrence of `jacobi`, in balls, so that the parameters may be irrational. */
function monicCoefficients(n: number, weight: JacobiWeight, precision: number): Ball[] {
  const [a, b] = weight.shifted(precision);
  const zero = Ball.from(0, precision);
  const [sum, difference] = [a.add(b), weight.difference ? zero.add(weight.difference) : a.sub(b)];
  const c = new Array<Ball>(n + 2).fill(zero).with(n, zero.add(1));
  for (let k = n - 1; k >= 0; k--) {
    const top = difference.mul(c[k + 1]).sub(c[k + 2].mul(k + 2));
    c[k] = top.mul(k + 1).div(sum.add(n + k - 1).mul(n - k));
  }
  return c.slice(0, n + 1);
}

/** The zeros of P_n^(α,β) in disjoint balls, ascending, with the slopes of the monic multiple. */
export function encloseJacobiZeros(
  n: number,
  weight: JacobiWeight,
  bits: number,
  progress?: Progress,
): Zero[] {
  if (n === 0) return [];
  const [a, b] = weight.shifted(bits);
  const guesses = guessJacobiZeros(n, estimate(a.high), estimate(b.high));
  const coefficientsAt = (precision: number): Ball[] => monicCoefficients(n, weight, precision);
  if (!isSymmetric(weight)) return encloseZeros(coefficientsAt, guesses, bits, progress);

  // The polynomial is q(x²) or x q(x²), and q costs a quarter of the work.
  const parity = n % 2;
  const positive = encloseZeros(
    (precision) => coefficientsAt(precision).filter((_, k) => k % 2 === parity),
    guesses.slice((n + parity) / 2).map((guess) => guess * guess),
    bits,
    progress,
  ).map(({ at: square, slope }) => {
    const at = sqrt(square);
    return { at, slope: slope.mul(parity === 1 ? square : at).shift(1) };
  });
  const negative = positive.map(({ at, slope }) => ({
    at: at.neg(),
    slope: parity === 1 ? slope : slope.neg(),
  }));
  const middle =
    parity === 1 ? [{ at: Ball.from(0, bits), slope: coefficientsAt(bits + 24)[1] }] : [];
  const zeros = [...negative.reverse(), ...middle, ...positive];
  requireApart(zeros.map(({ at }) => at));
  return zeros;
}
