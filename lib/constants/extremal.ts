import type { Witness } from './narrowing.js';
import type { FloatPoint, NormalTriangle } from './proof/triangle.js';

/** A function whose quotient is close to the constant, on the given triangle and in floats. */
export interface ExtremalFunction {
  /** The longest edge joins the first two. */
  readonly vertices: readonly FloatPoint[];
  /** The value at a point of the triangle. It is 0 at the vertices, and about 1 at most. */
  at(x: number, y: number): number;
}

/** Where a point of the unit triangle lies in the given one, unless that is beyond the doubles. */
export function placePoint({ placed }: NormalTriangle, [s, t]: FloatPoint): FloatPoint | undefined {
  const along = (axis: number): number =>
    (1 - s - t) * placed[0][axis] + s * placed[1][axis] + t * placed[2][axis];
  const point: FloatPoint = [along(0), along(1)];
  return point.every(Number.isFinite) ? point : undefined;
}

/** The weights of a triangle's second and third vertex in a point. */
export function toUnitTriangle(vertices: readonly FloatPoint[], point: FloatPoint): FloatPoint {
  const [[x0, y0], ...others] = vertices;
  const [base, side, offset] = [...others, point].map(([x, y]) => [x - x0, y - y0]);
  const cross = (p: number[], q: number[]): number => p[0] * q[1] - p[1] * q[0];
  return [cross(offset, side) / cross(base, side), cross(base, offset) / cross(base, side)];
}

/** Carries a function from the unit triangle to the given one. */
export function placeFunction({ placed }: NormalTriangle, witness: Witness): ExtremalFunction {
  function at(x: number, y: number): number {
    const unit = toUnitTriangle(placed, [x, y]);
    return unit.every(Number.isFinite) ? witness.valueAt(unit) : NaN;
  }
  return { vertices: placed, at };
}
