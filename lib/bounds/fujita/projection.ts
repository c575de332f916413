import { dot } from '../../numeric/vector.js';
import type { AreaNode } from './rules.js';
import type { Family } from './trial-functions.js';

/** A function is left out if the square of its part outside the span before it is relatively below this. */
const DEPENDENT = 1e-11;

/** Orthogonal projection onto the gradients of a family, by Cholesky's method on their Gram matrix. */
export class Projection {
  /** The rows of the lower triangular factor. A function that is left out has an infinite pivot. */
  private readonly rows: Float64Array[];

  constructor(family: Family, nodes: readonly AreaNode[]) {
    const rows = Array.from({ length: family.count }, (_, i) => new Float64Array(i + 1));
    for (const { at, weight } of nodes) {
      const { dx, dy } = family.at(at[0], at[1]);
      rows.forEach((row, i) => {
        const [a, b] = [weight * dx[i], weight * dy[i]];
        for (let j = 0; j <= i; j++) row[j] += a * dx[j] + b * dy[j];
      });
    }
    this.rows = rows;
    rows.forEach((row, i) => {
      const known = this.components(row.subarray(0, i));
      const rest = row[i] - dot(known, known);
      row.set(known);
      row[i] = rest > DEPENDENT * row[i] ? Math.sqrt(rest) : Infinity;
    });
  }

  /** The projection of a field in an orthonormal basis, from its inner products with the gradients. */
  components(moments: Float64Array): Float64Array {
    const result = moments.slice();
    for (let i = 0; i < result.length; i++) {
      const row = this.rows[i];
      for (let j = 0; j < i; j++) result[i] -= row[j] * result[j];
      result[i] /= row[i];
    }
    return result;
  }

  /** The projection as a combination of the family. */
  coefficients(moments: Float64Array): Float64Array {
    const result = this.components(moments);
    for (let i = result.length - 1; i >= 0; i--) {
      const row = this.rows[i];
      result[i] /= row[i];
      for (let j = 0; j < i; j++) result[j] -= row[j] * result[i];
    }
    return result;
  }
}
