/**
 * Adaptive integration, whatever the shape of the pieces and the rule on them. Halving the worst
 * pieces first grades the rule towards a singularity wherever it lies, and shows whether the
 * integral converges at all.
 */
import { checkpoint } from '../../../symbolic/base/limits.js';
import { cached } from '../cache.js';
import { addMultiple } from '../vector.js';
import { geometricTail } from './tail.js';

/** What a rule found on a piece of a cell. */
export interface Piece {
  readonly cell: number;
  /** The integrals of one or more functions. */
  readonly values: Float64Array;
  /** The size of those values, and an estimate of their error. */
  readonly magnitude: number;
  readonly error: number;
  /** How often the cell was halved along the axis that a split would halve next. */
  readonly level: number;
}

export interface Scheme<P extends Piece> {
  /** Pieces of this level are not split, since they come too close to the spacing of doubles. */
  readonly levels: number;
  /** The relative drift up to which two measured ratios belong to one geometric series. */
  readonly steadiness: number;
  /** The error below which a piece is left alone, if all pieces together have this magnitude. */
  threshold(magnitude: number): number;
  /** Integrates the two halves of a piece. */
  split(piece: P, threshold: number): P[];
  isExhausted(): boolean;
}

export interface Subdivision<P extends Piece> {
  /** The pieces that were not split, in no order. */
  readonly leaves: readonly P[];
  /** For each cell, the values of its leaves and of what lies beyond the smallest of them. */
  readonly integrals: ReadonlyMap<number, Float64Array>;
  /** Whether the integral kept growing as the pieces shrank. */
  readonly diverges: boolean;
}

/** Each round splits the pieces whose error is at least this share of the largest. */
const ROUND_SHARE = 1 / 4;
/** The corrections of this many levels make one term of a geometric series. */
const LEVELS_PER_TERM = 4;
/** Terms that fall more slowly than by this ratio have no finite sum. */
const SLOWEST_RATIO = 0.99;
/** A piece whose error is below this share of the integral is no sign of divergence. */
const NEGLIGIBLE = 1e-6;

export function totalOf(pieces: readonly Piece[], key: 'error' | 'magnitude'): number {
  return pieces.reduce((sum, piece) => sum + piece[key], 0);
}

/** Splits in rounds, worst first, until all errors are small or the budget is spent. */
function splitWorst<P extends Piece>(roots: readonly P[], scheme: Scheme<P>): P[] {
  const settled: P[] = [];
  let [open, magnitude] = [[...roots], totalOf(roots, 'magnitude')];
  while (open.length > 0 && !scheme.isExhausted()) {
    const threshold = scheme.threshold(magnitude);
    open = open.filter((piece) => {
      const isOpen = piece.error > threshold && piece.level < scheme.levels;
      if (!isOpen) settled.push(piece);
      return isOpen;
    });
    const bar = ROUND_SHARE * open.reduce((most, { error }) => Math.max(most, error), 0);
    const chosen = open.filter(({ error }) => error >= bar).sort((a, b) => b.error - a.error);
    open = open.filter(({ error }) => error < bar);
    for (const piece of chosen) {
      checkpoint();
      const parts = scheme.isExhausted() ? [piece] : scheme.split(piece, threshold);
      magnitude += totalOf(parts, 'magnitude') - piece.magnitude;
      open.push(...parts);
    }
  }
  return settled.concat(open);
}

/** Subdivides the roots, and sums the geometric series towards each power singularity. */
export function subdivide<P extends Piece>(roots: readonly P[], scheme: Scheme<P>): Subdivision<P> {
  const { levels, steadiness } = scheme;
  const zeros = (): Float64Array => new Float64Array(roots[0].values.length);
  /** For each cell, what the splits of the deepest levels changed, as three terms. */
  const corrections = new Map<number, Float64Array[]>();
  /** For a deep piece, the magnitude of the piece around it at half the greatest level. */
  const midway = new WeakMap<P, number>();
  function split(piece: P, threshold: number): P[] {
    const halves = scheme.split(piece, threshold);
    const around = midway.get(piece) ?? (piece.level >= levels / 2 ? piece.magnitude : undefined);
    if (around !== undefined) for (const half of halves) midway.set(half, around);
    const term = 3 - Math.ceil((levels - piece.level) / LEVELS_PER_TERM);
    if (term >= 0) {
      const change = cached(corrections, piece.cell, () => [0, 1, 2].map(zeros))[term];
      addMultiple(change, -1, piece.values);
      for (const half of halves) addMultiple(change, 1, half.values);
    }
    return halves;
  }
  const leaves = splitWorst(roots, { ...scheme, split });

  const integrals = new Map<number, Float64Array>();
  for (const { cell, values } of leaves) addMultiple(cached(integrals, cell, zeros), 1, values);
  const smallest = leaves.filter(({ level }) => level >= levels);
  const tailErrors = new Map<number, number>();
  let diverges = false;
  for (const cell of new Set(smallest.map((leaf) => leaf.cell))) {
    const terms = corrections.get(cell) ?? [];
    const tail = geometricTail(terms.map((term) => term.reduce((sum, x) => sum + Math.abs(x), 0)));
    if (tail.drift < steadiness && tail.ratio >= SLOWEST_RATIO) diverges = true;
    else if (tail.drift < steadiness) {
      addMultiple(cached(integrals, cell, zeros), tail.factor, terms[2]);
      tailErrors.set(cell, tail.error);
    }
  }
  // Without such a series, it diverges if a smallest piece holds about as much as a far larger one.
  const rough = smallest.filter(({ cell }) => !tailErrors.has(cell));
  diverges ||=
    totalOf(rough, 'error') > NEGLIGIBLE * totalOf(leaves, 'magnitude') &&
    rough.some((leaf) => leaf.magnitude > (midway.get(leaf) ?? Infinity) / 2);
  return {
    leaves: leaves.map((leaf) =>
      leaf.level < levels ? leaf : { ...leaf, error: tailErrors.get(leaf.cell) ?? leaf.error },
    ),
    integrals,
    diverges,
  };
}
