import { InputError, LimitError } from '../../../../symbolic/base/errors.js';
import { requireAtMost } from '../../../../symbolic/base/limits.js';
import { boxAround, boxesMeet } from '../../../numeric/box.js';
import { I } from '../../../numeric/interval.js';
import { BOUND_LIMITS } from '../limits.js';
import { describe, difference, turn, type PlanePoint } from './point.js';
import {
  cutIntoTriangles,
  dropStraightVertices,
  edgesOf,
  isCounterclockwise,
  makePolygon,
  mayContain,
  requireSimple,
  twiceArea,
  type Loop,
} from './polygon.js';
import type { TriangleMesh } from './triangle-mesh.js';
import type { Triple } from './triangulation.js';

/** A connected polygonal domain. */
export interface Domain {
  /** The outline, counterclockwise, and then the holes, clockwise. */
  readonly loops: readonly Loop[];
  /** A conforming triangulation of it, counterclockwise. */
  readonly triangles: readonly Triple<PlanePoint>[];
}

function extentOf(a: PlanePoint, b: PlanePoint): number {
  return Math.max(...difference(a, b).map(I.magnitude));
}

function withoutHoles(outline: Loop): Domain {
  const { coordinate, aspect } = BOUND_LIMITS;
  const size = Math.max(...outline.map((point) => extentOf(point, outline[0])));
  if (size * coordinate < 1) {
    throw new LimitError(`the domain must measure at least ${1 / coordinate} across`);
  }
  const sides = edgesOf(outline).map((ends) => extentOf(...ends));
  if (Math.min(twiceArea(outline).upper / size, ...sides) * aspect < size) {
    throw new LimitError(
      `the domain is over ${aspect} times as long as its width or one of its edges`,
    );
  }
  return { loops: [outline], triangles: cutIntoTriangles(outline) };
}

export function polygonDomain(vertices: readonly PlanePoint[]): Domain {
  return withoutHoles(makePolygon(vertices, 'polygon'));
}

/**
 * The union of the triangles of a mesh. The number of triangles over a point is the winding number
 * of the boundary, so one simple outline and any holes rule out an overlap.
 */
export function meshDomain(mesh: TriangleMesh): Domain {
  const loops = mesh.boundaryLoops().map(dropStraightVertices);
  requireSimple(loops, 'boundary of the mesh');
  const outlines = loops.filter(isCounterclockwise);
  if (outlines.length !== 1) {
    throw new InputError('mesh-parts', `the mesh has ${outlines.length} separate parts, not one`);
  }
  if (loops.length === 1) return withoutHoles(loops[0]);
  requireAtMost('for a mesh with holes, the number of triangles', mesh.size, BOUND_LIMITS.cells);
  return {
    loops: [...outlines, ...loops.filter((loop) => loop !== outlines[0])],
    triangles: Array.from({ length: mesh.size }, (_, triangle) => mesh.cornersOf(triangle)),
  };
}

/** `unclear` is for an irrational point or edge, when no enclosure separates the two. */
export type Position = 'inside' | 'boundary' | 'unclear';

/** Where a point lies. Fails if it is certainly outside. */
export function locate(domain: Domain, point: PlanePoint): Position {
  let position: Position = 'inside';
  for (const [a, b] of domain.loops.flatMap(edgesOf)) {
    const side = boxesMeet(boxAround([a, b]), point.box) ? turn(a, b, point) : 1;
    if (side) continue;
    const between = I.dot(difference(point, a), difference(b, point));
    if (side === 0 && between.lower >= 0) return 'boundary';
    if (between.upper >= 0) position = 'unclear';
  }
  const holds = (triangle: Triple<PlanePoint>): boolean => mayContain(triangle, point);
  if (domain.triangles.some(holds)) return position;
  throw new InputError('outside-domain', `the point ${describe(point)} lies outside the domain`);
}
