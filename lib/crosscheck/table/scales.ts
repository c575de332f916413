/**
 * The scale of an entry is the size of the terms that it is a sum of, and so the size that its
 * rounding error goes by. It is the entry's own size, unless the table shows that the entry is small
 * by cancellation. Being beside a large entry shows nothing, for that may have another unit.
 */
import { mapMatrix, transpose, type Matrix } from '../../../symbolic/algebra/matrices/matrix.js';
import { Q, type Rational } from '../../../symbolic/algebra/rationals/rational.js';
import { toDoubleMatrix } from '../../numeric/handover.js';
import { largestMagnitude } from '../../numeric/vector.js';
import { InputError } from '../../../symbolic/base/errors.js';
import { exactValues, holdsValues, type ExactTable } from '../exact-table.js';
import { median } from '../inexact.js';
import { FLOAT_FORMATS, type Precision, type ValidTolerance } from '../tolerance.js';
import { isSymmetric } from './comparison.js';
import { envelope } from './units.js';

/** The exact table, with its entries as rationals and as their nearest doubles. */
export interface ExactNumbers {
  readonly reference: ExactTable;
  readonly values: Matrix<Rational>;
  readonly nearest: Matrix<number>;
}

type Scale = (row: number, column: number) => number;

/** The terms of a sum are commonly this much larger than the estimates below. */
const MARGIN = 16;

/** Where the table gives no evidence, cancellation may cost an entry a quarter of its bits. */
function unprovenLoss(precision: Precision): number {
  return 2 ** Math.floor(FLOAT_FORMATS[precision].bits / 4);
}

/** A line of zeros has no size of its own, and takes the usual one. */
function withoutZeros(sizes: readonly number[]): number[] {
  const usual = median(sizes.filter((size) => size > 0)) || 1;
  return sizes.map((size) => size || usual);
}

const FEW_POINTS = 10;

/** Nodes go by the size of the cell. A weight goes by its own, for weights span many decades. */
function ruleScale(table: Matrix<number>, { precision, digits }: ValidTolerance): Scale {
  const last = table[0].length - 1;
  const extent = largestMagnitude(table.flatMap((row) => row.slice(0, last))) || 1;

  // Outer weights are so sensitive to their nodes that their errors go by the sum of all weights,
  // and on an interval they grow with the square of the number of points.
  const growth = last === 1 && digits === undefined ? (table.length / FEW_POINTS) ** 2 : 1;
  const total = Math.max(1, growth) * table.reduce((sum, row) => sum + Math.abs(row[last]), 0) || 1;
  return (i, j) =>
    j < last ? extent : Math.min(total, unprovenLoss(precision) * Math.abs(table[i][j]) || total);
}

/** By Cauchy and Schwarz, the terms of an inner product (u, v) add up to at most ‖u‖ ‖v‖. */
function gramScale(table: Matrix<number>): Scale | undefined {
  if (!isSymmetric(table)) return undefined;
  const norms = table.map((row, i) => Math.sqrt(Math.abs(row[i])));
  const isBounded = table.every((row, i) =>
    row.every((value, j) => Math.abs(value) <= 2 * norms[i] * norms[j]),
  );
  const sizes = withoutZeros(norms);
  return isBounded ? (i, j) => MARGIN * sizes[i] * sizes[j] : undefined;
}

/** The families whose basis functions all have one unit, on a cell of any size. */
const ONE_UNIT = [
  'lagrange',
  'bernstein',
  'dubiner',
  'serendipity',
  'crouzeix-raviart',
  'nedelec',
  'raviart-thomas',
];

/** On a cell whose sides are about 1 long, a value and a derivative have the same size. */
function isOfUnitSize({ vertices }: ExactTable): boolean {
  if (!vertices?.every(Array.isArray) || vertices.length === 0) return false;
  try {
    const axes = transpose(toDoubleMatrix(exactValues({ rows: vertices })));
    return axes.every((axis) => Math.abs(Math.log2(Math.max(...axis) - Math.min(...axis))) <= 2);
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** Only entries of one unit sum to exactly 1 or 0, as the values or derivatives of a nodal basis do. */
function isPartitionOfUnity(values: Matrix<Rational>): boolean {
  return values.every((row) => {
    const sum = row.reduce(Q.add);
    return Q.isZero(sum) || Q.equals(sum, Q.one);
  });
}

/** If the largest entries of all lines are about alike, nothing suggests different units. */
function areAlike(sizes: readonly number[]): boolean {
  const least = largestMagnitude(sizes) / 100;
  return sizes.every((size) => size === 0 || size >= least);
}

/** An entry this far below its row and column is not of the ordinary kind. */
const DEEP = 1e-6;

/** Rows and columns tell their units if there are enough of them, and most entries follow them. */
function inferredScale(table: Matrix<number>, precision: Precision): Scale {
  const bounds = envelope(table);
  const sizes = table.flat().map(Math.abs);
  const nonzero = sizes.filter((size) => size > 0);
  const deep = bounds.flat().filter((bound, k) => sizes[k] > 0 && sizes[k] < DEEP * bound);
  const isTelling = Math.min(table.length, table[0].length) > 2 && 4 * deep.length < nonzero.length;
  const [ofRows, ofColumns] = [table, transpose(table)].map((lines) =>
    withoutZeros(lines.map(largestMagnitude)),
  );
  return (i, j) => {
    const bound = bounds[i][j] || Math.min(ofRows[i], ofColumns[j]);
    return isTelling ? MARGIN * bound : unprovenLoss(precision) * (Math.abs(table[i][j]) || bound);
  };
}

/** The scale of every entry of the exact table. */
export function entryScales(
  { nearest: table, values, reference }: ExactNumbers,
  tolerance: ValidTolerance,
): number[][] {
  const { precision } = tolerance;
  const tabulate = (scale: Scale): number[][] =>
    table.map((row, i) => row.map((value, j) => Math.max(Math.abs(value), scale(i, j))));
  if (reference.isRule) return tabulate(ruleScale(table, tolerance));

  const [ofRows, ofColumns] = [table, transpose(table)].map((lines) => lines.map(largestMagnitude));
  if (largestMagnitude(ofRows) === 0) return mapMatrix(table, () => 1);
  // No estimate exceeds the largest entry of the row and column.
  const capped = (scale: Scale): number[][] =>
    tabulate((i, j) => Math.min(scale(i, j), Math.max(ofRows[i], ofColumns[j]) || Infinity));
  const usual = withoutZeros(ofRows);
  const byRow: Scale = (i) => MARGIN * usual[i];
  if (holdsValues(reference) && reference.family !== undefined) {
    if (ONE_UNIT.includes(reference.family) || isOfUnitSize(reference)) return capped(byRow);
    return capped((i, j) => unprovenLoss(precision) * ofColumns[j] || usual[i]);
  }
  const gram = gramScale(table);
  if (gram) return capped(gram);
  const hasOneUnit = areAlike([...ofRows, ...ofColumns]) || isPartitionOfUnity(values);
  return capped(hasOneUnit ? byRow : inferredScale(table, precision));
}
