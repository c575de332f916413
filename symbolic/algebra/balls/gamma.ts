import { exp, outsideDomain, power, sqrt } from './functions.js';
import { GUARD_BITS, pi } from './series.js';
import { Ball, overflow, UncertainError } from './ball.js';
import * as dyadic from './dyadic.js';
import { factorial } from '../rationals/integer.js';
import { checkpoint } from '../../base/limits.js';
import { Q, rational, type Rational } from '../rationals/rational.js';

/** Γ of this is just inside the range of exponents. */
const LARGEST_ARGUMENT = 70_000;

/**
 * A bound of Σ_{k≥0} N^k / (a + 1)_k in units of 2^-bits, for a > 0, with every term rounded in
 * one direction. Past k = 2N each term is below half the one before, so the rest is below the last.
 */
function seriesBound(a: Rational, cut: number, bits: number, direction: dyadic.Direction): bigint {
  const factor = BigInt(cut) * a.d;
  let term = 1n << BigInt(bits);
  let sum = term;
  // The sum is at least e^N / N², which is about 2^bits.
  const negligible = term;
  for (let k = 1; k <= 2 * cut || term > negligible; k++) {
    checkpoint();
    term = (term * factor) / (a.n + BigInt(k) * a.d) + (direction === 'up' ? 1n : 0n);
    sum += term;
  }
  return direction === 'up' ? sum + term : sum;
}

/**
 * Γ(a) for 0 < a ≤ 2, with its integral cut at N ≥ 1. By parts, the integral below N is N^a e^-N / a
 * times the series above, which falls as a grows. The rest is at most ∫ t e^-t dt = (N + 1) e^-N.
 */
function gammaByIntegral(lower: Rational, upper: Rational, bits: number): Ball {
  const cut = Math.ceil(bits * Math.LN2);
  const sums = [seriesBound(upper, cut, bits, 'down'), seriesBound(lower, cut, bits, 'up')];
  const series = Ball.between(sums[0], sums[1], bits).shift(-bits);
  const [a, n] = [Ball.between(lower, upper, bits), Ball.from(cut, bits)];
  const below = series.mul(power(n, a)).div(a);
  return below.add(n.add(1).hull(0)).mul(exp(n.neg()));
}

/**
 * The gamma function of a positive number, by Γ(x + 1) = x Γ(x) from an argument of at most 2.
 * At a high precision, a short rational is much quicker than a ball around it.
 */
export function gamma(value: Ball | Rational, precision: number): Ball {
  const bits = precision + 3 * GUARD_BITS;
  const x = Ball.from(value, bits);
  if (dyadic.sign(x.high) <= 0) throw outsideDomain('gamma needs a positive number');
  if (x.sign() !== 1) throw new UncertainError('cannot tell the argument of gamma from zero');
  const excess = x.sub(LARGEST_ARGUMENT).sign();
  if (excess !== -1) throw overflow(excess !== undefined);
  if (x.widthMagnitude() > 0) throw new UncertainError('the argument of gamma is too uncertain');

  const steps = Number(dyadic.toFixedPoint(x.low, 0, 'up')) - 1;
  const a = x.sub(steps);
  if (a.sub(1).sign() === 0) return Ball.from(factorial(steps), precision);
  const ends = value instanceof Ball ? [x.lower(), x.upper()] : [value, value];
  const [lower, upper] = ends.map((end) => Q.sub(end, rational(steps)));
  const isHalf = a.shift(1).sub(1).sign() === 0;
  let product = isHalf ? sqrt(pi(bits)) : gammaByIntegral(lower, upper, bits);
  for (let k = 0; k < steps; k++) {
    checkpoint();
    product = product.mul(a.add(k));
  }
  return Ball.from(product, precision);
}
