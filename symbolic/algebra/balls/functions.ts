// Roots, powers, exp and log of balls. Each reduces its argument in ball arithmetic, by exact
// identities, and ends in a series of ball-series.ts; so it needs no error analysis of its own.
import { Ball, BALL_LIMITS, overflow, UncertainError } from './ball.js';
import { GUARD_BITS, hypergeometricSum } from './series.js';
import * as dyadic from './dyadic.js';
import { InputError } from '../../base/errors.js';
import { checkpoint } from '../../base/limits.js';
import { ceiling, floor, isInteger, numerator, type Rational } from '../rationals/rational.js';

/** The error for an argument that is certainly outside the domain of a function. */
export function outsideDomain(message: string): InputError {
  return new InputError('domain', message);
}

/** The range of a monotone function on x, from enclosures of its values at single points. */
export function monotone(x: Ball, atPoint: (point: Ball) => Ball): Ball {
  const [low, high] = x.ends();
  return Ball.from(x.isExact() ? atPoint(low) : atPoint(low).hull(atPoint(high)), x.precision);
}

/** An argument is reduced below 2^-depth. Deeper means more steps, but a shorter series. */
export function reductionDepth(precision: number): number {
  return 2 + Math.floor(Math.sqrt(precision) / 4);
}

function requireNonNegative(x: Ball, what: string): void {
  if (x.sign() === -1) throw outsideDomain(`${what} of a negative number is not real`);
  if (dyadic.sign(x.low) < 0) {
    throw new UncertainError(`cannot tell whether ${what} is taken of a negative number`);
  }
}

/** Past this degree, exp and log are quicker than an integer root. */
const LARGEST_DIRECT_ROOT = 32;

/** The non-negative root of x ≥ 0, for a whole degree ≥ 1. */
export function root(x: Ball, degree: number): Ball {
  if (!Number.isSafeInteger(degree) || degree < 1) {
    throw new InputError('bad-degree', `a root needs a whole degree, 1 or more, not ${degree}`);
  }
  requireNonNegative(x, degree === 2 ? 'the square root' : 'a root');
  const bits = x.precision;
  if (degree > LARGEST_DIRECT_ROOT) return power(x, Ball.from(1, bits + GUARD_BITS).div(degree));
  const low = dyadic.root(x.low, degree, bits, 'down');
  return Ball.fromEnds(low, dyadic.root(x.high, degree, bits, 'up'), bits);
}

export function sqrt(x: Ball): Ball {
  return root(x, 2);
}

/** exp(x) = exp(x / 2^s)^(2^s). */
function expAt(x: Ball): Ball {
  const halvings = Math.max(0, x.magnitude() + 2 * reductionDepth(x.precision));
  const small = Ball.from(x, x.precision + halvings + GUARD_BITS).shift(-halvings);
  let value = hypergeometricSum(small, (k) => [1, k]);
  for (let step = 0; step < halvings; step++) value = value.mul(value);
  return value;
}

/** Past this argument, exp leaves the range of exponents. */
const LARGEST_EXP_ARGUMENT = Math.floor(BALL_LIMITS.exponent * Math.LN2);

export function exp(x: Ball): Ball {
  const excess = x.sub(LARGEST_EXP_ARGUMENT).sign();
  if (excess !== -1) throw overflow(excess !== undefined);
  // Far to the left, the value lies between 0 and the value at the cut.
  const cut = Ball.from(-LARGEST_EXP_ARGUMENT, x.precision + GUARD_BITS);
  const value = Ball.from(monotone(x.max(cut), expAt), x.precision);
  return x.sub(cut).sign() === 1 ? value : value.hull(0);
}

/** log(x) = 2^(s+1) atanh(u), where u = (y - 1) / (y + 1) and y is the 2^s-th root of x. */
function logAt(x: Ball): Ball {
  const depth = reductionDepth(x.precision);
  let y = Ball.from(x, x.precision + depth + GUARD_BITS);
  let roots = 0;
  for (; y.sub(1).magnitude() > -depth; roots++) {
    checkpoint();
    y = sqrt(y);
  }
  const u = y.sub(1).div(y.add(1));
  const series = hypergeometricSum(u.mul(u), (k) => [2 * k - 1, 2 * k + 1]);
  return series.mul(u).shift(roots + 1);
}

export function log(x: Ball): Ball {
  if (dyadic.sign(x.high) <= 0) throw outsideDomain('the logarithm needs a positive number');
  if (x.sign() !== 1) {
    throw new UncertainError('cannot tell whether the logarithm is taken of a positive number');
  }
  return monotone(x, logAt);
}

/** Powers that need no logarithm. They are exact where the result fits the precision. */
function algebraicPower(base: Ball, exponent: Rational): Ball | undefined {
  if (isInteger(exponent)) return base.pow(numerator(exponent));
  if (exponent.d > LARGEST_DIRECT_ROOT || exponent.n >= 2 ** 16) return undefined;
  requireNonNegative(base, 'a fractional power');
  const rooted = root(Ball.from(base, base.precision + GUARD_BITS), Number(exponent.d));
  return Ball.from(rooted.pow(numerator(exponent)), base.precision);
}

/** base^exponent. The base may be negative only if the exponent is exactly an integer. */
export function power(base: Ball, exponent: Ball | Rational): Ball {
  const isBall = exponent instanceof Ball;
  const exact = !isBall ? exponent : exponent.isExact() ? exponent.lower() : undefined;
  const algebraic = exact && algebraicPower(base, exact);
  if (algebraic) return algebraic;

  // The logarithm of a result is below 2^20, so the guard bits cover what exp magnifies.
  const bits = base.precision + GUARD_BITS;
  const y = Ball.from(exponent, bits);
  if (!exact && dyadic.sign(base.low) < 0 && ceiling(y.lower()) <= floor(y.upper())) {
    throw new UncertainError('cannot tell whether a negative number has a whole exponent');
  }
  requireNonNegative(base, 'a fractional power');
  const ofPositive = (x: Ball): Ball =>
    Ball.from(exp(log(Ball.from(x, bits)).mul(y)), base.precision);
  if (base.sign() === 1) return ofPositive(base);
  // The base is [0, b].
  if (y.sign() === -1) return power(base, y.neg()).pow(-1);
  if (y.sign() !== 1) throw new UncertainError('cannot tell the sign of an exponent of zero');
  return base.sign() === 0 ? base : ofPositive(base.ends()[1]).hull(0);
}
