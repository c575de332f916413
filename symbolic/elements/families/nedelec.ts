import { estimateBinomial } from '../../algebra/rationals/integer.js';
import { transpose } from '../../algebra/matrices/matrix.js';
import type { Polynomial } from '../../algebra/polynomials/polynomial.js';
import { tangents } from '../../cells/cell.js';
import { combinations, homogeneousIndices, range } from '../../cells/multi-index.js';
import { entities } from '../../cells/reference-cell.js';
import { referenceBasis, transformVectors } from '../basis.js';
import type { Family } from '../family.js';
import { moment } from '../functional.js';
import { monomial, sparseVector, vectorPolynomials } from '../spaces.js';
import { momentWeights } from '../weights.js';

/** A basis of the homogeneous q of this degree with q · x = 0: x^α (x_i e_j − x_j e_i). */
function rotations(dimension: number, degree: number): Polynomial[][] {
  return combinations(dimension, 2).flatMap(([i, j]) =>
    // With a variable before x_i in x^α, the vector would depend on the others.
    homogeneousIndices(dimension - i, degree - 1).map((tail) => {
      const alpha = [...range(i).fill(0), ...tail];
      const times = (axis: number): Polynomial => monomial(alpha.with(axis, alpha[axis] + 1));
      return sparseVector(dimension, { [j]: times(i), [i]: times(j).neg() });
    }),
  );
}

/** Nédélec's first kind, lowest at k = 1: tangential moments of degree k − m on each m-face. */
export const nedelec: Family = {
  cells: ['simplex'],
  degree: { from: 1 },
  size: ({ dimension: d }, k) => Math.round(k * estimateBinomial(k + d, d) * (d / (k + 1))),
  define(cell, { degree, numbering }) {
    const d = cell.dimension;
    const space = referenceBasis(cell, [
      ...vectorPolynomials(d, degree - 1),
      ...rotations(d, degree),
    ]);
    return {
      // The covariant Piola map.
      space: transformVectors(space, transpose(cell.toReference.jacobian)),
      dofs: range(Math.min(d, degree)).flatMap((below) => {
        const weights = momentWeights(cell.shape, below + 1, degree - below - 1, numbering);
        return entities(cell, below + 1).flatMap((face) =>
          weights.flatMap((weight) =>
            tangents(cell, face).map((component) => ({ ...moment(face, weight), component })),
          ),
        );
      }),
    };
  },
};
