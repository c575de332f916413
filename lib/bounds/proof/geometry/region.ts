/** The intersection of a region with a mesh: polygons on each of which a P1 function is linear. */
import { InputError } from '../../../../symbolic/base/errors.js';
import { Q, sign, ZERO, type Rational } from '../../../../symbolic/algebra/rationals/rational.js';
import { range } from '../../../../symbolic/cells/multi-index.js';
import { largest } from '../../../numeric/ball-vector.js';
import { exactValue, toDouble } from '../../../numeric/handover.js';
import { I } from '../../../numeric/interval.js';
import { boxAround, boxesMeet, boxMagnitude } from '../../../numeric/box.js';
import type { Domain } from './domain.js';
import {
  describe,
  difference,
  isRational,
  rationalPoint,
  roughCross,
  turn,
  type PlanePoint,
} from './point.js';
import {
  cornersOf,
  cutIntoTriangles,
  edgesOf,
  makePolygon,
  mayContain,
  type Loop,
} from './polygon.js';
import type { TriangleMesh } from './triangle-mesh.js';
import type { Triple } from './triangulation.js';

/** x, y and the value of the P1 function, each as the nearest double. */
export type Sample = readonly number[];

/** A convex polygon inside one triangle of the mesh, counterclockwise. */
type ConvexPiece = readonly Sample[];

export function fanOf(piece: ConvexPiece): Triple<Sample>[] {
  return piece.slice(2).map((last, k) => [piece[0], piece[k + 1], last]);
}

/** x, y and any further quantities that are linear in them. */
type ExactSample = readonly Rational[];

/**
 * Relative to the coordinates, how far the rounded nodes of a mesh stray from a straight side. A region
 * may stick out of the domain by as much, and that part of it is left out.
 */
export const MESH_ROUNDING = 1e-13;

function centres({ coordinates }: PlanePoint): Rational[] {
  return coordinates.map(({ centre }) => centre);
}

/** The distance of a point from the line through an edge, times its length; positive on the left. */
function height([a, b]: readonly PlanePoint[], [x, y]: ExactSample): Rational {
  const [[ax, ay], [bx, by]] = [centres(a), centres(b)];
  return Q.sub(Q.mul(Q.sub(bx, ax), Q.sub(y, ay)), Q.mul(Q.sub(by, ay), Q.sub(x, ax)));
}

/** The part of a convex polygon or a segment that lies left of all the edges (Sutherland–Hodgman). */
function clip(
  polygon: readonly ExactSample[],
  edges: readonly PlanePoint[][],
): readonly ExactSample[] {
  return edges.reduce((rest, edge) => {
    const heights = rest.map((sample) => height(edge, sample));
    return rest.flatMap((sample, index) => {
      const next = (index + 1) % rest.length;
      const kept = sign(heights[index]) >= 0 ? [sample] : [];
      if (sign(heights[index]) * sign(heights[next]) >= 0) return kept;
      const share = Q.div(heights[index], Q.sub(heights[index], heights[next]));
      const crossing = sample.map((own, k) => Q.add(own, Q.mul(share, Q.sub(rest[next][k], own))));
      return [...kept, crossing];
    });
  }, polygon);
}

function outside(detail: string): InputError {
  return new InputError('outside-domain', `the region reaches outside the domain${detail}`);
}

function meanOf(samples: readonly ExactSample[]): Rational[] {
  const count = exactValue(samples.length);
  return [0, 1].map((k) => Q.div(samples.map((sample) => sample[k]).reduce(Q.add, ZERO), count));
}

/** A convex set lies in the domain if its centre does, and the boundary does not run through it. */
function requireInside(part: Loop, domain: Domain): void {
  const [box, edges] = [boxAround(part), edgesOf(part)];
  const isDeep = (place: ExactSample): boolean =>
    edges.every((edge) => {
      const length = Math.hypot(...difference(...edge).map(I.midpoint));
      return toDouble(height(edge, place)) / length > MESH_ROUNDING * boxMagnitude(box);
    });
  for (const ends of domain.loops.flatMap(edgesOf)) {
    const inner = boxesMeet(box, boxAround(ends)) ? clip(ends.map(centres), edges) : [];
    if (inner.length === 0) continue;
    const middle = meanOf(inner);
    if (isDeep(middle)) throw outside(`, past ${describe(rationalPoint(middle))}`);
  }
  const centre = rationalPoint(meanOf(part.map(centres)));
  const isCovered = domain.triangles.some((triangle) => mayContain(triangle, centre));
  if (!isCovered && isDeep(centres(centre))) throw outside(`, at ${describe(centre)}`);
}

/** A polygon inside the domain, as convex parts. */
export function makeRegion(vertices: readonly PlanePoint[], domain: Domain): Loop[] {
  const irrational = vertices.find((point) => !isRational(point));
  if (irrational) {
    throw new InputError(
      'irrational-region',
      `the region is cut along the mesh exactly, so its vertices must be rational, ` +
        `unlike the one near ${describe(irrational)}`,
    );
  }
  const polygon = makePolygon(vertices, 'region');
  const isConvex = cornersOf(polygon).every((corner) => turn(...corner) === 1);
  const parts = isConvex ? [polygon] : cutIntoTriangles(polygon);
  for (const part of parts) requireInside(part, domain);
  return parts;
}

/** The function with these nodal values on a region, or on all of the mesh. */
export class PiecewiseLinear {
  /** Triangles of the mesh that count in full. */
  private readonly whole: number[] = [];
  private readonly cut: { readonly triangle: number; readonly piece: ConvexPiece }[] = [];

  constructor(
    private readonly mesh: TriangleMesh,
    private readonly values: ArrayLike<number>,
    region?: readonly Loop[],
  ) {
    if (!region) this.whole = range(mesh.size);
    for (const part of region ?? []) {
      const [before, box, edges] = [this.size, boxAround(part), edgesOf(part)];
      for (let triangle = 0; triangle < mesh.size; triangle++) {
        if (boxesMeet(box, mesh.boxOf(...mesh.verticesOf(triangle))))
          this.intersect(triangle, edges);
      }
      if (this.size === before) throw outside(`, at ${describe(part[0])}`);
    }
  }

  get size(): number {
    return this.whole.length + this.cut.length;
  }

  piece(index: number): ConvexPiece {
    if (index >= this.whole.length) return this.cut[index - this.whole.length].piece;
    const { coordinates } = this.mesh;
    return this.mesh
      .verticesOf(this.whole[index])
      .map((vertex) => [coordinates[2 * vertex], coordinates[2 * vertex + 1], this.values[vertex]]);
  }

  /** The largest nodal value that enters a piece. Its rounding outlasts any cancellation there. */
  valueSize(index: number): number {
    const triangle = this.whole[index] ?? this.cut[index - this.whole.length].triangle;
    return largest(this.mesh.verticesOf(triangle).map((vertex) => this.values[vertex]));
  }

  private intersect(triangle: number, edges: readonly PlanePoint[][]): void {
    const vertices = this.mesh.verticesOf(triangle);
    const boxes = vertices.map((vertex) => this.mesh.boxOf(vertex));
    const cutting: PlanePoint[][] = [];
    for (const [a, b] of edges) {
      const heights = boxes.map((box) => roughCross(a.box, b.box, box)).reduce(I.hull);
      if (heights.upper <= 0) return;
      if (heights.lower < 0) cutting.push([a, b]);
    }
    if (cutting.length === 0) return void this.whole.push(triangle);
    const corners = this.mesh
      .cornersOf(triangle)
      .map((point, k) => [...centres(point), exactValue(this.values[vertices[k]])]);
    const inner = clip(corners, cutting);
    if (inner.length < 3) return;
    this.cut.push({ triangle, piece: inner.map((each) => each.map((q) => toDouble(q))) });
  }
}
