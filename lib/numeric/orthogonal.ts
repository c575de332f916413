/** Orthogonal polynomials in doubles, by three-term recurrences, which are stable at any degree. */
import { range, type MultiIndex } from '../../symbolic/cells/multi-index.js';
import type { ReferenceCell } from '../../symbolic/cells/reference-cell.js';
import { differentiateSeries, type Linear } from '../../symbolic/orthogonal/legendre-maps.js';

/** The polynomials on [−1, 1] with p_0 = 1 and p_(n+1) = x p_n + lag(n) (x p_n − p_(n−1)). */
export interface LineFamily {
  lag(n: number): number;
  /** The weight of orthogonality as a function of θ = arccos(−x), times |dx/dθ|. */
  weight(angle: number): number;
  squaredNorm(n: number): number;
  /** From the coefficients of a series to those of its derivative. */
  differentiate(series: Float64Array): Float64Array;
}

/** Lets the maps of Legendre series in the exact layer work on doubles. */
export const DOUBLES: Linear<number> = {
  zero: 0,
  add: (a, b) => a + b,
  scale: (a, top, bottom) => (a * top) / bottom,
};

export const LEGENDRE: LineFamily = {
  lag: (n) => n / (n + 1),
  weight: Math.sin,
  squaredNorm: (n) => 2 / (2 * n + 1),
  differentiate: (series) => Float64Array.from(differentiateSeries(DOUBLES, [...series])),
};

export const CHEBYSHEV: LineFamily = {
  lag: (n) => Math.min(n, 1),
  weight: () => 1,
  squaredNorm: (n) => (n === 0 ? Math.PI : Math.PI / 2),
  differentiate(series) {
    const derivative = new Float64Array(series.length + 1);
    for (let n = series.length - 1; n > 0; n--) {
      derivative[n - 1] = derivative[n + 1] + 2 * n * series[n];
    }
    derivative[0] /= 2;
    return derivative.subarray(0, series.length);
  },
};

/** Calls `visit` with the values of p_0, ..., p_degree at the points. It may not keep them. */
export function forEachMember(
  family: LineFamily,
  degree: number,
  points: Float64Array,
  visit: (n: number, values: Float64Array) => void,
): void {
  let [before, values] = [new Float64Array(points.length), new Float64Array(points.length).fill(1)];
  for (let n = 0; n <= degree; n++) {
    visit(n, values);
    const lag = family.lag(n);
    for (let i = 0; i < points.length; i++) {
      const product = points[i] * values[i];
      before[i] = product + lag * (product - before[i]);
    }
    [before, values] = [values, before];
  }
}

/**
 * The sum of c_n p_n at each point.
 *
 * @example sumSeries(LEGENDRE, [0, 0, 1], Float64Array.of(0, 1)) // Float64Array [-0.5, 1]
 */
export function sumSeries(
  family: LineFamily,
  coefficients: ArrayLike<number>,
  points: Float64Array,
): Float64Array {
  const sums = new Float64Array(points.length);
  forEachMember(family, coefficients.length - 1, points, (n, values) => {
    for (let i = 0; i < sums.length; i++) sums[i] += coefficients[n] * values[i];
  });
  return sums;
}

/** A function as (slope · t + shift · s) · previous − lag · s² · before, with s and t of its axis. */
interface Recurrence {
  readonly axis: number;
  readonly previous: number;
  readonly before: number;
  /** The factor of that axis is s^n P_n^(a, 0)(t / s). */
  readonly n: number;
  readonly a: number;
  readonly slope: number;
  readonly shift: number;
  readonly lag: number;
}

/** The slope, shift and lag of s^n P_n^(a, 0)(t / s) for n ≥ 1, and their common denominator. */
export function jacobiStep(n: number, a: number): number[] {
  if (n === 1) return [a + 2, a, 0, 2];
  const c = 2 * n + a;
  return [
    (c - 1) * c * (c - 2),
    (c - 1) * a * a,
    2 * (n + a - 1) * (n - 1) * c,
    2 * n * (n + a) * (c - 2),
  ];
}

type UnitCell = Pick<ReferenceCell, 'shape' | 'dimension'>;

/** Of the product of Jacobi polynomials with these degrees, before it is normalised. */
function meanSquare({ shape }: UnitCell, index: MultiIndex): number {
  let spent = 0;
  return index.reduce(
    (square, n, axis) => square / (1 + 2 * (shape === 'cube' ? n : (spent += n) / (axis + 1))),
    1,
  );
}

/**
 * The polynomials up to a total degree that are orthonormal for the mean over the unit cell:
 * products of Legendre polynomials on a cube, and Dubiner's on a simplex. They come by ascending
 * degree, in the order of `homogeneousIndices` within one, and the first is 1.
 *
 * On a simplex, let s be 1 minus the coordinates after axis k, let t = 2 x_k − s, and let m be the
 * degree spent on the axes before k. The factor of axis k is then s^n P_n^(2m + k, 0)(t / s).
 */
export class OrthonormalBasis {
  /** The total degree of each function. */
  readonly degrees: Int32Array;
  /** The mean square of each product before it is normalised. */
  readonly meanSquares = [1];
  /** For each function but the first. It raises the last factor that is not constant. */
  readonly recurrences: Recurrence[] = [];
  /** The s and t of each axis at the current point. */
  private readonly s: Float64Array;
  private readonly t: Float64Array;

  constructor(
    private readonly cell: UnitCell,
    readonly degree: number,
  ) {
    const { meanSquares, recurrences } = this;
    const degrees = [0];
    let layer = [{ place: 0, index: range(cell.dimension).fill(0) }];
    for (let total = 1; total <= degree; total++) {
      const lower = layer;
      layer = [];
      for (let axis = 0; axis < cell.dimension; axis++) {
        for (const { place: previous, index: raised } of lower) {
          const last = recurrences[previous - 1];
          if (last?.axis > axis) break;
          const n = raised[axis] + 1;
          const index = raised.with(axis, n);
          const a = cell.shape === 'cube' ? 0 : 2 * (total - n) + axis;
          const [before, square] = [n > 1 ? last.previous : 0, meanSquare(cell, index)];
          const step = jacobiStep(n, a);
          const [slope, shift, lag] = [previous, previous, before].map(
            (place, k) => (step[k] / step[3]) * Math.sqrt(meanSquares[place] / square),
          );
          recurrences.push({ axis, previous, before, n, a, slope, shift, lag });
          if (total < degree) layer.push({ place: degrees.length, index });
          degrees.push(total);
          meanSquares.push(square);
        }
      }
    }
    this.degrees = Int32Array.from(degrees);
    [this.s, this.t] = [0, 1].map(() => new Float64Array(cell.dimension));
  }

  private moveTo(points: ArrayLike<number>, start: number): void {
    for (let axis = this.cell.dimension - 1, s = 1; axis >= 0; axis--) {
      this.s[axis] = s;
      this.t[axis] = 2 * points[start + axis] - s;
      if (this.cell.shape === 'simplex') s -= points[start + axis];
    }
  }

  /** Adds the terms of the recurrences to the row of `table` that begins at `row`. */
  private recur(table: Float64Array, row: number): void {
    for (let i = 0; i < this.recurrences.length; i++) {
      const { axis, previous, before, slope, shift, lag } = this.recurrences[i];
      const s = this.s[axis];
      table[row + i + 1] +=
        (slope * this.t[axis] + shift * s) * table[row + previous] -
        lag * s * s * table[row + before];
    }
  }

  /** Writes the value of every function at `point` into `values`. */
  evaluate(point: ArrayLike<number>, values: Float64Array): void {
    this.moveTo(point, 0);
    values.fill(0, 0, this.degrees.length)[0] = 1;
    this.recur(values, 0);
  }

  /**
   * A row for each of the points, which follow each other, and a column for each function,
   * differentiated `orders[a]` times along axis a. Leibniz's rule needs the tables of lower
   * derivatives; a caller that keeps them hands them over through `lower`.
   */
  tabulate(
    points: Float64Array,
    orders: MultiIndex = range(this.cell.dimension).fill(0),
    lower = (fewer: MultiIndex): Float64Array => this.tabulate(points, fewer),
  ): Float64Array {
    const { shape, dimension } = this.cell;
    const size = this.degrees.length;
    const reductions = (from: MultiIndex): { along: number; count: number; to: MultiIndex }[] =>
      from.flatMap((count, along) =>
        count ? [{ along, count, to: from.with(along, count - 1) }] : [],
      );
    const terms = reductions(orders).map(({ along, count, to }) => ({
      along,
      count,
      once: lower(to),
      again: reductions(to).map((second) => ({ ...second, twice: lower(second.to) })),
    }));
    const table = new Float64Array((points.length / dimension) * size);
    for (let start = 0, row = 0; start < points.length; start += dimension, row += size) {
      this.moveTo(points, start);
      if (terms.length === 0) table[row] = 1;
      for (const { along, count, once, again } of terms) {
        for (let i = 1; i < size; i++) {
          const { axis, previous, before, slope, shift, lag } = this.recurrences[i - 1];
          if (along === axis) table[row + i] += 2 * count * slope * once[row + previous];
          if (along <= axis || shape === 'cube') continue;
          // Along a later axis, s has the slope −1 and t the slope 1.
          let sum = 2 * this.s[axis] * once[row + before];
          for (const second of again) {
            if (second.along > axis) sum -= second.count * second.twice[row + before];
          }
          table[row + i] += count * ((slope - shift) * once[row + previous] + lag * sum);
        }
      }
      this.recur(table, row);
    }
    return table;
  }
}
