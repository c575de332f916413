import { Q } from '../../algebra/rationals/rational.js';
import { createCell } from '../../cells/cell.js';
import { dubinerBasis, dubinerIndices } from '../../cells/dubiner.js';
import { latticeSize } from '../../cells/lattice.js';
import { interior } from '../../cells/reference-cell.js';
import { referenceBasis } from '../basis.js';
import type { Family } from '../family.js';
import { moment } from '../functional.js';
import { massMatrix } from '../matrices.js';

/** P_k or Q_k, discontinuous, with the coefficients of the orthogonal expansion as functionals. */
export const dubiner: Family = {
  cells: ['simplex', 'cube'],
  degree: { from: 0 },
  size: latticeSize,
  define(cell, { degree }) {
    const polynomials = dubinerBasis(cell, degree);
    const gram = massMatrix(referenceBasis(createCell(cell), polynomials));
    return {
      space: referenceBasis(cell, polynomials),
      dofs: dubinerIndices(cell, degree).map((index, i) => ({
        ...moment(interior(cell), polynomials[i].scale(Q.inverse(gram[i][i]))),
        description: `orthogonal coefficient ${index.join()}`,
      })),
    };
  },
};
