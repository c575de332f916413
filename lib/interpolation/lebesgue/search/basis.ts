import { transpose } from '../../../../symbolic/algebra/matrices/shape.js';
import { invertSmall } from '../../../numeric/dense-inverse.js';
import { I } from '../../../numeric/interval.js';
import type { BasisProposer } from '../proof/triangle.js';

/** Inverts the Bernstein–Vandermonde matrix in doubles, for polynomials near the Lagrange basis. */
export const proposeBasis: BasisProposer = (rows) => {
  const size = rows.length;
  // Of the two residuals of Gauss–Jordan elimination, the transpose makes ours the small one.
  const transposed = Float64Array.from(transpose(rows).flat(), I.midpoint);
  const inverse = new Float64Array(size * size);
  invertSmall(transposed, size, inverse);
  return rows.map((_, j) => inverse.subarray(j * size, (j + 1) * size));
};
