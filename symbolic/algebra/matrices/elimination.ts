// Gauss–Jordan elimination over any field. It skips zeros, so a block-triangular matrix whose
// sparsest rows come first is solved block by block.
import type { Field } from '../rationals/field.js';
import { checkpoint } from '../../base/limits.js';
import { columnCount, isOddPermutation, type Matrix } from './shape.js';

interface Reduction<T> {
  /** Row i is one in column `pivots[i]`, and zero in the other pivots' columns. */
  readonly rows: T[][];
  readonly pivots: number[];
  /** What each row was divided by. */
  readonly divisors: T[];
}

/** Takes pivots from the first `width` columns, and drops the rows that have none. */
function reduce<T>(field: Field<T>, matrix: Matrix<T>, width: number): Reduction<T> {
  const { rows, pivots, divisors }: Reduction<T> = { rows: [], pivots: [], divisors: [] };
  const clear = (target: T[], source: readonly T[], column: number): void => {
    const factor = target[column];
    if (field.isZero(factor)) return;
    checkpoint();
    source.forEach((entry, j) => {
      if (!field.isZero(entry)) target[j] = field.sub(target[j], field.mul(factor, entry));
    });
  };
  for (const original of matrix) {
    const rest = [...original];
    rows.forEach((earlier, i) => clear(rest, earlier, pivots[i]));
    const pivot = rest.findIndex((entry) => !field.isZero(entry));
    if (pivot < 0 || pivot >= width) continue;
    const row = rest.map((entry) => (field.isZero(entry) ? entry : field.div(entry, rest[pivot])));
    for (const earlier of rows) clear(earlier, row, pivot);
    rows.push(row);
    pivots.push(pivot);
    divisors.push(rest[pivot]);
  }
  return { rows, pivots, divisors };
}

export function determinantByElimination<T>(field: Field<T>, matrix: Matrix<T>): T {
  const { pivots, divisors } = reduce(field, matrix, matrix.length);
  if (pivots.length < matrix.length) return field.zero;
  const product = divisors.reduce((total, divisor) => field.mul(total, divisor), field.one);
  return isOddPermutation(pivots) ? field.neg(product) : product;
}

/** Undefined if `matrix` is singular. */
export function solveByElimination<T>(
  field: Field<T>,
  matrix: Matrix<T>,
  right: Matrix<T>,
): T[][] | undefined {
  const size = matrix.length;
  const augmented = matrix.map((row, i) => [...row, ...right[i]]);
  const { rows, pivots } = reduce(field, augmented, size);
  if (pivots.length < size) return undefined;
  return rows.map((_, unknown) => rows[pivots.indexOf(unknown)].slice(size));
}

/** One vector for each column without a pivot, where `solved(i, k)` is for pivot i and vector k. */
export function nullVectors<T>(
  field: Field<T>,
  pivots: readonly number[],
  free: readonly number[],
  solved: (pivot: number, vector: number) => T,
): T[][] {
  return free.map((column, k) => {
    const vector = new Array<T>(pivots.length + free.length).fill(field.zero);
    vector[column] = field.one;
    pivots.forEach((pivot, i) => (vector[pivot] = field.neg(solved(i, k))));
    return vector;
  });
}

export function freeColumns(width: number, pivots: readonly number[]): number[] {
  const taken = new Set(pivots);
  return Array.from({ length: width }, (_, column) => column).filter((c) => !taken.has(c));
}

export function nullSpaceByElimination<T>(field: Field<T>, matrix: Matrix<T>): T[][] {
  const width = columnCount(matrix);
  const { rows, pivots } = reduce(field, matrix, width);
  const free = freeColumns(width, pivots);
  return nullVectors(field, pivots, free, (i, k) => rows[i][free[k]]);
}
