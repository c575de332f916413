import { UncertainError, type Ball } from '../../../../algebra/balls/ball.js';
import { exp, log, power } from '../../../../algebra/balls/functions.js';
import { isInteger, numerator, Q, rational } from '../../../../algebra/rationals/rational.js';
import type { Rational } from '../../../../algebra/rationals/rational.js';
import { unsupported } from '../../../../expression/exact/conditions.js';
import type { Setting } from '../../../domain.js';
import { ballOf, type Constant } from './constant.js';

/** Fractional exponents are kept as whole multiples of 1/UNIT. */
export const UNIT = 55440;

/** h^(power/UNIT) · L^log · E^(decay/UNIT), where L = -log h, and E is the exponential of a scale. */
export interface Monomial {
  readonly power: number;
  readonly log: number;
  readonly decay: number;
}

export const CONSTANT: Monomial = { power: 0, log: 0, decay: 0 };
export const LOGARITHM: Monomial = { ...CONSTANT, log: 1 };
export const powerOfH = (exponent: number): Monomial => ({ ...CONSTANT, power: exponent * UNIT });

/** Negative if a / b grows without bound as h tends to 0, and 0 if they are equal. */
export function compareMonomials(a: Monomial, b: Monomial): number {
  return a.decay - b.decay || a.power - b.power || b.log - a.log;
}

/** Far below 2^53, so that sums of exponents are exact. */
const LARGEST_EXPONENT = 2 ** 40;

function inRange(exponent: number): number {
  if (Math.abs(exponent) > LARGEST_EXPONENT) throw unsupported('an exponent is too large');
  return exponent;
}

/** a · b, or a / b for the sign -1. */
export function combine(a: Monomial, b: Monomial, sign: 1 | -1 = 1): Monomial {
  return {
    power: inRange(a.power + sign * b.power),
    log: inRange(a.log + sign * b.log),
    decay: inRange(a.decay + sign * b.decay),
  };
}

export function raise(monomial: Monomial, exponent: Rational): Monomial {
  const times = (part: number): number => {
    const product = Q.mul(rational(part), exponent);
    if (!isInteger(product)) throw unsupported('an exponent has an unusual denominator');
    return inRange(Number(numerator(product)));
  };
  return { power: times(monomial.power), log: times(monomial.log), decay: times(monomial.decay) };
}

/** The largest value of y^s · exp(-t·y) for y > 0, where s and t are positive. */
function peak(s: Rational, t: Ball): Ball {
  return power(ballOf(s).div(t.mul(exp(ballOf(1)))), s);
}

/** The range 0 < h ≤ width on which models hold. */
export class Scale {
  /** E = exp(-rate · h^(power/UNIT)), with rate > 0 > power. The first exponential met sets it. */
  exponential?: { readonly rate: Constant; readonly power: number };
  private readonly ranges = new Map<string, Ball>();

  /** @param order How many terms a model keeps. */
  constructor(
    readonly setting: Setting,
    readonly width: Rational,
    readonly order: number,
  ) {}

  /** The least value of L, which must be positive wherever L is used. */
  leastLogarithm(): Ball {
    const least = log(ballOf(this.width)).neg();
    if (least.sign() !== 1) throw new UncertainError('the range is too wide for a logarithm');
    return least;
  }

  /** All values of a monomial that stays bounded. */
  range(monomial: Monomial): Ball {
    const key = `${monomial.power} ${monomial.log} ${monomial.decay}`;
    let range = this.ranges.get(key);
    if (!range) {
      const size = compareMonomials(monomial, CONSTANT);
      if (size < 0) throw unsupported('a term is not bounded');
      range = size === 0 ? ballOf(1) : this.upperBound(monomial).hull(0);
      this.ranges.set(key, range);
    }
    return range;
  }

  /** The value at h = width if the monomial rises up to there, or else its value at its peak. */
  private upperBound({ power: units, log: b, decay }: Monomial): Ball {
    const width = ballOf(this.width);
    const least = b === 0 ? ballOf(1) : this.leastLogarithm();
    if (decay === 0) {
      const a = rational(units, UNIT);
      const rises = b <= 0 || least.mul(a).sub(b).sign() === 1;
      return rises ? power(width, a).mul(least.pow(b)) : peak(rational(b), ballOf(a));
    }
    if (!this.exponential) throw new Error('The scale has no exponential.');
    // With L ≤ 1/h and y = h^-p, the monomial is at most a constant times y^s · exp(-t·y).
    const p = rational(-this.exponential.power, UNIT);
    const s = Q.div(rational(Math.max(b, 0) * UNIT - units, UNIT), p);
    const t = this.exponential.rate.ball.mul(rational(decay, UNIT));
    const y = power(width, Q.neg(p));
    const rises = t.mul(y).sub(s).sign() === 1;
    const bound = rises ? power(y, s).mul(exp(t.mul(y).neg())) : peak(s, t);
    return bound.mul(least.pow(Math.min(b, 0)));
  }
}
