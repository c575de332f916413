import { InputError } from '../../symbolic/base/errors.js';
import { largestMagnitude } from '../numeric/vector.js';
import { boundingBox, coordinateGradients } from './geometry.js';
import { assembleMesh, describePoint, vertexPoint, type Mesh } from './mesh.js';
import { facetsOf } from './topology.js';
import { requireSoundCells } from './validate.js';

export interface Grading {
  /** In (0, 1]. Cells at the centre shrink to about h^(1/μ); 1 changes nothing. */
  readonly mu: number;
  /** The origin if left out. */
  readonly centre?: readonly number[];
}

type Length = (vector: readonly number[]) => number;

const LENGTHS = {
  sum: (vector) => vector.reduce((sum, value) => sum + Math.abs(value), 0),
  euclidean: (vector) => Math.hypot(...vector),
  maximum: largestMagnitude,
} satisfies Record<string, Length>;

/** How distance from the centre is measured. Cells cannot fold if they lie between its spheres. */
export type GradingNorm = keyof typeof LENGTHS;

const DUALS = { sum: 'maximum', euclidean: 'euclidean', maximum: 'sum' } as const;

/** Relative distance under which the centre counts as lying in a facet's plane. */
const IN_PLANE = 1e-9;

function facetNormal(mesh: Mesh, cell: number, facet: number): number[] {
  if (mesh.shape === 'simplex') return coordinateGradients(mesh, cell)[facet];
  return coordinateGradients(mesh, cell, (facet & 1) << (facet >> 1))[facet >> 1];
}

/** The radius of a ball about the centre in which moving along rays keeps the boundary in place. */
function freeRadius(mesh: Mesh, centre: readonly number[], norm: GradingNorm): number {
  const { boundary, facetsPerCell, verticesOf } = facetsOf(mesh);
  let radius = Infinity;
  for (const side of boundary) {
    const vertices = verticesOf(side);
    const normal = facetNormal(mesh, Math.floor(side / facetsPerCell), side % facetsPerCell);
    const offset = vertexPoint(mesh, vertices[0]).map((value, axis) => value - centre[axis]);
    const height = offset.reduce((sum, value, axis) => sum + value * normal[axis], 0);
    const toPlane = Math.abs(height) / LENGTHS[DUALS[norm]](normal);
    if (toPlane <= IN_PLANE * Math.hypot(...offset)) continue;
    const { lower, upper } = boundingBox(mesh, vertices);
    const toBox = centre.map((value, axis) =>
      Math.max(0, lower[axis] - value, value - upper[axis]),
    );
    radius = Math.min(radius, Math.max(toPlane, LENGTHS[norm](toBox)));
  }
  return radius;
}

/**
 * Moves the vertices along rays by r/R ↦ (r/R)^(1/μ), as in section 2.5 of Apel and Melenk. Here r
 * is the distance to the centre, and R the largest radius that keeps the domain.
 */
export function gradeMesh(mesh: Mesh, { mu, centre: given }: Grading, norm: GradingNorm): Mesh {
  const { dimension, shape, cells, tags } = mesh;
  const centre = given ?? new Array<number>(dimension).fill(0);
  if (!(mu > 0 && mu <= 1)) {
    throw new InputError('grading', `the grading must satisfy 0 < μ ≤ 1, but is ${mu}`);
  }
  if (centre.length !== dimension || !centre.every(Number.isFinite)) {
    throw new InputError('grading', `the centre of the grading needs ${dimension} coordinates`);
  }
  if (mu === 1) return mesh;
  const { lower, upper } = boundingBox(mesh);
  if (centre.some((value, axis) => value < lower[axis] || value > upper[axis])) {
    const point = describePoint(centre);
    throw new InputError('grading', `the centre ${point} of the grading is outside the mesh`);
  }
  const radius = freeRadius(mesh, centre, norm);
  const coordinates = mesh.coordinates.slice();
  for (let start = 0; start < coordinates.length; start += dimension) {
    const offset = centre.map((value, axis) => coordinates[start + axis] - value);
    const ratio = LENGTHS[norm](offset) / radius;
    if (ratio >= 1) continue;
    const factor = ratio ** (1 / mu - 1);
    offset.forEach((value, axis) => (coordinates[start + axis] = centre[axis] + factor * value));
  }
  const graded = assembleMesh({ dimension, shape, coordinates, cells, tags, isRounded: true });
  try {
    requireSoundCells(graded);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError('grading', `the grading is too strong for this mesh: ${error.message}`);
  }
  return graded;
}
