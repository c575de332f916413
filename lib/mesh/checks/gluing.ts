/**
 * Finds cells that touch without sharing a facet, which leaves a boundary inside the domain. Unlike
 * the exact check of face-to-face.ts, it takes cells of any shape, allows for rounded coordinates,
 * and looks at the boundary alone, so that it is quick on large meshes.
 */
import { checkpoint } from '../../../symbolic/base/limits.js';
import { boundingBox, cellDiameter, cornerCoordinates } from '../geometry.js';
import { cellNumber, cellVertices, describePoint, vertexPoint, type Mesh } from '../mesh.js';
import { facetsOf, localFacets } from '../topology.js';

/** A point this near a facet, as a share of the cell's height, lies on it. */
const TOUCHING = 1e-6;

/** Returns a search for the boundary vertices in a box. They are sorted along an oblique line. */
function boundarySearch(mesh: Mesh): (lower: number[], upper: number[]) => number[] {
  const { dimension, coordinates } = mesh;
  const { boundary, verticesOf } = facetsOf(mesh);
  const { lower, upper } = boundingBox(mesh);
  const heightOf = (point: readonly number[]): number =>
    point.reduce(
      (sum, x, a) => sum + (Math.sqrt(a + 2) * (x - lower[a])) / (upper[a] - lower[a]),
      0,
    );
  const heights = new Float64Array(mesh.vertexCount).fill(NaN);
  for (const side of boundary) {
    for (const vertex of verticesOf(side)) heights[vertex] = heightOf(vertexPoint(mesh, vertex));
  }
  const sorted = Int32Array.from(heights.keys())
    .filter((vertex) => !Number.isNaN(heights[vertex]))
    .sort((a, b) => heights[a] - heights[b]);
  const countBelow = (height: number): number => {
    let [from, to] = [0, sorted.length];
    while (from < to) {
      const middle = (from + to) >> 1;
      if (heights[sorted[middle]] < height) from = middle + 1;
      else to = middle;
    }
    return from;
  };
  return (from, to) => {
    const found: number[] = [];
    for (let i = countBelow(heightOf(from)), end = countBelow(heightOf(to)); i < end; i++) {
      const start = sorted[i] * dimension;
      let a = 0;
      while (a < dimension && coordinates[start + a] >= from[a] && coordinates[start + a] <= to[a])
        a++;
      if (a === dimension) found.push(sorted[i]);
    }
    return found;
  };
}

/** How a point touches a facet of a cell, if it does. The simplices at its corners cover the facet. */
function contactOf(
  mesh: Mesh,
  cell: number,
  facet: number,
  point: number[],
): 'vertex' | 'inside' | undefined {
  const isSimplex = mesh.shape === 'simplex';
  const corners = isSimplex ? [0] : localFacets(mesh.shape, mesh.dimension)[facet];
  const across = isSimplex ? facet : 1 + (facet >> 1);
  const touching = corners
    .map((corner) => cornerCoordinates(mesh, cell, corner, point))
    .filter((lambda) => lambda[across] <= TOUCHING && Math.min(...lambda) >= -TOUCHING);
  if (touching.length === 0) return undefined;
  return Math.max(...touching.flat()) >= 1 - TOUCHING ? 'vertex' : 'inside';
}

/** Describes two vertices that coincide or a hanging node, if the mesh has either. */
export function findUngluedCells(mesh: Mesh): string | undefined {
  const { boundary, facetsPerCell, verticesOf } = facetsOf(mesh);
  const verticesIn = boundarySearch(mesh);
  for (const side of boundary) {
    checkpoint();
    const cell = Math.floor(side / facetsPerCell);
    const [own, margin] = [cellVertices(mesh, cell), TOUCHING * cellDiameter(mesh, cell)];
    const { lower, upper } = boundingBox(mesh, verticesOf(side));
    const [from, to] = [lower.map((x) => x - margin), upper.map((x) => x + margin)];
    for (const vertex of verticesIn(from, to).filter((other) => !own.includes(other))) {
      const point = vertexPoint(mesh, vertex);
      const contact = contactOf(mesh, cell, side % facetsPerCell, point);
      if (!contact) continue;
      const other = Math.floor(mesh.cells.indexOf(vertex) / mesh.verticesPerCell);
      const cells = `cells ${cellNumber(mesh, cell)} and ${cellNumber(mesh, other)}`;
      const fault = contact === 'vertex' ? 'two vertices coincide' : 'a node hangs';
      return `${fault} at ${describePoint(point)}, so ${cells} are not joined there`;
    }
  }
  return undefined;
}
