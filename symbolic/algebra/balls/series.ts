// The two truncated series behind every elementary function, each with its error bound.
import { Ball } from './ball.js';
import * as dyadic from './dyadic.js';
import { abs, floorDivide } from '../rationals/integer.js';
import { checkpoint } from '../../base/limits.js';

/** Extra bits inside a function, so that its own errors stay below the last bit of its result. */
export const GUARD_BITS = 24;

/**
 * The sum of t[0] = 1, t[k] = t[k-1] · z · p/q with [p, q] = ratio(k), for 0 < p ≤ q and |z| ≤ 1/2.
 *
 * It is summed in fixed point, at the lower end of z. In units of the last bit: a step halves the
 * error of the term before and adds two roundings, so each term is off by at most 4. The terms
 * after one that came out as at most 1 add up to at most 5. The derivative of the sum is at most
 * Σ k / 2^(k-1) = 4, which accounts for the other points of z.
 */
export function hypergeometricSum(z: Ball, ratio: (k: number) => readonly [number, number]): Ball {
  const bits = z.precision;
  if (z.sign() === 0) return Ball.from(1, bits);
  if (z.magnitude() > -1) throw new RangeError('the argument of a series was not reduced');
  const point = dyadic.toFixedPoint(z.low, bits, 'down');
  const width = dyadic.toFixedPoint(z.high, bits, 'up') - point;
  const shift = BigInt(bits);
  let term = 1n << shift;
  let sum = term;
  let count = 0;
  while (abs(term) > 1n) {
    if (bits > 2000) checkpoint();
    const [p, q] = ratio(++count);
    term = (((term * point) >> shift) * BigInt(p)) / BigInt(q);
    sum += term;
  }
  const error = BigInt(4 * count + 5) + 4n * width;
  return Ball.fromEnds(dyadic.of(sum - error, -bits), dyadic.of(sum + error, -bits), bits);
}

/** atan(1/m) = Σ (-1)^k / ((2k + 1) m^(2k+1)), summed exactly by halving the range of k. */
function inverseTangentOfReciprocal(m: number, precision: number): Ball {
  const unit = Ball.between(-1, 1, precision); // Refuses a huge precision before the work.
  const step = BigInt(-m * m);
  /** The terms from ≤ k < to, times m · step^from, as top / (odd · power). */
  function split(from: number, to: number): { top: bigint; odd: bigint; power: bigint } {
    if (to - from === 1) return { top: step, odd: BigInt(2 * from + 1), power: step };
    const middle = (from + to) >> 1;
    const [left, right] = [split(from, middle), split(middle, to)];
    const top = left.top * right.odd * right.power + right.top * left.odd;
    return { top, odd: left.odd * right.odd, power: left.power * right.power };
  }
  const count = Math.ceil(precision / (2 * Math.log2(m))) + 1;
  const { top, odd, power } = split(0, count);
  // The series alternates and its terms fall, so the rest is below 1 / m^(2·count) = 1 / |power|.
  const rest = unit.div(power);
  const sum = floorDivide(top << BigInt(precision), odd * power * BigInt(m));
  return Ball.between(sum, sum + 1n, precision)
    .shift(-precision)
    .add(rest);
}

let knownPi: Ball | undefined;

/** π = 16 atan(1/5) - 4 atan(1/239), after Machin. */
export function pi(precision: number): Ball {
  if (!knownPi || knownPi.precision < precision + GUARD_BITS) {
    const [first, second] = [5, 239].map((m) =>
      inverseTangentOfReciprocal(m, precision + GUARD_BITS),
    );
    knownPi = first.mul(16).sub(second.mul(4));
  }
  return Ball.from(knownPi, precision);
}
