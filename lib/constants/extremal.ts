import type { NormalTriangle } from './triangle.js';

type Point = readonly [number, number];

/** A function whose quotient is close to the constant, on the given triangle and in floats. */
export interface ExtremalFunction {
  /** The longest edge joins the first two. */
  readonly vertices: readonly Point[];
  /** The value at a point of the triangle. It is 0 at the vertices, and about 1 at most. */
  at(x: number, y: number): number;
}

/** Where a point of the unit triangle lies in the given one, unless that is beyond the doubles. */
export function placePoint({ placed }: NormalTriangle, [s, t]: Point): Point | undefined {
  const along = (axis: number): number =>
    (1 - s - t) * placed[0][axis] + s * placed[1][axis] + t * placed[2][axis];
  const point: Point = [along(0), along(1)];
  return point.every(Number.isFinite) ? point : undefined;
}

/** Carries a function from the unit triangle to the given one. */
export function placeFunction(
  { placed: vertices }: NormalTriangle,
  onUnitTriangle: { valueAt(at: Point): number },
): ExtremalFunction {
  const from = ([x, y]: Point): Point => [x - vertices[0][0], y - vertices[0][1]];
  const cross = (p: Point, q: Point): number => p[0] * q[1] - p[1] * q[0];
  const [base, side] = [from(vertices[1]), from(vertices[2])];
  const area = cross(base, side);
  function at(x: number, y: number): number {
    const point = from([x, y]);
    const unit: Point = [cross(point, side) / area, cross(base, point) / area];
    return unit.every(Number.isFinite) ? onUnitTriangle.valueAt(unit) : NaN;
  }
  return { vertices, at };
}
