/** The largest distance between w and a P1 function, by branch and bound. */
import type { Progress } from '../../../symbolic/base/progress.js';
import { roundDown, roundUp, type Interval } from '../../numeric/interval.js';
import { boxAround, boxMagnitude, searchAmong, type Box } from '../geometry/box.js';
import { fanOf, type PiecewiseLinear, type Sample } from '../geometry/region.js';
import type { Patch } from './galerkin.js';
import { Overlay, type Part } from './overlay.js';

/** Pieces that an estimate looks at. */
const SAMPLED_PIECES = 400;
/** The search ends with a true but wider result after this many halvings, in a row or in all. */
const HALVINGS = { depth: 200, total: 1_000_000 };
/** Allowances for underflow keep every bound above about this. */
const NEGLIGIBLE = 1e-280;

function overlaySearch(patches: readonly Patch[]): (box: Box) => Overlay[] {
  const extent = boxMagnitude(boxAround(patches.flatMap(({ cell }) => cell.corners)));
  return searchAmong(patches.map((patch) => new Overlay(patch, extent)));
}

function boxOf(samples: readonly Sample[]): Box {
  return [0, 1].map((axis) => {
    let [lower, upper] = [Infinity, -Infinity];
    for (const sample of samples) {
      lower = Math.min(lower, sample[axis]);
      upper = Math.max(upper, sample[axis]);
    }
    return { lower: roundDown(lower), upper: roundUp(upper) };
  });
}

/** The index visited at `step`, in an order that spreads over all of 0, ..., count − 1 early. */
function scattered(step: number, count: number): number {
  // A prime above every count has no common factor with it, so each index comes up once.
  return (step * 49_979_687) % count;
}

/** The largest |w − u_h| at some vertices, midpoints and centres. Not rigorous. */
export function estimateDistance(patches: readonly Patch[], discrete: PiecewiseLinear): number {
  const overlaysNear = overlaySearch(patches);
  let distance = 0;
  for (let step = 0; step < Math.min(discrete.size, SAMPLED_PIECES); step++) {
    const piece = discrete.piece(scattered(step, discrete.size));
    const edges = piece.map((sample, k) => [sample, piece[(k + 1) % piece.length]]);
    for (const group of [piece, ...edges, ...piece.map((sample) => [sample])]) {
      const mean = [0, 1, 2].map((k) => group.reduce((sum, p) => sum + p[k], 0) / group.length);
      for (const overlay of overlaysNear(boxOf([mean]))) {
        distance = Math.max(distance, overlay.estimate(mean));
      }
    }
  }
  return distance;
}

export interface Distance extends Interval {
  /** Next to a point where the distance is at least `lower`. */
  readonly at: readonly number[];
}

export interface DistanceOptions {
  /** The search ends once upper ≤ (1 + relative) · lower + absolute. */
  readonly relative: number;
  readonly absolute: number;
  readonly progress?: Progress;
}

interface Candidate {
  readonly overlay: Overlay;
  readonly part: Part;
  readonly upper: number;
  readonly noise: number;
}

/** Encloses the maximum of |w − u_h| over the pieces of u_h. */
export function encloseDistance(
  patches: readonly Patch[],
  discrete: PiecewiseLinear,
  { relative, absolute, progress }: DistanceOptions,
): Distance {
  const overlaysNear = overlaySearch(patches);
  let best = { lower: 0, at: discrete.piece(0)[0].slice(0, 2) as readonly number[] };
  let upper = 0;
  let open: Candidate[] = [];

  /** A candidate that is not kept open counts towards the upper bound as it is. */
  function staysOpen(candidate: Candidate): boolean {
    const enough =
      (1 + relative) * best.lower + Math.max(absolute, NEGLIGIBLE) + 3 * candidate.noise;
    if (candidate.upper > enough && candidate.part.depth < HALVINGS.depth) return true;
    upper = Math.max(upper, candidate.upper);
    return false;
  }

  function visit(overlay: Overlay, part: Part): void {
    const found = overlay.inspect(part, best.lower);
    if (!found) return;
    if (found.witness && found.witness.lower > best.lower) best = found.witness;
    const candidate = { overlay, part, upper: found.upper, noise: found.noise };
    if (staysOpen(candidate)) open.push(candidate);
  }

  for (let step = 0; step < discrete.size; step++) {
    const index = scattered(step, discrete.size);
    for (const corners of fanOf(discrete.piece(index))) {
      const part = { corners, depth: 0, valueSize: discrete.valueSize(index) };
      for (const overlay of overlaysNear(boxOf(corners))) visit(overlay, part);
    }
    if (step % 4096 === 0) progress?.('comparing', step, discrete.size);
  }
  for (let halvings = 0; open.length > 0 && halvings < HALVINGS.total + discrete.size;) {
    const round = open.sort((a, b) => b.upper - a.upper);
    open = [];
    for (const candidate of round) {
      if (!staysOpen(candidate)) continue;
      const { overlay, part } = candidate;
      for (const half of overlay.halve(part)) visit(overlay, half);
      halvings++;
    }
  }
  return { ...best, upper: open.reduce((most, each) => Math.max(most, each.upper), upper) };
}
