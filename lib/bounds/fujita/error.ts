import { InputError } from '../../../symbolic/base/errors.js';
import { requireAtMost } from '../../../symbolic/base/limits.js';
import { multiIndices } from '../../../symbolic/cells/multi-index.js';
import { largest } from '../../numeric/ball-vector.js';
import { cached } from '../../numeric/cache.js';
import { readErrorProblem, type ErrorProblem, type MeshRemark } from '../problem.js';
import {
  fanOf,
  MESH_ROUNDING,
  type PiecewiseLinear,
  type Sample,
} from '../proof/geometry/region.js';
import type { Triple } from '../proof/geometry/triangulation.js';
import { BOUND_LIMITS } from '../proof/limits.js';
import { convexPolygon } from './convex-polygon.js';
import { largestConstant } from './interpolation-constant.js';
import { prepareFujita, type FujitaOptions, type FujitaValue } from './value.js';

export interface FujitaErrorOptions extends FujitaOptions {
  /** Each triangle of the region is cut into the square of this many similar ones. 1 by default. */
  readonly refine?: number;
}

/** The right-hand side of Galindo's Theorem 4.1.1, and its parts. */
export interface FujitaError extends MeshRemark {
  readonly kind: 'estimate';
  /** `interpolation` + `nodal`. */
  readonly upper: number;
  /** C_h ‖f‖, for u − Πu. */
  readonly interpolation: number;
  /** From Fujita's bounds at the vertices, for Πu − u_h. */
  readonly nodal: number;
  readonly constant: number;
  readonly sourceNorm: number;
  readonly triangles: number;
}

/** Slivers that only the rounding of a mesh's nodes has cut off have no part in the estimate. */
function isSliver([a, b, c]: Triple<Sample>): boolean {
  const [u, v] = [b, c].map((end) => [end[0] - a[0], end[1] - a[1]]);
  const extent = largest([a, b, c].flatMap(([x, y]) => [x, y]));
  return u[0] * v[1] - u[1] * v[0] <= MESH_ROUNDING * extent * largest([...u, ...v]);
}

function trianglesOf(discrete: PiecewiseLinear, refine: number): Triple<Sample>[] {
  const what = 'the number of triangles in the region';
  const requireFew = (count: number): void =>
    requireAtMost(what, count * refine ** 2, BOUND_LIMITS.fujitaTriangles);
  requireFew(discrete.size);
  const triangles = Array.from({ length: discrete.size }, (_, index) => discrete.piece(index))
    .flatMap(fanOf)
    .filter((triangle) => !isSliver(triangle));
  requireFew(triangles.length);
  if (triangles.length > 0) return triangles;
  throw new InputError('flat-polygon', "the region is too thin for Fujita's method");
}

/**
 * Galindo's Theorem 4.1.1: |u − u_h| ≤ C_h ‖f‖ + the largest |u − u_h| at the vertices of a
 * triangulation of the region. The region is cut along the mesh first, so that u_h is linear on each
 * of its triangles.
 *
 * @example
 * fujitaError({ f: '1', mesh: meshFamily('kuhn').build(8), region: '0,0 1/2,0 0,1/2', refine: 2 });
 */
export function fujitaError(problem: ErrorProblem & FujitaErrorOptions): FujitaError {
  const { refine = 1, progress } = problem;
  if (!Number.isInteger(refine) || refine < 1) {
    throw new InputError('bad-refinement', `refine must be a positive integer, not ${refine}`);
  }
  const { f, domain, discrete, remark } = readErrorProblem(problem);
  const polygon = convexPolygon(domain, MESH_ROUNDING);
  const triangles = trianglesOf(discrete, refine);
  const nodeOf = ([a, b, c]: Triple<Sample>, [i, j]: readonly number[]): Sample =>
    a.map((value, k) => (1 - i - j) * value + i * b[k] + j * c[k]);
  const positionOf = ([x, y]: Sample): number[] => [x - polygon.origin[0], y - polygon.origin[1]];
  const probe = positionOf(nodeOf(triangles[triangles.length >> 1], [1 / 3, 1 / 3]));
  const method = prepareFujita(f, polygon, probe, problem);

  const lattice = multiIndices(2, refine).map((index) => index.map((step) => step / refine));
  const known = new Map<string, FujitaValue>();
  let nodal = 0;
  triangles.forEach((triangle, index) => {
    lattice.forEach((weights, step) => {
      const node = nodeOf(triangle, weights);
      const value = cached(known, `${node[0]} ${node[1]}`, () => method.at(positionOf(node)));
      nodal = Math.max(nodal, value.upper - node[2], node[2] - value.lower);
      progress?.(
        'pointwise bounds',
        index * lattice.length + step,
        triangles.length * lattice.length,
      );
    });
  });

  const { sourceNorm } = method;
  const constant = largestConstant(triangles, progress) / refine;
  const interpolation = constant * sourceNorm;
  return {
    kind: 'estimate',
    upper: interpolation + nodal,
    interpolation,
    nodal,
    constant,
    sourceNorm,
    triangles: triangles.length * refine ** 2,
    ...remark,
  };
}
