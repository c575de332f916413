import { Polynomial } from '../algebra/polynomials/polynomial.js';
import { createCell } from '../cells/cell.js';
import { unitCell } from '../cells/reference-cell.js';
import { basisPolynomials } from './basis.js';
import { lagrange } from './families/lagrange.js';
import { deriveElement } from './triple.js';

/** The weights of integral moments: the Lagrange basis of P_degree in an entity's coordinates. */
export function momentWeights(dimension: number, degree: number): Polynomial[] {
  if (degree < 0) return [];
  if (degree === 0 || dimension === 0) return [Polynomial.ONE];
  const cell = createCell(unitCell('simplex', dimension));
  return basisPolynomials(deriveElement(lagrange.define(cell, { degree, normals: 'unit' })).basis);
}
