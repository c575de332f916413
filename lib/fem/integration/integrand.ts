import { InputError } from '../../../symbolic/base/errors.js';
import { describePoint } from '../../mesh/mesh.js';
import { multiplyByTranspose } from '../../numeric/dense-product.js';
import type { FloatBasis } from '../spaces/float-basis.js';
import {
  blocksOf,
  cellDimension,
  mapPoints,
  pointOf,
  type Block,
  type Cells,
  type Stage,
} from './blocks.js';
import type { CheckedRule, Rule } from './rules.js';
import type { Sampler } from './samplers.js';

/** Several functions, the columns, that are integrated in one pass because they share work. */
export interface Integrand {
  /** What messages call each column. */
  readonly names: readonly string[];
  readonly sample: Sampler;
  /** Multiplies each column by each function of this basis, to give its moments. */
  readonly against?: FloatBasis;
  /** The degree of those products as polynomials on an affine cell; Infinity if they are none. */
  readonly degree: number;
  /** The lowest degree of a rule that gets the leading term right on a fine mesh. */
  readonly leastDegree: number;
  /** The relative accuracy to aim for. */
  readonly tolerance: number;
  /** How much of a column's integral, if it has this size, may be rounding in `sample`. */
  noise?(column: number, magnitude: number): number;
}

/** The results of one rule: for each cell, for each column, one or more numbers. */
export interface Sums {
  /** One for each function of `against`. */
  readonly values: Float64Array;
  /** An estimate of the error of those values together. */
  readonly errors: Float64Array;
  /** The size of those values, for relative errors. */
  readonly magnitudes: Float64Array;
}

export function momentCount({ against }: Integrand): number {
  return against?.size ?? 1;
}

export function emptySums(integrand: Integrand, cellCount: number): Sums {
  const count = cellCount * integrand.names.length;
  return {
    values: new Float64Array(count * momentCount(integrand)),
    errors: new Float64Array(count),
    magnitudes: new Float64Array(count),
  };
}

/** Sums with a relative error below this stand clear of cancellation. */
const CLEAR = 1e-2;

type AnyRule = Rule | CheckedRule;

const knownWeights = new WeakMap<AnyRule, { against?: FloatBasis; rows: Float64Array }>();

/** A row of weights for each moment, and then, in a checked rule, one of differences for each. */
function weightRows(rule: AnyRule, against: FloatBasis | undefined): Float64Array {
  const known = knownWeights.get(rule);
  if (known && known.against === against) return known.rows;
  const [table, width] = [against?.tabulate(rule), against?.size ?? 1];
  const parts = 'differences' in rule ? [rule.weights, rule.differences] : [rule.weights];
  const rows = new Float64Array(parts.length * width * rule.size);
  parts.forEach((weights, part) => {
    for (let i = 0, at = part * width * rule.size; i < width; i++) {
      for (let point = 0; point < rule.size; point++) {
        rows[at++] = weights[point] * (table ? table[point * width + i] : 1);
      }
    }
  });
  knownWeights.set(rule, { against, rows });
  return rows;
}

function absoluteSum(weights: Float64Array, column: Float64Array, start: number): number {
  let sum = 0;
  for (let i = 0; i < weights.length; i++) sum += weights[i] * Math.abs(column[start + i]);
  return Math.abs(sum);
}

/** Writes the sums of a block from cell `first` of `out` on. False if one of them is not finite. */
function sumBlock(
  integrand: Integrand,
  block: Block,
  rule: AnyRule,
  out: Sums,
  first: number,
): boolean {
  const { volumeRatios, isAffine, cells } = block;
  const { values, errors, magnitudes } = out;
  const columns = integrand.sample(block);
  const weights = weightRows(rule, integrand.against);
  const [width, count] = [momentCount(integrand), weights.length / rule.size];
  const sums = new Float64Array(cells.length * count);
  let isFinite = true;
  for (let c = 0; c < columns.length; c++) {
    const sampled = columns[c].subarray(0, block.size);
    const column = isAffine ? sampled : sampled.map((value, at) => value * volumeRatios[at]);
    multiplyByTranspose(column, weights, rule.size, sums);
    for (let member = 0; member < cells.length; member++) {
      const slot = (first + member) * columns.length + c;
      const ratio = isAffine ? volumeRatios[member] : 1;
      let size = 0;
      let error = 0;
      for (let i = 0; i < width; i++) {
        size += Math.abs((values[slot * width + i] = ratio * sums[member * count + i]));
      }
      for (let i = width; i < count; i++) error += ratio * Math.abs(sums[member * count + i]);
      isFinite &&= size + error < Infinity;
      errors[slot] = error;
      // Only a sum that nearly cancels needs a second pass over the points.
      magnitudes[slot] =
        error <= CLEAR * size
          ? size
          : ratio * absoluteSum(rule.weights, column, member * rule.size);
    }
  }
  return isFinite;
}

/** How far points move, in reference coordinates, to get off a place such as 0/0 in |x|/x. */
const NUDGE = 2 ** -40;

function nudged(rule: AnyRule, dimension: number): AnyRule {
  // The target lies inside every reference cell, and on none of its planes of symmetry.
  const target = (axis: number): number => 1 / (dimension + Math.sqrt(axis + 2));
  return {
    ...rule,
    points: rule.points.map((x, entry) => x + NUDGE * (target(entry % dimension) - x)),
  };
}

function notFinite(integrand: Integrand, block: Block): InputError {
  for (const [c, column] of integrand.sample(block).entries()) {
    const at = column.subarray(0, block.size).findIndex((value) => !Number.isFinite(value));
    if (at < 0) continue;
    const point = describePoint(pointOf(block, at));
    return new InputError('not-finite', `${integrand.names[c]} is not finite at ${point}`);
  }
  return new InputError('not-finite', `the integral of ${integrand.names[0]} overflows`);
}

/**
 * Applies a rule to a block of its points, and writes the sums from cell `first` of `out` on. A
 * column may be undefined on a set of no volume, but not on more.
 */
export function applyRule(
  mesh: Cells,
  integrand: Integrand,
  block: Block,
  rule: AnyRule,
  out: Sums,
  first = 0,
): void {
  if (sumBlock(integrand, block, rule, out, first)) return;
  const moved = nudged(rule, cellDimension(mesh));
  const again = mapPoints(mesh, block.cells, moved);
  if (!sumBlock(integrand, again, moved, out, first)) throw notFinite(integrand, again);
}

export function sumOverCells(
  mesh: Cells,
  integrand: Integrand,
  rule: AnyRule,
  stage?: Stage,
): Sums {
  const sums = emptySums(integrand, mesh.cellCount);
  for (const block of blocksOf(mesh, rule, stage))
    applyRule(mesh, integrand, block, rule, sums, block.cells[0]);
  return sums;
}
