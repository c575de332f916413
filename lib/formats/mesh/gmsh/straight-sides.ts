import { cellJacobian, cornerCoordinates } from '../../../mesh/geometry.js';
import { cellVertices, vertexPoint, type Mesh } from '../../../mesh/mesh.js';
import { invertSmall } from '../../../numeric/dense-inverse.js';
import type { ElementType } from './element-types.js';

/** How far, in reference coordinates, a node may lie from its edge or face. */
const STRAIGHTNESS = 1e-6;
const NEWTON_STEPS = 20;

/** The reference coordinates of a point; on a cube, by Newton's method for the multilinear map. */
function referencePoint(mesh: Mesh, cell: number, point: readonly number[]): number[] {
  if (mesh.shape === 'simplex') return cornerCoordinates(mesh, cell, 0, point).slice(1);
  const { dimension } = mesh;
  const corners = cellVertices(mesh, cell).map((vertex) => vertexPoint(mesh, vertex));
  const [jacobian, inverse, atCorner] = [0, 1, 2].map(() => new Float64Array(dimension ** 2));
  let reference = point.map(() => 0.5);
  for (let step = 0; step < NEWTON_STEPS; step++) {
    const residual = [...point];
    jacobian.fill(0);
    corners.forEach((position, corner) => {
      const weight = reference.reduce((w, t, axis) => w * ((corner >> axis) & 1 ? t : 1 - t), 1);
      position.forEach((value, axis) => (residual[axis] -= weight * value));
      cellJacobian(mesh, cell, atCorner, corner);
      atCorner.forEach((value, entry) => (jacobian[entry] += weight * value));
    });
    invertSmall(jacobian, dimension, inverse);
    const change = residual.map((_, i) =>
      residual.reduce((sum, b, j) => sum + inverse[i * dimension + j] * b, 0),
    );
    reference = reference.map((t, axis) => t + change[axis]);
    if (Math.hypot(...change) < STRAIGHTNESS / 100) break;
  }
  return reference;
}

/**
 * Whether node number `node` of a higher-order element lies on an edge of the cell that its corners
 * span, on a face, or inside, as its number demands.
 */
export function liesOnStraightCell(
  mesh: Mesh,
  cell: number,
  { order, cornerCount, edgeCount, dimension }: ElementType,
  node: number,
  point: readonly number[],
): boolean {
  const reference = referencePoint(mesh, cell, point);
  const isSimplex = mesh.shape === 'simplex';
  const toFacets = isSimplex
    ? [...reference, 1 - reference.reduce((sum, t) => sum + t)]
    : [...reference, ...reference.map((t) => 1 - t)];
  const edgeNodesEnd = cornerCount + edgeCount * (order - 1);
  const faceNodes = isSimplex ? 2 * (order - 1) * (order - 2) : 6 * (order - 1) ** 2;
  const isFaceNode = dimension === 3 && node < edgeNodesEnd + faceNodes;
  const facetsNeeded = node < edgeNodesEnd ? dimension - 1 : Number(isFaceNode);
  return (
    toFacets.every((distance) => distance >= -STRAIGHTNESS) &&
    toFacets.filter((distance) => distance <= STRAIGHTNESS).length >= facetsNeeded
  );
}
