/** The bound |u − w|(p) ≤ Σ ∫ G |f + Δw| + Σ ∫ G |jump|, over the cells and the inner edges. */
import {
  roundingError,
  upperProduct,
  upperSum,
  type BallVector,
} from '../../numeric/ball-vector.js';
import { boxAround, type Box } from '../../numeric/box.js';
import type { Interval } from '../../numeric/interval.js';
import { EDGES, type Triangle, type Triangulation } from './geometry/triangulation.js';
import type { Weights } from './green.js';
import type { Patch } from './patches.js';
import { jumpOf, residualsOf } from './residuals.js';

export interface CellData {
  readonly source: BallVector;
  readonly weights: Weights;
}

/** A cell's own term, and half of those of its inner edges. */
export interface Share {
  readonly box: Box;
  /** Bounds it for every p in the target. */
  readonly anywhere: number;
  /** Divided by the distance of p from the cell, this bounds it too. */
  readonly far: number;
}

/** The box around the target is cut into this many strips in each direction. */
const STRIPS = 24;

/** Each integral is at most the root mean square of G, times that of the residual, times the size. */
export function errorShares(
  triangulation: Triangulation,
  patches: readonly Patch[],
  dataOf: (cell: Triangle) => CellData,
): Share[] {
  const residuals = patches.map((patch) => residualsOf(patch, dataOf(patch.cell).source));
  const numbers = new Map(patches.map(({ cell }, index) => [cell, index]));
  const halfJumps = patches.map(() => [0, 0, 0]);
  return patches.map(({ cell }, index) => {
    for (const edge of EDGES) {
      const other = triangulation.across({ cell, edge });
      const neighbour = other && numbers.get(other.cell);
      if (!other || neighbour === undefined || neighbour < index) continue;
      const jump = jumpOf(residuals[index].fluxes[edge], residuals[neighbour].fluxes[other.edge]);
      halfJumps[index][edge] = halfJumps[neighbour][other.edge] = upperProduct(0.5, jump);
    }
    const [{ weights }, { interior }] = [dataOf(cell), residuals[index]];
    const edgeTerms = EDGES.map((k) => upperProduct(weights.edges[k], halfJumps[index][k]));
    return {
      box: boxAround(cell.corners),
      anywhere: upperSum(upperProduct(weights.interior, interior), ...edgeTerms),
      far: upperProduct(weights.decay, upperSum(interior, ...halfJumps[index])),
    };
  });
}

/** For each of the strips that cover `range`, the distance to each interval, rounded once. */
function gapsByStrip(
  range: Interval,
  intervals: readonly Interval[],
  count: number,
): Float64Array[] {
  const cut = (k: number): number =>
    k === count ? range.upper : range.lower + (k / count) * (range.upper - range.lower);
  return Array.from({ length: count }, (_, k) =>
    Float64Array.from(intervals, ({ lower, upper }) =>
      Math.max(0, lower - cut(k + 1), cut(k) - upper),
    ),
  );
}

/** No point is near all the corners at once, so the sum is taken for each small box of the target. */
export function radiusOn(
  target: readonly { readonly box: Box }[],
  shares: readonly Share[],
): number {
  const [columns, rows] = boxAround(target).map((range, axis) =>
    gapsByStrip(
      range,
      shares.map(({ box }) => box[axis]),
      target.length === 1 ? 1 : STRIPS,
    ),
  );
  let radius = 0;
  for (const dx of columns) {
    for (const dy of rows) {
      let sum = 0;
      for (let i = 0; i < shares.length; i++) {
        const gap = Math.max(dx[i], dy[i]);
        sum += gap > 0 ? Math.min(shares[i].anywhere, shares[i].far / gap) : shares[i].anywhere;
      }
      radius = Math.max(radius, sum);
    }
  }
  return upperSum(radius, roundingError(2 * (shares.length + 2), radius));
}
