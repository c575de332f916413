/** The conditions (U1) and (U2) of Brandts and Křížek, "Linear splines and their derivatives ...". */
import { gcdOfAll } from '../../../symbolic/algebra/rationals/integer.js';
import { rank } from '../../../symbolic/algebra/matrices/matrix.js';
import type { Progress } from '../../../symbolic/base/progress.js';
import {
  Q,
  rational,
  rationalToText,
  type Rational,
} from '../../../symbolic/algebra/rationals/rational.js';
import { toDouble } from '../../numeric/handover.js';
import { cellVertices, describeCell, describePoint, vertexPoint, type Mesh } from '../mesh.js';
import { facetsOf } from '../topology.js';
import { TupleTable } from '../tuple-table.js';
import { checkFaceToFace, type FaceToFaceReport } from './face-to-face.js';
import { difference, integerVertices, type IntegerPoint } from './integer-geometry.js';

export interface ConditionReport {
  readonly holds: boolean;
  /** If it holds, every direction that serves, as an exact vector whose largest entry is 1. */
  readonly directions?: string[][];
  readonly failure?: string;
  /** The exact ends of an edge that fails. */
  readonly edge?: string[][];
}

export interface UniformityReport {
  readonly uniform: boolean;
  readonly faceToFace: FaceToFaceReport;
  /** Every cell has an edge along each of d independent directions. Needs a face-to-face mesh. */
  readonly u1?: ConditionReport;
  /** The cells about each inner edge along them are point symmetric. Needs (U1). */
  readonly u2?: ConditionReport;
}

type Edge = readonly [number, number];

/** A direction, with the edge that each cell so far has along it. */
interface Direction {
  readonly vector: IntegerPoint;
  readonly edges: Edge[];
}

function edgesAmong(vertices: readonly number[]): Edge[] {
  return vertices.flatMap((first, i) => vertices.slice(i + 1).map((other): Edge => [first, other]));
}

/** The same for all parallel vectors. */
function primitive(vector: IntegerPoint): IntegerPoint {
  const leading = vector.find((entry) => entry !== 0n) ?? 1n;
  const divisor = leading < 0n ? -gcdOfAll(vector) : gcdOfAll(vector);
  return vector.map((entry) => entry / divisor);
}

function spanSpace(directions: readonly Direction[], dimension: number): boolean {
  const rows = directions.map(({ vector }) => vector.map((entry) => rational(entry)));
  return rows.length >= dimension && rank(Q, rows) === dimension;
}

/** Digits of a mesh that is rounded anyway would only be noise. */
function toText(mesh: Mesh, value: Rational): string {
  return mesh.isRounded ? String(toDouble(value)) : rationalToText(value);
}

function success(mesh: Mesh, directions: readonly Direction[]): ConditionReport {
  const scaled = directions.map(({ vector }) => {
    const largest = vector.reduce((most, entry) => (entry ** 2n > most ** 2n ? entry : most));
    return vector.map((entry) => toText(mesh, rational(entry, largest)));
  });
  return { holds: true, directions: scaled };
}

function failure(mesh: Mesh, edge: Edge, explain: (edge: string) => string): ConditionReport {
  const [from, to] = edge.map((vertex) => describePoint(vertexPoint(mesh, vertex)));
  return {
    holds: false,
    failure: explain(`edge from ${from} to ${to}`),
    edge: edge.map((vertex) => mesh.exactVertex(vertex).map((value) => toText(mesh, value))),
  };
}

/** The directions that all cells have, or the failure of (U1). */
function commonDirections(mesh: Mesh, points: IntegerPoint[]): Direction[] | ConditionReport {
  const along = ([a, b]: Edge): IntegerPoint => primitive(difference(points[b], points[a]));
  let common = edgesAmong(cellVertices(mesh, 0)).map((edge): Direction => ({
    vector: along(edge),
    edges: [edge],
  }));
  for (let cell = 1; cell < mesh.cellCount; cell++) {
    const own = new Map(edgesAmong(cellVertices(mesh, cell)).map((e) => [along(e).join(), e]));
    for (const { vector, edges } of common) {
      const edge = own.get(vector.join());
      if (edge) edges.push(edge);
    }
    const lost = common.find(({ edges }) => edges.length === cell);
    if (!lost) continue;
    common = common.filter(({ edges }) => edges.length > cell);
    if (spanSpace(common, mesh.dimension)) continue;
    return failure(
      mesh,
      lost.edges[cell - 1],
      (edge) =>
        `${describeCell(mesh, cell)} has no edge parallel to the ${edge}, which leaves fewer ` +
        `than ${mesh.dimension} independent directions common to all cells`,
    );
  }
  return common;
}

/** Returns a test of whether a cell's reflection in the midpoint of its edge is missing. */
function asymmetryTest(mesh: Mesh, points: IntegerPoint[]): (edge: Edge, cell: number) => boolean {
  const vertexAt = new Map(points.map((point, vertex) => [point.join(), vertex]));
  const cells = new TupleTable(mesh.verticesPerCell, mesh.cellCount);
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    cells.add(Int32Array.from(cellVertices(mesh, cell)));
  }
  const { boundary, verticesOf } = facetsOf(mesh);
  const boundaryEdges = new TupleTable(2);
  for (const side of boundary) {
    for (const edge of edgesAmong([...verticesOf(side)])) boundaryEdges.add(Int32Array.from(edge));
  }
  return (edge, cell) => {
    if (boundaryEdges.find(Int32Array.from(edge)) >= 0) return false;
    const sum = points[edge[0]].map((value, axis) => value + points[edge[1]][axis]);
    const image = Int32Array.from(
      cellVertices(mesh, cell),
      (vertex) => vertexAt.get(difference(sum, points[vertex]).join()) ?? -1,
    );
    return cells.find(image.sort()) < 0;
  };
}

function checkSymmetry(mesh: Mesh, points: IntegerPoint[], common: Direction[]): ConditionReport {
  const isAsymmetric = asymmetryTest(mesh, points);
  const faults = common.map(({ edges }) => edges.find(isAsymmetric));
  const symmetric = common.filter((_, direction) => faults[direction] === undefined);
  const fault = faults.find((edge) => edge !== undefined);
  if (fault === undefined || spanSpace(symmetric, mesh.dimension)) return success(mesh, symmetric);
  return failure(
    mesh,
    fault,
    (edge) => `the cells about the ${edge} are not symmetric about its midpoint`,
  );
}

/**
 * Decides exactly whether a simplicial mesh is face-to-face and meets (U1) and (U2) for some choice
 * of directions.
 *
 * @example checkUniformity(meshFamily('chevron').build(2)).u2?.edge // [['1/2', '0'], ['1/2', '1/2']]
 */
export function checkUniformity(
  mesh: Mesh,
  options: { readonly progress?: Progress } = {},
): UniformityReport {
  const faceToFace = checkFaceToFace(mesh, options);
  if (!faceToFace.holds) return { uniform: false, faceToFace };
  const points = integerVertices(mesh);
  const common = commonDirections(mesh, points);
  if (!Array.isArray(common)) return { uniform: false, faceToFace, u1: common };
  const u2 = checkSymmetry(mesh, points, common);
  return { uniform: u2.holds, faceToFace, u1: success(mesh, common), u2 };
}
