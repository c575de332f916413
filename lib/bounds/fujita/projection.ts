import {
  eliminate,
  reduceLoad,
  substituteBack,
  type Elimination,
} from '../../numeric/dense-elimination.js';
import type { AreaNode } from './rules.js';
import type { Family } from './trial-functions.js';

/** A function is left out if the square of its part outside the span before it is relatively below this. */
const DEPENDENT = 1e-11;

/** Orthogonal projection onto the gradients of a family. A field is given by its products with them. */
export class Projection {
  private readonly gram: Elimination;

  constructor(family: Family, nodes: readonly AreaNode[]) {
    const size = family.count;
    const rows = new Float64Array(size * size);
    for (const { at, weight } of nodes) {
      const { dx, dy } = family.at(at[0], at[1]);
      for (let i = 0; i < size; i++) {
        const [a, b] = [weight * dx[i], weight * dy[i]];
        for (let j = i; j < size; j++) rows[i * size + j] += a * dx[j] + b * dy[j];
      }
    }
    this.gram = { rows, size, count: size };
    eliminate(this.gram, DEPENDENT);
  }

  /** The projection as a combination of the family. */
  coefficients(moments: Float64Array): Float64Array {
    return substituteBack(this.gram, reduceLoad(this.gram, moments.slice()));
  }

  squaredNorm(moments: Float64Array): number {
    const { rows, size } = this.gram;
    const reduced = reduceLoad(this.gram, moments.slice());
    return reduced.reduce((sum, entry, i) => sum + (entry * entry) / rows[i * (size + 1)], 0);
  }
}
