/** The nodes and functions of a Lagrange space in rationals. */
import { coordinateNames } from '../../../symbolic/base/names.js';
import { Polynomial } from '../../../symbolic/algebra/polynomials/polynomial.js';
import { Q, type Rational } from '../../../symbolic/algebra/rationals/rational.js';
import { applyMap } from '../../../symbolic/cells/affine-map.js';
import { createCell, type Cell } from '../../../symbolic/cells/cell.js';
import { pullBack } from '../../../symbolic/cells/integrals.js';
import { unitCell } from '../../../symbolic/cells/reference-cell.js';
import { basisPolynomials, type Basis } from '../../../symbolic/elements/basis.js';
import type { LagrangeElement } from './element.js';
import type { LagrangeSpace } from './space.js';
import { cellVertices, type Mesh } from '../../mesh/mesh.js';

export function exactCell(mesh: Mesh, cell: number): Cell {
  const vertices = cellVertices(mesh, cell).map((vertex) => mesh.exactVertex(vertex));
  return createCell(unitCell(mesh.shape, mesh.dimension), vertices);
}

/** The functions on the reference cell that `factor` gives, as `exactFactor` gives the element's. */
export function referenceFunctions(
  { basis, indices, exactFactor }: LagrangeElement,
  factor: Basis = exactFactor,
): Polynomial[] {
  const functions = basisPolynomials(factor);
  if (basis.shape === 'simplex') return functions;
  const along = coordinateNames(basis.dimension).map((name) =>
    functions.map((p) => p.substitute({ x: Polynomial.variable(name) })),
  );
  return indices.map((index) =>
    index.reduce((p, i, axis) => p.mul(along[axis][i]), Polynomial.ONE),
  );
}

/** The value of a polynomial in the coordinates at a node of a cell. */
export function valueAtNode(
  p: Polynomial,
  element: LagrangeElement,
  cell: Cell,
  local: number,
): Rational {
  const reference = element.indices[local].map((step) => element.steps[step]);
  const point = applyMap(Q, cell.fromReference, reference);
  return p.evaluate(
    Object.fromEntries(coordinateNames(cell.dimension).map((x, a) => [x, point[a]])),
  );
}

/** The pieces of the function that has the given values at the local nodes of each cell. */
export function piecesWithValues(
  { element }: LagrangeSpace,
  cells: readonly Cell[],
  values: (cell: number) => readonly Rational[],
): (cell: number) => Polynomial {
  const functions = referenceFunctions(element);
  const names = coordinateNames(element.basis.dimension);
  return (cell) => {
    const onReference = Polynomial.sum(values(cell).map((value, i) => functions[i].scale(value)));
    return pullBack(onReference, cells[cell].toReference, names).numerator;
  };
}

export function nodesOf({ cellNodes, basis }: LagrangeSpace, cell: number): number[] {
  return Array.from(cellNodes.subarray(cell * basis.size, (cell + 1) * basis.size));
}
