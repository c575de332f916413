import { rational } from '../../../symbolic/algebra/rationals/rational.js';
import type { GradingNorm } from '../grading.js';
import { groupPositions } from '../groups.js';
import {
  assembleMesh,
  verticesPerCell,
  type CellShape,
  type Mesh,
  type MeshSize,
} from '../mesh.js';
import { TupleTable } from '../tuple-table.js';

/** Cells in one small cube, with integer coordinates from 0 to the tiling's resolution. */
export interface Pattern {
  readonly points: Int32Array;
  readonly cells: Int32Array;
}

/** A mesh described as a pattern for each cube of a grid of spacing 1/n. */
export interface Tiling {
  /** Lattice steps along the side of a small cube. */
  readonly resolution: number;
  /** Small cubes along each axis. */
  readonly extents: readonly number[];
  /** The grid position of the lowest cube; 0 if left out. */
  readonly origin?: readonly number[];
  /** Cubes whose indices add up to more are left out. */
  readonly indexSum?: number;
  pattern(index: readonly number[]): Pattern | undefined;
}

export interface Generator {
  readonly shape: CellShape;
  /** The least and the greatest dimension. */
  readonly dimensions: readonly [number, number];
  readonly gradingNorm: GradingNorm;
  size(dimension: number, n: number): MeshSize;
  tiling(dimension: number, n: number): Tiling;
}

/** The pattern of cells that are each given by their points. */
export function patternOf(cells: Iterable<readonly (readonly number[])[]>): Pattern {
  let table: TupleTable | undefined;
  const numbers: number[] = [];
  for (const cell of cells) {
    table ??= new TupleTable(cell[0].length);
    for (const point of cell) numbers.push(table.add(Int32Array.from(point)));
  }
  return { points: table?.tuples ?? new Int32Array(0), cells: Int32Array.from(numbers) };
}

/** Visits the indices below `extents` whose sum is at most `indexSum`, the first one fastest. */
export function forEachIndex(
  extents: readonly number[],
  visit: (index: readonly number[]) => void,
  indexSum = Infinity,
): void {
  const index = extents.map(() => 0);
  for (let sum = 0, axis = 0; axis < extents.length;) {
    visit(index);
    for (axis = 0; axis < extents.length; axis++) {
      if (index[axis] + 1 < extents[axis] && sum < indexSum) break;
      sum -= index[axis];
      index[axis] = 0;
    }
    if (axis < extents.length) index[axis]++;
    sum++;
  }
}

/** The points in lexicographic order with the first coordinate fastest, by radix sort. */
function lexicographicOrder(points: Int32Array, ranges: readonly number[]): Int32Array {
  let order = new Int32Array(points.length / ranges.length).map((_, point) => point);
  ranges.forEach((range, axis) => {
    const keys = order.map((point) => points[point * ranges.length + axis]);
    order = groupPositions(keys, range).members.map((position) => order[position]);
  });
  return order;
}

/** Glues the patterns. Vertices are numbered row by row, with x running fastest. */
export function tile(generator: Generator, dimension: number, n: number): Mesh {
  const { shape } = generator;
  const size = generator.size(dimension, n);
  const { resolution, extents, origin, indexSum, pattern } = generator.tiling(dimension, n);
  const table = new TupleTable(dimension, size.vertices);
  const cells = new Int32Array(Math.round(size.cells) * verticesPerCell(shape, dimension));
  const point = new Int32Array(dimension);
  const vertices: number[] = [];
  let filled = 0;

  function addCube(index: readonly number[]): void {
    const local = pattern(index);
    if (!local) return;
    for (let i = 0; i * dimension < local.points.length; i++) {
      for (let axis = 0; axis < dimension; axis++) {
        point[axis] = index[axis] * resolution + local.points[i * dimension + axis];
      }
      vertices[i] = table.add(point);
    }
    for (let i = 0; i < local.cells.length; i++) cells[filled++] = vertices[local.cells[i]];
  }
  forEachIndex(extents, addCube, indexSum);

  const points = table.tuples;
  const ranges = extents.map((extent) => extent * resolution + 1);
  const renumbered = new Int32Array(table.size);
  const coordinates = new Float64Array(points.length);
  const denominator = n * resolution;
  lexicographicOrder(points, ranges).forEach((old, vertex) => {
    renumbered[old] = vertex;
    for (let axis = 0; axis < dimension; axis++) {
      const steps = points[old * dimension + axis] + (origin?.[axis] ?? 0) * resolution;
      coordinates[vertex * dimension + axis] = steps / denominator;
    }
  });
  for (let i = 0; i < cells.length; i++) cells[i] = renumbered[cells[i]];
  const exactVertex = latticeVertex(coordinates, dimension, denominator);
  return assembleMesh({ dimension, shape, coordinates, cells, exactVertex });
}

/** The numerators have under 31 bits, so the doubles determine them. */
function latticeVertex(
  coordinates: Float64Array,
  dimension: number,
  denominator: number,
): Mesh['exactVertex'] {
  return (vertex) =>
    Array.from(coordinates.subarray(vertex * dimension, (vertex + 1) * dimension), (value) =>
      rational(Math.round(value * denominator), denominator),
    );
}
