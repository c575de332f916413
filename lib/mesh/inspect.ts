import type { Progress } from '../../symbolic/base/progress.js';
import { checkFaceToFace } from './checks/face-to-face.js';
import { checkUniformity, type UniformityReport } from './checks/uniformity.js';
import { boundingBox, meshWidth } from './geometry.js';
import { cellNumber, cellVertices, vertexPoint, type CellShape, type Mesh } from './mesh.js';
import {
  cellQualities,
  cellsBreaking,
  worstQualities,
  type ShapeConditions,
  type WorstQualities,
} from './quality.js';
import { facetsOf } from './topology.js';

export interface InspectOptions extends ShapeConditions {
  /** Which exact check to run, if any. */
  readonly check?: 'face-to-face' | 'uniform';
  readonly progress?: Progress;
}

/** So many of the cells that break a condition are listed in full. */
const MAX_LISTED_CELLS = 1000;

export interface BrokenCell {
  readonly cell: number;
  readonly vertices: number[][];
  readonly aspectRatio: number;
  readonly smallestAngle?: number;
  readonly largestAngle?: number;
}

export interface MeshReport extends WorstQualities, Partial<UniformityReport> {
  /** Whether every check and condition that was asked for holds. */
  readonly ok: boolean;
  readonly dimension: number;
  readonly shape: CellShape;
  readonly vertices: number;
  readonly cells: number;
  readonly boundaryFacets: number;
  readonly box: { readonly lower: number[]; readonly upper: number[] };
  /** The largest diameter of a cell. */
  readonly h: number;
  readonly broken?: { readonly count: number; readonly cells: BrokenCell[] };
}

/**
 * The size and quality of a mesh, and the outcome of the checks asked for.
 *
 * @example inspectMesh(meshFamily('kuhn').build(4), { check: 'uniform', maxAngle: 90 }).ok // true
 */
export function inspectMesh(mesh: Mesh, options: InspectOptions = {}): MeshReport {
  const { check, minAngle, maxAngle, maxAspect } = options;
  let exact: Partial<UniformityReport> = {};
  if (check === 'uniform') exact = checkUniformity(mesh, options);
  else if (check) exact = { faceToFace: checkFaceToFace(mesh, options) };
  const qualities = cellQualities(mesh);
  const hasConditions = (minAngle ?? maxAngle ?? maxAspect) !== undefined;
  const broken = hasConditions ? cellsBreaking(qualities, options) : [];
  const listed = broken.slice(0, MAX_LISTED_CELLS).map((cell) => ({
    cell: cellNumber(mesh, cell),
    vertices: cellVertices(mesh, cell).map((vertex) => vertexPoint(mesh, vertex)),
    aspectRatio: qualities.aspectRatio[cell],
    smallestAngle: qualities.smallestAngle?.[cell],
    largestAngle: qualities.largestAngle?.[cell],
  }));
  return {
    ok: broken.length === 0 && (exact.uniform ?? exact.faceToFace?.holds ?? true),
    dimension: mesh.dimension,
    shape: mesh.shape,
    vertices: mesh.vertexCount,
    cells: mesh.cellCount,
    boundaryFacets: facetsOf(mesh).boundary.length,
    box: boundingBox(mesh),
    h: meshWidth(mesh),
    ...worstQualities(mesh, qualities),
    ...exact,
    broken: hasConditions ? { count: broken.length, cells: listed } : undefined,
  };
}
