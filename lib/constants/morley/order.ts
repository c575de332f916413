import { type Dissection, LEAF_SIZE } from '../../numeric/sparse/ordering/dissection.js';
import { type MorleyMesh, unknownAt } from '../proof/eigenvalue/morley-mesh.js';

/** The points whose three barycentric coordinates, in half steps, lie within these bounds. */
interface Region {
  readonly low: readonly number[];
  readonly high: readonly number[];
}

const AXES = [0, 1, 2];

/** The least value of the next coordinate on the line where that of `axis` is `level`. */
function lineStart({ low, high }: Region, side: number, axis: number, level: number): number {
  return Math.max(low[(axis + 1) % 3], side - level - high[(axis + 2) % 3]);
}

function lineLength(region: Region, side: number, axis: number, level: number): number {
  const end = Math.min(region.high[(axis + 1) % 3], side - level - region.low[(axis + 2) % 3]);
  return Math.max(0, end + 1 - lineStart(region, side, axis, level));
}

/** The mesh line that is shortest for the sizes of the parts, if the region is worth cutting. */
function bestLine(region: Region, side: number): { axis: number; level: number } | undefined {
  const { low, high } = region;
  let total = 0;
  for (let level = low[0]; level <= high[0]; level++) total += lineLength(region, side, 0, level);
  if (total <= LEAF_SIZE) return undefined;
  let best;
  let least = Infinity;
  for (const axis of AXES) {
    for (let level = low[axis], before = 0; level <= high[axis]; level++) {
      const length = lineLength(region, side, axis, level);
      const cost = length / (before * (total - before - length));
      if (level % 2 === 0 && cost < least) {
        least = cost;
        best = { axis, level };
      }
      before += length;
    }
  }
  return best;
}

/** Nested dissection along mesh lines. Counting replaces the search that a general mesh needs. */
export function dissectAlongLines({ size, side }: MorleyMesh): Dissection {
  const order = new Int32Array(size);
  const blockStarts = [0];
  const parents: number[] = [];
  let placed = 0;

  function placeLine(region: Region, axis: number, level: number): void {
    const start = lineStart(region, side, axis, level);
    const end = start + lineLength(region, side, axis, level);
    for (let next = start; next < end; next++) {
      const last = side - level - next;
      const across = axis === 0 ? level : axis === 1 ? last : next;
      const up = axis === 0 ? next : axis === 1 ? level : last;
      const unknown = unknownAt(side, across, up);
      if (unknown >= 0) order[placed++] = unknown;
    }
  }

  /** Orders a region, and returns its last block. */
  function place(region: Region): number {
    const { low, high } = region;
    const line = bestLine(region, side);
    if (line) {
      const { axis, level } = line;
      const first = place({ low, high: high.with(axis, level - 1) });
      const second = place({ low: low.with(axis, level + 1), high });
      parents[first] = parents[second] = parents.length;
      placeLine(region, axis, level);
    } else {
      for (let level = low[0]; level <= high[0]; level++) placeLine(region, 0, level);
    }
    blockStarts.push(placed);
    return parents.push(-1) - 1;
  }

  place({ low: [0, 0, 0], high: [side, side, side] });
  return { order, blockStarts: Int32Array.from(blockStarts), parents: Int32Array.from(parents) };
}
