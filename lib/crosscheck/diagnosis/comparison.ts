import { transpose, type Matrix } from '../../../symbolic/algebra/matrices/matrix.js';

/** A number, and how far it may be from its counterpart on its own account. */
export interface Inexact {
  readonly value: number;
  readonly slack: number;
}

/** Two tables of the same shape. */
export interface Comparison<Found extends Inexact = Inexact> {
  readonly found: Matrix<Found>;
  readonly exact: Matrix<Inexact>;
}

export type Agreement = (found: Inexact, exact: Inexact) => boolean;

export const agree: Agreement = (found, exact) =>
  Math.abs(found.value - exact.value) <= found.slack + exact.slack;

export const agreeInSize: Agreement = (found, exact) =>
  Math.abs(Math.abs(found.value) - Math.abs(exact.value)) <= found.slack + exact.slack;

export function allAgree({ found, exact }: Comparison, agreement = agree): boolean {
  return found.every((row, i) => row.every((entry, j) => agreement(entry, exact[i][j])));
}

export function transposed({ found, exact }: Comparison): Comparison {
  return { found: transpose(found), exact: transpose(exact) };
}

/** For each row and column of the user's table, that of the exact table; the same if left out. */
export interface Arrangement {
  readonly rows?: readonly number[];
  readonly columns?: readonly number[];
  readonly convention?: string;
}

export function arranged<Found extends Inexact>(
  { found, exact }: Comparison<Found>,
  { rows, columns }: Arrangement,
): Comparison<Found> {
  const reordered = rows?.map((row) => exact[row]) ?? exact;
  return { found, exact: columns ? reordered.map((row) => columns.map((j) => row[j])) : reordered };
}

export function isIdentity(permutation: readonly number[]): boolean {
  return permutation.every((target, index) => target === index);
}
