// Trigonometric functions of balls, by exact reductions and the series of ball-series.ts.
import { Ball, UncertainError } from './ball.js';
import { monotone, outsideDomain, reductionDepth, sqrt } from './functions.js';
import { GUARD_BITS, hypergeometricSum, pi } from './series.js';
import * as dyadic from './dyadic.js';
import { checkpoint } from '../../base/limits.js';

/** π/2, precise enough to subtract multiples of it from x. */
function quarterTurn(x: Ball): Ball {
  return pi(x.precision + Math.max(0, x.magnitude()) + GUARD_BITS).shift(-1);
}

/** sin(x + quarters · π/2) at a point, from the series of sin or cos at |r| < 1. */
function shiftedSineAt(x: Ball, quarters: bigint): Ball {
  const quarter = quarterTurn(x);
  const nearest = (dyadic.toFixedPoint(x.div(quarter).low, 1, 'down') + 1n) >> 1n;
  const r = Ball.from(x.sub(quarter.mul(nearest)), x.precision + GUARD_BITS);
  const z = r.mul(r).shift(-1).neg();
  const quadrant = (nearest + quarters) & 3n;
  const value =
    quadrant % 2n === 0n
      ? hypergeometricSum(z, (k) => [1, k * (2 * k + 1)]).mul(r)
      : hypergeometricSum(z, (k) => [1, k * (2 * k - 1)]);
  return quadrant < 2n ? value : value.neg();
}

/** The residues modulo 4 of all k for which x may hold k · π/2. */
function quarterTurnsIn(x: Ball): bigint[] {
  if (x.widthMagnitude() > 4) return [0n, 1n, 2n, 3n];
  const turns = x.div(quarterTurn(x));
  const last = dyadic.toFixedPoint(turns.high, 0, 'down');
  const residues: bigint[] = [];
  for (let k = dyadic.toFixedPoint(turns.low, 0, 'up'); k <= last; k++) residues.push(k & 3n);
  return residues;
}

/** The extremes lie at the ends of x, or at the peaks inside it. */
function shiftedSine(x: Ball, quarters: bigint): Ball {
  const peaks = quarterTurnsIn(x).map((k) => (k + quarters) & 3n);
  const [hasMaximum, hasMinimum] = [peaks.includes(1n), peaks.includes(3n)];
  if (hasMaximum && hasMinimum) return Ball.between(-1, 1, x.precision);
  const atEnds = monotone(x, (point) => shiftedSineAt(point, quarters));
  const range = hasMaximum || hasMinimum ? atEnds.hull(hasMaximum ? 1 : -1) : atEnds;
  return range.min(1).max(-1);
}

export function sin(x: Ball): Ball {
  return shiftedSine(x, 0n);
}

export function cos(x: Ball): Ball {
  return shiftedSine(x, 1n);
}

export function tan(x: Ball): Ball {
  if (quarterTurnsIn(x).some((k) => k % 2n === 1n)) {
    throw new UncertainError('cannot tell the argument of tan from an odd multiple of pi/2');
  }
  return monotone(x, (point) => shiftedSineAt(point, 0n).div(shiftedSineAt(point, 1n)));
}

/** atan(x) = 2 atan(x / (1 + sqrt(1 + x²))), and ±π/2 - atan(1/x) for large x. */
function atanAt(x: Ball): Ball {
  const bits = x.precision + GUARD_BITS;
  const isLarge = x.magnitude() > 1;
  let u = isLarge ? Ball.from(1, bits).div(x) : Ball.from(x, bits);
  let halvings = 0;
  for (; u.magnitude() > -reductionDepth(bits); halvings++) {
    checkpoint();
    u = u.div(sqrt(u.mul(u).add(1)).add(1));
  }
  const series = hypergeometricSum(u.mul(u).neg(), (k) => [2 * k - 1, 2 * k + 1]);
  const angle = series.mul(u).shift(halvings);
  return isLarge ? pi(bits).shift(-1).mul(dyadic.sign(x.low)).sub(angle) : angle;
}

export function atan(x: Ball): Ball {
  return monotone(x, atanAt);
}

/** At a point other than the origin. */
function angleAt(y: Ball, x: Ball): Ball {
  const halfTurn = pi(y.precision).mul(y.sign() === -1 ? -1 : 1);
  if (y.magnitude() > x.magnitude()) return halfTurn.shift(-1).sub(atan(x.div(y)));
  const angle = atan(y.div(x));
  return x.sign() === 1 ? angle : angle.add(halfTurn);
}

/** The angle of the point (x, y), in (-π, π]. The origin has none. */
export function atan2(y: Ball, x: Ball): Ball {
  if (x.sign() === 0 && y.sign() === 0) throw outsideDomain('atan2(0, 0) is not defined');
  if (x.contains(0) && y.contains(0)) {
    throw new UncertainError('cannot tell the arguments of atan2 from (0, 0)');
  }
  if (x.sign() === -1 && y.contains(0) && dyadic.sign(y.low) < 0) {
    throw new UncertainError('cannot tell on which side of its jump from -pi to pi atan2 is taken');
  }
  // On a box that avoids the origin and the jump, the angle is extreme at corners.
  const precision = Math.max(x.precision, y.precision);
  const [ys, xs] = [y, x].map((side) => Ball.from(side, precision + GUARD_BITS).ends());
  const corners = ys.flatMap((height) => xs.map((width) => angleAt(height, width)));
  return Ball.from(
    corners.reduce((range, corner) => range.hull(corner)),
    precision,
  );
}
