/**
 * Upper bounds of Green's function. It grows with the domain, so for any half-plane around the domain
 *
 *   0 ≤ G(p, x) ≤ log(1 + a²/|p − x|²) / 4π,  a² = 4 depth(p) depth(x),
 *
 * where the depth is the distance from the half-plane's edge. The domain need not be convex.
 * As depth(p) ≤ depth(x) + |p − x|, also G(p, x) ≤ log(1 + 2 depth(x)/|p − x|) / 2π.
 */
import { upperProduct, upperSum } from '../../numeric/ball-vector.js';
import { boxAround, type Box } from '../../numeric/box.js';
import { cached } from '../../numeric/cache.js';
import { PI } from '../../numeric/interval-functions.js';
import { I, interval, roundUp, type Interval } from '../../numeric/interval.js';
import { difference, type PlanePoint } from './geometry/point.js';
import { edgesOf, type Loop } from './geometry/polygon.js';
import { EDGES, endsOf, type Triangle } from './geometry/triangulation.js';

/** Half-planes are laid along about this many edges, which costs time and sharpens the bound. */
const HALF_PLANES = 64;

const INVERSE_FOUR_PI = I.div(I.one, I.scale(PI, 4)).upper;

/** Facts about L = log(1 + a²/r²) on a disc or segment of radius ρ about p, where q = a²/ρ². */
interface Shape {
  /** The root mean square of log(ρ²/r²), which bounds how far L exceeds its value at r = ρ. */
  readonly excess: number;
  /** The integral of L² over the whole plane or line, divided by the size of the shape. */
  meanSquare(q: number): number;
}

/** √2 and π²/3, rounded up. */
const DISC: Shape = { excess: 1.4143, meanSquare: (q) => upperProduct(3.29, q) };
/** 2√2 and 4π log 2, rounded up. */
const SEGMENT: Shape = { excess: 2.8285, meanSquare: (q) => upperProduct(8.72, upperRoot(q)) };

function upperRoot(x: number): number {
  return x === Infinity ? x : I.sqrt(interval(x)).upper;
}

function upperQuotient(top: number, bottom: Interval): number {
  return bottom.lower > 0 ? roundUp(top / bottom.lower) : Infinity;
}

/** log(1 + q) = 32 log y ≤ 32 (y − 1) for y = (1 + q)^(1/32). */
function upperLogOnePlus(q: number): number {
  let root = upperSum(1, q);
  for (let step = 0; step < 5; step++) root = upperRoot(root);
  return Math.min(q, upperProduct(32, roundUp(root - 1)));
}

/** Bounds the root mean square of G(p, ·), for every p in the convex hull of the target. */
export interface Weights {
  readonly interior: number;
  readonly edges: readonly number[];
  /** On the cell, G(p, x) ≤ decay / |p − x| for any p in the domain. */
  readonly decay: number;
}

export class GreenBound {
  private readonly halfPlanes: { normal: Interval[]; offset: Interval }[];
  private readonly knownDepths = new Map<PlanePoint, number[]>();
  private readonly targetDepths: number[];
  private readonly targetBox: Box;

  constructor(
    private readonly outline: Loop,
    target: readonly PlanePoint[],
  ) {
    const stride = Math.ceil(outline.length / HALF_PLANES);
    const places = outline.map((point) => difference(point, outline[0]));
    this.halfPlanes = edgesOf(outline)
      .filter((_, index) => index % stride === 0)
      .map(([from, to]) => {
        const [x, y] = difference(to, from).map((part) => interval(I.midpoint(part)));
        const length = I.sqrt(I.add(I.square(x), I.square(y)));
        const normal = [I.div(I.neg(y), length), I.div(x, length)];
        return { normal, offset: places.map((place) => I.dot(normal, place)).reduce(I.min) };
      });
    this.targetDepths = this.greatestDepths(target);
    this.targetBox = boxAround(target);
  }

  weigh(cell: Triangle): Weights {
    return {
      interior: this.rootMeanSquare(cell.corners, DISC, I.div(cell.area, PI)),
      edges: EDGES.map((edge) => {
        const radius = I.scale(cell.lengths[edge], 0.5);
        return this.rootMeanSquare(endsOf({ cell, edge }), SEGMENT, I.square(radius));
      }),
      decay: upperProduct(4 * INVERSE_FOUR_PI, Math.min(...this.greatestDepths(cell.corners))),
    };
  }

  /** The bound falls with the distance, so no set has a larger mean than an equal one about p. */
  private rootMeanSquare(
    points: readonly PlanePoint[],
    shape: Shape,
    squaredRadius: Interval,
  ): number {
    const depths = this.greatestDepths(points);
    const products = depths.map((depth, plane) => upperProduct(depth, this.targetDepths[plane]));
    const reach = upperProduct(4, Math.min(...products));
    const gap = I.sum(boxAround(points).map((side, k) => I.square(I.sub(side, this.targetBox[k]))));
    const q = upperQuotient(reach, squaredRadius);
    const ratio = upperQuotient(2 * Math.min(...depths), I.sqrt(squaredRadius));
    const atRim = Math.min(upperLogOnePlus(q), 2 * upperLogOnePlus(ratio));
    const least = Math.min(
      upperLogOnePlus(upperQuotient(reach, gap)),
      upperSum(atRim, shape.excess),
      upperRoot(shape.meanSquare(q)),
    );
    return upperProduct(INVERSE_FOUR_PI, least);
  }

  private greatestDepths(points: readonly PlanePoint[]): number[] {
    return points
      .map((point) => this.depthsOf(point))
      .reduce((a, b) => a.map((depth, plane) => Math.max(depth, b[plane])));
  }

  private depthsOf(point: PlanePoint): number[] {
    return cached(this.knownDepths, point, () => {
      const place = difference(point, this.outline[0]);
      return this.halfPlanes.map(({ normal, offset }) =>
        Math.max(0, I.sub(I.dot(normal, place), offset).upper),
      );
    });
  }
}
