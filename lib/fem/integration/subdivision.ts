/** How the adaptive integrator splits the cells of a mesh, for one column of an integrand. */
import type { Piece, Scheme } from '../../numeric/integration/adaptive.js';
import { cellDimension, mapPoints, pointOf, type Block, type Cells } from './blocks.js';
import { roundingLevel } from './degree.js';
import { applyRule, emptySums, momentCount, type Integrand } from './integrand.js';
import { cornerRules, hiddenError } from './layers.js';
import { halve, ruleOn, wholeCell, type Part } from './parts.js';
import { checkedRule, type CheckedRule } from './rules.js';

/** Points that the subdivision for one column may evaluate, times the dimension. */
const POINT_BUDGET = 2.4e6;
/** No piece is split for a smaller share of the whole integral. */
const LEAST_TOLERANCE = 1e-12;
const LEVELS = 32;

export interface CellPiece extends Piece {
  readonly part: Part;
}

export interface CellScheme extends Scheme<CellPiece> {
  /** The number of splits that the budget allows. */
  readonly capacity: number;
  /** Integrates a whole cell again, with the rule of the pieces. */
  start(cell: number, threshold: number): CellPiece;
  /** A point of the piece. */
  locate(piece: CellPiece): number[];
}

export function cellScheme(
  mesh: Cells,
  integrand: Integrand,
  column: number,
  degree: number,
  report: (splits: number, most: number) => void,
): CellScheme {
  const [dimension, width] = [cellDimension(mesh), momentCount(integrand)];
  // A piece has a large fixed cost, so few pieces with a good rule are cheapest.
  const rule = checkedRule(mesh.shape, dimension, Math.max(degree, dimension < 3 ? 15 : 9));
  const [corners, sums] = [cornerRules(mesh.shape, dimension), emptySums(integrand, 1)];
  const tolerance = Math.max(
    integrand.tolerance / 100,
    LEAST_TOLERANCE,
    roundingLevel(integrand, rule),
  );
  const capacity = Math.ceil(POINT_BUDGET / dimension / (2 * Math.max(100, rule.size)));
  let [block, splits]: [Block | undefined, number] = [undefined, 0];

  /** Where the rule sees no error that matters, the corners are asked too. */
  function integrate(cell: number, part: Part, threshold: number): CellPiece {
    function magnitudeBy(reference: CheckedRule): number {
      const mapped = ruleOn(part, reference);
      block = mapPoints(mesh, Int32Array.of(cell), mapped, block);
      applyRule(mesh, integrand, block, mapped, sums);
      return sums.magnitudes[column];
    }
    const magnitude = magnitudeBy(rule);
    const values = sums.values.slice(column * width, (column + 1) * width);
    const level = Math.floor(part.depth / dimension);
    let error = sums.errors[column];
    if (error <= threshold && level < LEVELS / 2) {
      const hidden = hiddenError(magnitude, magnitudeBy(corners[0]), () => magnitudeBy(corners[1]));
      error = Math.max(error, hidden);
    }
    return { cell, part, level, values, magnitude, error };
  }

  return {
    levels: LEVELS,
    steadiness: 0.01,
    capacity,
    threshold: (magnitude) => tolerance * magnitude + (integrand.noise?.(column, magnitude) ?? 0),
    start: (cell, threshold) => integrate(cell, wholeCell(dimension), threshold),
    split({ cell, part }, threshold) {
      report(++splits, capacity);
      return halve(mesh.shape, part).map((half) => integrate(cell, half, threshold));
    },
    isExhausted: () => splits >= capacity,
    locate: ({ cell, part }) =>
      pointOf(mapPoints(mesh, Int32Array.of(cell), ruleOn(part, rule)), 0),
  };
}
