/**
 * Gaussian elimination of the first `count` unknowns of a small positive semidefinite matrix: the
 * LDLᵀ form of Cholesky's method. `rows` holds the matrix row by row; only its upper triangle counts.
 */
export interface Elimination {
  readonly rows: Float64Array;
  readonly size: number;
  readonly count: number;
}

/** Works in place. A pivot that falls to `dependent` times its first value is made infinite. */
export function eliminate({ rows, size, count }: Elimination, dependent = -Infinity): void {
  const diagonal = new Float64Array(count).map((_, pivot) => rows[pivot * (size + 1)]);
  for (let pivot = 0, row = 0; pivot < count; pivot++, row += size) {
    if (rows[row + pivot] <= dependent * diagonal[pivot]) rows[row + pivot] = Infinity;
    for (let i = pivot + 1; i < size; i++) {
      const factor = rows[row + i] / rows[row + pivot];
      for (let j = i; j < size; j++) rows[i * size + j] -= factor * rows[row + j];
    }
  }
}

/** Applies the steps of the elimination to a right-hand side, in place. */
export function reduceLoad({ rows, size, count }: Elimination, load: Float64Array): Float64Array {
  for (let pivot = 0, row = 0; pivot < count; pivot++, row += size) {
    const factor = load[pivot] / rows[row + pivot];
    for (let i = pivot + 1; i < size; i++) load[i] -= factor * rows[row + i];
  }
  return load;
}

/** Replaces the first `count` entries, a reduced load, by the unknowns. The rest hold the others. */
export function substituteBack({ rows, size, count }: Elimination, x: Float64Array): Float64Array {
  for (let i = count - 1; i >= 0; i--) {
    for (let j = i + 1; j < size; j++) x[i] -= rows[i * size + j] * x[j];
    x[i] /= rows[i * size + i];
  }
  return x;
}
