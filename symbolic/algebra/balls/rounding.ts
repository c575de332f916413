// Correct rounding of numbers that are known through enclosures of any precision.
import { UncertainError, withRisingPrecision, type Ball } from './ball.js';
import { toQuotient } from './dyadic.js';
import { floorDivide } from '../rationals/integer.js';
import { checkpoint } from '../../base/limits.js';
import { numerator, rational, ZERO, type Rational } from '../rationals/rational.js';

/** A real number. No ball can settle how an exact zero or tie rounds; `exact` does. */
export interface Enclosed {
  readonly ball: Ball;
  /** The value, if it can be proved rational at this precision. May be slow. */
  exact(): Rational | undefined;
  /** If set, a ball around a tie counts as that tie once it has this many bits past the rounding. */
  readonly tieBits?: number;
}

/** A monotone rounding of top / bottom to about `bits` significant bits. */
export interface RoundingTarget<T extends string | number> {
  readonly bits: number;
  round(top: bigint, bottom: bigint): T;
}

/** The rational of least denominator from a/b to c/d, by continued fractions. Needs b, d > 0. */
export function simplestBetween([a, b]: readonly bigint[], [c, d]: readonly bigint[]): Rational {
  if (a <= 0n && c >= 0n) return ZERO;
  let [top, topBefore, bottom, bottomBefore] = [1n, 0n, 0n, 1n];
  for (;;) {
    const ceiling = -floorDivide(-a, b);
    const isLast = ceiling * d <= c;
    const term = isLast ? ceiling : ceiling - 1n;
    [top, topBefore] = [term * top + topBefore, top];
    [bottom, bottomBefore] = [term * bottom + bottomBefore, bottom];
    if (isLast) return rational(top, bottom);
    [a, b, c, d] = [d, c - term * d, b, a - term * b];
  }
}

export function simplestRational({ low, high }: Ball): Rational {
  return simplestBetween(toQuotient(low), toQuotient(high));
}

/** With these, about one table in a thousand needs a second attempt. */
const SPARE_BITS = 10;
/** How far past the first attempt, doubled, the precision may rise. */
const RESERVE_BITS = 8192;

/**
 * Rounds every entry of a table of about `entries` numbers as its exact value rounds. `enclose`
 * gives the table to about `bits` correct bits, and is called again with more while the two ends
 * of some ball round differently.
 */
export function roundCorrectly<T extends string | number>(
  enclose: (bits: number) => Iterable<readonly Enclosed[]>,
  entries: number,
  target: RoundingTarget<T>,
): T[][] {
  const first = Math.ceil(target.bits + Math.log2(entries)) + SPARE_BITS;
  return withRisingPrecision(first, 2 * first + RESERVE_BITS, (bits) => {
    const known = new WeakMap<Enclosed, T>();
    function settle(number: Enclosed): T {
      checkpoint();
      const { ball, tieBits = Infinity } = number;
      const low = target.round(...toQuotient(ball.low));
      if (low === target.round(...toQuotient(ball.high))) return low;
      const isTie = ball.widthMagnitude() < ball.magnitude() - first - tieBits;
      const value = isTie ? simplestRational(ball) : bits > first && number.exact();
      if (value) return target.round(numerator(value), value.d);
      throw new UncertainError('cannot tell a value from zero, or from a tie of its last digit');
    }
    return Array.from(enclose(bits), (row) =>
      row.map((number) => {
        const rounded = known.get(number) ?? settle(number);
        known.set(number, rounded);
        return rounded;
      }),
    );
  });
}
