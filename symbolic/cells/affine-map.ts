import type { Field } from '../algebra/rationals/field.js';
import { dot, inverse, type Matrix } from '../algebra/matrices/matrix.js';

/** The map s ↦ origin + jacobian · s. */
export interface AffineMap<T> {
  readonly origin: readonly T[];
  readonly jacobian: Matrix<T>;
}

/** The map that takes the origin and the unit vectors to `origin` and `ends`. */
export function mapThrough<T>(
  field: Field<T>,
  origin: readonly T[],
  ends: Matrix<T>,
): AffineMap<T> {
  const jacobian = origin.map((start, axis) => ends.map((end) => field.sub(end[axis], start)));
  return { origin, jacobian };
}

export function applyMap<T>(field: Field<T>, map: AffineMap<T>, point: readonly T[]): T[] {
  return map.jacobian.map((row, axis) => field.add(map.origin[axis], dot(field, row, point)));
}

export function invertMap<T>(field: Field<T>, map: AffineMap<T>): AffineMap<T> {
  const jacobian = inverse(field, map.jacobian);
  return { origin: jacobian.map((row) => field.neg(dot(field, row, map.origin))), jacobian };
}
