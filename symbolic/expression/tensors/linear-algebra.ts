// The operations on vectors and matrices. Each entry of an operand appears in the result.
import { checkpoint, requireAtMost } from '../../base/limits.js';
import { build, type Expression } from '../syntax.js';
import { DETERMINANT } from './nodes.js';
import {
  countTo,
  describeShape,
  haveOneShape,
  keepingConditions,
  mapEntries,
  scalar,
  shapeError,
  tabulate,
  TENSOR_LIMITS,
  times,
  type Tensor,
} from './tensor.js';

/** Larger determinants are left to elimination, since their expansion grows too fast. */
const LARGEST_EXPANDED = 4;

const over = (dividend: Expression, divisor: Expression): Expression => ({
  kind: 'divide',
  dividend,
  divisor,
});

function sizeOfSquare(name: string, a: Tensor): number {
  if (a.shape.length === 2 && a.shape[0] === a.shape[1]) return a.shape[0];
  throw shapeError(`${name} needs a square matrix, not ${describeShape(a)}`);
}

function misfit(operation: string, a: Tensor, b: Tensor, hint = ''): Error {
  return shapeError(
    `${operation} of ${describeShape(a)} and ${describeShape(b)} has no meaning${hint}`,
  );
}

export function identity(size: number): Tensor {
  return tabulate([size, size], (position) => build.number(position % (size + 1) === 0 ? 1 : 0));
}

export function transpose(a: Tensor): Tensor {
  if (a.shape.length === 1) return { ...a, isRow: !a.isRow };
  if (a.shape.length !== 2) throw shapeError(`cannot transpose ${describeShape(a)}`);
  const [rows, columns] = a.shape;
  return tabulate([columns, rows], (k) => a.entries[(k % rows) * columns + Math.floor(k / rows)]);
}

export function outer(a: Tensor, b: Tensor): Tensor {
  const { length } = b.entries;
  return tabulate([...a.shape, ...b.shape], (k) =>
    times(a.entries[Math.floor(k / length)], b.entries[k % length]),
  );
}

/** Sums over the last index of a and the first of b. Of two scalars it is the product. */
export function dot(a: Tensor, b: Tensor, operation = 'the dot product'): Tensor {
  if (a.shape.at(-1) !== b.shape[0]) throw misfit(operation, a, b);
  const length = b.shape[0] ?? 1;
  const columns = b.entries.length / length;
  return tabulate([...a.shape.slice(0, -1), ...b.shape.slice(1)], (position) => {
    checkpoint();
    const [row, column] = [Math.floor(position / columns), position % columns];
    return build.add(
      countTo(length).map((k) =>
        times(a.entries[row * length + k], b.entries[k * columns + column]),
      ),
    );
  });
}

export function product(a: Tensor, b: Tensor): Tensor {
  if (a.shape.length === 0) return mapEntries(b, (entry) => times(a.entries[0], entry));
  if (b.shape.length === 0) return mapEntries(a, (entry) => times(entry, b.entries[0]));
  if (a.shape.length === 1 && b.shape.length === 1 && !a.isRow && b.isRow) return outer(a, b);
  if (b.isRow || (a.shape.length === 1 && b.shape.length === 1 && !a.isRow))
    throw misfit('the product', a, b, '; write dot, cross or outer');
  const result = dot(a, b, 'the product');
  return a.isRow && result.shape.length === 1 ? { ...result, isRow: true } : result;
}

export function inner(a: Tensor, b: Tensor): Tensor {
  if (!haveOneShape(a, b)) throw misfit('the inner product', a, b);
  return scalar(build.add(a.entries.map((entry, k) => times(entry, b.entries[k]))));
}

/** In the plane it is the scalar a₁b₂ - a₂b₁. */
export function cross(a: Tensor, b: Tensor): Tensor {
  if (!haveOneShape(a, b) || !['2', '3'].includes(a.shape.join()))
    throw misfit('the cross product', a, b);
  const minor = (i: number, j: number): Expression =>
    build.subtract(times(a.entries[i], b.entries[j]), times(a.entries[j], b.entries[i]));
  if (a.shape[0] === 2) return scalar(minor(0, 1));
  return tabulate([3], (axis) => minor((axis + 1) % 3, (axis + 2) % 3));
}

export function trace(a: Tensor): Tensor {
  const step = sizeOfSquare('trace', a) + 1;
  const diagonal = build.add(a.entries.filter((_, k) => k % step === 0));
  return keepingConditions(
    scalar(diagonal),
    a.entries.filter((_, k) => k % step !== 0),
  );
}

export function sym(a: Tensor): Tensor {
  sizeOfSquare('sym', a);
  const mirrored = transpose(a).entries;
  return tabulate(a.shape, (k) => over(build.add([a.entries[k], mirrored[k]]), build.number(2)));
}

function cofactor(
  entries: readonly Expression[],
  size: number,
  row: number,
  column: number,
): Expression {
  const rest = entries.filter((_, k) => Math.floor(k / size) !== row && k % size !== column);
  const minor = determinantOf(rest, size - 1);
  return (row + column) % 2 === 0 ? minor : build.negate(minor);
}

function determinantOf(entries: readonly Expression[], size: number): Expression {
  if (size <= 1) return entries[0] ?? build.number(1);
  requireAtMost('the size of the matrix', size, TENSOR_LIMITS.size);
  if (size > LARGEST_EXPANDED) return build.call(DETERMINANT, ...entries);
  return build.add(countTo(size).map((k) => times(entries[k], cofactor(entries, size, 0, k))));
}

export function det(a: Tensor): Tensor {
  return scalar(determinantOf(a.entries, sizeOfSquare('det', a)));
}

/** By Cramer's rule, so that the only new condition is that the determinant is not zero. */
export function inverse(a: Tensor): Tensor {
  const size = sizeOfSquare('inverse', a);
  const determinant = determinantOf(a.entries, size);
  return tabulate(a.shape, (k) =>
    over(cofactor(a.entries, size, k % size, Math.floor(k / size)), determinant),
  );
}

export function matrixPower(a: Tensor, exponent: number): Tensor {
  const size = sizeOfSquare('a power', a);
  if (exponent < 0) return matrixPower(inverse(a), -exponent);
  if (exponent <= 1) return exponent === 1 ? a : keepingConditions(identity(size), a.entries);
  const half = matrixPower(a, Math.floor(exponent / 2));
  return exponent % 2 === 0 ? dot(half, half) : dot(dot(half, half), a);
}
