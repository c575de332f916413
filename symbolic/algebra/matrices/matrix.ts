// Exact linear algebra over a field. Large matrices of rationals take a modular path.
import { InputError } from '../../base/errors.js';
import type { Field } from '../rationals/field.js';
import {
  determinantByElimination,
  nullSpaceByElimination,
  solveByElimination,
} from './elimination.js';
import { multiplyFunctions } from './functions.js';
import {
  determinantOfRationals,
  multiplyRationals,
  nullSpaceOfRationals,
  solveRationals,
} from './rationals.js';
import { buildMatrix, columnCount, mapMatrix, transpose, type Matrix } from './shape.js';
import { RATIONAL_FUNCTIONS, type RationalFunction } from '../polynomials/rational-function.js';
import { Q, type Rational } from '../rationals/rational.js';

export { buildMatrix, mapMatrix, transpose, type Matrix };

/** Up to this many rows, plain elimination beats the modular path. */
const SMALL_SIZE = 6;

function requireShape(what: string, matrix: Matrix<unknown>, rows: number, columns: number): void {
  if (matrix.length === rows && matrix.every((row) => row.length === columns)) return;
  throw new InputError('shape', `${what} must have ${rows} rows of ${columns} entries each`);
}

function isField<T>(field: Field<T>, other: Field<Rational> | Field<RationalFunction>): boolean {
  return (field as unknown) === other;
}

/** The matrix as rationals, if the field is Q or all entries are constant functions. */
function asRationals<T>(field: Field<T>, matrix: Matrix<T>): Matrix<Rational> | undefined {
  if (isField(field, Q)) return matrix as Matrix<Rational>;
  if (!isField(field, RATIONAL_FUNCTIONS)) return undefined;
  const values = mapMatrix(matrix as Matrix<RationalFunction>, (entry) => entry.asRational());
  return values.some((row) => row.includes(undefined)) ? undefined : (values as Rational[][]);
}

/** A matrix of rationals as one over `field`. */
export function fromRationals<T>(field: Field<T>, matrix: Matrix<Rational>): T[][] {
  return mapMatrix(matrix, (entry) => field.fromRational(entry));
}

export function identityMatrix<T>(field: Field<T>, size: number): T[][] {
  return buildMatrix(size, size, (row, column) => (row === column ? field.one : field.zero));
}

export function dot<T>(field: Field<T>, a: readonly T[], b: readonly T[]): T {
  requireShape('the second factor', [b], 1, a.length);
  return a.reduce(
    (sum, entry, k) =>
      field.isZero(entry) || field.isZero(b[k]) ? sum : field.add(sum, field.mul(entry, b[k])),
    field.zero,
  );
}

export function multiplyMatrices<T>(field: Field<T>, left: Matrix<T>, right: Matrix<T>): T[][] {
  requireShape('the first factor', left, left.length, right.length);
  requireShape('the second factor', right, right.length, columnCount(right));
  if (left.length === 0 || columnCount(right) === 0) return left.map(() => []);
  const [a, b] = [asRationals(field, left), asRationals(field, right)];
  if (a && b) return fromRationals(field, multiplyRationals(a, b));
  if (isField(field, RATIONAL_FUNCTIONS)) {
    type Functions = Matrix<RationalFunction>;
    return multiplyFunctions(left as Functions, right as Functions) as T[][];
  }
  const columns = transpose(right);
  return left.map((row) => columns.map((column) => dot(field, row, column)));
}

export function determinant<T>(field: Field<T>, matrix: Matrix<T>): T {
  requireShape('a square matrix', matrix, matrix.length, matrix.length);
  const rationals = matrix.length > SMALL_SIZE && asRationals(field, matrix);
  return rationals
    ? field.fromRational(determinantOfRationals(rationals))
    : determinantByElimination(field, matrix);
}

function trySolve<T>(field: Field<T>, matrix: Matrix<T>, right: Matrix<T>): T[][] | undefined {
  requireShape('a square matrix', matrix, matrix.length, matrix.length);
  requireShape('the right-hand side', right, matrix.length, columnCount(right));
  const a = matrix.length > SMALL_SIZE && columnCount(right) > 0 && asRationals(field, matrix);
  const b = a && asRationals(field, right);
  if (!a || !b) return solveByElimination(field, matrix, right);
  const solution = solveRationals(a, b);
  return solution && fromRationals(field, solution);
}

function requireRegular<T>(result: T[][] | undefined): T[][] {
  if (!result) throw new InputError('singular', 'the matrix is singular');
  return result;
}

/** The X with matrix · X = right. Fails with the code `singular` if there is not exactly one. */
export function solveMatrix<T>(field: Field<T>, matrix: Matrix<T>, right: Matrix<T>): T[][] {
  return requireRegular(trySolve(field, matrix, right));
}

/**
 * The x with matrix · x = right. Zeros are skipped, so a banded matrix is quicker.
 *
 * @example solve(Q, [[rational(2)]], [rational(1)]) // [1/2]
 */
export function solve<T>(field: Field<T>, matrix: Matrix<T>, right: readonly T[]): T[] {
  const column = right.map((entry) => [entry]);
  return solveMatrix(field, matrix, column).map(([entry]) => entry);
}

/** The inverse, or undefined if the matrix is singular. */
export function tryInverse<T>(field: Field<T>, matrix: Matrix<T>): T[][] | undefined {
  // With the sparsest rows first, elimination follows any block-triangular structure.
  const counts = matrix.map((row) => row.filter((entry) => !field.isZero(entry)).length);
  const order = counts.map((_, row) => row).sort((i, j) => counts[i] - counts[j]);
  const arrange = (rows: Matrix<T>): Matrix<T> => order.map((row) => rows[row]);
  return trySolve(field, arrange(matrix), arrange(identityMatrix(field, matrix.length)));
}

export function inverse<T>(field: Field<T>, matrix: Matrix<T>): T[][] {
  return requireRegular(tryInverse(field, matrix));
}

/** A basis of the vectors x with matrix · x = 0. */
export function nullSpace<T>(field: Field<T>, matrix: Matrix<T>): T[][] {
  requireShape('the matrix', matrix, matrix.length, columnCount(matrix));
  const rationals = matrix.length > SMALL_SIZE && asRationals(field, matrix);
  return rationals
    ? fromRationals(field, nullSpaceOfRationals(rationals))
    : nullSpaceByElimination(field, matrix);
}

export function rank<T>(field: Field<T>, matrix: Matrix<T>): number {
  // The narrower of the two shapes has the smaller null space.
  const tall = matrix.length >= columnCount(matrix) ? matrix : transpose(matrix);
  return columnCount(tall) - nullSpace(field, tall).length;
}
