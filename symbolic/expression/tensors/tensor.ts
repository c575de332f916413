import { InputError } from '../../base/errors.js';
import { requireAtMost } from '../../base/limits.js';
import { keepingDomain } from '../guards.js';
import type { Expression } from '../syntax.js';

export const TENSOR_LIMITS = {
  /** Rows of a matrix that is given by a formula, or that has its determinant taken. */
  size: 40,
  entries: 10_000,
} as const;

/** A scalar, vector or matrix. It has a value exactly where all of its entries have one. */
export interface Tensor {
  /** `[]` for a scalar, `[n]` for a vector, and `[rows, columns]` for a matrix. */
  readonly shape: number[];
  /** Scalar expressions, row by row. */
  readonly entries: Expression[];
  /** A vector that was transposed. */
  readonly isRow?: boolean;
}

export const scalar = (entry: Expression): Tensor => ({ shape: [], entries: [entry] });

export const countTo = (length: number): number[] => Array.from({ length }, (_, index) => index);

export function tabulate(shape: number[], entryAt: (position: number) => Expression): Tensor {
  const count = shape.reduce((product, extent) => product * extent, 1);
  requireAtMost('the number of entries', count, TENSOR_LIMITS.entries);
  return { shape, entries: countTo(count).map(entryAt) };
}

export function mapEntries(tensor: Tensor, change: (entry: Expression) => Expression): Tensor {
  return { ...tensor, entries: tensor.entries.map((entry) => change(entry)) };
}

/** The rows of a matrix, or the components of a vector. */
export function rowsOf({ shape: [count, ...shape], entries }: Tensor): Tensor[] {
  const length = entries.length / count;
  return countTo(count).map((row) => ({
    shape,
    entries: entries.slice(row * length, (row + 1) * length),
  }));
}

export function stack(rows: readonly Tensor[]): Tensor {
  const entries = rows.flatMap((row) => row.entries);
  return tabulate([rows.length, ...rows[0].shape], (position) => entries[position]);
}

export function describeShape({ shape, isRow }: Tensor): string {
  if (shape.length === 0) return 'a scalar';
  if (shape.length === 1) return `a ${isRow ? 'transposed ' : ''}vector of length ${shape[0]}`;
  return `a ${shape.join(' by ')} ${shape.length === 2 ? 'matrix' : 'array'}`;
}

export function shapeError(message: string, node?: Expression): InputError {
  return new InputError('shape', message, node?.place);
}

export const haveOneShape = (a: Tensor, b: Tensor): boolean => a.shape.join() === b.shape.join();

/** Unlike `build.multiply`, this keeps the factors beside a 0, since they may have no value. */
export function times(...factors: Expression[]): Expression {
  return factors.length === 1 ? factors[0] : { kind: 'multiply', factors };
}

/** `tensor`, but without a value where one of the entries that were left out has none. */
export function keepingConditions(tensor: Tensor, dropped: readonly Expression[]): Tensor {
  return { ...tensor, entries: tensor.entries.with(0, keepingDomain(tensor.entries[0], dropped)) };
}
