/**
 * Taylor models on the triangle with the corners (−1, −1), (1, −1) and (−1, 1) in variables s, t.
 * Every monomial is at most 1 in size there, so the sum of the coefficients' sizes bounds a polynomial.
 */
import { UncertainError } from '../../../symbolic/algebra/balls/ball.js';
import {
  combine,
  radiusOf,
  roundingError,
  upperProduct,
  upperSum,
  type BallVector,
} from '../ball-vector.js';
import { intersect } from '../interval-functions.js';
import { I, interval, type Interval } from '../interval.js';

/** A function that differs from a polynomial by at most `remainder`, and has values in `range`. */
export interface TaylorModel {
  /** That of sⁱtʲ stands at `monomialIndex(i, j)`, for i + j ≤ `degree`. */
  readonly coefficients: Float64Array;
  readonly degree: number;
  readonly remainder: number;
  /** Bounded. */
  readonly range: Interval;
}

export function monomialIndex(i: number, j: number): number {
  return ((i + j) * (i + j + 1)) / 2 + j;
}

/** An upper bound of the sum of |values| from `start` up to `end`. */
function sizeOf(values: Float64Array, start = 0, end = values.length): number {
  let sum = 0;
  for (let i = start; i < end; i++) sum += Math.abs(values[i]);
  return upperSum(sum, roundingError(2 * values.length, sum));
}

/** For a function of which only the range is known. Fails if that is unbounded. */
export function constantModel(range: Interval): TaylorModel {
  const remainder = radiusOf(range);
  if (!Number.isFinite(remainder)) throw new UncertainError('a value may overflow');
  return { coefficients: Float64Array.of(I.midpoint(range)), degree: 0, remainder, range };
}

/** Narrows `known` by the polynomial, and drops the polynomial if it says less than the range. */
export function makeModel(
  { coefficients, degree, remainder }: Omit<TaylorModel, 'range'>,
  known: Interval,
): TaylorModel {
  const spread = upperSum(sizeOf(coefficients, 3), remainder);
  if (!Number.isFinite(spread + sizeOf(coefficients))) return constantModel(known);
  const [centre, s, t] = [0, 1, 2].map((index) => interval(coefficients[index] ?? 0));
  const linear = [I.neg(I.add(s, t)), I.sub(s, t), I.sub(t, s)].reduce(I.hull);
  const range = intersect(known, I.widen(I.add(centre, linear), spread));
  const isUseful = remainder < radiusOf(range) && Number.isFinite(I.width(range));
  return isUseful ? { coefficients, degree, remainder, range } : constantModel(range);
}

/** The sum of factor times model. */
export function linearCombination(
  terms: readonly (readonly [Interval, TaylorModel])[],
): TaylorModel {
  const { values, radius } = combine(
    terms.map(([factor, model]) => [factor, { values: model.coefficients, radius: 0 }]),
  );
  const remainder = upperSum(
    upperProduct(values.length, radius),
    ...terms.map(([factor, model]) => upperProduct(I.magnitude(factor), model.remainder)),
  );
  return makeModel(
    { coefficients: values, degree: Math.max(...terms.map(([, { degree }]) => degree)), remainder },
    I.sum(terms.map(([factor, { range }]) => I.mul(factor, range))),
  );
}

/** The linear function with these values at the three corners. */
export function linearModel([first, second, third]: readonly Interval[]): TaylorModel {
  const doubled = [I.add(second, third), I.sub(second, first), I.sub(third, first)];
  const exact = doubled.map((value) => I.scale(value, 0.5));
  const coefficients = Float64Array.from(exact, I.midpoint);
  const remainder = upperSum(...exact.map(radiusOf));
  return makeModel({ coefficients, degree: 1, remainder }, [first, second, third].reduce(I.hull));
}

function sizesByDegree({ coefficients, degree }: TaylorModel): number[] {
  return Array.from({ length: degree + 1 }, (_, k) =>
    sizeOf(coefficients, monomialIndex(k, 0), monomialIndex(k + 1, 0)),
  );
}

/** The product, whose terms past degree `order` go into the remainder. */
export function multiply(a: TaylorModel, b: TaylorModel, order: number): TaylorModel {
  const degree = Math.min(a.degree + b.degree, order);
  const coefficients = new Float64Array(monomialIndex(degree + 1, 0));
  const [left, right] = [a.coefficients, b.coefficients];
  const [leftSizes, rightSizes] = [sizesByDegree(a), sizesByDegree(b)];
  let dropped = 0;
  for (let k = 0; k <= a.degree; k++) {
    for (let l = 0; l <= b.degree; l++) {
      if (k + l > degree) {
        dropped = upperSum(dropped, upperProduct(leftSizes[k], rightSizes[l]));
        continue;
      }
      const [from, by, to] = [monomialIndex(k, 0), monomialIndex(l, 0), monomialIndex(k + l, 0)];
      for (let i = 0; i <= k; i++) {
        for (let j = 0; j <= l; j++) coefficients[to + i + j] += left[from + i] * right[by + j];
      }
    }
  }
  const size = upperProduct(sizeOf(left), sizeOf(right));
  // With polynomials p and q: ab − pq = a(b − q) + q(a − p).
  const remainder = upperSum(
    dropped,
    roundingError(Math.min(left.length, right.length), size),
    upperProduct(I.magnitude(a.range), b.remainder),
    upperProduct(upperSum(I.magnitude(b.range), b.remainder), a.remainder),
  );
  return makeModel({ coefficients, degree, remainder }, I.mul(a.range, b.range));
}

/** The coefficients of the polynomial alone, filled up with zeros to `degree`. */
export function paddedCoefficients(model: TaylorModel, degree: number): BallVector {
  const values = new Float64Array(monomialIndex(degree + 1, 0));
  values.set(model.coefficients);
  return { values, radius: 0 };
}
