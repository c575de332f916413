import { range } from '../../symbolic/cells/multi-index.js';
import { invertSmall } from '../numeric/dense-inverse.js';
import { vertexPoint, type Mesh } from './mesh.js';

/**
 * Writes the Jacobian of a cell's map into `out`, row by row: column a is the edge along reference
 * axis a. It is constant on a simplex; on a cube it is the one at local vertex `corner`.
 */
export function cellJacobian(mesh: Mesh, cell: number, out: Float64Array, corner = 0): void {
  const { dimension, coordinates, cells } = mesh;
  const start = cell * mesh.verticesPerCell;
  const isSimplex = mesh.shape === 'simplex';
  for (let axis = 0; axis < dimension; axis++) {
    const from = dimension * cells[start + (isSimplex ? 0 : corner & ~(1 << axis))];
    const to = dimension * cells[start + (isSimplex ? axis + 1 : corner | (1 << axis))];
    for (let row = 0; row < dimension; row++) {
      out[row * dimension + axis] = coordinates[to + row] - coordinates[from + row];
    }
  }
}

/**
 * The gradients of the barycentric coordinates of a simplex, by vertex; or those of the reference
 * coordinates of a cube at one corner. Each is normal to a facet, and 1 / height long.
 */
export function coordinateGradients(mesh: Mesh, cell: number, corner = 0): number[][] {
  const { dimension } = mesh;
  const [jacobian, inverse] = [0, 1].map(() => new Float64Array(dimension ** 2));
  cellJacobian(mesh, cell, jacobian, corner);
  invertSmall(jacobian, dimension, inverse);
  const rows = Array.from({ length: dimension }, (_, axis) =>
    Array.from(inverse.subarray(axis * dimension, (axis + 1) * dimension)),
  );
  if (mesh.shape === 'cube') return rows;
  return [rows.map((_, axis) => rows.reduce((sum, row) => sum - row[axis], 0)), ...rows];
}

/**
 * The barycentric coordinates of a point in the simplex that the edges at one corner of a cell span:
 * first that of the corner, then those of its neighbours. A simplex has only the corner 0.
 */
export function cornerCoordinates(
  mesh: Mesh,
  cell: number,
  corner: number,
  point: readonly number[],
): number[] {
  const origin = vertexPoint(mesh, mesh.cells[cell * mesh.verticesPerCell + corner]);
  const along = coordinateGradients(mesh, cell, corner)
    .slice(-mesh.dimension)
    .map((gradient) => gradient.reduce((sum, slope, a) => sum + slope * (point[a] - origin[a]), 0))
    .map((step, axis) => ((corner >> axis) & 1 ? -step : step));
  return [along.reduce((rest, step) => rest - step, 1), ...along];
}

/** Whether a point lies in some cell, whose faces are taken to be flat. It tries all cells. */
export function containsPoint(mesh: Mesh, point: readonly number[]): boolean {
  const { dimension, coordinates, cells, verticesPerCell: width } = mesh;
  const isSimplex = mesh.shape === 'simplex';
  const straddles = (cell: number, axis: number): boolean => {
    let sides = 0;
    for (let i = cell * width; i < (cell + 1) * width; i++) {
      sides += Math.sign(coordinates[cells[i] * dimension + axis] - point[axis]);
    }
    return Math.abs(sides) < width;
  };
  const isWithin = (cell: number, corner: number): boolean =>
    Math.min(...cornerCoordinates(mesh, cell, corner, point).slice(isSimplex ? 0 : 1)) >= -1e-12;
  const [axes, corners] = [range(dimension), range(isSimplex ? 1 : width)];
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    if (!axes.every((axis) => straddles(cell, axis))) continue;
    if (corners.every((corner) => isWithin(cell, corner))) return true;
  }
  return false;
}

/** The least and the greatest coordinates of the given vertices, or of all. */
export function boundingBox(
  mesh: Mesh,
  vertices?: ArrayLike<number>,
): { lower: number[]; upper: number[] } {
  const { dimension, coordinates } = mesh;
  const lower = new Array<number>(dimension).fill(Infinity);
  const upper = new Array<number>(dimension).fill(-Infinity);
  for (let i = 0; i < (vertices?.length ?? mesh.vertexCount); i++) {
    for (let axis = 0; axis < dimension; axis++) {
      const value = coordinates[(vertices ? vertices[i] : i) * dimension + axis];
      lower[axis] = Math.min(lower[axis], value);
      upper[axis] = Math.max(upper[axis], value);
    }
  }
  return { lower, upper };
}

/** The largest distance between two vertices of a cell. */
export function cellDiameter(mesh: Mesh, cell: number): number {
  const { dimension, coordinates, cells, verticesPerCell } = mesh;
  const end = (cell + 1) * verticesPerCell;
  let longest = 0;
  for (let first = end - verticesPerCell; first < end; first++) {
    for (let second = first + 1; second < end; second++) {
      let square = 0;
      for (let axis = 0; axis < dimension; axis++) {
        const step =
          coordinates[cells[first] * dimension + axis] -
          coordinates[cells[second] * dimension + axis];
        square += step * step;
      }
      longest = Math.max(longest, square);
    }
  }
  return Math.sqrt(longest);
}

/** The mesh size h: the largest diameter of a cell. */
export function meshWidth(mesh: Mesh): number {
  let width = 0;
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    width = Math.max(width, cellDiameter(mesh, cell));
  }
  return width;
}
