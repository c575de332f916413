// Limits and Taylor polynomials, from the expansions on both sides of the point.
import { requireAtMost } from '../../base/limits.js';
import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import type { Value } from '../exact/atoms.js';
import {
  DIVERGENT,
  outsideDomain,
  unsupported,
  weakened,
  type Condition,
} from '../exact/conditions.js';
import { requireRegular } from '../exact/regular.js';
import type { Session } from '../exact/session.js';
import { unconfirmed } from '../exact/undefined.js';
import { Expansion } from './expansion.js';
import { NeedsRoot } from './functions.js';
import { coefficientOf, holdsLog, LOG, SeriesRing, TooShort, type Series } from './truncated.js';

const { ZERO, variable } = RationalFunction;

export const SERIES_LIMITS = {
  /** Terms of a Taylor polynomial. */
  terms: 60,
  /** Further terms that are computed to get past cancellations. */
  spare: 24,
  /** The common denominator of fractional powers. */
  root: 12,
} as const;

type Body = (x: Value) => Value;

/** Records what makes the conditions hold for all small t. False if one shows that there is no value. */
function requireNearby(shared: Expansion, conditions: readonly Condition[]): boolean {
  const { session } = shared.ring;
  for (const { anyOf, failure, ranges } of conditions) {
    // What an expansion assumes within a range, which may be empty, must not serve outside it.
    const expansion = ranges.length > 0 ? shared.afresh() : shared;
    const moves = anyOf.some(({ value }) => expansion.moves(value));
    const isUniform = ranges.every(
      ({ lower, upper }) => !expansion.moves(lower) && !expansion.moves(upper),
    );
    if (!isUniform) throw unsupported('cannot expand a sum whose limits depend on the variable');
    // The finitely many indices of a sum each have a neighbourhood in which the condition holds.
    const inside = session.collect(() =>
      anyOf.map((requirement) => expansion.eventually(requirement)),
    );
    for (const made of inside.conditions) session.requireAny(made.anyOf, made.failure, ranges);
    const isFalse = inside.result.every((requirement) => session.decide(requirement) === false);
    // A factor of an integrand may be zero on a whole side, and then nothing diverges there.
    const isNecessary = failure.isUndefined && failure.code !== DIVERGENT.code;
    if (isFalse && isNecessary && ranges.length === 0) return false;
    session.requireAny(inside.result, moves ? weakened(failure) : failure, ranges);
  }
  return true;
}

/** An expansion in the root of t of some degree. */
interface Side {
  readonly series: Series;
  readonly degree: number;
}

/** The function of t > 0 up to o(t^last), or undefined if it has no value for small t. */
function expandSide(session: Session, valueAt: Body, last: number): Side | undefined {
  const t = session.freshVariable('real');
  const { result: value, conditions } = session.collect(() =>
    unconfirmed(() => valueAt(variable(t))),
  );
  for (let [degree, spare] = [1, 2]; ;) {
    const expansion = new Expansion(new SeriesRing(session, degree * (last + spare)), t, degree);
    try {
      const attempt = session.collect(() => {
        if (!session.assuming(() => requireNearby(expansion, conditions))) return undefined;
        const series = session.assuming(() => expansion.of(value));
        if (series.order <= degree * last && ![...series.terms.keys()].some((k) => k < 0))
          throw new TooShort();
        return { series, degree };
      });
      session.record(attempt.conditions);
      return attempt.result;
    } catch (error) {
      if (error instanceof NeedsRoot && degree * error.degree <= SERIES_LIMITS.root)
        degree *= error.degree;
      else if (error instanceof TooShort && spare < SERIES_LIMITS.spare)
        spare = Math.min(2 * spare, SERIES_LIMITS.spare);
      else throw error;
    }
  }
}

/** Fails because `obstacle` is not zero: for certain if it is a constant. */
function fail(session: Session, obstacle: Value, message: string): never {
  const parts = obstacle.numerator.coefficientsIn(LOG).map((part) => RationalFunction.of(part));
  const isCertain = session.decide({ value: parts[parts.length - 1], test: 'nonzero' });
  if (isCertain) session.requireAny([], outsideDomain(message));
  throw unsupported(`${message}, unless its parameters have special values`);
}

/** The coefficients of t^0, ..., t^last, on which the sides that have a value must agree. */
function taylorCoefficients(
  session: Session,
  sides: readonly Body[],
  last: number,
  what: string,
): Value[] {
  const expansions = sides.flatMap((valueAt, position) => {
    const expand = (): Side | undefined => expandSide(session, valueAt, last);
    // An integral from a to a has a value even if its integrand has none.
    const side = expand() ?? session.withoutNullRanges(expand);
    if (!side) return [];
    const { series, degree } = side;
    for (const [k, c] of series.terms) {
      if (k <= degree * last && (k < 0 || k % degree !== 0 || holdsLog(c)))
        fail(session, c, `the function has no ${what} here`);
    }
    const direction = position === 0 ? 1 : -1;
    return [
      Array.from({ length: last + 1 }, (_, k) =>
        coefficientOf(series, k * degree).scale(direction ** k),
      ),
    ];
  });
  if (expansions.length === 0)
    session.requireAny([], outsideDomain('the function has no value near the point'));
  const [right, left = right] = expansions;
  right.forEach((c, k) => {
    const gap = session.reduce(c.sub(left[k]));
    if (!gap.isZero())
      fail(session, gap, `the function has no ${what} here, since its two sides differ`);
    requireRegular(session, c);
  });
  return right;
}

function sidesOf(session: Session, point: Value, valueAt: Body): Body[] {
  return [1, -1].map((direction) => (t) => valueAt(session.reduce(point.add(t.scale(direction)))));
}

/** The limit at a point, or at the infinity of this sign. */
export function limitOf(session: Session, point: Value | 1 | -1, valueAt: Body): Value {
  const sides: Body[] =
    typeof point === 'number'
      ? [(t) => valueAt(t.inverse().scale(point))]
      : sidesOf(session, point, valueAt);
  return taylorCoefficients(session, sides, 0, 'finite limit')[0];
}

/** The value at x of the polynomial p of degree below `count` with f - p = o((x - point)^(count - 1)). */
export function taylorPolynomial(
  session: Session,
  point: Value,
  count: number,
  valueAt: Body,
  x: Value,
): Value {
  requireAtMost('the number of terms of the series', count, SERIES_LIMITS.terms);
  if (count === 0) throw unsupported('a series needs at least one term');
  return taylorCoefficients(
    session,
    sidesOf(session, point, valueAt),
    count - 1,
    'such Taylor polynomial',
  ).reduceRight((total, c) => session.reduce(total.mul(x.sub(point)).add(c)), ZERO);
}
