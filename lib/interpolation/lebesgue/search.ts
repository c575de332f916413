// Branch and bound for the maximum of a Lebesgue function, on either cell.
import { checkpoint } from '../../../symbolic/base/limits.js';
import type { Progress } from '../../../symbolic/base/progress.js';
import type { Interval } from '../../numeric/interval.js';

/** A part of the domain. */
export interface Piece {
  /** No value on the piece exceeds this. */
  readonly bound: number;
  /** Holds the value at one point of the piece. */
  readonly value: Interval;
  /** Roughly, that point. */
  readonly at: readonly number[];
  /** Pieces that cover this one. None if splitting cannot help. */
  split(): Piece[];
}

export interface SearchOptions {
  /** The aim for (upper - lower) / lower. */
  readonly tolerance: number;
  readonly maxSplits: number;
  readonly progress?: Progress;
}

export interface LebesgueMaximum extends Interval {
  readonly at: readonly number[];
}

/** A Lebesgue function on its cell. */
export interface LebesgueFunction {
  /** Roughly. */
  readonly nodes: readonly (readonly number[])[];
  estimate(point: readonly number[]): number;
  maximum(tolerance: number, progress?: Progress): LebesgueMaximum;
}

/** Near the end of the doubles, bounds overflow however small the pieces. */
const LARGEST_VALUE = 1e300;

/** Splits the piece of the greatest bound until that bound is near the best value found. */
export function searchMaximum(cover: Piece[], options: SearchOptions): LebesgueMaximum {
  const { tolerance, maxSplits, progress } = options;
  let best = cover[0];
  // Rounding errors keep every bound above the upper end of a value, however small the pieces.
  let reachable = 0;
  let open: Piece[] = [];
  let fresh = cover;
  for (let splits = 0; ; splits++) {
    checkpoint();
    for (const piece of fresh) {
      if (piece.value.lower > best.value.lower) best = piece;
      const { lower, upper } = piece.value;
      if (upper < Infinity) reachable = Math.max(reachable, upper + (upper - lower));
    }
    const { lower } = best.value;
    open = [...open, ...fresh].filter((piece) => piece.bound >= lower);
    const highest = open.reduce((a, b) => (b.bound > a.bound ? b : a));
    const excess = (highest.bound - lower) / lower;
    const isSettled = (lower > 0 && excess <= tolerance) || highest.bound <= reachable;
    fresh = isSettled || splits === maxSplits || lower > LARGEST_VALUE ? [] : highest.split();
    if (fresh.length === 0) return { lower, upper: highest.bound, at: best.at };
    open.splice(open.indexOf(highest), 1);
    const digits = (width: number): number => Math.max(0, Math.floor(-Math.log10(Math.abs(width))));
    progress?.('digits', digits(excess) || 0, Math.max(1, digits(tolerance)));
  }
}
