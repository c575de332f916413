/** Values of w in doubles, with bounds of their errors. A point of a cell is (s, t) = (λ₁, λ₂). */
import {
  largest,
  magnitudeOf,
  radiusOf,
  roundingError,
  transform,
  upperProduct,
  upperSum,
  type BallVector,
} from '../../numeric/ball-vector.js';
import { bernsteinEvaluator } from '../../numeric/bernstein/basis.js';
import { I, interval, roundUp, type Interval } from '../../numeric/interval.js';
import { cross, type PlanePoint } from './geometry/point.js';
import { mayContain } from './geometry/polygon.js';
import { DEGREE, operators } from './operators.js';
import type { Patch } from './patches.js';

const horner = bernsteinEvaluator(DEGREE);

/** The polynomial of a patch at (s, t), which may lie outside its cell. */
export function evaluate({ cornerValues, bulge }: Patch, s: number, t: number): number {
  const linear = (1 - s - t) * cornerValues[0] + s * cornerValues[1] + t * cornerValues[2];
  return horner(bulge, s, t) + linear;
}

/** Bounds on the cell. Where |λ₀| + |λ₁| + |λ₂| ≤ Λ, they hold with the factor Λ^DEGREE. */
export interface PatchBounds {
  /** Of the sum of the sizes of the terms of w. */
  readonly size: number;
  /** Of the first and the third derivatives in s and t. */
  readonly slope: number;
  readonly third: number;
}

export function boundsOf({ cornerValues, bulge }: Patch): PatchBounds {
  const { derivatives } = operators();
  // Edge 2 points along s, and edge 1 against t.
  const differentiate = (vectors: BallVector[], order: number): BallVector[] => [
    ...vectors.map((vector) => transform(derivatives[order][2], vector)),
    transform(derivatives[order][1], vectors[vectors.length - 1]),
  ];
  const first = differentiate([{ values: bulge, radius: 0 }], 0);
  const rises = cornerValues.map((value) => I.sub(interval(value), interval(cornerValues[0])));
  return {
    size: upperSum(largest(bulge), largest(cornerValues)),
    slope: upperSum(largest(first.map(magnitudeOf)), largest(rises.map(I.magnitude))),
    third: largest(differentiate(differentiate(first, 1), 2).map(magnitudeOf)),
  };
}

/** An upper bound of Λ^DEGREE on the convex hull of points, each known to within `slack` in s and t. */
export function growthFactor(points: readonly (readonly number[])[], slack: number): number {
  let reach = 1;
  for (const [s, t] of points) {
    reach = Math.max(reach, Math.abs(s) + Math.abs(t) + Math.abs(1 - s - t));
  }
  reach = roundUp(roundUp(reach + roundingError(8, reach)) + 4 * slack);
  let power = 1;
  for (let k = 0; k < DEGREE; k++) power = roundUp(power * reach);
  return power;
}

/** How far `evaluate` may be from the true value at a point up to `slack` away in s and t. */
export function evaluationError(bounds: PatchBounds, slack: number, growth: number): number {
  // Rounding 1 − s − t counts as 4 steps in each factor, and Horner's rule takes 2 more.
  const rounding = roundingError(8 * DEGREE, bounds.size);
  return upperProduct(growth, upperSum(rounding, upperProduct(2 * slack, bounds.slope)));
}

/** Holds w at a point of the domain, whichever of the cells that cannot be ruled out contains it. */
export function valueAt(patches: readonly Patch[], point: PlanePoint): Interval {
  return patches
    .filter(({ cell }) => mayContain(cell.corners, point))
    .map((patch) => {
      const [a, b, c] = patch.cell.corners;
      const exact = [cross(c, a, point), cross(a, b, point)].map((part) =>
        I.div(part, I.scale(patch.cell.area, 2)),
      );
      const [[s, t], slack] = [exact.map(I.midpoint), largest(exact.map(radiusOf))];
      const error = evaluationError(boundsOf(patch), slack, growthFactor([[s, t]], slack));
      const value = evaluate(patch, s, t);
      return Number.isFinite(value) ? I.widen(interval(value), error) : I.entire;
    })
    .reduce(I.hull);
}
