/** Elementary functions of intervals. They go through balls, as nothing bounds the error of `Math`. */
import { Ball } from '../../symbolic/algebra/balls/ball.js';
import { exp, log } from '../../symbolic/algebra/balls/functions.js';
import { atan, cos, sin } from '../../symbolic/algebra/balls/trigonometry.js';
import { exactValue, toInterval } from './handover.js';
import { I, interval, roundDown, roundUp, type Interval } from './interval.js';

const PRECISION = 64;

/** Past this, exp leaves the range of doubles on either side. */
const EXP_REACH = 750;

/** `Math.PI` is the double nearest to π. */
export const PI = interval(roundDown(Math.PI), roundUp(Math.PI));

function through(operation: (x: Ball) => Ball, x: Interval): Interval {
  const ball = operation(Ball.between(exactValue(x.lower), exactValue(x.upper), PRECISION));
  return toInterval(ball.lower(), ball.upper());
}

function clamp(x: Interval, reach: number): Interval {
  return I.min(I.max(x, interval(-reach)), interval(reach));
}

function integerPower(x: Interval, exponent: number): Interval {
  if (exponent <= 1) return exponent === 0 ? I.one : x;
  if (exponent % 2 === 0) return I.square(integerPower(x, exponent / 2));
  // An odd power is monotone.
  const at = (end: number): Interval => I.scale(integerPower(interval(end), exponent - 1), end);
  return interval(at(x.lower).lower, at(x.upper).upper);
}

/**
 * Each holds the range of the function on an interval, which must be bounded except for `exp`.
 *
 * @example F.exp(interval(0, 1)) // holds [1, e]
 */
export const F = {
  exp: (x: Interval): Interval => through(exp, clamp(x, EXP_REACH)),
  /** For x > 0. */
  log: (x: Interval): Interval => through(log, x),
  sin: (x: Interval): Interval => through(sin, x),
  cos: (x: Interval): Interval => through(cos, x),
  atan: (x: Interval): Interval => through(atan, x),
  /** For a whole exponent ≥ 0. */
  integerPower,
  /** For x > 0, or for x ≥ 0 and a positive exponent. */
  power(x: Interval, exponent: Interval): Interval {
    if (x.lower > 0) return F.exp(I.mul(exponent, F.log(x)));
    return x.upper === 0 ? I.zero : I.hull(I.zero, F.power(interval(x.upper), exponent));
  },
};

/** The common part of two enclosures of one value. */
export function intersect(a: Interval, b: Interval): Interval {
  return interval(Math.max(a.lower, b.lower), Math.min(a.upper, b.upper));
}
