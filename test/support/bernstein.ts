import { dot } from '../../symbolic/algebra/matrices/matrix.js';
import type { Polynomial } from '../../symbolic/algebra/polynomials/polynomial.js';
import { Q } from '../../symbolic/algebra/rationals/rational.js';
import { coordinateNames } from '../../symbolic/base/names.js';
import { bernsteinConversion } from '../../symbolic/cells/bernstein.js';
import type { Cell } from '../../symbolic/cells/cell.js';
import { pullBack } from '../../symbolic/cells/integrals.js';

/** The coefficients of a polynomial in the Bernstein basis of a cell. */
export function bernsteinCoefficients(cell: Cell, polynomial: Polynomial, degree: number) {
  const names = coordinateNames(cell.dimension);
  const terms = pullBack(polynomial, cell.fromReference, names).numerator.terms(names);
  const monomials = terms.map((term) => term.exponents);
  const coefficients = terms.map((term) => term.coefficient);
  return bernsteinConversion(cell, degree, monomials).map((row) => dot(Q, row, coefficients));
}
