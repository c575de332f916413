/**
 * Fields of symmetric matrices that are polynomials on each cell. On a cell such a field is a short
 * vector, its coordinates in an orthonormal basis, and depends linearly on the cell's unknowns.
 */
import { range } from '../../../../symbolic/cells/multi-index.js';
import { I, interval, roundingFactor, roundUp, type Interval } from '../../../numeric/interval.js';
import type { Tensor } from './shape.js';

/** The polynomials of degree 3 have ten coordinates, and each carries a tensor. The mean is first. */
export const POLYNOMIAL_LENGTH = 10;
export const FIELD_LENGTH = 3 * POLYNOMIAL_LENGTH;

/** Far above all that underflow can lose in one cell, and far below anything that matters. */
const UNDERFLOW = 1e-150;

/** Covers a sum of one product for each unknown of a cell, or each coordinate, and a few terms more. */
const SUM_ERROR = roundingFactor(40);
const SUM_GROWTH = roundUp(1 + roundUp(2 * SUM_ERROR));

/** A matrix G from the unknowns of a cell to its field. */
export interface LocalMap {
  /** Row after row, rounded. The rows of degrees that the field never has are left off. */
  readonly entries: Float64Array;
  /** For each column j: a computed G·c is within Σ |c_j|·errors[j] of the exact one, in norm. */
  readonly errors: Float64Array;
}

/** The coordinates of Σ polynomials[i] · tensors[i]. */
export function combine(
  polynomials: readonly (readonly Interval[])[],
  tensors: readonly Tensor[],
): Interval[] {
  return range(FIELD_LENGTH).map((row) => {
    const [k, entry] = [Math.floor(row / 3), row % 3];
    return I.sum(polynomials.map((p, term) => I.mul(p[k], tensors[term][entry])));
  });
}

/** The 1-norm, which bounds the Euclidean one, of the error in using midpoints in a rounded sum. */
function midpointError(vector: readonly Interval[]): number {
  let error = 0;
  for (const entry of vector) {
    error = roundUp(error + roundUp(I.width(entry) + roundUp(SUM_ERROR * I.magnitude(entry))));
  }
  return error;
}

export function makeLocalMap(columns: readonly (readonly Interval[])[]): LocalMap {
  const size = columns.length;
  const lengths = columns.map((column) => column.findLastIndex((c) => I.magnitude(c) > 0) + 1);
  const rows = Math.max(3, ...lengths);
  const entries = new Float64Array(rows * size);
  for (let at = 0; at < entries.length; at++) {
    entries[at] = I.midpoint(columns[at % size][Math.floor(at / size)]);
  }
  return { entries, errors: Float64Array.from(columns, midpointError) };
}

/**
 * Writes the field G·c + `mean` to `field` from `offset` on, rounded, and returns an upper bound of
 * the L2 norm of the exact one. `mean` holds the coordinates of a constant field.
 */
export function applyLocalMap(
  { entries, errors }: LocalMap,
  coefficients: Float64Array,
  field: Float64Array,
  offset: number,
  mean: Tensor = [],
): number {
  const size = coefficients.length;
  let error = midpointError(mean);
  for (let j = 0; j < size; j++) error += (Math.abs(coefficients[j]) + UNDERFLOW) * errors[j];
  let squares = 0;
  for (let row = 0, at = 0; at < entries.length; row++) {
    let sum = row < mean.length ? I.midpoint(mean[row]) : 0;
    for (let j = 0; j < size; j++) sum += entries[at++] * coefficients[j];
    field[offset + row] = sum;
    squares += sum * sum;
  }
  const norm = I.sqrt(interval(0, roundUp(squares * SUM_GROWTH))).upper;
  return roundUp(roundUp(norm + roundUp(error * SUM_GROWTH)) + UNDERFLOW);
}
