import { coordinateNames } from '../../../symbolic/base/names.js';
import { Polynomial } from '../../../symbolic/algebra/polynomials/polynomial.js';
import { Q, ZERO, type Rational } from '../../../symbolic/algebra/rationals/rational.js';
import { integrateOverUnitCell, pullBack } from '../../../symbolic/cells/integrals.js';
import { homogeneousIndices } from '../../../symbolic/cells/multi-index.js';
import type { ExactPiece } from '../operator.js';

/** The square of the H^order seminorm of u − I u, summed over the pieces. */
export function exactSquaredError(
  u: Polynomial,
  pieces: readonly ExactPiece[],
  order: number,
): Rational {
  return pieces.reduce((total, { cell, polynomial }) => {
    const names = coordinateNames(cell.dimension);
    const error = u.sub(polynomial);
    const squares = homogeneousIndices(cell.dimension, order).map((orders) => {
      const derivative = orders.reduce((p, count, axis) => p.derivative(names[axis], count), error);
      return pullBack(derivative, cell.fromReference, names).numerator.pow(2);
    });
    const integral = integrateOverUnitCell(cell.shape, Polynomial.sum(squares), names);
    return Q.add(total, Q.mul(cell.volumeRatio, integral.constantTerm()));
  }, ZERO);
}
