/** Linear algebra on long integers, for matrices too ill-conditioned for doubles. It gives estimates. */
import { integerRoot } from '../../symbolic/algebra/rationals/integer.js';
import { checkpoint } from '../../symbolic/base/limits.js';

/** Each integer n stands for n / 2^bits. */
export type FixedVector = readonly bigint[];

/** The product of the entries from `start` up to `end`, in multiples of 2^(-2·bits). */
function dot(a: FixedVector, b: FixedVector, start: number, end: number): bigint {
  let sum = 0n;
  for (let k = start; k < end; k++) sum += a[k] * b[k];
  return sum;
}

/** The product of a vector and a symmetric matrix that is given by its lower triangle. */
export function multiplySymmetric(
  lower: readonly FixedVector[],
  x: FixedVector,
  bits: bigint,
): bigint[] {
  return lower.map((row, i) => {
    let sum = dot(row, x, 0, i + 1);
    for (let j = i + 1; j < x.length; j++) sum += lower[j][i] * x[j];
    return sum >> bits;
  });
}

/** A ≈ L·Lᵀ, for a positive definite A that is given by its lower triangle. */
export class FixedCholesky {
  private readonly rows: bigint[][];
  /** The first nonzero column of each row. No fill occurs on its left. */
  private readonly starts: number[];

  constructor(
    lower: readonly FixedVector[],
    private readonly bits: bigint,
  ) {
    this.rows = lower.map((row) => [...row]);
    this.starts = this.rows.map((row) =>
      Math.max(
        0,
        row.findIndex((entry) => entry !== 0n),
      ),
    );
    this.rows.forEach((row, i) => {
      checkpoint();
      this.substitute(row, this.starts[i], i);
      const pivot = (row[i] << this.bits) - dot(row, row, this.starts[i], i);
      // A row that rounding has made dependent is weighted down instead.
      row[i] = pivot > 0n ? integerRoot(pivot) : 1n << this.bits;
    });
  }

  private substitute(x: bigint[], start: number, end: number): bigint[] {
    for (let j = start; j < end; j++) {
      const known = dot(x, this.rows[j], Math.max(start, this.starts[j]), j);
      x[j] = ((x[j] << this.bits) - known) / this.rows[j][j];
    }
    return x;
  }

  /** L⁻¹b. */
  forward(b: FixedVector): bigint[] {
    return this.substitute([...b], 0, b.length);
  }

  /** L⁻ᵀb. */
  backward(b: FixedVector): bigint[] {
    const x = b.map((value) => value << this.bits);
    for (let i = x.length - 1; i >= 0; i--) {
      const row = this.rows[i];
      x[i] /= row[i];
      for (let j = this.starts[i]; j < i; j++) x[j] -= row[j] * x[i];
    }
    return x;
  }
}
