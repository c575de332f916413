import { Polynomial } from '../../algebra/polynomials/polynomial.js';
import { bernsteinBasis } from '../../cells/bernstein.js';
import { outwardNormal } from '../../cells/cell.js';
import { latticeSize } from '../../cells/lattice.js';
import { facets } from '../../cells/reference-cell.js';
import { referenceBasis } from '../basis.js';
import type { Family } from '../family.js';
import { moment, vertexDerivatives } from '../functional.js';

/** P_2 with values at the vertices, and the integral over each edge of the outward derivative. */
export const fujinoMorley: Family = {
  cells: ['triangle'],
  degree: 2,
  size: latticeSize,
  define: (cell, { degree }) => ({
    space: referenceBasis(cell, bernsteinBasis(cell, degree)),
    dofs: [
      ...vertexDerivatives(cell, 0),
      // The normal is as long as the edge, which turns an integral over [0, 1] into one by length.
      ...facets(cell).map((edge) => ({
        ...moment(edge, Polynomial.ONE),
        directions: [outwardNormal(cell, edge)],
        description: 'integral of the outward normal derivative',
      })),
    ],
  }),
};
