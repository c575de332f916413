import { InputError } from '../../symbolic/base/errors.js';
import { applyMap } from '../../symbolic/cells/affine-map.js';
import { determinant, identityMatrix } from '../../symbolic/algebra/matrices/matrix.js';
import { Q, ZERO, type Rational } from '../../symbolic/algebra/rationals/rational.js';
import { approximate } from '../../symbolic/expression/enclose.js';
import { build } from '../../symbolic/expression/syntax.js';
import { tryRational } from '../../symbolic/expression/to-algebra.js';
import { toDouble, toFloat64Array } from '../numeric/handover.js';
import {
  toExpression,
  toPoint,
  toPoints,
  type Point,
  type Points,
  type Real,
} from '../numeric/real.js';
import type { Mesh } from './mesh.js';
import { cellOrientations } from './validate.js';

export interface MapOptions {
  /** The rows of a matrix to apply, as in `1,1/2 0,1`. */
  readonly map?: Points;
  /** In place of `map`: adds this multiple of each coordinate to the one before it. */
  readonly shear?: Real;
  /** Applied last. */
  readonly shift?: Point;
}

/** x ↦ matrix · x + shift. */
interface MeshMap {
  readonly matrix: readonly (readonly Rational[])[];
  readonly shift?: readonly Rational[];
  /** Whether the entries stand in for irrational numbers. */
  readonly isRounded?: boolean;
}

export function readMap({ map, shear, shift }: MapOptions, dimension: number): MeshMap | undefined {
  if ((map ?? shear ?? shift) === undefined) return undefined;
  if (map !== undefined && shear !== undefined) {
    throw new InputError('usage', 'give --map or --shear, not both');
  }
  const slope = toExpression(shear ?? 0, '--shear');
  const rows =
    map === undefined
      ? identityMatrix(Q, dimension).map((row, i) =>
          row.map((entry, j) => (j === i + 1 ? slope : build.number(entry))),
        )
      : toPoints(map, '--map');
  const offset = shift === undefined ? undefined : toPoint(shift, '--shift');
  return {
    matrix: rows.map((row) => row.map((entry) => approximate(entry))),
    shift: offset?.map((entry) => approximate(entry)),
    isRounded: [...rows.flat(), ...(offset ?? [])].some((entry) => !tryRational(entry)),
  };
}

export function affineImage(mesh: Mesh, { matrix, shift, isRounded = false }: MeshMap): Mesh {
  const { dimension } = mesh;
  const offset = shift ?? matrix.map(() => ZERO);
  if ([matrix, offset, ...matrix].some((list) => list.length !== dimension)) {
    throw new InputError(
      'mesh-map',
      `a map of a ${dimension}D mesh needs a ${dimension} × ${dimension} matrix, and a shift ` +
        `with ${dimension} entries`,
    );
  }
  const [entries, origin] = [toFloat64Array(matrix), offset.map((value) => toDouble(value))];
  if (Q.isZero(determinant(Q, matrix))) throw new InputError('mesh-map', 'the map is singular');
  const coordinates = mesh.coordinates.map((_, entry) => {
    const row = entry % dimension;
    let value = origin[row];
    for (let axis = 0; axis < dimension; axis++) {
      value += entries[row * dimension + axis] * mesh.coordinates[entry - row + axis];
    }
    return value;
  });
  if (!coordinates.every(Number.isFinite)) {
    throw new InputError('mesh-map', 'the map takes the mesh beyond the range of doubles');
  }
  const exactVertex = (vertex: number): Rational[] =>
    applyMap(Q, { jacobian: matrix, origin: offset }, mesh.exactVertex(vertex));
  const image = { ...mesh, coordinates, exactVertex, isRounded: mesh.isRounded || isRounded };
  // A nearly singular matrix, or a huge shift, leaves cells that doubles cannot resolve.
  cellOrientations(image);
  return image;
}
