// Exact signs of an integer polynomial, and what they tell about an isolated simple root.
import { InputError } from '../../base/errors.js';
import { abs, signOf } from '../rationals/integer.js';
import { checkpoint } from '../../base/limits.js';
import {
  ceiling,
  compare,
  numerator,
  overCommonDenominator,
  Q,
  rational,
  sign,
  type Rational,
} from '../rationals/rational.js';
import type { Dense } from '../polynomials/univariate.js';

/** Holds exactly one root. Either both ends are that root, or neither end is a root. */
export interface RootInterval {
  readonly lower: Rational;
  readonly upper: Rational;
}

/** p(top / bottom) · bottom^degree. */
function scaledValue(p: Dense, top: bigint, bottom: bigint): bigint {
  checkpoint();
  let [value, power] = [0n, 1n];
  for (let k = p.length - 1; k >= 0; k--) {
    value = value * top + p[k] * power;
    power *= bottom;
  }
  return value;
}

export function signAt(polynomial: Dense, point: Rational): -1 | 0 | 1 {
  return signOf(scaledValue(polynomial, numerator(point), point.d));
}

/**
 * Narrows the interval of a simple root to at most `width`. The secant picks one of 2^bits parts.
 * While signs confirm the pick, `bits` doubles (Abbott, Quadratic interval refinement).
 */
export function refineRoot(squareFree: Dense, root: RootInterval, width: Rational): RootInterval {
  if (sign(width) <= 0) throw new InputError('bad-width', 'the width must be positive');
  const common = overCommonDenominator([root.lower, root.upper]);
  let [left, right] = common.numerators;
  let bottom = common.denominator;
  let [atLeft, atRight] = [left, right].map((top) => scaledValue(squareFree, top, bottom));
  if (left !== right && signOf(atLeft) * signOf(atRight) !== -1) {
    throw new InputError('not-isolated', 'the polynomial must change sign on the interval');
  }
  for (let bits = 1n; (right - left) * width.d > width.n * bottom;) {
    // Parts much narrower than asked for would only make the numbers long.
    while (bits > 1n && (right - left) * width.d <= (width.n * bottom) << (bits / 2n)) bits /= 2n;
    const part = (abs(atLeft) << bits) / (abs(atLeft) + abs(atRight));
    const finer = bottom << bits;
    const tops = [part, part + 1n].map((k) => (left << bits) + k * (right - left));
    const values = tops.map((top) => scaledValue(squareFree, top, finer));
    if (values.includes(0n)) {
      const exact = rational(tops[values.indexOf(0n)], finer);
      return { lower: exact, upper: exact };
    }
    const isConfirmed = signOf(values[0]) !== signOf(values[1]);
    const rescale = bits * BigInt(squareFree.length - 1);
    if (isConfirmed) {
      [left, right, atLeft, atRight] = [...tops, ...values];
    } else if (bits > 1n) {
      bits /= 2n;
      continue;
    } else if (part === 0n) {
      [left, right, atLeft, atRight] = [tops[1], 2n * right, values[1], atRight << rescale];
    } else {
      [left, right, atLeft, atRight] = [2n * left, tops[0], atLeft << rescale, values[0]];
    }
    bottom = finer;
    if (isConfirmed) bits *= 2n;
  }
  return { lower: rational(left, bottom), upper: rational(right, bottom) };
}

/** The root if it is rational. Its denominator then divides the leading coefficient. */
export function rationalRoot(squareFree: Dense, root: RootInterval): Rational | undefined {
  const leading = abs(squareFree[squareFree.length - 1]);
  const { lower, upper } = refineRoot(squareFree, root, rational(1n, leading));
  const candidate = rational(ceiling(Q.mul(lower, rational(leading))), leading);
  const isRoot = compare(candidate, upper) <= 0 && signAt(squareFree, candidate) === 0;
  return isRoot ? candidate : undefined;
}
