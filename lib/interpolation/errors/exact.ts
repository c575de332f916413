import { checkpoint } from '../../../symbolic/base/limits.js';
import { coordinateNames } from '../../../symbolic/base/names.js';
import { Polynomial } from '../../../symbolic/algebra/polynomials/polynomial.js';
import { Q, ZERO, type Rational } from '../../../symbolic/algebra/rationals/rational.js';
import type { Cell } from '../../../symbolic/cells/cell.js';
import { integrateOverUnitCell, pullBack } from '../../../symbolic/cells/integrals.js';
import { homogeneousIndices, range } from '../../../symbolic/cells/multi-index.js';
import { exactCell } from '../../fem/spaces/exact-space.js';
import type { Mesh } from '../../mesh/mesh.js';
import type { ExactPiece, Run } from '../operator.js';

/** I u on each cell of a mesh. `prepare` sees all cells, and returns the way to I u on one. */
export function exactPieces(
  { progress }: Run,
  mesh: Mesh,
  prepare: (cells: readonly Cell[]) => (cell: number) => Polynomial,
): ExactPiece[] {
  const cells = range(mesh.cellCount).map((cell) => exactCell(mesh, cell));
  const pieceOn = prepare(cells);
  return cells.map((cell, index) => {
    checkpoint();
    progress?.('computing exactly', index, cells.length);
    return { cell, polynomial: pieceOn(index) };
  });
}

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
