import { panelLength, tilesFor } from '../wasm/layout.js';
import type { Pattern } from './matrix.js';
import { type Dissection, dissect } from './ordering/dissection.js';
import { sortRange, withRoom } from './sort.js';

/**
 * The columns of the factor that belong to one block of the dissection. Its front has the pivots as
 * rows 0 to `pivots`, padded with the identity to whole tiles, and from row 4·`width` the later
 * steps that they are coupled to.
 */
export interface Supernode {
  /** The step of the first pivot. */
  readonly first: number;
  readonly pivots: number;
  /** Its later steps are `Analysis.rows[rowStart .. rowStart + rowCount)`, ascending. */
  readonly rowStart: number;
  readonly rowCount: number;
  /** In tiles. */
  readonly width: number;
  readonly height: number;
  /** The position of its panel in the heap. */
  readonly panel: number;
  readonly parent: number;
  readonly children: number;
  /** Floating-point operations to factor it. */
  readonly flops: number;
}

/** The structure of a Cholesky factor. It serves every matrix with the same pattern. */
export interface Analysis {
  readonly pattern: Pattern;
  /** The unknown at each step of the elimination, and the step of each unknown. */
  readonly order: Int32Array;
  readonly steps: Int32Array;
  /** Children before their parent. */
  readonly supernodes: readonly Supernode[];
  readonly rows: Int32Array;
  /** Numbers stored for the factor. */
  readonly factorEntries: number;
  /** Room for a vector or a list as long as any front. It lies behind the factor. */
  readonly frontLength: number;
  /** Floating-point operations of the factorisation. Selected inversion takes twice as many. */
  readonly flops: number;
  /** Memory for the factor and the work on it. */
  readonly bytes: number;
}

export interface AnalysisOptions {
  /** A point for each unknown, one after another. With them the ordering is faster and better. */
  readonly coordinates?: Float64Array;
  /** An order that is known beforehand, instead of a search for one. */
  readonly dissection?: Dissection;
}

/** The numbers in the triangle that a supernode hands to its parent. */
export function updateLength({ width, height }: Supernode): number {
  return panelLength(height, height - width);
}

/** Lists, for one block after another, the later steps that it is coupled to. */
class RowLists {
  rows: Int32Array;
  count = 0;
  /** The end of the current block. */
  private end = 0;
  private readonly lastSeenBy: Int32Array;

  constructor(size: number) {
    this.rows = new Int32Array(5 * size);
    this.lastSeenBy = new Int32Array(size);
  }

  begin(end: number): void {
    this.end = end;
    this.rows = withRoom(this.rows, this.count + this.lastSeenBy.length - end);
  }

  include(step: number): void {
    if (step < this.end || this.lastSeenBy[step] === this.end) return;
    this.lastSeenBy[step] = this.end;
    this.rows[this.count++] = step;
  }
}

function findSupernodes(
  { size, rowStarts, columns }: Pattern,
  { order, blockStarts, parents }: Dissection,
  steps: Int32Array,
): { supernodes: Supernode[]; rows: Int32Array } {
  const supernodes: Supernode[] = [];
  const waiting: Supernode[] = [];
  const lists = new RowLists(size);
  for (let block = 0, panel = 0; block < parents.length; block++) {
    const first = blockStarts[block];
    const end = blockStarts[block + 1];
    const rowStart = lists.count;
    lists.begin(end);
    let children = 0;
    for (let child = waiting.at(-1); child?.parent === block; child = waiting.at(-1)) {
      for (let at = 0; at < child.rowCount; at++) lists.include(lists.rows[child.rowStart + at]);
      waiting.pop();
      children++;
    }
    for (let step = first; step < end; step++) {
      const unknown = order[step];
      for (let at = rowStarts[unknown]; at < rowStarts[unknown + 1]; at++) {
        lists.include(steps[columns[at]]);
      }
    }
    sortRange(lists.rows, rowStart, lists.count);
    const pivots = end - first;
    const rowCount = lists.count - rowStart;
    // All that a block is coupled to must come from its parent on, or it would be dropped there.
    if (rowCount > 0 && !(lists.rows[rowStart] >= blockStarts[parents[block]])) {
      throw new RangeError('the dissection couples blocks that it should separate');
    }
    const width = tilesFor(pivots);
    const height = width + tilesFor(rowCount);
    const flops = pivots * (pivots ** 2 / 3 + rowCount * (pivots + rowCount));
    const parent = parents[block];
    const node = {
      first,
      pivots,
      rowStart,
      rowCount,
      width,
      height,
      panel,
      parent,
      children,
      flops,
    };
    supernodes.push(node);
    waiting.push(node);
    panel += panelLength(width, height);
  }
  return { supernodes, rows: lists.rows.subarray(0, lists.count) };
}

/** The most room that waiting updates ever take. */
function stackLength(supernodes: readonly Supernode[]): number {
  const ofChildren = new Float64Array(supernodes.length);
  let [top, peak] = [0, 0];
  supernodes.forEach((node, index) => {
    const length = updateLength(node);
    peak = Math.max(peak, top + length);
    top += length - ofChildren[index];
    if (node.parent >= 0) ofChildren[node.parent] += length;
  });
  return peak;
}

/** Orders the unknowns and finds the size and cost of the factor, without allocating it. */
export function analyse(pattern: Pattern, options: AnalysisOptions = {}): Analysis {
  const dissection = options.dissection ?? dissect(pattern, options.coordinates);
  const { order } = dissection;
  const steps = new Int32Array(pattern.size);
  for (let step = 0; step < order.length; step++) steps[order[step]] = step;
  const { supernodes, rows } = findSupernodes(pattern, dissection, steps);
  const last = supernodes.at(-1);
  const factorEntries = last ? last.panel + panelLength(last.width, last.height) : 0;
  const frontLength = 4 * supernodes.reduce((most, node) => Math.max(most, node.height), 0);
  return {
    pattern: { size: pattern.size, rowStarts: pattern.rowStarts, columns: pattern.columns },
    order,
    steps,
    supernodes,
    rows,
    factorEntries,
    frontLength,
    flops: supernodes.reduce((sum, node) => sum + node.flops, 0),
    bytes: 8 * (factorEntries + frontLength + stackLength(supernodes)),
  };
}

/** Writes into `frontRows`, at each step that the front holds, its row there. */
export function markFrontRows({ rows }: Analysis, node: Supernode, frontRows: Int32Array): void {
  for (let row = 0; row < node.pivots; row++) frontRows[node.first + row] = row;
  for (let row = 0; row < node.rowCount; row++) {
    frontRows[rows[node.rowStart + row]] = 4 * node.width + row;
  }
}
