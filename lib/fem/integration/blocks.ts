import { checkpoint } from '../../../symbolic/base/limits.js';
import type { Progress } from '../../../symbolic/base/progress.js';
import { range, unitIndex } from '../../../symbolic/cells/multi-index.js';
import type { Mesh } from '../../mesh/mesh.js';
import { cached } from '../../numeric/cache.js';
import { invertSmall } from '../../numeric/dense-inverse.js';
import { multiplyByTranspose } from '../../numeric/dense-product.js';
import { lagrangeElement } from '../spaces/element.js';
import type { ReferencePoints } from '../spaces/float-basis.js';

/**
 * What can be integrated over: a mesh, or affine cells of lower dimension than the space around
 * them, such as edges. Each of the latter has the measure of its reference cell.
 */
export type Cells = Pick<
  Mesh,
  'dimension' | 'shape' | 'cellCount' | 'verticesPerCell' | 'coordinates' | 'cells'
>;

/** The edges whose vertices follow each other in `ends`. */
export function edgeCells({ dimension, coordinates }: Mesh, ends: Int32Array): Cells {
  const cellCount = ends.length / 2;
  return { dimension, coordinates, shape: 'simplex', cellCount, verticesPerCell: 2, cells: ends };
}

/**
 * The same reference points in several cells. Whatever is given for each point runs through the
 * points of the first cell, then those of the second, and so on.
 */
export interface Block {
  readonly cells: Int32Array;
  readonly reference: ReferencePoints;
  /** The number of points in all cells together. */
  readonly size: number;
  /** One column for each axis. */
  readonly coordinates: readonly Float64Array[];
  /** Whether the two arrays below have one entry for each cell, rather than for each point. */
  readonly isAffine: boolean;
  /** |det J|. */
  readonly volumeRatios: Float64Array;
  /** J⁻¹ by rows: entry (a, i) is the slope of reference coordinate a along axis i. */
  readonly inverseJacobians: Float64Array;
}

/** Points in one block: enough to spread the cost of a call, and few enough for the cache. */
const BLOCK_POINTS = 4096;
/** Cells that share each pass over a table of basis values. */
const LEAST_BLOCK_CELLS = 8;

export function cellDimension({ shape, verticesPerCell }: Cells): number {
  return shape === 'simplex' ? verticesPerCell - 1 : Math.log2(verticesPerCell);
}

function isParallelepiped(mesh: Cells, start: number): boolean {
  const { dimension, coordinates, cells, verticesPerCell } = mesh;
  for (let vertex = 3; vertex < verticesPerCell; vertex++) {
    const lowest = vertex & -vertex;
    for (let axis = 0; axis < dimension; axis++) {
      const at = (local: number): number => coordinates[cells[start + local] * dimension + axis];
      const [a, b, c, d] = [at(0), at(lowest), at(vertex - lowest), at(vertex)];
      const size = Math.abs(a) + Math.abs(b) + Math.abs(c) + Math.abs(d);
      if (Math.abs(d - c - (b - a)) > 4 * Number.EPSILON * size) return false;
    }
  }
  return true;
}

const affineMeshes = new WeakMap<Cells, boolean>();

/** Whether each cell is an affine image of the reference cell, up to rounding. */
export function isAffine(mesh: Cells): boolean {
  if (mesh.shape === 'simplex') return true;
  return cached(affineMeshes, mesh, () =>
    range(mesh.cellCount).every((cell) => isParallelepiped(mesh, cell * mesh.verticesPerCell)),
  );
}

const extendedPoints = new WeakMap<ReferencePoints, Float64Array>();

/** Each point followed by a 1, so that an affine map is a matrix product. */
function extended(reference: ReferencePoints, dimension: number): Float64Array {
  let rows = extendedPoints.get(reference);
  if (rows) return rows;
  rows = new Float64Array(reference.size * (dimension + 1)).fill(1);
  for (let point = 0; point < reference.size; point++) {
    for (let a = 0; a < dimension; a++)
      rows[point * (dimension + 1) + a] = reference.points[point * dimension + a];
  }
  extendedPoints.set(reference, rows);
  return rows;
}

function mapAffinely(mesh: Cells, block: Block, jacobian: Float64Array): void {
  const { dimension, coordinates, cells, verticesPerCell } = mesh;
  const { volumeRatios, inverseJacobians } = block;
  const [local, area] = [cellDimension(mesh), dimension * dimension];
  const isSimplex = mesh.shape === 'simplex';
  const inverse = new Float64Array(area);
  const length = block.cells.length * (local + 1);
  // For each axis, a row for each cell: its slopes, and then its origin.
  const maps = new Float64Array(dimension * length);
  for (let member = 0; member < block.cells.length; member++) {
    const start = block.cells[member] * verticesPerCell;
    for (let axis = 0, row = member * (local + 1); axis < dimension; axis++, row += length) {
      const origin = coordinates[cells[start] * dimension + axis];
      maps[row + local] = origin;
      for (let a = 0; a < local; a++) {
        const end = cells[start + (isSimplex ? a + 1 : 1 << a)];
        maps[row + a] = jacobian[axis * dimension + a] =
          coordinates[end * dimension + axis] - origin;
      }
    }
    volumeRatios[member] =
      local < dimension ? 1 : Math.abs(invertSmall(jacobian, dimension, inverse));
    for (let i = 0; i < area; i++) inverseJacobians[member * area + i] = inverse[i];
  }
  const points = extended(block.reference, local);
  block.coordinates.forEach((column, axis) =>
    multiplyByTranspose(
      maps.subarray(axis * length, (axis + 1) * length),
      points,
      local + 1,
      column,
    ),
  );
}

function mapMultilinearly(mesh: Cells, block: Block, jacobian: Float64Array): void {
  const { dimension, coordinates, cells, verticesPerCell } = mesh;
  const { basis } = lagrangeElement('cube', dimension, { degree: 1 });
  const values = basis.tabulate(block.reference);
  const slopes = range(dimension).map((a) =>
    basis.tabulate(block.reference, unitIndex(dimension, a)),
  );
  const inverse = new Float64Array(jacobian.length);
  for (let at = 0; at < block.size; at++) {
    const start = block.cells[Math.floor(at / block.reference.size)] * verticesPerCell;
    const row = (at % block.reference.size) * verticesPerCell;
    jacobian.fill(0);
    for (let axis = 0; axis < dimension; axis++) {
      const origin = coordinates[cells[start] * dimension + axis];
      block.coordinates[axis][at] = origin;
      for (let vertex = 1; vertex < verticesPerCell; vertex++) {
        const step = coordinates[cells[start + vertex] * dimension + axis] - origin;
        block.coordinates[axis][at] += step * values[row + vertex];
        for (let a = 0; a < dimension; a++)
          jacobian[axis * dimension + a] += step * slopes[a][row + vertex];
      }
    }
    block.volumeRatios[at] = Math.abs(invertSmall(jacobian, dimension, inverse));
    block.inverseJacobians.set(inverse, at * inverse.length);
  }
}

/** The images of reference points in the given cells. It takes over the arrays of `spent`. */
export function mapPoints(
  mesh: Cells,
  cells: Int32Array,
  reference: ReferencePoints,
  spent?: Block,
): Block {
  const [size, area] = [cells.length * reference.size, mesh.dimension ** 2];
  const affine = isAffine(mesh);
  const maps = affine ? cells.length : size;
  const fits = spent && spent.coordinates[0].length >= size && spent.volumeRatios.length >= maps;
  const block: Block = {
    cells,
    reference,
    size,
    isAffine: affine,
    coordinates: fits ? spent.coordinates : range(mesh.dimension).map(() => new Float64Array(size)),
    volumeRatios: fits ? spent.volumeRatios : new Float64Array(maps),
    inverseJacobians: fits ? spent.inverseJacobians : new Float64Array(maps * area),
  };
  (affine ? mapAffinely : mapMultilinearly)(mesh, block, new Float64Array(area));
  return block;
}

export interface Stage {
  /** What `progress` is told that the work is. */
  readonly stage?: string;
  readonly progress?: Progress;
}

/** Goes through all cells in order. Each block is overwritten by the next. */
export function* blocksOf(
  mesh: Cells,
  reference: ReferencePoints,
  { stage = 'integrating', progress }: Stage = {},
): Generator<Block, void> {
  const step = Math.max(LEAST_BLOCK_CELLS, Math.floor(BLOCK_POINTS / reference.size));
  const numbers = new Int32Array(step);
  let block: Block | undefined;
  for (let first = 0; first < mesh.cellCount; first += step) {
    checkpoint();
    progress?.(stage, first, mesh.cellCount);
    const count = Math.min(step, mesh.cellCount - first);
    for (let member = 0; member < count; member++) numbers[member] = first + member;
    block = mapPoints(mesh, numbers.subarray(0, count), reference, block);
    yield block;
  }
}

/** The point with this number in a block. */
export function pointOf(block: Block, at: number): number[] {
  return block.coordinates.map((column) => column[at]);
}
