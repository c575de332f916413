import { InputError, LimitError } from '../../../symbolic/base/errors.js';
import { I } from '../../numeric/interval.js';
import { boxAround, boxMagnitude } from '../../numeric/box.js';
import type { Domain } from '../proof/geometry/domain.js';
import {
  cross,
  describe,
  difference,
  toFloats,
  turn,
  type PlanePoint,
} from '../proof/geometry/point.js';
import { cornersOf, edgesOf } from '../proof/geometry/polygon.js';
import { BOUND_LIMITS } from '../proof/limits.js';

export type Vector = readonly number[];

export interface Edge {
  readonly start: Vector;
  /** A unit vector, with the polygon on its left. */
  readonly tangent: Vector;
  readonly length: number;
}

/** A convex polygon in doubles. Positions count from `origin`, the mean of its vertices. */
export interface ConvexPolygon {
  readonly origin: Vector;
  readonly edges: readonly Edge[];
  positionOf(point: PlanePoint): Vector;
}

/** The distance from the line of an edge, positive inside. */
export function depthOf({ start, tangent }: Edge, x: number, y: number): number {
  return tangent[0] * (y - start[1]) - tangent[1] * (x - start[0]);
}

function refuse(reason: string): InputError {
  return new InputError(
    'not-convex',
    `Fujita's method needs a convex domain, on which |u|_2 = ||f||, but this one ${reason}. ` +
      'The default method has no such need',
  );
}

/** Vertices within `straightness` of the line through their neighbours are no corners. */
export function convexPolygon({ loops }: Domain, straightness: number): ConvexPolygon {
  if (loops.length > 1) throw refuse('has a hole');
  const allowance = straightness * boxMagnitude(boxAround(loops[0]));
  const corners = cornersOf(loops[0]).filter(([before, at, after]) => {
    const chord = Math.hypot(...difference(after, before).map(I.midpoint));
    return I.abs(cross(before, at, after)).lower > allowance * chord;
  });
  const dent = corners.find((corner) => turn(...corner) === -1);
  if (dent) throw refuse(`turns inward at ${describe(dent[1])}`);
  if (corners.length < 3 || corners.length > BOUND_LIMITS.fujitaCorners) {
    const limit = BOUND_LIMITS.fujitaCorners;
    throw new LimitError(`Fujita's method takes 3 to ${limit} corners, not ${corners.length}`);
  }

  const vertices = corners.map(([, at]) => at);
  const fromFirst = (point: PlanePoint): Vector => difference(point, vertices[0]).map(I.midpoint);
  const centre = [0, 1].map((axis) =>
    vertices.reduce((sum, point) => sum + fromFirst(point)[axis] / vertices.length, 0),
  );
  const positionOf = (point: PlanePoint): Vector =>
    fromFirst(point).map((v, axis) => v - centre[axis]);
  return {
    origin: toFloats(vertices[0]).map((value, axis) => value + centre[axis]),
    positionOf,
    edges: edgesOf(vertices).map(([from, to]) => {
      const step = difference(to, from).map(I.midpoint);
      const length = Math.hypot(...step);
      return { start: positionOf(from), tangent: step.map((part) => part / length), length };
    }),
  };
}

export function isUnitSquare({ origin, edges }: ConvexPolygon): boolean {
  const isHalf = (value: number): boolean => Math.abs(value) === 1 / 2;
  const isCentred = origin.every((value) => value === 1 / 2);
  return isCentred && edges.length === 4 && edges.every(({ start }) => start.every(isHalf));
}
