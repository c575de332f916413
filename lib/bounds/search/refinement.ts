/** Decides where to refine. It affects how sharp a bound is, and never whether it is true. */
import { I } from '../../numeric/interval.js';
import type { Domain } from '../proof/geometry/domain.js';
import { difference, type PlanePoint } from '../proof/geometry/point.js';
import { cornersOf, edgesOf } from '../proof/geometry/polygon.js';
import { diameterOf, type Triangle, type Triangulation } from '../proof/geometry/triangulation.js';

/** Halvings towards a corner in one round. */
const MOST_LEVELS = 12;
/** Smaller shares than this part of the largest may only echo its error, and wait for a later round. */
const WINDOW = 1e-3;
/** Length over width. */
const LONGEST_NEEDLE = 1e8;

/** u behaves as r^(π/angle) at a corner; at a convex one, the weight vanishes as well. */
export function cornerRates(domain: Domain): Map<PlanePoint, number> {
  const rates = domain.loops.flatMap(cornersOf).map(([before, at, after]): [PlanePoint, number] => {
    const [[ux, uy], [vx, vy]] = [after, before].map((end) => difference(end, at).map(I.midpoint));
    const angle = Math.PI + Math.atan2(uy * vx - ux * vy, -ux * vx - uy * vy);
    return [at, Math.PI / angle + (angle < Math.PI ? 1 : 0)];
  });
  return new Map(rates);
}

/** Grades towards each very short edge of the domain, as a needle on it would defeat the solver. */
export function shortenNeedles(triangulation: Triangulation, domain: Domain): void {
  for (const [from, to] of domain.loops.flatMap(edgesOf)) {
    const length = Math.hypot(...difference(to, from).map(I.magnitude));
    for (const end of [from, to]) triangulation.gradeTowards(end, LONGEST_NEEDLE * length);
  }
}

interface Refinement {
  readonly cells: readonly Triangle[];
  /** Of the radius, for each cell. */
  readonly shares: readonly number[];
  readonly corners: ReadonlyMap<PlanePoint, number>;
  readonly aim: number;
  readonly maxCells: number;
}

/** Splits the cells with the largest shares, and those at corners as often as their rate asks. */
export function refine(triangulation: Triangulation, refinement: Refinement): void {
  const { cells, shares, corners, aim, maxCells } = refinement;
  const order = [...cells.keys()].sort((a, b) => shares[a] - shares[b]);
  let spared = 0;
  for (let total = 0; spared < order.length - 1; spared++) {
    total += shares[order[spared]];
    if (total > aim / 2) break;
  }
  const echo = WINDOW * shares[order[order.length - 1]];
  const threshold = Math.max(shares[order[spared]], echo);
  const wanted = Math.max(Math.min(threshold, aim / (4 * (order.length - spared))), echo);
  const marked = order.filter((index) => shares[index] >= threshold).reverse();

  // The largest predicted shares go first, so that a lack of cells leaves no corner behind.
  const steps = marked.flatMap((index) => {
    const [cell, share] = [cells[index], shares[index]];
    const own = [{ share, take: () => triangulation.split(cell) }];
    for (const vertex of cell.corners) {
      const rate = corners.get(vertex);
      for (let level = 0; rate && level < MOST_LEVELS; level++) {
        const left = share / 2 ** (rate * level);
        if (left <= wanted) break;
        const diameter = diameterOf(cell) / 2 ** (level + 1);
        own.push({ share: left, take: () => triangulation.gradeTowards(vertex, 1.01 * diameter) });
      }
    }
    return own;
  });
  for (const { take } of steps.sort((a, b) => b.share - a.share)) {
    if (triangulation.size < maxCells) take();
  }
}
