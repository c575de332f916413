// The storage behind Polynomial: sparse integer polynomials in a fixed list of variables.
import { abs, bitLength } from '../rationals/integer.js';
import { checkpoint, requireWithinLimit } from '../../base/limits.js';

export type Exponents = readonly number[];

/** Non-zero terms in descending lexicographic order of their exponents. */
export interface Terms {
  readonly exponents: readonly Exponents[];
  readonly coefficients: readonly bigint[];
}

export function areSame<T>(a: readonly T[], b: readonly T[]): boolean {
  if (a === b) return true;
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}

function compareExponents(a: Exponents, b: Exponents): number {
  for (let axis = 0; axis < a.length; axis++) {
    if (a[axis] !== b[axis]) return a[axis] - b[axis];
  }
  return 0;
}

/** Sorts terms given in any order, adds up like ones and drops zeros. */
export function collectTerms(unsorted: Terms): Terms {
  const order = unsorted.exponents.map((_, index) => index);
  order.sort((i, j) => compareExponents(unsorted.exponents[j], unsorted.exponents[i]));
  const exponents: Exponents[] = [];
  const coefficients: bigint[] = [];
  for (let position = 0; position < order.length;) {
    const current = unsorted.exponents[order[position]];
    let total = 0n;
    do {
      total += unsorted.coefficients[order[position++]];
    } while (
      position < order.length &&
      compareExponents(unsorted.exponents[order[position]], current) === 0
    );
    if (total === 0n) continue;
    exponents.push(current);
    coefficients.push(total);
  }
  return { exponents, coefficients };
}

export function scaleTerms(terms: Terms, factor: bigint): Terms {
  if (factor === 1n) return terms;
  return { exponents: terms.exponents, coefficients: terms.coefficients.map((c) => c * factor) };
}

export function addTerms(a: Terms, b: Terms): Terms {
  const exponents: Exponents[] = [];
  const coefficients: bigint[] = [];
  let i = 0;
  let j = 0;
  while (i < a.exponents.length || j < b.exponents.length) {
    let order: number;
    if (i === a.exponents.length) order = -1;
    else if (j === b.exponents.length) order = 1;
    else order = compareExponents(a.exponents[i], b.exponents[j]);
    const current = order >= 0 ? a.exponents[i] : b.exponents[j];
    let coefficient: bigint;
    if (order > 0) coefficient = a.coefficients[i++];
    else if (order < 0) coefficient = b.coefficients[j++];
    else coefficient = a.coefficients[i++] + b.coefficients[j++];
    if (coefficient === 0n) continue;
    exponents.push(current);
    coefficients.push(coefficient);
  }
  requireWithinLimit('terms', exponents.length);
  return { exponents, coefficients };
}

/** The degree in each of `count` variables. */
export function degreesOf({ exponents }: Terms, count: number): number[] {
  const degrees = new Array<number>(count).fill(0);
  for (const term of exponents) {
    for (let axis = 0; axis < count; axis++) {
      if (term[axis] > degrees[axis]) degrees[axis] = term[axis];
    }
  }
  return degrees;
}

export function totalDegreeOf({ exponents }: Terms): number {
  const sum = (term: Exponents): number => term.reduce((total, power) => total + power, 0);
  return exponents.reduce((highest, term) => Math.max(highest, sum(term)), 0);
}

export function largestCoefficient({ coefficients }: Terms): bigint {
  let [lowest, highest] = [0n, 0n];
  for (const coefficient of coefficients) {
    if (coefficient > highest) highest = coefficient;
    else if (coefficient < lowest) lowest = coefficient;
  }
  return highest > -lowest ? highest : abs(lowest);
}

/** The cost of one multiply-and-add of integers of these sizes, relative to short ones. */
export function multiplicationCost(bitsA: number, bitsB: number): number {
  return 1 + ((bitsA + 64) * (bitsB + 64)) / 150_000;
}

/** Product of two non-zero polynomials. */
export function multiplyTerms(a: Terms, b: Terms): Terms {
  if (a.exponents.length > b.exponents.length) return multiplyTerms(b, a);
  const count = a.exponents[0].length;
  const degreesB = degreesOf(b, count);
  const extents = degreesOf(a, count).map((degree, axis) => degree + degreesB[axis] + 1);
  const [bitsA, bitsB] = [a, b].map((terms) => bitLength(largestCoefficient(terms)));
  const pairs = a.exponents.length * b.exponents.length;
  requireWithinLimit('degree', Math.max(1, ...extents) - 1);
  requireWithinLimit('bits', bitsA + bitsB);
  requireWithinLimit('work', pairs * multiplicationCost(bitsA, bitsB));

  if (a.exponents.length === 1) {
    const [shift] = a.exponents;
    return {
      exponents: b.exponents.map((term) => term.map((power, axis) => power + shift[axis])),
      coefficients: scaleTerms(b, a.coefficients[0]).coefficients,
    };
  }
  const box = extents.reduce((size, extent) => size * extent, 1);
  if (box <= Math.min(16 * pairs + 256, 2 ** 24)) return multiplyDensely(a, b, extents, box);
  const half = a.exponents.length >> 1;
  const part = (from: number, to?: number): Terms => ({
    exponents: a.exponents.slice(from, to),
    coefficients: a.coefficients.slice(from, to),
  });
  checkpoint();
  return addTerms(multiplyTerms(part(0, half), b), multiplyTerms(part(half), b));
}

/** Packs each exponent vector into an array index, so that multiplying terms adds indices. */
function multiplyDensely(a: Terms, b: Terms, extents: readonly number[], box: number): Terms {
  const pack = (term: Exponents): number =>
    term.reduce((index, power, axis) => index * extents[axis] + power, 0);
  const indicesB = b.exponents.map(pack);
  const sums = new Array<bigint | undefined>(box).fill(undefined);
  a.exponents.forEach((term, i) => {
    if (indicesB.length > 200) checkpoint();
    const offset = pack(term);
    const coefficient = a.coefficients[i];
    const isUnit = coefficient === 1n;
    // Every operation on a BigInt allocates, even adding 0 or multiplying by 1.
    for (let j = 0; j < indicesB.length; j++) {
      const product = isUnit ? b.coefficients[j] : coefficient * b.coefficients[j];
      const sum = sums[offset + indicesB[j]];
      sums[offset + indicesB[j]] = sum === undefined ? product : sum + product;
    }
  });
  const exponents: Exponents[] = [];
  const coefficients: bigint[] = [];
  for (let index = box - 1; index >= 0; index--) {
    const sum = sums[index];
    if (!sum) continue;
    const term = extents.slice();
    for (let axis = extents.length - 1, rest = index; axis >= 0; axis--) {
      term[axis] = rest % extents[axis];
      rest = (rest - term[axis]) / extents[axis];
    }
    exponents.push(term);
    coefficients.push(sum);
  }
  requireWithinLimit('terms', exponents.length);
  return { exponents, coefficients };
}
