import { InputError } from '../../symbolic/base/errors.js';
import { invertSmall } from '../numeric/dense-inverse.js';
import { cellJacobian } from './geometry.js';
import { describeCell, type Mesh } from './mesh.js';
import { facetsOf } from './topology.js';

/** How far a coordinate may be off, relatively, after a few operations or 16 printed digits. */
const COORDINATE_ROUNDING = 2 ** -50;

/** Gives the sign of the Jacobian at a corner; 0 if rounding of the coordinates could change it. */
function cornerOrientation(mesh: Mesh): (cell: number, corner: number) => number {
  const { dimension, coordinates, cells, verticesPerCell } = mesh;
  const [jacobian, inverse] = [0, 1].map(() => new Float64Array(dimension ** 2));
  return (cell, corner) => {
    cellJacobian(mesh, cell, jacobian, corner);
    const determinant = invertSmall(jacobian, dimension, inverse);
    let sensitivity = 0;
    for (let row = 0; row < dimension; row++) {
      let size = 0;
      for (let i = cell * verticesPerCell; i < (cell + 1) * verticesPerCell; i++) {
        size = Math.max(size, Math.abs(coordinates[cells[i] * dimension + row]));
      }
      for (let axis = 0; axis < dimension; axis++) {
        sensitivity += size * Math.abs(inverse[axis * dimension + row]);
      }
    }
    return sensitivity * COORDINATE_ROUNDING < 1 ? Math.sign(determinant) : 0;
  };
}

/** The sign of each cell's Jacobian. Fails at a flat cell, or at a cube whose corners disagree. */
export function cellOrientations(mesh: Mesh): Int8Array {
  const orientationAt = cornerOrientation(mesh);
  const corners = mesh.shape === 'simplex' ? 1 : mesh.verticesPerCell;
  return new Int8Array(mesh.cellCount).map((_, cell) => {
    let total = 0;
    for (let corner = 0; corner < corners; corner++) {
      const sign = orientationAt(cell, corner);
      if (sign === 0) {
        const where = corners > 1 ? ' at a corner' : '';
        throw new InputError('flat-cell', `${describeCell(mesh, cell)} is flat${where}`);
      }
      total += sign;
    }
    if (Math.abs(total) === corners) return Math.sign(total);
    throw new InputError('twisted-cell', `${describeCell(mesh, cell)} is twisted or not convex`);
  });
}

/**
 * On which side of one of its facets a positively oriented cell lies: the orientation of the edges
 * at the facet's lowest vertex, with those in the facet first, ordered by their other ends.
 */
function facetSign(mesh: Mesh, cell: number, facet: number): number {
  if (mesh.shape === 'simplex') return facet % 2 === 0 ? 1 : -1;
  const vertex = (local: number): number => mesh.cells[cell * mesh.verticesPerCell + local];
  const normalAxis = facet >> 1;
  let corner = (facet & 1) << normalAxis;
  for (let local = 0; local < mesh.verticesPerCell; local++) {
    if (((local >> normalAxis) & 1) === (facet & 1) && vertex(local) < vertex(corner))
      corner = local;
  }
  const rank = (axis: number): number =>
    axis === normalAxis ? Infinity : vertex(corner ^ (1 << axis));
  let flips = 0;
  for (let axis = 0; axis < mesh.dimension; axis++) {
    flips += (corner >> axis) & 1;
    for (let before = 0; before < axis; before++) if (rank(before) > rank(axis)) flips++;
  }
  return flips % 2 === 0 ? 1 : -1;
}

/** Fails if a cell is flat or twisted, or if two cells lie on the same side of a common facet. */
export function requireSoundCells(mesh: Mesh): void {
  const orientations = cellOrientations(mesh);
  const { opposite, facetsPerCell } = facetsOf(mesh);
  const cellOf = (side: number): number => Math.floor(side / facetsPerCell);
  const sign = (side: number): number =>
    orientations[cellOf(side)] * facetSign(mesh, cellOf(side), side % facetsPerCell);
  opposite.forEach((other, side) => {
    if (other < side || sign(side) !== sign(other)) return;
    const [first, second] = [side, other].map((each) => describeCell(mesh, cellOf(each)));
    throw new InputError('mesh-overlap', `${first} overlaps ${second}`);
  });
}
