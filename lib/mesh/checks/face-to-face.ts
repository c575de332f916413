/**
 * Whether any two cells meet in a common face or not at all, without comparing all pairs. Suppose
 *
 * 1. no cell is flat, and two cells with a common facet lie on opposite sides of it;
 * 2. each facet of only one cell lies in the boundary of the convex hull, or meets every cell in
 *    the hull of their common vertices;
 * 3. the centre of one cell lies in no other.
 *
 * By 1, the number of cells over a point of the hull changes only across unshared facets. By 2, it
 * changes only between 0 and 1, so by 3 it is never more. The cells about any face then either fill
 * its neighbourhood in the hull, or have an unshared facet through it, to which 2 applies.
 */
import { gcdOfAll } from '../../../symbolic/algebra/rationals/integer.js';
import { InputError } from '../../../symbolic/base/errors.js';
import type { Progress } from '../../../symbolic/base/progress.js';
import { boxAround, boxesMeet, boxSearch, type Box } from '../../numeric/box.js';
import { interval } from '../../numeric/interval.js';
import { cellVertices, describeCell, type Mesh } from '../mesh.js';
import { facetsOf } from '../topology.js';
import {
  barycentricForms,
  evaluateForm,
  hasNonNegativeCombination,
  integerVertices,
  orientation,
  type AffineForm,
  type IntegerPoint,
} from './integer-geometry.js';

export interface FaceToFaceReport {
  readonly holds: boolean;
  /** Names the cells at fault. */
  readonly failure?: string;
}

/** Only the planes with the most facets are tried as sides of the hull; each try sees all vertices. */
const HULL_CANDIDATES = 64;

interface Geometry {
  readonly mesh: Mesh;
  readonly points: readonly IntegerPoint[];
  corners(cell: number): IntegerPoint[];
  box(vertices: readonly number[]): Box;
}

interface OpenFacet {
  readonly cell: number;
  readonly vertices: readonly number[];
}

function clash({ mesh }: Geometry, first: number, second: number): string {
  return `${describeCell(mesh, first)} and ${describeCell(mesh, second)} meet, but not in a common face`;
}

function findFold(geometry: Geometry): string | undefined {
  const { mesh, corners } = geometry;
  const signs = Array.from({ length: mesh.cellCount }, (_, cell) => orientation(corners(cell)));
  if (signs.includes(0)) return `${describeCell(mesh, signs.indexOf(0))} is flat`;
  const { opposite, facetsPerCell } = facetsOf(mesh);
  const cellOf = (side: number): number => Math.floor(side / facetsPerCell);
  const signOfSide = (side: number): number => signs[cellOf(side)] * (-1) ** (side % facetsPerCell);
  const folded = opposite.findIndex(
    (other, side) => other > side && signOfSide(side) === signOfSide(other),
  );
  return folded < 0 ? undefined : clash(geometry, cellOf(folded), cellOf(opposite[folded]));
}

/** The unshared facets, less those that are seen to lie in the boundary of the convex hull. */
function innerOpenFacets({ mesh, points, corners }: Geometry): OpenFacet[] {
  const { boundary, facetsPerCell, verticesOf } = facetsOf(mesh);
  const planes = new Map<string, { form: AffineForm; facets: OpenFacet[] }>();
  for (const side of boundary) {
    const cell = Math.floor(side / facetsPerCell);
    const scaled = barycentricForms(corners(cell))[side % facetsPerCell];
    const divisor = gcdOfAll(scaled);
    const form = scaled.map((entry) => entry / divisor);
    const plane = planes.get(form.join()) ?? { form, facets: [] };
    planes.set(form.join(), plane);
    plane.facets.push({ cell, vertices: [...verticesOf(side)] });
  }
  const supports = (form: AffineForm): boolean => points.every((p) => evaluateForm(form, p) >= 0n);
  return [...planes.values()]
    .sort((a, b) => b.facets.length - a.facets.length)
    .flatMap(({ form, facets }, rank) => (rank < HULL_CANDIDATES && supports(form) ? [] : facets));
}

/**
 * A point of the facet outside the common face lies in the cell if and only if some mean of the
 * facet's other vertices has no negative barycentric coordinate at the cell's other vertices.
 */
function meetsImproperly(
  facet: readonly number[],
  cell: readonly number[],
  barycentric: (vertex: number) => readonly bigint[],
): boolean {
  const columns = facet.filter((vertex) => !cell.includes(vertex)).map(barycentric);
  const rows = [...cell.keys()].filter((local) => !facet.includes(cell[local]));
  if (rows.some((row) => columns.every((column) => column[row] < 0n))) return false;
  return hasNonNegativeCombination(rows.map((row) => columns.map((column) => column[row])));
}

function findImproperContact(geometry: Geometry, progress?: Progress): string | undefined {
  const { mesh, points, corners, box } = geometry;
  const near = boxSearch(innerOpenFacets(geometry).map((f) => ({ ...f, box: box(f.vertices) })));
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    if (cell % 1024 === 0) progress?.('comparing cells', cell, mesh.cellCount);
    const vertices = cellVertices(mesh, cell);
    const facets = near(box(vertices));
    if (facets.length === 0) continue;
    const forms = barycentricForms(corners(cell));
    const known = new Map<number, bigint[]>();
    const barycentric = (vertex: number): bigint[] => {
      const values = known.get(vertex) ?? forms.map((form) => evaluateForm(form, points[vertex]));
      known.set(vertex, values);
      return values;
    };
    const met = facets.find((facet) => meetsImproperly(facet.vertices, vertices, barycentric));
    if (met) return clash(geometry, cell, met.cell);
  }
  return undefined;
}

function findSecondCover(geometry: Geometry): string | undefined {
  const { mesh, corners, box } = geometry;
  const [first, firstBox] = [corners(0), box(cellVertices(mesh, 0))];
  const isCentreInside = (form: AffineForm): boolean =>
    first.reduce((sum, corner) => sum + evaluateForm(form, corner), 0n) >= 0n;
  for (let cell = 1; cell < mesh.cellCount; cell++) {
    if (!boxesMeet(firstBox, box(cellVertices(mesh, cell)))) continue;
    if (barycentricForms(corners(cell)).every(isCentreInside)) return clash(geometry, 0, cell);
  }
  return undefined;
}

/**
 * Decides exactly whether a simplicial mesh is face-to-face. Overlaps, hanging nodes and distinct
 * vertices at one point all fail.
 *
 * @example checkFaceToFace(meshFamily('li', { dimension: 4 }).build(3)).holds // true
 */
export function checkFaceToFace(
  mesh: Mesh,
  { progress }: { readonly progress?: Progress } = {},
): FaceToFaceReport {
  const points = integerVertices(mesh);
  // Rounding keeps the order of numbers, so boxes that meet exactly also meet as doubles.
  const rounded = points.map((point) => ({ box: point.map((x) => interval(Number(x))) }));
  const geometry: Geometry = {
    mesh,
    points,
    corners: (cell) => cellVertices(mesh, cell).map((vertex) => points[vertex]),
    box: (vertices) => boxAround(vertices.map((vertex) => rounded[vertex])),
  };
  try {
    const failure =
      findFold(geometry) ?? findImproperContact(geometry, progress) ?? findSecondCover(geometry);
    return failure === undefined ? { holds: true } : { holds: false, failure };
  } catch (error) {
    if (!(error instanceof InputError && error.code === 'mesh-overlap')) throw error;
    return { holds: false, failure: error.message };
  }
}
