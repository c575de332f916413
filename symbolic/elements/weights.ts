import { Polynomial } from '../algebra/polynomials/polynomial.js';
import { createCell } from '../cells/cell.js';
import { compareIndices } from '../cells/multi-index.js';
import { arrange, type Numbering } from '../cells/numbering.js';
import { unitCell, type Shape } from '../cells/reference-cell.js';
import { basisPolynomials } from './basis.js';
import { lagrange } from './families/lagrange.js';
import { deriveElement } from './triple.js';

/**
 * The weights of integral moments: the Lagrange basis of P_degree in the coordinates of an entity
 * of this shape. Their order is part of a numbering, since it decides that of the moments.
 */
export function momentWeights(
  shape: Shape,
  dimension: number,
  degree: number,
  numbering: Numbering = 'basix',
): Polynomial[] {
  if (degree < 0) return [];
  if (degree === 0 || dimension === 0) return [Polynomial.ONE];
  const cell = createCell(unitCell('simplex', dimension));
  const { space, dofs } = lagrange.define(cell, { degree, normals: 'unit' });
  let ordered = dofs;
  if (numbering === 'defelement') {
    // On squares and cubes DefElement takes the dPc element, whose first coordinate runs fastest.
    ordered =
      shape === 'cube' && dimension > 1
        ? dofs.toSorted(({ lattice: a = [] }, { lattice: b = [] }) =>
            compareIndices(a.toReversed(), b.toReversed()),
          )
        : arrange(dofs, numbering, cell, degree);
  }
  return basisPolynomials(deriveElement({ space, dofs: ordered }).basis);
}
