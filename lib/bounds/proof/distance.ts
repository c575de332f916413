/** The largest distance between w and a P1 function, by branch and bound. */
import { boxAround, boxAroundRounded, boxMagnitude, boxSearch } from '../../numeric/box.js';
import {
  encloseMaximum,
  type Maximum,
  type MaximumOptions,
  type Piece,
} from '../../numeric/branch-and-bound.js';
import { interval } from '../../numeric/interval.js';
import { fanOf, type PiecewiseLinear, type Sample } from './geometry/region.js';
import { Overlay, type Part } from './overlay.js';
import type { Patch } from './patches.js';

/** The search ends with a true but wider result after this many halvings, in a row or in all. */
const HALVINGS = { depth: 200, total: 1_000_000 };
/** Allowances for underflow keep every bound above about this. */
const NEGLIGIBLE = 1e-313;

/** Returns a search for the cells that the convex hull of some samples may meet. */
export function overlaySearch(patches: readonly Patch[]): (hull: readonly Sample[]) => Overlay[] {
  const extent = boxMagnitude(boxAround(patches.flatMap(({ cell }) => cell.corners)));
  const search = boxSearch(patches.map((patch) => new Overlay(patch, extent)));
  return (samples) => search(boxAroundRounded(samples));
}

/** The index visited at `step`, in an order that spreads over all of 0, ..., count − 1 early. */
export function scattered(step: number, count: number): number {
  // A prime above every count has no common factor with it, so each index comes up once.
  return (step * 49_979_687) % count;
}

/** Encloses the maximum of |w − u_h| over the pieces of u_h. */
export function encloseDistance(
  patches: readonly Patch[],
  discrete: PiecewiseLinear,
  { relative, absolute = 0, progress }: Omit<MaximumOptions, 'maxSplits'>,
): Maximum {
  const overlaysNear = overlaySearch(patches);

  /** The points that a part shares with a cell, as one piece or none. */
  function piecesOf(overlay: Overlay, part: Part, reached: number): Piece[] {
    const found = overlay.inspect(part, reached);
    if (!found) return [];
    const split = (best: number): Piece[] | undefined =>
      part.depth < HALVINGS.depth
        ? overlay.halve(part).flatMap((half) => piecesOf(overlay, half, best))
        : undefined;
    const { lower, at } = found.witness ?? { lower: 0, at: part.corners[0].slice(0, 2) };
    return [
      { bound: found.upper, noise: 3 * found.noise, value: interval(lower, Infinity), at, split },
    ];
  }

  function cover(add: (piece: Piece) => number): void {
    for (let step = 0, reached = 0; step < discrete.size; step++) {
      const index = scattered(step, discrete.size);
      for (const corners of fanOf(discrete.piece(index))) {
        const part = { corners, depth: 0, valueSize: discrete.valueSize(index) };
        for (const overlay of overlaysNear(corners)) {
          for (const piece of piecesOf(overlay, part, reached)) reached = add(piece);
        }
      }
      if (step % 4096 === 0) progress?.('comparing', step, discrete.size);
    }
  }

  const maxSplits = HALVINGS.total + discrete.size;
  return encloseMaximum(cover, { relative, absolute: Math.max(absolute, NEGLIGIBLE), maxSplits });
}
