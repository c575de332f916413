/** Vectors of doubles with one bound for all their errors: a cheap form of interval vectors. */
import { I, interval, roundingFactor, roundUp, type Interval } from './interval.js';
import { largestMagnitude } from './vector.js';

/** Stands for every vector whose entries are within `radius` of `values`. */
export interface BallVector {
  readonly values: Float64Array;
  readonly radius: number;
}

/** A sparse matrix, each entry the nearest double to an exact one that does not underflow. */
export interface RoundedMatrix {
  readonly rows: readonly { readonly columns: Int32Array; readonly entries: Float64Array }[];
  /** At least the sum of the absolute values in any row, exact or rounded. */
  readonly norm: number;
  readonly longestRow: number;
}

/** More than a million products together can lose by underflow. */
const UNDERFLOW = 1e-317;

/** An upper bound of the sum of numbers ≥ 0. */
export function upperSum(...terms: number[]): number {
  return terms.reduce((total, term) => (term === 0 ? total : roundUp(total + term)), 0);
}

/** An upper bound of the product of two numbers ≥ 0. */
export function upperProduct(a: number, b: number): number {
  return a === 0 || b === 0 ? 0 : roundUp(a * b);
}

/** Bounds the error of a sum of products of total size `size`, each rounded at most `steps` times. */
export function roundingError(steps: number, size: number): number {
  return size === 0 ? 0 : roundUp(roundUp(roundingFactor(steps) * size) + UNDERFLOW);
}

/** An upper bound of the distance from `I.midpoint(a)` to any point of `a`. */
export function radiusOf(a: Interval): number {
  return Number.isFinite(I.width(a)) ? I.magnitude(I.sub(a, interval(I.midpoint(a)))) : Infinity;
}

/** The largest absolute value; Infinity if one is NaN. */
export function largest(values: ArrayLike<number>): number {
  const size = largestMagnitude(values);
  return Number.isNaN(size) ? Infinity : size;
}

/** An upper bound of the absolute value of any entry. */
export function magnitudeOf({ values, radius }: BallVector): number {
  return upperSum(largest(values), radius);
}

export function roundedMatrix(dense: readonly (readonly number[])[]): RoundedMatrix {
  const rows = dense.map((row) => {
    const columns = Int32Array.from(row.keys()).filter((column) => row[column] !== 0);
    return { columns, entries: Float64Array.from(columns, (column) => row[column]) };
  });
  return {
    rows,
    norm: largest(dense.map((row) => upperSum(...row.map((entry) => roundUp(Math.abs(entry)))))),
    longestRow: largest(rows.map(({ columns }) => columns.length)),
  };
}

/** Encloses the exact matrix times the vector. */
export function transform(matrix: RoundedMatrix, { values, radius }: BallVector): BallVector {
  const { rows, norm, longestRow } = matrix;
  const result = new Float64Array(rows.length);
  for (let row = 0; row < rows.length; row++) {
    const { columns, entries } = rows[row];
    let sum = 0;
    for (let k = 0; k < columns.length; k++) sum += entries[k] * values[columns[k]];
    result[row] = sum;
  }
  const rounding = roundingError(longestRow + 1, upperProduct(norm, largest(values)));
  return { values: result, radius: upperSum(upperProduct(norm, radius), rounding) };
}

/** Encloses the sum of factor times vector. A shorter vector counts as padded with zeros. */
export function combine(terms: readonly (readonly [Interval, BallVector])[]): BallVector {
  const result = new Float64Array(Math.max(...terms.map(([, { values }]) => values.length)));
  let radius = 0;
  for (const [factor, vector] of terms) {
    const middle = I.midpoint(factor);
    const { values } = vector;
    for (let i = 0; i < values.length; i++) result[i] += middle * values[i];
    const size = largest(values);
    radius = upperSum(
      radius,
      upperProduct(I.magnitude(factor), vector.radius),
      upperProduct(radiusOf(factor), size),
      roundingError(terms.length, upperProduct(Math.abs(middle), size)),
    );
  }
  return { values: result, radius };
}
