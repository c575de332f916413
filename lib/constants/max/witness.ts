import type { Point } from './bisection.js';

/** A function u in H² that vanishes at the corners. Points are those of the unit triangle. */
export interface Witness {
  readonly point: Point;
  /** At most |u(point)| / |u|₂ on the normal triangle, and so at most its C^L. */
  readonly quotient: number;
  /** u(at) / u(point), in floats. */
  valueAt(at: Point): number;
}
