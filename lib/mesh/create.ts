import { InputError } from '../../symbolic/base/errors.js';
import type { Rational } from '../../symbolic/algebra/rationals/rational.js';
import { parsePoints } from '../../symbolic/expression/arguments.js';
import { approximate } from '../../symbolic/expression/enclose.js';
import { tryRational } from '../../symbolic/expression/to-algebra.js';
import { exactValue, toDouble } from '../numeric/handover.js';
import { toExpression, type Points, type Real } from '../numeric/real.js';
import { assembleMesh, requireDimension, verticesPerCell, type Mesh } from './mesh.js';
import { requireSoundCells } from './validate.js';

function invalid(message: string): InputError {
  return new InputError('mesh', message);
}

/** Doubles stay as they are, and irrational numbers become rationals close by. */
function readVertices(vertices: Points): { points: (number | Rational)[][]; isRounded: boolean } {
  let isRounded = false;
  function read(value: Real): number | Rational {
    if (typeof value === 'number') return value;
    const constant = toExpression(value, '--vertices');
    const exact = tryRational(constant);
    isRounded ||= !exact;
    return exact ?? approximate(constant);
  }
  const rows = typeof vertices === 'string' ? parsePoints(vertices, '--vertices') : vertices;
  const points = rows.map((point) => point.map(read));
  return { points, isRounded };
}

/**
 * A mesh from points, and cells that list them by their positions from 0. A quadrilateral lists
 * its corners in the order 00, 10, 01, 11, and a cube likewise.
 *
 * @example createMesh('0,0 1,0 0,1 1,1', [[0, 1, 3], [0, 2, 3]])
 */
export function createMesh(vertices: Points, cells: readonly (readonly number[])[]): Mesh {
  const { points, isRounded } = readVertices(vertices);
  if (points.length === 0 || cells.length === 0) throw invalid('a mesh needs points and cells');
  const dimension = points[0].length;
  requireDimension(dimension);
  const shape = cells[0].length === dimension + 1 ? 'simplex' : 'cube';
  const isUsed = new Uint8Array(points.length);
  cells.forEach((cell, index) => {
    if (cell.length !== verticesPerCell(shape, dimension)) {
      throw invalid(
        `cell ${index + 1} has ${cell.length} vertices; in ${dimension}D all cells must be ` +
          `simplices with ${dimension + 1}, or all cubes with ${2 ** dimension}`,
      );
    }
    for (const vertex of cell) {
      if (!(vertex in points)) throw invalid(`cell ${index + 1} lists the unknown point ${vertex}`);
      isUsed[vertex] = 1;
    }
  });
  const coordinates = new Float64Array(points.length * dimension);
  points.forEach((point, vertex) => {
    const doubles = point.map((value) => (typeof value === 'number' ? value : toDouble(value)));
    if (point.length !== dimension || !doubles.every(Number.isFinite)) {
      throw invalid(`point ${vertex} does not have ${dimension} finite coordinates`);
    }
    if (!isUsed[vertex]) throw invalid(`point ${vertex} belongs to no cell`);
    coordinates.set(doubles, vertex * dimension);
  });
  const mesh = assembleMesh({
    dimension,
    shape,
    coordinates,
    isRounded,
    cells: Int32Array.from(cells.flat()),
    exactVertex: (vertex) =>
      points[vertex].map((value) => (typeof value === 'number' ? exactValue(value) : value)),
  });
  try {
    requireSoundCells(mesh);
  } catch (error) {
    if (error instanceof InputError && error.code === 'twisted-cell') {
      error.message += '; list its corners in the order of "0,0 1,0 0,1 1,1"';
    }
    throw error;
  }
  return mesh;
}
