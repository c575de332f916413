import * as dyadic from './dyadic.js';
import type { Direction, Dyadic } from './dyadic.js';
import { InputError, LimitError } from '../../base/errors.js';
import { bitLength } from '../rationals/integer.js';
import { checkpoint, formatCount } from '../../base/limits.js';
import type { Scalar } from '../polynomials/polynomial.js';
import { divisionByZero, numerator, type Rational } from '../rationals/rational.js';

export const BALL_LIMITS = {
  /** Bits of working precision: about 79,000 decimal digits. */
  precision: 2 ** 18,
  /** Numbers from 2^exponent up are refused. Ends below 2^-exponent move outward. */
  exponent: 2 ** 20,
} as const;

/**
 * A ball reaches outside the domain of an operation, but the exact value may lie inside. More
 * precision, or a narrower input, may help. Any other InputError holds for every point of the ball.
 */
export class UncertainError extends InputError {
  override name = 'UncertainError';

  constructor(message: string) {
    super('uncertain', message);
  }
}

/** The error for a result past the largest exponent, for all of its ball or only for a part. */
export function overflow(isCertain: boolean): InputError {
  const limit = `the limit of 2^${formatCount(BALL_LIMITS.exponent)}`;
  return isCertain
    ? new LimitError(`a number is larger than ${limit}`)
    : new UncertainError(`cannot tell whether a number stays below ${limit}`);
}

function requirePrecision(precision: number): void {
  if (precision > BALL_LIMITS.precision) {
    const [needed, limit] = [precision, BALL_LIMITS.precision].map(formatCount);
    throw new LimitError(`this needs ${needed} bits of precision; the limit is ${limit}`);
  }
  if (Number.isInteger(precision) && precision >= 2) return;
  throw new InputError('bad-precision', `the precision must be 2 or more bits, not ${precision}`);
}

function roundEnd(end: Dyadic, precision: number, direction: Direction): Dyadic {
  const rounded = dyadic.round(end, precision, direction);
  const smallest = -BALL_LIMITS.exponent;
  if (rounded.exponent >= smallest || dyadic.magnitude(rounded) > smallest) return rounded;
  return dyadic.of(dyadic.toFixedPoint(rounded, -smallest, direction), smallest);
}

function isTooLarge(end: Dyadic, precision: number): boolean {
  const largest = BALL_LIMITS.exponent;
  return end.exponent + precision >= largest && dyadic.magnitude(end) > largest;
}

export type BallOperand = Ball | Scalar;

/**
 * An immutable enclosure of a real number. It is stored by its two ends, so it stays tight when it
 * is wide. Each operation rounds outward, to the larger precision of its operands.
 *
 * @example
 * const third = Ball.from(1, 64).div(3);
 * third.mul(3).contains(1); // true
 */
export class Ball {
  private constructor(
    readonly low: Dyadic,
    readonly high: Dyadic,
    /** Significant bits of each end. */
    readonly precision: number,
  ) {}

  /** For low ≤ high. Every ball is made here, and so rounded outward. */
  static fromEnds(low: Dyadic, high: Dyadic, precision: number): Ball {
    requirePrecision(precision);
    const [down, up] = [roundEnd(low, precision, 'down'), roundEnd(high, precision, 'up')];
    const [lowIsLarge, highIsLarge] = [isTooLarge(down, precision), isTooLarge(up, precision)];
    if (lowIsLarge || highIsLarge) {
      throw overflow(lowIsLarge && highIsLarge && dyadic.sign(down) === dyadic.sign(up));
    }
    return new Ball(down, up, precision);
  }

  /** Encloses a rational or an integer, or gives a ball another precision. */
  static from(value: BallOperand, precision: number): Ball {
    if (value instanceof Ball) return Ball.fromEnds(value.low, value.high, precision);
    const top = dyadic.of(typeof value === 'object' ? numerator(value) : BigInt(value));
    if (typeof value !== 'object' || value.d === 1n) return Ball.fromEnds(top, top, precision);
    requirePrecision(precision);
    const end = (direction: Direction): Dyadic =>
      dyadic.divide(top, dyadic.of(value.d), precision, direction);
    return Ball.fromEnds(end('down'), end('up'), precision);
  }

  /** Encloses all numbers between a and b. */
  static between(a: BallOperand, b: BallOperand, precision: number): Ball {
    return Ball.from(a, precision).hull(Ball.from(b, precision));
  }

  private operand(value: BallOperand): Ball {
    return value instanceof Ball ? value : Ball.from(value, this.precision);
  }

  lower(): Rational {
    return dyadic.toRational(this.low);
  }

  upper(): Rational {
    return dyadic.toRational(this.high);
  }

  /** The centre, to the precision of the ball. */
  midpoint(): Rational {
    const sum = dyadic.add(this.low, this.high, this.precision, 'down');
    return dyadic.toRational(dyadic.of(sum.mantissa, sum.exponent - 1));
  }

  /** Both ends, each as a ball of one point. */
  ends(): [Ball, Ball] {
    const point = (end: Dyadic): Ball => new Ball(end, end, this.precision);
    return [point(this.low), point(this.high)];
  }

  isExact(): boolean {
    return dyadic.compare(this.low, this.high) === 0;
  }

  /** The sign that all points share, if they do. It is 0 only for the exact zero. */
  sign(): -1 | 0 | 1 | undefined {
    const low = dyadic.sign(this.low);
    return low === dyadic.sign(this.high) ? low : undefined;
  }

  contains(value: Scalar): boolean {
    const [top, bottom] = typeof value === 'object' ? [numerator(value), value.d] : [value, 1n];
    const side = (end: Dyadic): number =>
      dyadic.compare(dyadic.multiply(end, dyadic.of(bottom)), dyadic.of(BigInt(top)));
    return side(this.low) <= 0 && side(this.high) >= 0;
  }

  /** An m with |x| < 2^m for every point, the least such; -Infinity for the exact zero. */
  magnitude(): number {
    return Math.max(dyadic.magnitude(this.low), dyadic.magnitude(this.high));
  }

  /** An m such that the width is below 2^m; -Infinity if the ball is exact. */
  widthMagnitude(): number {
    return dyadic.magnitude(dyadic.add(this.high, dyadic.negate(this.low), 8, 'up'));
  }

  /** The smallest ball that holds both. */
  hull(other: BallOperand): Ball {
    const { low, high, precision } = this.operand(other);
    const bits = Math.max(this.precision, precision);
    return new Ball(dyadic.min(this.low, low), dyadic.max(this.high, high), bits);
  }

  /** Encloses the larger of the two numbers. */
  max(other: BallOperand): Ball {
    const { low, high, precision } = this.operand(other);
    const bits = Math.max(this.precision, precision);
    return new Ball(dyadic.max(this.low, low), dyadic.max(this.high, high), bits);
  }

  /** Encloses the smaller of the two numbers. */
  min(other: BallOperand): Ball {
    return this.neg().max(this.operand(other).neg()).neg();
  }

  neg(): Ball {
    return new Ball(dyadic.negate(this.high), dyadic.negate(this.low), this.precision);
  }

  abs(): Ball {
    return this.max(this.neg()).max(0);
  }

  /** Times 2^bits. */
  shift(bits: number): Ball {
    const move = (end: Dyadic): Dyadic => dyadic.of(end.mantissa, end.exponent + bits);
    return Ball.fromEnds(move(this.low), move(this.high), this.precision);
  }

  add(other: BallOperand): Ball {
    const { low, high, precision } = this.operand(other);
    const bits = Math.max(this.precision, precision);
    const lowSum = dyadic.add(this.low, low, bits, 'down');
    return Ball.fromEnds(lowSum, dyadic.add(this.high, high, bits, 'up'), bits);
  }

  sub(other: BallOperand): Ball {
    return this.add(this.operand(other).neg());
  }

  mul(other: BallOperand): Ball {
    const factor = this.operand(other);
    const bits = Math.max(this.precision, factor.precision);
    if (dyadic.sign(factor.low) >= 0) {
      const low = dyadic.multiply(this.low, dyadic.sign(this.low) < 0 ? factor.high : factor.low);
      const high = dyadic.multiply(
        this.high,
        dyadic.sign(this.high) < 0 ? factor.low : factor.high,
      );
      return Ball.fromEnds(low, high, bits);
    }
    if (dyadic.sign(factor.high) <= 0) return this.mul(factor.neg()).neg();
    const products = [this.low, this.high].flatMap((end) => [
      dyadic.multiply(end, factor.low),
      dyadic.multiply(end, factor.high),
    ]);
    return Ball.fromEnds(products.reduce(dyadic.min), products.reduce(dyadic.max), bits);
  }

  div(other: BallOperand): Ball {
    const divisor = this.operand(other);
    const side = divisor.sign();
    if (side === 0) throw divisionByZero();
    if (side === undefined) throw new UncertainError('cannot tell a divisor from zero');
    if (side < 0) return this.div(divisor.neg()).neg();
    const bits = Math.max(this.precision, divisor.precision);
    const forLow = dyadic.sign(this.low) < 0 ? divisor.low : divisor.high;
    const forHigh = dyadic.sign(this.high) < 0 ? divisor.high : divisor.low;
    const low = dyadic.divide(this.low, forLow, bits, 'down');
    return Ball.fromEnds(low, dyadic.divide(this.high, forHigh, bits, 'up'), bits);
  }

  /** For an integer exponent of either sign. As for polynomials, 0^0 is 1. */
  pow(exponent: bigint | number): Ball {
    const n = BigInt(exponent);
    if (n === 0n) return Ball.from(1, this.precision);
    const bits = this.precision + bitLength(n) + 4;
    if (n < 0n) return Ball.from(Ball.from(1, bits).div(this).pow(-n), this.precision);
    const base = Ball.from(n % 2n === 0n ? this.abs() : this, bits);
    if (dyadic.sign(base.low) < 0 && dyadic.sign(base.high) > 0) {
      // An odd power is monotone, but a product of two balls around zero would be too wide.
      const [low, high] = this.ends().map((end) => end.hull(0).pow(n));
      return low.hull(high);
    }
    let power = base;
    for (const digit of n.toString(2).slice(1)) {
      if (bits > 10_000) checkpoint();
      power = digit === '1' ? power.mul(power).mul(base) : power.mul(power);
    }
    return Ball.from(power, this.precision);
  }
}

/**
 * Calls `attempt` with `first` bits, and with twice as many each time it throws an UncertainError.
 * The error of the attempt with `last` bits is passed on.
 */
export function withRisingPrecision<Result>(
  first: number,
  last: number,
  attempt: (precision: number) => Result,
): Result {
  for (let precision = first; ; precision = Math.min(2 * precision, last)) {
    checkpoint();
    try {
      return attempt(precision);
    } catch (error) {
      if (!(error instanceof UncertainError) || precision >= last) throw error;
    }
  }
}
