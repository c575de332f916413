/** Bounds of |w − u_h| where a triangle on which u_h is linear meets a cell of w. */
import {
  largest,
  radiusOf,
  roundingError,
  upperProduct,
  upperSum,
} from '../../numeric/ball-vector.js';
import { boxAround, type Box } from '../../numeric/box.js';
import { I, roundDown, roundUp } from '../../numeric/interval.js';
import {
  boundsOf,
  evaluate,
  evaluationError,
  growthFactor,
  type PatchBounds,
} from './evaluation.js';
import { toFloats } from './geometry/point.js';
import type { Sample } from './geometry/region.js';
import type { Triple } from './geometry/triangulation.js';
import type { Patch } from './patches.js';

/** A triangle of samples, each rounded once and then once more in each of `depth` halvings. */
export interface Part {
  readonly corners: Triple<Sample>;
  readonly depth: number;
  /** The largest |u_h| at the vertices of its triangle of the mesh. */
  readonly valueSize: number;
}

export interface Inspection {
  /** Of |w − u_h| on the common points of the part and the cell. */
  readonly upper: number;
  /** About as much of `upper` is due to rounding, which halving does not reduce. */
  readonly noise: number;
  /** |w − u_h| is at least `lower` at a common point, which is next to `at`. */
  readonly witness?: { readonly lower: number; readonly at: readonly number[] };
}

/** A quadratic is evaluated at the points of this lattice, whose weights are exact in doubles. */
const LATTICE = 8;
/** The Lebesgue constant 5/3 of quadratic interpolation on a triangle, rounded up. */
const LEBESGUE = 1.67;
/** (1 + 5/3) / 3!, rounded up by more than the roundings of the products that it enters. */
const REMAINDER = 0.445;

function middle(a: readonly number[], b: readonly number[]): number[] {
  return a.map((value, k) => (value + b[k]) / 2);
}

/** The distance of two points (s, t), as the sum of the differences. */
function apart(a: readonly number[], b: readonly number[]): number {
  return Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1]);
}

/** A patch with the map from x, y to the coordinates s, t of its cell. */
export class Overlay {
  readonly box: Box;
  private readonly origin: readonly number[];
  /** Row by row. */
  private readonly inverse: readonly number[];
  /** How far s or t can move per relative rounding of x and y, and through the error of `inverse`. */
  private readonly sensitivity: number;
  private readonly mapError: number;
  private readonly bounds: PatchBounds;

  /** No coordinate in the domain is larger than `extent`. */
  constructor(
    readonly patch: Patch,
    extent: number,
  ) {
    const { corners, edges, area } = patch.cell;
    const inverse = [I.neg(edges[1][1]), edges[1][0], I.neg(edges[2][1]), edges[2][0]].map(
      (entry) => I.div(entry, I.scale(area, 2)),
    );
    this.box = boxAround(corners);
    this.origin = toFloats(corners[0]);
    this.inverse = inverse.map(I.midpoint);
    this.sensitivity = upperProduct(2 * extent, largest(this.inverse));
    this.mapError = upperProduct(4 * extent, largest(inverse.map(radiusOf)));
    this.bounds = boundsOf(patch);
  }

  /** Cuts the edge that is longest as the cell sees it, so that thin cells get thin parts. */
  halve({ corners, depth, valueSize }: Part): Part[] {
    const local = corners.map((corner) => this.toLocal(corner));
    const lengths = local.map((_, k) => apart(local[(k + 1) % 3], local[(k + 2) % 3]));
    const longest = lengths.indexOf(Math.max(...lengths));
    const [apex, from, to] = [0, 1, 2].map((k) => corners[(longest + k) % 3]);
    const centre = middle(from, to);
    return [from, to].map((end) => ({ corners: [apex, centre, end], depth: depth + 1, valueSize }));
  }

  /**
   * Undefined if the part certainly misses the cell. It takes less trouble over a bound that is below
   * `reached`, and gives only a witness that exceeds it.
   */
  inspect(part: Part, reached: number): Inspection | undefined {
    const { corners, depth, valueSize } = part;
    const slack = upperSum(roundingError(depth + 16, this.sensitivity), this.mapError);
    const local = corners.map((corner) => this.toLocal(corner));
    if (this.misses(local, slack)) return undefined;
    // Besides the halvings: a decimal to its double, the sample, and the middle of an edge.
    const valueError = roundingError(depth + 4, valueSize);
    const growth = growthFactor(local, slack);
    const close = this.interpolate(part, local, { slack, growth, valueError, reached });
    if (close.upper <= reached) return close;
    const ranges = this.compareRanges(corners, valueError);
    return close.upper <= ranges.upper ? close : { ...ranges, witness: close.witness };
  }

  toLocal([x, y]: Sample): number[] {
    const [dx, dy] = [x - this.origin[0], y - this.origin[1]];
    const { inverse } = this;
    return [inverse[0] * dx + inverse[1] * dy, inverse[2] * dx + inverse[3] * dy];
  }

  /** Whether all corners lie beyond one side of the cell, or of the square 0 ≤ s, t ≤ 1. */
  private misses([a, b, c]: readonly number[][], slack: number): boolean {
    const [low, high] = [-slack, roundUp(1 + 4 * slack)];
    return (
      Math.max(a[0], b[0], c[0]) < low ||
      Math.max(a[1], b[1], c[1]) < low ||
      Math.min(a[0] + a[1], b[0] + b[1], c[0] + c[1]) > high ||
      Math.min(a[0], b[0], c[0]) > high ||
      Math.min(a[1], b[1], c[1]) > high ||
      Math.max(a[0] + a[1], b[0] + b[1], c[0] + c[1]) < 4 * low
    );
  }

  /** The range of w on the cell against that of u_h on the part: the better one for a tiny cell. */
  private compareRanges(corners: Triple<Sample>, valueError: number): Inspection {
    const { cornerValues, bulge } = this.patch;
    const values = corners.map((corner) => corner[2]);
    const above = Math.max(...cornerValues) - Math.min(...values);
    const below = Math.max(...values) - Math.min(...cornerValues);
    const upper = upperSum(roundUp(Math.max(above, below)), largest(bulge), valueError);
    return { upper, noise: valueError };
  }

  /** w − u_h is its quadratic interpolant, up to the third derivatives of w. */
  private interpolate(
    { corners }: Part,
    local: readonly number[][],
    { slack, growth, valueError, reached }: Record<string, number>,
  ): Inspection {
    const values = local.map((at, k) => evaluate(this.patch, at[0], at[1]) - corners[k][2]);
    const bumps = [0, 0, 0];
    let distance = 0;
    for (let k = 0; k < 3; k++) {
      const [i, j] = [(k + 1) % 3, (k + 2) % 3];
      const centre = middle(local[i], local[j]);
      const value =
        evaluate(this.patch, centre[0], centre[1]) - (corners[i][2] + corners[j][2]) / 2;
      bumps[k] = value - (values[i] + values[j]) / 2;
      distance = Math.max(distance, (2 / 3) * apart(local[k], centre));
    }
    const [height, bump] = [largest(values), largest(bumps)];
    const nodeError = upperSum(evaluationError(this.bounds, slack, growth), valueError);
    const rounding = upperSum(
      upperProduct(LEBESGUE, nodeError),
      roundingError(32, height + 2 * bump),
    );
    const noise = LEBESGUE * (evaluationError(this.bounds, slack, 1) + valueError);
    const radius = distance + 8 * slack;
    const remainder = REMAINDER * growth * radius * radius * radius;
    const error = upperSum(rounding, upperProduct(roundUp(remainder), this.bounds.third));
    // 4 Σ λᵢλⱼ ≤ 4/3, which also bounds the error of linear interpolation on the lattice.
    const swell = upperProduct(1.3334, bump);
    const quick = upperSum(height, swell, error);
    if (quick <= reached || quick === Infinity) return { upper: quick, noise };

    let highest = 0;
    let witness: Inspection['witness'];
    for (let i = 0; i <= LATTICE; i++) {
      for (let j = 0; i + j <= LATTICE; j++) {
        const [a, b, c] = [i / LATTICE, j / LATTICE, (LATTICE - i - j) / LATTICE];
        const linear = a * values[0] + b * values[1] + c * values[2];
        const size = Math.abs(
          linear + 4 * (b * c * bumps[0] + c * a * bumps[1] + a * b * bumps[2]),
        );
        highest = Math.max(highest, size);
        if (size - error <= (witness?.lower ?? reached)) continue;
        const mix = (points: readonly (readonly number[])[]): number[] =>
          [0, 1].map((axis) => a * points[0][axis] + b * points[1][axis] + c * points[2][axis]);
        const [s, t] = mix(local);
        if (Math.min(s, t, 1 - s - t) < 8 * slack) continue;
        witness = { lower: roundDown(size - error), at: mix(corners) };
      }
    }
    return { upper: upperSum(highest, roundUp(swell / LATTICE ** 2), error), noise, witness };
  }
}
