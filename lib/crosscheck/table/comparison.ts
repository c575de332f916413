import { transpose, type Matrix } from '../../../symbolic/algebra/matrices/matrix.js';
import type { Rational } from '../../../symbolic/algebra/rationals/rational.js';
import { range } from '../../../symbolic/cells/multi-index.js';
import type { FloatEntry, Position } from '../../formats/table-input/float-table.js';
import type { Inexact } from '../inexact.js';

/** An entry of the user's table, which remembers its place in the file. */
export interface Found extends Inexact, Position {
  readonly entry: FloatEntry;
}

/** An entry of the exact table. `value` is its nearest double. */
export interface Expected extends Inexact {
  readonly exact: Rational;
  /** The size of the numbers that the entry is computed from. */
  readonly scale: number;
}

/** Two tables of the same shape. */
export interface Comparison {
  readonly found: Matrix<Found>;
  readonly exact: Matrix<Expected>;
}

/** How far two numbers may be apart, if the rounding of their doubles is held in their favour. */
export function reach(found: Inexact, exact: Inexact): number {
  return found.slack + exact.slack + 2 * Number.EPSILON * Math.abs(exact.value);
}

/** A quick test in doubles for the searches. The verdict rests on exact errors instead. */
export function agree(found: Inexact, exact: Inexact, sign = 1): boolean {
  return Math.abs(sign * found.value - exact.value) <= reach(found, exact);
}

export function agreeInSize(found: Inexact, exact: Inexact): boolean {
  return Math.abs(Math.abs(found.value) - Math.abs(exact.value)) <= reach(found, exact);
}

/** Whether the entry is known not to be zero. */
export function isSignificant({ value, slack }: Inexact): boolean {
  return Math.abs(value) > slack;
}

export function isSymmetric(table: Matrix<number>): boolean {
  if (table.length !== table[0].length) return false;
  const mirrored = transpose(table);
  return table.every((row, i) => row.every((value, j) => value === mirrored[i][j]));
}

/** For each row and column of the user's table, that of the exact table; the same if left out. */
export interface Arrangement {
  readonly rows?: readonly number[];
  readonly columns?: readonly number[];
  readonly convention?: string;
}

export function arranged({ found, exact }: Comparison, { rows, columns }: Arrangement): Comparison {
  const reordered = rows?.map((row) => exact[row]) ?? exact;
  return { found, exact: columns ? reordered.map((row) => columns.map((j) => row[j])) : reordered };
}

export function isIdentity(permutation: readonly number[]): boolean {
  return permutation.every((target, index) => target === index);
}

/** The columns of these basis functions, if each fills `components` adjacent ones. */
export function withComponents(functions: readonly number[], components: number): number[] {
  return functions.flatMap((k) => range(components).map((axis) => k * components + axis));
}
