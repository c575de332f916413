/** Where to refine. */
import { dot } from '../../../numeric/vector.js';
import type { BisectionMesh, TreeCell } from '../../proof/max/bisection.js';
import type { Patch } from '../../proof/max/certificate.js';
import type { TrialFunction } from '../../proof/max/conforming.js';
import { FIELD_LENGTH } from '../../proof/max/local-map.js';
import type { PointBounds } from '../../proof/max/point-bounds.js';

/** A symmetric triangle can have three maximisers. */
const MOST_PEAKS = 3;

/** The share of the gap at a peak that the refined cells hold (Dörfler's marking). */
const BULK = 0.7;

/** The vertices of open cells at which ‖σ‖ has a local maximum, highest first. */
export function findPeaks(open: readonly Patch[], points: PointBounds): number[] {
  const peaks = new Set(open.flatMap(({ cell }) => cell.vertices));
  for (const { cell } of open) {
    const highest = Math.max(...cell.vertices.map((point) => points.energy(point)));
    for (const point of cell.vertices) if (points.energy(point) < highest) peaks.delete(point);
  }
  return [...peaks].sort((a, b) => points.energy(b) - points.energy(a)).slice(0, MOST_PEAKS);
}

/**
 * The cells that hold most of ‖σ − D²u‖². By Prager and Synge's identity, this is the whole gap
 * between the upper and the lower bound at the point of u.
 */
export function cellsWithLargeGap(trial: TrialFunction, points: PointBounds): TreeCell[] {
  const [moment, hessian] = [points.field(trial.point).values, trial.hessian.values];
  // On a thin triangle, rounding spoils the size of u long before its shape.
  const size = dot(moment, hessian) / dot(hessian, hessian);
  const gaps = trial.space.leaves.map((cell, leaf) => {
    let gap = 0;
    for (let at = leaf * FIELD_LENGTH; at < (leaf + 1) * FIELD_LENGTH; at++) {
      gap += (moment[at] - size * hessian[at]) ** 2;
    }
    return { cell, gap };
  });
  let rest = BULK * gaps.reduce((total, { gap }) => total + gap, 0);
  const marked: TreeCell[] = [];
  for (const { cell, gap } of gaps.sort((a, b) => b.gap - a.gap)) {
    if (!(rest > 0)) break;
    marked.push(cell);
    rest -= gap;
  }
  return marked;
}

/** The open cells whose size, more than the values at their vertices, keeps them above `floor`. */
export function cellsTooLarge(
  open: readonly Patch[],
  points: PointBounds,
  floor: number,
): TreeCell[] {
  return open
    .filter(({ cell, latest }) => {
      const atVertices = Math.max(...cell.vertices.map((point) => points.energy(point)));
      return latest - atVertices >= atVertices - floor;
    })
    .map(({ cell }) => cell);
}

/** Cuts each cell in four. False if doubles cannot hold the new points. */
export function quarter(mesh: BisectionMesh, cells: readonly TreeCell[]): boolean {
  return cells.every(
    (cell) => mesh.bisect(cell) && cell.children?.every((half) => mesh.bisect(half)),
  );
}
