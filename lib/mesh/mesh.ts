import { InputError, LimitError } from '../../symbolic/base/errors.js';
import { formatCount } from '../../symbolic/base/limits.js';
import type { Rational } from '../../symbolic/algebra/rationals/rational.js';
import { exactValue } from '../numeric/handover.js';

/** A `cube` cell is the multilinear image of [0,1]^d: a box, a quadrilateral or a hexahedron. */
export type CellShape = 'simplex' | 'cube';

/** Cells of one shape that fill a domain in R^d. Every vertex belongs to a cell. */
export interface Mesh {
  readonly dimension: number;
  readonly shape: CellShape;
  readonly vertexCount: number;
  readonly cellCount: number;
  readonly verticesPerCell: number;
  /** Coordinate a of vertex v stands at v · dimension + a. */
  readonly coordinates: Float64Array;
  /**
   * `verticesPerCell` vertices for each cell, in either orientation. Those of a simplex ascend, so
   * neighbours list a common face alike. Bit a of the local number of a cube's vertex is its
   * reference coordinate a.
   */
  readonly cells: Int32Array;
  /** The rational point that `coordinates` rounds. In a mesh made of doubles, those doubles. */
  exactVertex(vertex: number): Rational[];
  /** Whether `exactVertex` only approximates the mesh that was asked for, as after grading. */
  readonly isRounded: boolean;
  /** The numbers that a file gave to the vertices and cells. */
  readonly tags?: { readonly vertices: ArrayLike<number>; readonly cells: ArrayLike<number> };
}

export interface MeshSize {
  readonly vertices: number;
  readonly cells: number;
}

export const MESH_LIMITS = {
  dimension: 12,
  /** Cells times vertices per cell. */
  connectivity: 120_000_000,
} as const;

export function verticesPerCell(shape: CellShape, dimension: number): number {
  return shape === 'simplex' ? dimension + 1 : 2 ** dimension;
}

export function requireDimension(dimension: number): void {
  if (!Number.isInteger(dimension) || dimension < 1) {
    throw new InputError('mesh', `the dimension must be a positive integer, not ${dimension}`);
  }
  if (dimension > MESH_LIMITS.dimension) {
    throw new LimitError(
      `a mesh has at most ${MESH_LIMITS.dimension} dimensions, not ${dimension}`,
    );
  }
}

export function requireMeshFits(size: MeshSize, shape: CellShape, dimension: number): void {
  const mostCells = Math.floor(MESH_LIMITS.connectivity / verticesPerCell(shape, dimension));
  if (size.cells <= mostCells) return;
  throw new LimitError(
    `this mesh would have ${formatCount(size.cells)} cells and ${formatCount(size.vertices)} ` +
      `vertices; the limit in ${dimension}D is ${formatCount(mostCells)} cells`,
  );
}

function sortEachCell(cells: Int32Array, width: number): void {
  for (let start = 0; start < cells.length; start += width) {
    for (let next = start + 1; next < start + width; next++) {
      const vertex = cells[next];
      let slot = next;
      for (; slot > start && cells[slot - 1] > vertex; slot--) cells[slot] = cells[slot - 1];
      cells[slot] = vertex;
    }
  }
}

export type MeshParts = Pick<Mesh, 'dimension' | 'shape' | 'coordinates' | 'cells'> &
  Partial<Pick<Mesh, 'exactVertex' | 'isRounded' | 'tags'>>;

/** A mesh from arrays that are known to be sound. It takes them over; `createMesh` checks first. */
export function assembleMesh(parts: MeshParts): Mesh {
  const { dimension, shape, coordinates, cells } = parts;
  const width = verticesPerCell(shape, dimension);
  if (shape === 'simplex') sortEachCell(cells, width);
  return {
    exactVertex: (vertex) => vertexPoint(parts, vertex).map((value) => exactValue(value)),
    isRounded: false,
    ...parts,
    vertexCount: coordinates.length / dimension,
    cellCount: cells.length / width,
    verticesPerCell: width,
  };
}

export function vertexPoint(
  { dimension, coordinates }: Pick<Mesh, 'dimension' | 'coordinates'>,
  vertex: number,
): number[] {
  return Array.from(coordinates.subarray(vertex * dimension, (vertex + 1) * dimension));
}

export function cellVertices(mesh: Mesh, cell: number): number[] {
  const width = mesh.verticesPerCell;
  return Array.from(mesh.cells.subarray(cell * width, (cell + 1) * width));
}

/** A point for a message, to ten digits: `(0.25, 1)`. */
export function describePoint(point: ArrayLike<number>): string {
  return `(${Array.from(point, (value) => Number(value.toPrecision(10))).join(', ')})`;
}

/** The number by which users know a cell: its tag in the file, or its position from 1. */
export function cellNumber(mesh: Mesh, cell: number): number {
  return mesh.tags?.cells[cell] ?? cell + 1;
}

/** A cell for a message: `cell 7 with vertices (0, 0) (1, 0) (0, 1)`. */
export function describeCell(mesh: Mesh, cell: number): string {
  const points = cellVertices(mesh, cell).map((vertex) => describePoint(vertexPoint(mesh, vertex)));
  return `cell ${cellNumber(mesh, cell)} with vertices ${points.join(' ')}`;
}
