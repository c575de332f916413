/** The inputs of −Δu = f, u = 0 on the boundary, as the entry points take them. */
import { InputError } from '../../symbolic/base/errors.js';
import type { Progress } from '../../symbolic/base/progress.js';
import { solvePoisson } from '../fem/poisson/solve.js';
import { lagrangeSpace } from '../fem/spaces/space.js';
import { describePoint, vertexPoint, type Mesh } from '../mesh/mesh.js';
import { resolveMeshes, type MeshSource } from '../mesh/source.js';
import { toPoints, type Formula, type Point, type Points } from '../numeric/real.js';
import type { BoundedProblem } from './proof/certificate.js';
import { readSource } from './proof/formula.js';
import { meshDomain, polygonDomain, type Domain } from './proof/geometry/domain.js';
import { enclosePoint, type PlanePoint } from './proof/geometry/point.js';
import { makeRegion, PiecewiseLinear } from './proof/geometry/region.js';
import { requirePlanarTriangles, TriangleMesh } from './proof/geometry/triangle-mesh.js';

interface Problem {
  /** A function of x and y. */
  readonly f: Formula;
  /** The subdivisions of `mesh`: 8 for a named one, and 1 for your own, if left out. */
  readonly n?: number;
  readonly progress?: Progress;
}

/** Asks for the value of u at a point. */
export interface ValueProblem extends Problem {
  readonly at: Point;
  /** The vertices of the domain, in either order. The unit square if this and `mesh` are left out. */
  readonly polygon?: Points;
  /** A mesh of triangles that covers the domain. */
  readonly mesh?: MeshSource;
}

/** Asks for the largest |u − u_h|, where u_h is linear on each triangle of a mesh. */
export interface ErrorProblem extends Problem {
  readonly mesh: MeshSource;
  /** u_h at the vertices. If left out, the P1 finite element solution is computed. */
  readonly values?: ArrayLike<number>;
  /** A polygon with rational vertices in the domain; all of the domain if left out. */
  readonly region?: Points;
}

const DEFAULT_BOUND_MESH = { mesh: 'kuhn', n: [8] };

const UNIT_SQUARE = '0,0 1,0 1,1 0,1';

function readMesh(mesh: MeshSource, n?: number): Mesh {
  if (typeof mesh === 'object' && 'cells' in mesh && n === undefined) return mesh;
  const { family, subdivisions } = resolveMeshes({ mesh, n }, DEFAULT_BOUND_MESH);
  requirePlanarTriangles(family, family.size(subdivisions[0]).cells);
  return family.build(subdivisions[0]);
}

function readPoints(points: Points, origin: string): PlanePoint[] {
  return toPoints(points, origin).map(enclosePoint);
}

/** A result that gets cited must say so itself if its mesh is not quite the one that was asked for. */
export interface MeshRemark {
  /** Whether the result is for the mesh with rounded vertices. Absent without a mesh. */
  readonly meshRounded?: boolean;
}

/** A right-hand side that is known to be bounded on its domain. */
export interface Equation extends BoundedProblem {
  readonly remark: MeshRemark;
}

function readEquation(formula: Formula, domain: Domain, mesh?: Mesh): Equation {
  const remark = mesh ? { meshRounded: mesh.isRounded } : {};
  return { ...readSource(formula, domain), remark };
}

export function readValueProblem(problem: ValueProblem): Equation & { readonly point: PlanePoint } {
  const { at, polygon } = problem;
  const mesh = problem.mesh === undefined ? undefined : readMesh(problem.mesh, problem.n);
  if (polygon !== undefined && mesh)
    throw new InputError('usage', 'give a polygon or a mesh, not both');
  const points = readPoints(typeof at === 'string' ? at : [at], '--at');
  if (points.length !== 1) throw new InputError('usage', `give one point, not ${points.length}`);
  const domain = mesh
    ? meshDomain(new TriangleMesh(mesh))
    : polygonDomain(readPoints(polygon ?? UNIT_SQUARE, '--polygon'));
  return { ...readEquation(problem.f, domain, mesh), point: points[0] };
}

/** Far enough below the largest double that no sum or difference of values overflows. */
const LARGEST_VALUE = 1e300;

function requireNodalValues(values: ArrayLike<number>, mesh: Mesh): void {
  if (values.length !== mesh.vertexCount) {
    const message = `there are ${values.length} values, but the mesh has ${mesh.vertexCount} vertices`;
    throw new InputError('values', message);
  }
  for (let vertex = 0; vertex < values.length; vertex++) {
    if (Math.abs(values[vertex]) <= LARGEST_VALUE) continue;
    const place = describePoint(vertexPoint(mesh, vertex));
    const fault = `is ${values[vertex]}, and not a number up to ${LARGEST_VALUE} in size`;
    throw new InputError('values', `value ${vertex + 1}, at ${place}, ${fault}`);
  }
}

export interface Comparison extends Equation {
  readonly discrete: PiecewiseLinear;
  /** The vertices of the region. */
  readonly target: readonly PlanePoint[];
}

export function readErrorProblem(problem: ErrorProblem): Comparison {
  const { values, progress } = problem;
  const mesh = readMesh(problem.mesh, problem.n);
  const vertices =
    problem.region === undefined ? undefined : readPoints(problem.region, '--region');
  const triangles = new TriangleMesh(mesh);
  const domain = meshDomain(triangles);
  const region = vertices && makeRegion(vertices, domain);
  const equation = readEquation(problem.f, domain, mesh);
  const { f } = equation;
  const nodal =
    values ?? solvePoisson(lagrangeSpace(mesh, { degree: 1 }), { f }, { progress }).values;
  requireNodalValues(nodal, mesh);
  const discrete = new PiecewiseLinear(triangles, nodal, region);
  return { ...equation, discrete, target: vertices ?? domain.loops[0] };
}
