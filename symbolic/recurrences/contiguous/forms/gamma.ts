// Γ, rising factorials and binomials as forms. Of all Γ(u + j) with integer j, one stands for the
// others, and it has no pole at a generic point of the region.
import { requireAtMost } from '../../../base/limits.js';
import { Polynomial } from '../../../algebra/polynomials/polynomial.js';
import { RationalFunction } from '../../../algebra/polynomials/rational-function.js';
import { ceiling, floor, Q, rational, sign } from '../../../algebra/rationals/rational.js';
import { unsupported } from '../../../expression/exact/conditions.js';
import { CONTIGUOUS_LIMITS } from '../limits.js';
import { aboveZero, plus, slopeIn, withoutConstant } from '../regions/inequalities.js';
import type { Region } from '../regions/region.js';
import { asCount, Form } from './form.js';
import { alternating, powerOfTwo, reciprocal } from './powers.js';

export const HALF = rational(1, 2);
export const ROOT_OF_PI = Form.raised({ kind: 'pi' }, Polynomial.constant(HALF));

function risingProduct(start: Polynomial, count: number): Polynomial {
  const limit = CONTIGUOUS_LIMITS[start.isConstant() ? 'factorial' : 'count'];
  requireAtMost('the length of a rising factorial', count, limit);
  let product = Polynomial.ONE;
  for (let step = 0; step < count; step++) product = product.mul(plus(start, step));
  return product;
}

/** The first of u + j with a constant term above 0 that is positive on the region, if one is. */
function representative(region: Region, u: Polynomial): Polynomial {
  const start = plus(u, 1n - ceiling(u.constantTerm()));
  const bound = region.lowerBound(start);
  if (!bound || sign(bound.at) > 0) return start;
  const below = Q.neg(bound.at);
  return plus(start, bound.isStrict ? ceiling(below) : floor(below) + 1n);
}

/** Γ(u), where u is not 0, -1, -2, ... at any generic point. */
function withoutPole(region: Region, u: Polynomial): Form {
  const moving = withoutConstant(u);
  if (!moving.isZero() && moving.scale(HALF).denominator === 1n) {
    // Legendre's duplication formula.
    const halves = [u, plus(u, 1)].map((part) => withoutPole(region, part.scale(HALF)));
    return Form.product([...halves, powerOfTwo(plus(u, -1)), reciprocal(ROOT_OF_PI.single)]);
  }
  if (!moving.isZero() && region.isNeverWhole(u) && !region.lowerBound(u)) {
    if (region.lowerBound(u.neg()) || sign(moving.content()) < 0) {
      // Γ(c + j) Γ(1 - c - j) = (-1)^j Γ(c) Γ(1 - c) for an integer j.
      const at = (value: Polynomial): Form => withoutPole(region, value);
      const c = u.sub(moving);
      const mirrored = reciprocal(at(plus(u.neg(), 1)).single);
      return Form.product([alternating(moving), at(c), at(plus(c.neg(), 1)), mirrored]);
    }
  }
  const value = representative(region, u);
  const shift = asCount(u.sub(value)) as number;
  const ratio =
    shift >= 0
      ? RationalFunction.of(risingProduct(value, shift))
      : RationalFunction.of(risingProduct(u, -shift)).inverse();
  if (value.equals(Polynomial.ONE)) return Form.of(ratio);
  const isHalf = value.equals(Polynomial.constant(HALF));
  return (isHalf ? ROOT_OF_PI : Form.raised({ kind: 'gamma', value })).times(ratio);
}

export function gamma(region: Region, u: Polynomial): Form {
  const hasNoPole = region.isDiscrete(u)
    ? !region.isWhole(u) || region.isAtLeast(u, 1)
    : region.varies(u);
  if (!hasNoPole) throw unsupported('the gamma function may have a pole');
  return withoutPole(region, u);
}

export function factorial(region: Region, n: Polynomial): Form {
  return gamma(region, plus(n, 1));
}

export function overGamma(region: Region, u: Polynomial): Form {
  return reciprocal(gamma(region, u).single);
}

export function overFactorial(region: Region, n: Polynomial): Form {
  return overGamma(region, plus(n, 1));
}

/** u (u + 1) ··· (u + k - 1), for any u and an integer k ≥ 0. */
export function pochhammer(region: Region, u: Polynomial, k: Polynomial): Form {
  const count = asCount(k);
  if (count !== undefined) return Form.of(risingProduct(u, count));
  const ratio = (start: Polynomial): Form =>
    gamma(region, start.add(k)).mul(overGamma(region, start));
  // The same factors in reverse order, each with the other sign.
  const mirror = plus(u.add(k).neg(), 1);
  let isMirrored: boolean;
  if (region.isWhole(u)) {
    isMirrored = !region.isAtLeast(u, 1);
    if (isMirrored && !region.isAtLeast(mirror, 1)) return Form.ZERO;
  } else {
    const real = u.variables.find((name) => !region.isInteger(name));
    const isFalling = real !== undefined && sign(slopeIn(u, real)) < 0;
    isMirrored = !region.shows(aboveZero(u)) && (isFalling || region.shows(aboveZero(mirror)));
  }
  return isMirrored ? alternating(k).mul(ratio(mirror)) : ratio(u);
}

/** top (top - 1) ··· (top - k + 1), for an integer k ≥ 0. */
export function falling(region: Region, top: Polynomial, k: Polynomial): Form {
  return pochhammer(region, plus(top.sub(k), 1), k);
}

/** For any `top` and an integer k. */
export function binomial(region: Region, top: Polynomial, k: Polynomial): Form {
  if (!region.isAtLeast(k, 0)) return Form.ZERO;
  return falling(region, top, k).mul(overFactorial(region, k));
}
