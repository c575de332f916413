/** The one place where exact numbers become floats: correctly rounded, or enclosed. */
import { InputError } from '../../symbolic/base/errors.js';
import { abs, bitLength } from '../../symbolic/algebra/rationals/integer.js';
import { numerator, rational, type Rational } from '../../symbolic/algebra/rationals/rational.js';
import type { Interval } from './interval.js';

/** `down` is towards −∞ and `up` towards +∞; `nearest` takes ties to even. */
export type Rounding = 'nearest' | 'down' | 'up';

const FRACTION_BITS = 52n;
const HIDDEN_BIT = 1n << FRACTION_BITS;
/** The smallest positive double is 2 to this power. */
const LEAST_EXPONENT = -1074;
const INFINITY_BITS = 0x7ffn << FRACTION_BITS;
const EXACT_INTEGERS = 2n * HIDDEN_BIT;

const bits = new DataView(new ArrayBuffer(8));

/** top / bottom as a double, for positive integers. */
function roundPositive(top: bigint, bottom: bigint, rounding: Rounding): number {
  const divide = (exponent: number): [quotient: bigint, remainder: bigint, divisor: bigint] => {
    const dividend = exponent < 0 ? top << BigInt(-exponent) : top;
    const divisor = exponent > 0 ? bottom << BigInt(exponent) : bottom;
    const quotient = dividend / divisor;
    return [quotient, dividend - quotient * divisor, divisor];
  };
  // The exponent of the last place; the lengths of the terms fix it to within one.
  let exponent = Math.max(bitLength(top) - bitLength(bottom) - 53, LEAST_EXPONENT);
  let [significand, remainder, divisor] = divide(exponent);
  if (significand >= EXACT_INTEGERS) [significand, remainder, divisor] = divide(++exponent);

  const pastHalf = 2n * remainder - divisor;
  const roundsUp =
    rounding === 'nearest'
      ? pastHalf > 0n || (pastHalf === 0n && (significand & 1n) === 1n)
      : rounding === 'up' && remainder > 0n;
  if (roundsUp) significand++;

  // The hidden bit carries into the exponent field, which makes this right for subnormals too.
  const pattern = (BigInt(exponent - LEAST_EXPONENT) << FRACTION_BITS) + significand;
  if (pattern >= INFINITY_BITS) return rounding === 'down' ? Number.MAX_VALUE : Infinity;
  bits.setBigUint64(0, pattern);
  return bits.getFloat64(0);
}

const MIRRORED = { nearest: 'nearest', down: 'up', up: 'down' } as const;

/** As `toDouble`, for top / bottom in any terms, which spares a gcd. Needs bottom > 0. */
export function quotientToDouble(
  top: bigint,
  bottom: bigint,
  rounding: Rounding = 'nearest',
): number {
  if (bottom <= 0n) throw new RangeError('the denominator must be positive');
  if (top === 0n) return 0;
  if (abs(top) <= EXACT_INTEGERS && bottom <= EXACT_INTEGERS) {
    if (rounding === 'nearest' || bottom === 1n) return Number(top) / Number(bottom);
  }
  return top > 0n
    ? roundPositive(top, bottom, rounding)
    : -roundPositive(-top, bottom, MIRRORED[rounding]);
}

/**
 * The correctly rounded double. As in IEEE 754, a value beyond the range may give ±Infinity.
 *
 * @example toDouble(rational(1, 3)) // 0.3333333333333333
 */
export function toDouble(value: Rational, rounding: Rounding = 'nearest'): number {
  return quotientToDouble(numerator(value), value.d, rounding);
}

/** The narrowest interval of doubles that holds `lower`, or everything from `lower` to `upper`. */
export function toInterval(lower: Rational, upper: Rational = lower): Interval {
  return { lower: toDouble(lower, 'down'), upper: toDouble(upper, 'up') };
}

type Rows = readonly (readonly Rational[])[];

export function toDoubleMatrix(rows: Rows): number[][] {
  return rows.map((row) => row.map((value) => toDouble(value)));
}

/** The nearest doubles, row after row in one array. */
export function toFloat64Array(rows: Rows): Float64Array {
  return Float64Array.from(rows.flat(), (value) => toDouble(value));
}

/** The rational number that a finite double stands for. */
export function exactValue(double: number): Rational {
  if (!Number.isFinite(double)) {
    throw new InputError('not-finite', `${double} is not a finite number`);
  }
  if (Number.isInteger(double)) return rational(double);
  bits.setFloat64(0, Math.abs(double));
  const pattern = bits.getBigUint64(0);
  const field = Math.max(Number(pattern >> FRACTION_BITS) - 1, 0);
  const significand = pattern - (BigInt(field) << FRACTION_BITS);
  return rational(double < 0 ? -significand : significand, 1n << BigInt(-LEAST_EXPONENT - field));
}
