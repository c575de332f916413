import Fraction from 'fraction.js';
import { InputError } from '../../base/errors.js';
import type { Field } from './field.js';
import { abs, floorDivide, gcd, integerPower, lcm, signOf } from './integer.js';

/**
 * A fraction.js Fraction. Build one with `rational`, because the library's constructor rounds
 * doubles; compare with `compare`, because `<` compares doubles; and compute with `Q`, because the
 * library's methods reduce by Euclid's algorithm, which is slow on long numbers.
 */
export type Rational = Fraction;

/** A Fraction that `JSON.stringify` writes as text such as `-1/3`, where it would throw on a BigInt. */
const WRITABLE_FRACTION: object = Object.create(Fraction.prototype, {
  toJSON: {
    value(this: Rational): string {
      return rationalToText(this);
    },
  },
});

/** Skips the constructor, which would reduce a second time. */
function fromLowestTerms(top: bigint, bottom: bigint): Rational {
  const value = Object.create(WRITABLE_FRACTION) as Rational;
  value.s = top < 0n ? -1n : 1n;
  value.n = abs(top);
  value.d = bottom;
  return value;
}

export function divisionByZero(): InputError {
  return new InputError('division-by-zero', 'division by zero');
}

/** top / bottom in lowest terms. Both must be integers. */
export function rational(top: bigint | number, bottom: bigint | number = 1n): Rational {
  const [n, d] = [BigInt(top), BigInt(bottom)];
  if (d === 1n) return fromLowestTerms(n, d);
  if (d === 0n) throw divisionByZero();
  const divisor = d < 0n ? -gcd(n, d) : gcd(n, d);
  return fromLowestTerms(n / divisor, d / divisor);
}

export const ZERO = rational(0n);
export const ONE = rational(1n);

/** The numerator with its sign. The denominator `value.d` is positive. */
export function numerator(value: Rational): bigint {
  return value.s < 0n ? -value.n : value.n;
}

export function sign(value: Rational): -1 | 0 | 1 {
  return signOf(numerator(value));
}

export function compare(a: Rational, b: Rational): -1 | 0 | 1 {
  return signOf(numerator(a) * b.d - numerator(b) * a.d);
}

export function isInteger(value: Rational): boolean {
  return value.d === 1n;
}

export function floor(value: Rational): bigint {
  return floorDivide(numerator(value), value.d);
}

export function ceiling(value: Rational): bigint {
  return -floorDivide(-numerator(value), value.d);
}

function add(a: Rational, b: Rational): Rational {
  // Only a factor common to both denominators can cancel.
  const common = gcd(a.d, b.d);
  const top = numerator(a) * (b.d / common) + numerator(b) * (a.d / common);
  const cancelled = common === 1n ? 1n : gcd(top, common);
  return fromLowestTerms(top / cancelled, (a.d / common) * (b.d / cancelled));
}

function mul(a: Rational, b: Rational): Rational {
  const [first, second] = [gcd(a.n, b.d), gcd(b.n, a.d)];
  const top = (numerator(a) / first) * (numerator(b) / second);
  return fromLowestTerms(top, (a.d / second) * (b.d / first));
}

function neg(value: Rational): Rational {
  return fromLowestTerms(-numerator(value), value.d);
}

function inverse(value: Rational): Rational {
  if (value.n === 0n) throw divisionByZero();
  return fromLowestTerms(value.s * value.d, value.n);
}

function pow(base: Rational, exponent: bigint | number): Rational {
  const power = BigInt(exponent);
  if (power < 0n) return pow(inverse(base), -power);
  return fromLowestTerms(integerPower(numerator(base), power), integerPower(base.d, power));
}

/** The field of rationals. */
export const Q = {
  zero: ZERO,
  one: ONE,
  fromRational: (value: Rational): Rational => value,
  add,
  sub: (a: Rational, b: Rational): Rational => add(a, neg(b)),
  mul,
  div: (a: Rational, b: Rational): Rational => mul(a, inverse(b)),
  neg,
  isZero: (value: Rational): boolean => value.n === 0n,
  inverse,
  pow,
  abs: (value: Rational): Rational => fromLowestTerms(value.n, value.d),
  min: (a: Rational, b: Rational): Rational => (compare(a, b) <= 0 ? a : b),
  max: (a: Rational, b: Rational): Rational => (compare(a, b) >= 0 ? a : b),
  equals: (a: Rational, b: Rational): boolean => a.d === b.d && numerator(a) === numerator(b),
} satisfies Field<Rational> & Record<string, unknown>;

/** `values` as integers over their least common denominator. */
export function overCommonDenominator(values: readonly Rational[]): {
  numerators: bigint[];
  denominator: bigint;
} {
  let denominator = 1n;
  for (const value of values) {
    if (denominator % value.d !== 0n) denominator = lcm(denominator, value.d);
  }
  return {
    numerators: values.map((value) => numerator(value) * (denominator / value.d)),
    denominator,
  };
}

/** As in the expression language: `-1/630`, `4`. */
export function rationalToText(value: Rational): string {
  return isInteger(value) ? `${numerator(value)}` : `${numerator(value)}/${value.d}`;
}

/** The exact value of a decimal such as `-1.25e-3`, or undefined if `text` is not one. */
export function parseDecimal(text: string): Rational | undefined {
  const match = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?$/.exec(text);
  if (!match) return undefined;
  const [, signText, whole, decimals = '', exponent = '0'] = match;
  const digits = rational(BigInt(signText + whole + decimals));
  return mul(digits, pow(rational(10n), BigInt(exponent) - BigInt(decimals.length)));
}
