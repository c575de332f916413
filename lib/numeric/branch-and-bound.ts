import { checkpoint } from '../../symbolic/base/limits.js';
import type { Progress } from '../../symbolic/base/progress.js';
import { I, type Interval } from './interval.js';

/** A part of the domain of a function that is nowhere negative. */
export interface Piece {
  /** No value on the piece exceeds this. */
  readonly bound: number;
  /** Holds the value at one point of the piece. */
  readonly value: Interval;
  /** Roughly, that point. */
  readonly at: readonly number[];
  /** About this much of `bound` is due to rounding, which splitting does not reduce. */
  readonly noise?: number;
  /** Pieces that cover this one, given the best value so far. Undefined if splitting cannot help. */
  split(reached: number): Piece[] | undefined;
}

export interface Maximum extends Interval {
  /** Roughly, a point where the value is at least `lower`. */
  readonly at: readonly number[];
}

export interface MaximumOptions {
  /** The aim is upper − lower ≤ relative · lower + absolute. */
  readonly relative: number;
  readonly absolute?: number;
  /** The result stays true, but is wider than the aim, if this many splits do not suffice. */
  readonly maxSplits: number;
  readonly progress?: Progress;
}

/** Adds to a binary heap, which has the greatest bound first. */
function push(heap: Piece[], piece: Piece): void {
  let at = heap.length;
  for (; at > 0 && heap[(at - 1) >> 1].bound < piece.bound; at = (at - 1) >> 1) {
    heap[at] = heap[(at - 1) >> 1];
  }
  heap[at] = piece;
}

function removeFirst(heap: Piece[]): void {
  const last = heap[heap.length - 1];
  let at = 0;
  for (let child = 1; child < heap.length - 1; at = child, child = 2 * at + 1) {
    if (heap[child + 1].bound > heap[child].bound) child++;
    if (heap[child].bound <= last.bound) break;
    heap[at] = heap[child];
  }
  heap[at] = last;
  heap.pop();
}

/**
 * Encloses the maximum of a function, by splitting the piece of the greatest bound until that bound
 * is near the best value. `cover` must pass pieces that cover the domain to `add`, which returns the
 * best value so far. Every piece is either split, or counts towards the upper end.
 */
export function encloseMaximum(
  cover: (add: (piece: Piece) => number) => void,
  { relative, absolute = 0, maxSplits, progress }: MaximumOptions,
): Maximum {
  const open: Piece[] = [];
  let [lower, upper] = [0, 0];
  let at: readonly number[] = [];
  // Rounding errors keep every bound above the upper end of a value, however small the pieces.
  let reachable = 0;
  const isSettled = ({ bound, noise = 0 }: Piece): boolean =>
    bound <= reachable || bound - lower <= relative * lower + absolute + noise;

  function add(piece: Piece): number {
    const { value } = piece;
    if (value.lower > lower || at.length === 0) [lower, at] = [Math.max(value.lower, 0), piece.at];
    if (value.upper < Infinity) reachable = Math.max(reachable, value.upper + I.width(value));
    if (isSettled(piece)) upper = Math.max(upper, piece.bound);
    else push(open, piece);
    return lower;
  }

  cover(add);
  const digits = (width: number): number => Math.max(0, Math.floor(-Math.log10(width))) || 0;
  for (let splits = 0; splits < maxSplits && open.length > 0 && !isSettled(open[0]); splits++) {
    checkpoint();
    progress?.('digits', digits(open[0].bound / lower - 1), Math.max(1, digits(relative)));
    const parts = open[0].split(lower);
    if (!parts) break;
    removeFirst(open);
    parts.forEach(add);
  }
  return { lower, upper: open.reduce((most, { bound }) => Math.max(most, bound), upper), at };
}
