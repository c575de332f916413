import { estimateBinomial } from '../../algebra/rationals/integer.js';
import { mapMatrix } from '../../algebra/matrices/matrix.js';
import { facetNormal } from '../../cells/cell.js';
import { homogeneousIndices } from '../../cells/multi-index.js';
import { facets, interior } from '../../cells/reference-cell.js';
import { referenceBasis, transformVectors } from '../basis.js';
import type { Family } from '../family.js';
import { moment } from '../functional.js';
import { monomial, vectorPolynomials } from '../spaces.js';
import { momentWeights } from '../weights.js';

/** P_(k−1)^d + x P_(k−1), with normal moments of degree k − 1 and inner ones of degree k − 2. */
export const raviartThomas: Family = {
  cells: ['simplex'],
  degree: { from: 1 },
  size: ({ dimension: d }, k) => Math.round((k + d) * estimateBinomial(k + d - 2, d - 1)),
  define(cell, { degree, numbering }) {
    const { dimension: d, field, volumeRatio } = cell;
    const radial = homogeneousIndices(d, degree - 1).map((alpha) =>
      alpha.map((power, axis) => monomial(alpha.with(axis, power + 1))),
    );
    const space = referenceBasis(cell, [...vectorPolynomials(d, degree - 1), ...radial]);
    // The contravariant Piola map J / det J, and the vectors that undo it.
    const determinant = cell.orientation > 0 ? volumeRatio : field.neg(volumeRatio);
    const piola = mapMatrix(cell.fromReference.jacobian, (entry) => field.div(entry, determinant));
    const axes = mapMatrix(cell.toReference.jacobian, (entry) => field.mul(entry, determinant));
    const facetWeights = momentWeights(cell.shape, d - 1, degree - 1, numbering);
    return {
      space: transformVectors(space, piola),
      dofs: [
        ...facets(cell).flatMap((facet) => {
          const component = facetNormal(cell, facet);
          return facetWeights.map((weight) => ({ ...moment(facet, weight), component }));
        }),
        ...momentWeights(cell.shape, d, degree - 2, numbering).flatMap((weight) =>
          axes.map((component) => ({ ...moment(interior(cell), weight), component })),
        ),
      ],
    };
  },
};
