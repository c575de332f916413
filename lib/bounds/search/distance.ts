import { overlaySearch, scattered } from '../proof/distance.js';
import { evaluate } from '../proof/evaluation.js';
import type { PiecewiseLinear } from '../proof/geometry/region.js';
import type { Patch } from '../proof/patches.js';

/** Pieces that an estimate looks at. */
const SAMPLED_PIECES = 400;

/** The largest |w − u_h| at some vertices, midpoints and centres. Not rigorous. */
export function estimateDistance(patches: readonly Patch[], discrete: PiecewiseLinear): number {
  const overlaysNear = overlaySearch(patches);
  let distance = 0;
  for (let step = 0; step < Math.min(discrete.size, SAMPLED_PIECES); step++) {
    const piece = discrete.piece(scattered(step, discrete.size));
    const edges = piece.map((sample, k) => [sample, piece[(k + 1) % piece.length]]);
    for (const group of [piece, ...edges, ...piece.map((sample) => [sample])]) {
      const mean = [0, 1, 2].map((k) => group.reduce((sum, p) => sum + p[k], 0) / group.length);
      for (const overlay of overlaysNear([mean])) {
        const [s, t] = overlay.toLocal(mean);
        if (Math.min(s, t, 1 - s - t) <= -1e-9) continue;
        distance = Math.max(distance, Math.abs(evaluate(overlay.patch, s, t) - mean[2]));
      }
    }
  }
  return distance;
}
