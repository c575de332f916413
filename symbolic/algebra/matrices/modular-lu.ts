import { checkpoint } from '../../base/limits.js';
import { inverseModulo } from '../rationals/modular.js';
import { columnCount, isOddPermutation, type Matrix } from './shape.js';

interface SparseRow {
  readonly indices: number[];
  readonly values: number[];
}

/**
 * The LU factors of an integer matrix of any shape modulo a prime below 2^26. Residues are doubles
 * of size about prime / 2 at most, so every product and sum here is exact.
 */
export class ModularLu {
  /** The rows that do not depend on earlier ones, and the column of each one's pivot. */
  readonly rows: number[] = [];
  readonly pivots: number[] = [];
  private readonly reciprocal: number;
  private readonly inverseDiagonal: number[] = [];
  /** Indexed by step. */
  private readonly lower: SparseRow[] = [];
  /** Indexed by column; the pivot, which is one, is left out. */
  private readonly upper: SparseRow[] = [];

  constructor(
    matrix: Matrix<bigint>,
    readonly prime: number,
  ) {
    this.reciprocal = 1 / prime;
    const modulus = BigInt(prime);
    const work = new Float64Array(columnCount(matrix));
    matrix.forEach((row, index) => {
      checkpoint();
      row.forEach((entry, j) => (work[j] = entry ? this.reduce(Number(entry % modulus)) : 0));
      this.addRow(work, index);
    });
  }

  private reduce(value: number): number {
    return value - Math.floor(value * this.reciprocal + 0.5) * this.prime;
  }

  private invert(value: number): number {
    return this.reduce(inverseModulo(value < 0 ? value + this.prime : value, this.prime));
  }

  private addRow(work: Float64Array, index: number): void {
    const lower: SparseRow = { indices: [], values: [] };
    for (let step = 0; step < this.pivots.length; step++) {
      const factor = work[this.pivots[step]];
      if (factor === 0) continue;
      work[this.pivots[step]] = 0;
      lower.indices.push(step);
      lower.values.push(factor);
      const { indices, values } = this.upper[step];
      for (let k = 0; k < indices.length; k++) {
        work[indices[k]] = this.reduce(work[indices[k]] - factor * values[k]);
      }
    }
    const pivot = work.findIndex((entry) => entry !== 0);
    if (pivot < 0) return;
    const inverse = this.invert(work[pivot]);
    const upper: SparseRow = { indices: [], values: [] };
    for (let column = pivot + 1; column < work.length; column++) {
      if (work[column] === 0) continue;
      upper.indices.push(column);
      upper.values.push(this.reduce(work[column] * inverse));
    }
    this.rows.push(index);
    this.pivots.push(pivot);
    this.inverseDiagonal.push(inverse);
    this.lower.push(lower);
    this.upper.push(upper);
  }

  /** For a square matrix. */
  determinant(size: number): number {
    if (this.pivots.length < size) return 0;
    const inverse = this.inverseDiagonal.reduce((total, entry) => this.reduce(total * entry), 1);
    return this.invert(isOddPermutation(this.pivots) ? -inverse : inverse);
  }

  /** Subtracts from `target` the rows of `block` that `sparse` names, each times its factor. */
  private subtractRows(target: Float64Array, sparse: SparseRow, block: Float64Array[]): void {
    const { indices, values } = sparse;
    for (let k = 0; k < indices.length; k++) {
      const source = block[indices[k]];
      const factor = values[k];
      for (let j = 0; j < target.length; j++) target[j] -= factor * source[j];
      // Six products of about 2^50 each and one residue stay below 2^53.
      if (k % 6 === 5 || k === indices.length - 1) {
        for (let j = 0; j < target.length; j++) target[j] = this.reduce(target[j]);
      }
    }
  }

  /** Solves for a square regular matrix, reusing the rows of `right` for the solution. */
  solve(right: Float64Array[]): Float64Array[] {
    right.forEach((row, step) => {
      this.subtractRows(row, this.lower[step], right);
      const factor = this.inverseDiagonal[step];
      for (let j = 0; j < row.length; j++) row[j] = this.reduce(row[j] * factor);
    });
    const solution = [...right];
    for (let step = right.length - 1; step >= 0; step--) {
      this.subtractRows(right[step], this.upper[step], solution);
      solution[this.pivots[step]] = right[step];
    }
    return solution;
  }
}
