import { checkpoint } from '../../../symbolic/base/limits.js';
import { cellDimension, mapPoints, pointOf, type Block, type Cells } from './blocks.js';
import { roundingLevel } from './degree.js';
import { applyRule, emptySums, momentCount, type Integrand, type Sums } from './integrand.js';
import { cornerRules, hiddenError } from './layers.js';
import { halve, ruleOn, wholeCell, type Piece } from './pieces.js';
import { checkedRule, type CheckedRule } from './rules.js';
import { MOST_LEVELS, Tail } from './tail.js';

/** Points that the subdivision for one column may evaluate, times the dimension. */
const POINT_BUDGET = 2.4e6;
/** No piece is split for a smaller share of the whole integral. */
const LEAST_TOLERANCE = 1e-12;
/** Each round splits the pieces whose error is at least this share of the largest. */
const ROUND_SHARE = 1 / 4;

export interface Leaf {
  readonly cell: number;
  readonly piece: Piece;
  readonly values: Float64Array;
  readonly error: number;
  readonly magnitude: number;
  /** The magnitude of the piece around it at half the greatest depth. */
  readonly midway?: number;
}

export function sumOf(leaves: readonly Leaf[], key: 'error' | 'magnitude'): number {
  return leaves.reduce((sum, leaf) => sum + leaf[key], 0);
}

/** Splits cells into pieces for one column of an integrand, and corrects `sums` as it goes. */
export class Subdivision {
  private readonly dimension: number;
  private readonly rule: CheckedRule;
  private readonly corners: readonly CheckedRule[];
  private readonly tolerance: number;
  private readonly scratch: Sums;
  private readonly tails = new Map<number, Tail>();
  private block?: Block;
  /** The number of splits that the budget allows. */
  readonly capacity: number;

  constructor(
    private readonly mesh: Cells,
    private readonly integrand: Integrand,
    private readonly sums: Sums,
    private readonly column: number,
    degree: number,
  ) {
    const dimension = (this.dimension = cellDimension(mesh));
    // A piece has a large fixed cost, so few pieces with a good rule are cheapest.
    this.rule = checkedRule(mesh.shape, dimension, Math.max(degree, dimension < 3 ? 15 : 9));
    this.corners = cornerRules(mesh.shape, dimension);
    this.tolerance = Math.max(
      integrand.tolerance / 100,
      LEAST_TOLERANCE,
      roundingLevel(integrand, this.rule),
    );
    this.scratch = emptySums(integrand, 1);
    this.capacity = Math.ceil(POINT_BUDGET / dimension / (2 * Math.max(100, this.rule.size)));
  }

  /** The error below which a piece is left alone. */
  threshold(magnitude: number): number {
    return this.tolerance * magnitude + (this.integrand.noise?.(this.column, magnitude) ?? 0);
  }

  isSmallest({ piece }: Leaf): boolean {
    return piece.depth >= MOST_LEVELS * this.dimension;
  }

  private valuesIn(sums: Sums, cell: number): Float64Array {
    const width = momentCount(this.integrand);
    const start = (cell * this.integrand.names.length + this.column) * width;
    return sums.values.subarray(start, start + width);
  }

  private add(cell: number, values: Float64Array, sign: number): void {
    const target = this.valuesIn(this.sums, cell);
    for (let i = 0; i < target.length; i++) target[i] += sign * values[i];
  }

  private apply(cell: number, piece: Piece, reference: CheckedRule): Leaf {
    const { mesh, scratch, column } = this;
    const rule = ruleOn(piece, reference);
    this.block = mapPoints(mesh, Int32Array.of(cell), rule, this.block);
    applyRule(mesh, this.integrand, this.block, rule, scratch);
    const values = this.valuesIn(scratch, 0).slice();
    return {
      cell,
      piece,
      values,
      error: scratch.errors[column],
      magnitude: scratch.magnitudes[column],
    };
  }

  /** Integrates a piece. Where the rule sees no error that matters, the corners are asked too. */
  private integrate(cell: number, piece: Piece, threshold: number): Leaf {
    const leaf = this.apply(cell, piece, this.rule);
    this.add(cell, leaf.values, 1);
    const isShallow = piece.depth < (MOST_LEVELS * this.dimension) / 2;
    if (leaf.error > threshold || !isShallow) return leaf;
    const near = (which: number): number => this.apply(cell, piece, this.corners[which]).magnitude;
    return {
      ...leaf,
      error: Math.max(
        leaf.error,
        hiddenError(leaf.magnitude, near(0), () => near(1)),
      ),
    };
  }

  /** Integrates a whole cell again, with the rule of the pieces. */
  start(cell: number, magnitude: number): Leaf {
    this.valuesIn(this.sums, cell).fill(0);
    return this.integrate(cell, wholeCell(this.dimension), this.threshold(magnitude));
  }

  private split(parent: Leaf, threshold: number): Leaf[] {
    const { cell, piece, values } = parent;
    const level = Math.floor(piece.depth / this.dimension);
    const midway = level < MOST_LEVELS / 2 ? undefined : (parent.midway ?? parent.magnitude);
    this.add(cell, values, -1);
    const halves = halve(this.mesh.shape, piece).map((half) => ({
      ...this.integrate(cell, half, threshold),
      midway,
    }));
    if (Tail.covers(level)) {
      const tail = this.tails.get(cell) ?? new Tail(values.length);
      this.tails.set(cell, tail);
      tail.record(level, values, -1);
      for (const half of halves) tail.record(level, half.values, 1);
    }
    return halves;
  }

  /** Splits until all errors are small or the budget is spent. `elsewhere` is the other cells' share. */
  run(
    roots: readonly Leaf[],
    elsewhere: number,
    report: (splits: number, most: number) => void,
  ): Leaf[] {
    const settled: Leaf[] = [];
    let [open, splits] = [[...roots], 0];
    let magnitude = elsewhere + sumOf(roots, 'magnitude');
    while (open.length > 0 && splits < this.capacity) {
      checkpoint();
      const threshold = this.threshold(magnitude);
      const bar = ROUND_SHARE * open.reduce((most, leaf) => Math.max(most, leaf.error), 0);
      open = open.filter((leaf) => {
        const isSettled = leaf.error <= threshold || this.isSmallest(leaf);
        if (isSettled) settled.push(leaf);
        return !isSettled;
      });
      for (let index = open.length - 1; index >= 0 && splits < this.capacity; index--) {
        if (open[index].error < bar) continue;
        const halves = this.split(open[index], threshold);
        magnitude += sumOf(halves, 'magnitude') - open[index].magnitude;
        open[index] = halves[0];
        open.push(halves[1]);
        report(++splits, this.capacity);
      }
    }
    return this.addTails(settled.concat(open));
  }

  /** Where the smallest pieces of a cell follow a geometric series, its sum replaces their errors. */
  private addTails(leaves: readonly Leaf[]): Leaf[] {
    const errors = new Map<number, number>();
    for (const cell of new Set(
      leaves.filter((leaf) => this.isSmallest(leaf)).map((leaf) => leaf.cell),
    )) {
      const remainder = this.tails.get(cell)?.remainder();
      if (!remainder) continue;
      this.add(cell, remainder.values, 1);
      errors.set(cell, remainder.error);
    }
    return leaves.map((leaf) => {
      const error = this.isSmallest(leaf) ? errors.get(leaf.cell) : undefined;
      return error === undefined ? leaf : { ...leaf, error, midway: undefined };
    });
  }

  locate({ cell, piece }: Leaf): number[] {
    return pointOf(mapPoints(this.mesh, Int32Array.of(cell), ruleOn(piece, this.rule)), 0);
  }
}
