import { InputError } from '../../base/errors.js';
import { abs, bitLength } from './integer.js';
import { requireWithinLimit } from '../../base/limits.js';
import { numerator, type Rational } from './rational.js';

/** `down` is towards -∞, `up` towards +∞, and `nearest` sends a tie to the even digit. */
export type Rounding = 'down' | 'up' | 'nearest';

/** Smaller numbers than 10^this are written with an exponent. */
const SMALLEST_PLAIN_EXPONENT = -6;

/** n / d = (whole + rest / divisor) · 10^(exponent + 1 - digits), with `digits` digits in whole. */
function leadingDigits(
  n: bigint,
  d: bigint,
  digits: number,
): { whole: bigint; rest: bigint; divisor: bigint; exponent: number } {
  const smallest = 10n ** BigInt(digits - 1);
  let exponent = Math.floor((bitLength(n) - bitLength(d)) * Math.log10(2));
  for (;;) {
    const shift = digits - 1 - exponent;
    const scale = 10n ** BigInt(Math.abs(shift));
    const [dividend, divisor] = shift >= 0 ? [n * scale, d] : [n, d * scale];
    const whole = dividend / divisor;
    if (whole < smallest) exponent--;
    else if (whole >= 10n * smallest) exponent++;
    else return { whole, rest: dividend - whole * divisor, divisor, exponent };
  }
}

function placePoint(figures: string, exponent: number): string {
  const pointAfter = (count: number): string =>
    count < figures.length ? `${figures.slice(0, count)}.${figures.slice(count)}` : figures;
  if (exponent < SMALLEST_PLAIN_EXPONENT || exponent >= figures.length) {
    return `${pointAfter(1)}e${exponent > 0 ? '+' : ''}${exponent}`;
  }
  return exponent < 0 ? `0.${'0'.repeat(-exponent - 1)}${figures}` : pointAfter(exponent + 1);
}

/**
 * `value` to `digits` significant digits, laid out as `toPrecision` does. Zero is `0`.
 *
 * @example
 * toDecimal(rational(2, 3), 4, 'down'); // '0.6666'
 * toDecimal(rational(-1, 8e9), 2, 'down'); // '-1.3e-10'
 */
export function toDecimal(value: Rational, digits: number, rounding: Rounding = 'nearest'): string {
  return quotientToDecimal(numerator(value), value.d, digits, rounding);
}

/** As `toDecimal`, for top / bottom in any terms, which spares a gcd. Needs bottom > 0. */
export function quotientToDecimal(
  top: bigint,
  bottom: bigint,
  digits: number,
  rounding: Rounding = 'nearest',
): string {
  if (!Number.isInteger(digits) || digits < 1) {
    throw new InputError('bad-digits', `digits must be a whole number, 1 or more, not ${digits}`);
  }
  requireWithinLimit('bits', digits * Math.log2(10));
  if (top === 0n) return '0';
  const isNegative = top < 0n;
  const { whole, rest, divisor, exponent } = leadingDigits(abs(top), bottom, digits);
  const goesAwayFromZero =
    rounding === 'nearest'
      ? 2n * rest > divisor || (2n * rest === divisor && whole % 2n === 1n)
      : rest > 0n && isNegative === (rounding === 'down');
  const figures = String(goesAwayFromZero ? whole + 1n : whole);
  const carry = figures.length - digits;
  return (isNegative ? '-' : '') + placePoint(figures.slice(0, digits), exponent + carry);
}

/** The ends of an enclosure as decimals, rounded outward. */
export function toDecimalBounds(
  lower: Rational,
  upper: Rational,
  digits: number,
): { lower: string; upper: string } {
  return { lower: toDecimal(lower, digits, 'down'), upper: toDecimal(upper, digits, 'up') };
}
