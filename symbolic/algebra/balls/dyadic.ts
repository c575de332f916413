// Binary floating-point numbers of any length, with directed rounding: the ends of a Ball.
import { bitLength, floorDivide, integerRoot, signOf } from '../rationals/integer.js';
import { rational, type Rational } from '../rationals/rational.js';

/** The number mantissa · 2^exponent. */
export interface Dyadic {
  readonly mantissa: bigint;
  readonly exponent: number;
}

/** Towards -∞ or +∞. */
export type Direction = 'down' | 'up';

export function of(mantissa: bigint, exponent = 0): Dyadic {
  return { mantissa, exponent: mantissa === 0n ? 0 : exponent };
}

export function sign(x: Dyadic): -1 | 0 | 1 {
  return signOf(x.mantissa);
}

export function negate(x: Dyadic): Dyadic {
  return of(-x.mantissa, x.exponent);
}

/** The m with 2^(m-1) ≤ |x| < 2^m; -Infinity for zero. */
export function magnitude(x: Dyadic): number {
  return x.mantissa === 0n ? -Infinity : bitLength(x.mantissa) + x.exponent;
}

/** x · 2^bits, rounded to an integer. */
export function toFixedPoint(x: Dyadic, bits: number, direction: Direction): bigint {
  // A negative count shifts to the right, which rounds down.
  const shift = BigInt(x.exponent + bits);
  return direction === 'down' ? x.mantissa << shift : -(-x.mantissa << shift);
}

/** To `precision` significant bits. The sign never changes. */
export function round(x: Dyadic, precision: number, direction: Direction): Dyadic {
  const exponent = magnitude(x) - precision;
  return exponent <= x.exponent ? x : of(toFixedPoint(x, -exponent, direction), exponent);
}

/** A bound of a + b that is exact unless one term is below the other by `precision` bits. */
export function add(a: Dyadic, b: Dyadic, precision: number, direction: Direction): Dyadic {
  if (a.mantissa === 0n) return b;
  if (b.mantissa === 0n) return a;
  if (a.exponent < b.exponent) return add(b, a, precision, direction);
  const negligible = a.exponent - precision - 2;
  if (b.exponent < negligible && magnitude(b) <= negligible) {
    const unit = toFixedPoint(b, -negligible, direction);
    return of((a.mantissa << BigInt(precision + 2)) + unit, negligible);
  }
  return of((a.mantissa << BigInt(a.exponent - b.exponent)) + b.mantissa, b.exponent);
}

export function compare(a: Dyadic, b: Dyadic): -1 | 0 | 1 {
  return sign(add(a, negate(b), 64, 'down'));
}

export function min(a: Dyadic, b: Dyadic): Dyadic {
  return compare(a, b) <= 0 ? a : b;
}

export function max(a: Dyadic, b: Dyadic): Dyadic {
  return compare(a, b) >= 0 ? a : b;
}

/** The exact product. */
export function multiply(a: Dyadic, b: Dyadic): Dyadic {
  return of(a.mantissa * b.mantissa, a.exponent + b.exponent);
}

/** A bound of a / b with at least `precision` bits, for b ≠ 0. */
export function divide(a: Dyadic, b: Dyadic, precision: number, direction: Direction): Dyadic {
  const shift = Math.max(0, precision + 1 + bitLength(b.mantissa) - bitLength(a.mantissa));
  const top = a.mantissa << BigInt(shift);
  const quotient =
    direction === 'down' ? floorDivide(top, b.mantissa) : -floorDivide(-top, b.mantissa);
  return of(quotient, a.exponent - b.exponent - shift);
}

/** A bound of the `degree`-th root with at least `precision` bits, for x ≥ 0. */
export function root(x: Dyadic, degree: number, precision: number, direction: Direction): Dyadic {
  if (x.mantissa === 0n) return x;
  const exponent = Math.floor(magnitude(x) / degree) - precision - 1;
  const radicand = toFixedPoint(x, -exponent * degree, direction);
  const below = integerRoot(radicand, degree);
  const stepsUp = direction === 'up' && below ** BigInt(degree) < radicand;
  return of(stepsUp ? below + 1n : below, exponent);
}

/** Numerator and denominator, not in lowest terms. */
export function toQuotient({ mantissa, exponent }: Dyadic): [top: bigint, bottom: bigint] {
  return exponent >= 0 ? [mantissa << BigInt(exponent), 1n] : [mantissa, 1n << BigInt(-exponent)];
}

export function toRational(x: Dyadic): Rational {
  return rational(...toQuotient(x));
}

/** A nearby double, for starting guesses and plots only. */
export function estimate(x: Dyadic): number {
  const { mantissa, exponent } = round(x, 64, 'down');
  return Number(mantissa) * 2 ** (exponent >> 1) * 2 ** (exponent - (exponent >> 1));
}
