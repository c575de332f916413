import { binomial } from '../algebra/rationals/integer.js';

export type MultiIndex = readonly number[];

/** 0, 1, ..., count − 1. */
export function range(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}

export function totalDegree(index: MultiIndex): number {
  return index.reduce((sum, entry) => sum + entry, 0);
}

export function unitIndex(length: number, axis: number): number[] {
  return range(length).map((other) => (other === axis ? 1 : 0));
}

/** All indices of this length that sum to at most `degree`. The first entry runs fastest. */
export function multiIndices(length: number, degree: number): number[][] {
  if (degree < 0) return [];
  if (length === 0) return [[]];
  return range(degree + 1).flatMap((last) =>
    multiIndices(length - 1, degree - last).map((head) => [...head, last]),
  );
}

/** All indices that sum to exactly `degree`: for degree 2 in the plane, xx, xy, yy. */
export function homogeneousIndices(length: number, degree: number): number[][] {
  return multiIndices(length - 1, degree).map((tail) => [degree - totalDegree(tail), ...tail]);
}

/** All indices with no entry above `degree`. The first entry runs fastest. */
export function boxIndices(length: number, degree: number): number[][] {
  if (degree < 0) return [];
  if (length === 0) return [[]];
  const heads = boxIndices(length - 1, degree);
  return range(degree + 1).flatMap((last) => heads.map((head) => [...head, last]));
}

/** The ascending lists of `size` numbers below `count`, in lexicographic order. */
export function combinations(count: number, size: number, from = 0): number[][] {
  if (size === 0) return [[]];
  return range(Math.max(0, count - size - from + 1)).flatMap((offset) =>
    combinations(count, size - 1, from + offset + 1).map((rest) => [from + offset, ...rest]),
  );
}

/** Lexicographic order of lists of equal length. */
export function compareIndices(a: MultiIndex, b: MultiIndex): number {
  const axis = a.findIndex((entry, position) => entry !== b[position]);
  return axis < 0 ? 0 : a[axis] - b[axis];
}

/** |α|! / (α0! ··· αd!). */
export function multinomial(index: MultiIndex): bigint {
  let [product, sum] = [1n, 0];
  for (const entry of index) {
    sum += entry;
    if (entry > 0) product *= binomial(sum, entry);
  }
  return product;
}
