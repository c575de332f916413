import { InputError } from '../../../../symbolic/base/errors.js';
import type { Pattern } from '../matrix.js';

/** A function on the nodes of a graph, whose level sets are candidates for separators. */
export interface Sweep {
  readonly key: Float64Array;
  /** The largest key of a node and its neighbours. */
  readonly reach: Float64Array;
}

/** Beyond this dimension, the diagonal directions are too many to try. */
const MAX_DIMENSION_WITH_DIAGONALS = 3;
const SAMPLED_NODES = 1000;
const MAX_SQUARED_COSINE = 0.5;
const MAX_STRETCH = 1.5;

/** Sweeps along the axes and the diagonals between them. */
export function coordinateSweeps(pattern: Pattern, coordinates: Float64Array): Sweep[] {
  const { size } = pattern;
  const dimension = coordinates.length / size;
  if (!Number.isInteger(dimension) || dimension < 1) {
    const message = `${coordinates.length} coordinates do not make ${size} points`;
    throw new InputError('size-mismatch', message);
  }
  const axes = Array.from({ length: dimension }, (_, axis) => {
    const key = new Float64Array(size);
    for (let node = 0; node < size; node++) key[node] = coordinates[node * dimension + axis];
    return key;
  });
  undoStretching(pattern, axes);
  const diagonals = (dimension > MAX_DIMENSION_WITH_DIAGONALS ? [] : axes).flatMap((axis, index) =>
    axes.slice(0, index).flatMap((other) => [combine(axis, 1, other), combine(axis, -1, other)]),
  );
  return [...axes, ...diagonals].map((key) => ({ key, reach: reachOf(pattern, key) }));
}

function combine(first: Float64Array, factor: number, second: Float64Array): Float64Array {
  const sum = new Float64Array(first.length);
  for (let node = 0; node < sum.length; node++) sum[node] = first[node] + factor * second[node];
  return sum;
}

/**
 * A straight cut across sheared or stretched cells meets many of them. So the axes are made
 * orthonormal with respect to their differences along edges, unless they are roughly so already:
 * then they are likely to follow the lines of the mesh.
 */
function undoStretching({ size, rowStarts, columns }: Pattern, axes: Float64Array[]): void {
  const product = (first: Float64Array, second: Float64Array): number => {
    let sum = 0;
    for (let node = 0; node < size; node += Math.ceil(size / SAMPLED_NODES)) {
      for (let at = rowStarts[node]; at < rowStarts[node + 1]; at++) {
        sum += (first[columns[at]] - first[node]) * (second[columns[at]] - second[node]);
      }
    }
    return sum;
  };
  for (let axis = 1; axis < axes.length; axis++) {
    for (const earlier of axes.slice(0, axis)) {
      const overlap = product(axes[axis], earlier);
      const slope = overlap / product(earlier, earlier);
      if (slope * overlap > MAX_SQUARED_COSINE * product(axes[axis], axes[axis])) {
        axes[axis] = combine(axes[axis], -slope, earlier);
      }
    }
    const scale = Math.sqrt(product(axes[0], axes[0]) / product(axes[axis], axes[axis]));
    const stretch = Math.max(scale, 1 / scale);
    if (stretch > MAX_STRETCH && stretch < Infinity) axes[axis] = axes[axis].map((x) => scale * x);
  }
}

function reachOf({ size, rowStarts, columns }: Pattern, key: Float64Array): Float64Array {
  const reach = new Float64Array(size);
  for (let node = 0; node < size; node++) {
    let largest = key[node];
    for (let at = rowStarts[node], end = rowStarts[node + 1]; at < end; at++) {
      if (key[columns[at]] > largest) largest = key[columns[at]];
    }
    reach[node] = largest;
  }
  return reach;
}

const UNSEEN = -1;

/** Sweeps by the distance in the graph, which need no coordinates. */
export class DistanceSweeps {
  private readonly sweeps: Sweep[];
  private readonly queue: Int32Array;

  constructor(private readonly pattern: Pattern) {
    const { size } = pattern;
    this.queue = new Int32Array(size);
    this.sweeps = [0, 1, 2].map(() => ({
      key: new Float64Array(size),
      reach: new Float64Array(size),
    }));
  }

  /** Distances within a piece, from three nodes that lie far apart. */
  of(piece: Int32Array): readonly Sweep[] {
    const [first, second, third] = this.sweeps;
    const remote = this.search(piece, piece[0], first);
    this.search(piece, this.search(piece, remote, first), second);
    const nearness = (node: number): number => Math.min(first.key[node], second.key[node]);
    const aside = piece.reduce((best, node) => (nearness(node) > nearness(best) ? node : best));
    this.search(piece, aside, third);
    return this.sweeps;
  }

  /** Breadth first, one component after another. Returns the node that is found last. */
  private search(piece: Int32Array, root: number, { key, reach }: Sweep): number {
    const { queue } = this;
    const { rowStarts, columns } = this.pattern;
    for (let index = 0; index < piece.length; index++) key[piece[index]] = UNSEEN;
    key[root] = 0;
    queue[0] = root;
    for (let head = 0, tail = 1, candidate = 0; head < piece.length; head++) {
      if (head === tail) {
        while (key[piece[candidate]] !== UNSEEN) candidate++;
        key[piece[candidate]] = key[queue[head - 1]] + 1;
        queue[tail++] = piece[candidate];
      }
      const node = queue[head];
      const next = key[node] + 1;
      reach[node] = key[node];
      for (let at = rowStarts[node], end = rowStarts[node + 1]; at < end; at++) {
        const neighbour = columns[at];
        if (key[neighbour] === UNSEEN) {
          key[neighbour] = next;
          queue[tail++] = neighbour;
        }
        if (key[neighbour] === next) reach[node] = next;
      }
    }
    return queue[piece.length - 1];
  }
}
