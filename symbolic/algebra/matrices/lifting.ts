// Dixon's p-adic lifting: one factorisation modulo p, then one digit of the solution per step.
import { abs, bitLength } from '../rationals/integer.js';
import { checkpoint } from '../../base/limits.js';
import { symmetricRemainder } from '../rationals/modular.js';
import { largestEntry } from './integer-product.js';
import type { ModularLu } from './modular-lu.js';
import { mapMatrix, type Matrix } from './shape.js';

export interface IntegerSolution {
  readonly numerators: bigint[][];
  readonly denominator: bigint;
}

/** A row's non-zero entries, cut into limbs so short that products with digits add up exactly. */
class LimbRow {
  private readonly columns: number[] = [];
  /** The highest limb first. */
  private readonly limbs: number[][] = [];
  private readonly shift: bigint;

  constructor(row: readonly bigint[]) {
    row.forEach((entry, column) => entry && this.columns.push(column));
    const bits = 26 - Math.ceil(Math.log2(this.columns.length));
    this.shift = BigInt(bits);
    let rest = this.columns.map((column) => row[column]);
    while (rest.some((entry) => entry !== 0n)) {
      const low = rest.map((entry) => BigInt.asIntN(bits, entry));
      this.limbs.unshift(low.map(Number));
      rest = rest.map((entry, k) => (entry - low[k]) >> this.shift);
    }
  }

  /** This row times the matrix of digits. `sums` is scratch space of one row. */
  times(digits: readonly Float64Array[], sums: Float64Array): bigint[] {
    const product = new Array<bigint>(sums.length).fill(0n);
    for (const limb of this.limbs) {
      sums.fill(0);
      for (let k = 0; k < limb.length; k++) {
        const [factor, source] = [limb[k], digits[this.columns[k]]];
        if (factor !== 0) for (let j = 0; j < sums.length; j++) sums[j] += factor * source[j];
      }
      for (let j = 0; j < sums.length; j++) {
        if (sums[j] || product[j]) product[j] = (product[j] << this.shift) + BigInt(sums[j]);
      }
    }
    return product;
  }
}

/** The first cofactor d in Euclid's algorithm for which |d · value mod modulus| ≤ bound. */
function denominatorOf(value: bigint, modulus: bigint, bound: bigint): bigint {
  let [remainder, next] = [modulus, abs(value)];
  let [factor, nextFactor] = [0n, 1n];
  while (next > bound) {
    const quotient = remainder / next;
    [remainder, next] = [next, remainder - quotient * next];
    [factor, nextFactor] = [nextFactor, factor - quotient * nextFactor];
  }
  return abs(nextFactor);
}

/** Fractions over one denominator that match `residues`, with no part above `bound`. */
function reconstruct(
  residues: Matrix<bigint>,
  modulus: bigint,
  bound: bigint,
): IntegerSolution | undefined {
  let denominator = 1n;
  const numeratorOf = (value: bigint): bigint =>
    value && symmetricRemainder(value * denominator, modulus);
  for (const row of residues) {
    for (const value of row) {
      const candidate = numeratorOf(value);
      if (abs(candidate) <= bound) continue;
      denominator *= denominatorOf(candidate, modulus, bound);
      if (denominator > bound) return undefined;
    }
  }
  return { numerators: mapMatrix(residues, numeratorOf), denominator };
}

/** Solves matrix · X = right, given the factors of a square `matrix` that is regular modulo p. */
export function solveByLifting(
  matrix: Matrix<bigint>,
  right: Matrix<bigint>,
  factors: ModularLu,
): IntegerSolution {
  const prime = BigInt(factors.prime);
  const rows = matrix.map((row) => new LimbRow(row));
  const rowSumBound = BigInt(matrix.length) * largestEntry(matrix);
  const rightBound = largestEntry(right);
  const residual = right.map((row) => [...row]);
  const solution = mapMatrix(right, () => 0n);
  const buffers = right.map((row) => new Float64Array(row.length));
  const sums = new Float64Array(right[0].length);
  // Invariant: matrix · solution + modulus · residual = right.
  for (let step = 1, nextTry = 2, modulus = 1n; ; step++) {
    residual.forEach((row, i) =>
      row.forEach((entry, j) => (buffers[i][j] = entry ? Number(entry % prime) : 0)),
    );
    const digits = factors.solve(buffers);
    rows.forEach((row, i) => {
      checkpoint();
      row.times(digits, sums).forEach((product, j) => {
        if (product || residual[i][j]) residual[i][j] = (residual[i][j] - product) / prime;
        if (digits[i][j]) solution[i][j] += BigInt(digits[i][j]) * modulus;
      });
    });
    modulus *= prime;
    if (residual.every((row) => !row.some(Boolean))) {
      return { numerators: solution, denominator: 1n };
    }
    if (step < nextTry) continue;
    nextTry = Math.ceil(1.3 * step);
    const found = reconstruct(solution, modulus, 1n << BigInt((bitLength(modulus) >> 1) - 4));
    // matrix · numerators − denominator · right is a multiple of the modulus: if smaller, zero.
    if (
      found &&
      rowSumBound * largestEntry(found.numerators) + found.denominator * rightBound < modulus
    ) {
      return found;
    }
  }
}
