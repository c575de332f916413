import { toDecimalBounds } from '../../symbolic/algebra/rationals/decimal.js';
import { parseDecimal, Q, type Rational } from '../../symbolic/algebra/rationals/rational.js';
import { LimitError } from '../../symbolic/base/errors.js';
import { exactValue } from './handover.js';
import { I, type Interval } from './interval.js';

/** A proved result: the true value lies between two decimals, which are rounded outward. */
export interface Enclosure {
  readonly kind: 'certified';
  readonly lower: string;
  readonly upper: string;
}

const [FEWEST_DIGITS, MOST_DIGITS] = [6, 17];

/** Enough significant digits that rounding adds at most 0.2% of the width at each end. */
function digitsFor(range: Interval): number {
  const needed = Math.ceil(Math.log10((5000 * I.magnitude(range)) / I.width(range)));
  return needed < MOST_DIGITS ? Math.max(needed, FEWEST_DIGITS) : MOST_DIGITS;
}

/**
 * The ends as decimals, by default with three or four digits past those that they share.
 *
 * @example toEnclosure(interval(1 / 3, 2 / 3)) // lower '0.333333', upper '0.666667'
 */
export function toEnclosure(range: Interval, digits = digitsFor(range)): Enclosure {
  if (!Number.isFinite(I.magnitude(range))) {
    throw new LimitError('the enclosure reaches beyond the range of double-precision numbers');
  }
  const ends = toDecimalBounds(exactValue(range.lower), exactValue(range.upper), digits);
  return { kind: 'certified', ...ends };
}

/** (upper − lower) / lower of the printed ends, exactly. The lower end must be positive. */
export function relativeWidthOf({ lower, upper }: Enclosure): Rational {
  const [low, high] = [lower, upper].map(parseDecimal) as Rational[];
  return Q.div(Q.sub(high, low), low);
}
