// Hands the cells on which a rule is inaccurate to the adaptive integrator.
import { subdivide, totalOf, type Piece } from '../../numeric/integration/adaptive.js';
import { cellDimension, type Cells, type Stage } from './blocks.js';
import { sumOverCells, type Integrand, type Sums } from './integrand.js';
import { cornerRules, hiddenError } from './layers.js';
import { cellScheme } from './subdivision.js';

/** How well one column of an integrand was integrated. */
export interface Accuracy {
  /** An estimate on the high side, relative to the cells' integrals without their signs. */
  readonly relativeError: number;
  /** Whether the integral kept growing as the pieces shrank. */
  readonly diverges: boolean;
  /** Where the largest error was left, if any cell was subdivided. */
  readonly worstPoint?: readonly number[];
}

/** On a mesh with more corners than this, the cells are too small to hide much. */
const MOST_CORNERS = 1e6;
/** A cell with this share of the whole integral as its error is taken to be singular. */
const ROUGH = 1e-5;

/** Raises the error of each cell whose corners show values that the rule has missed. */
function exposeLayers(mesh: Cells, integrand: Integrand, { errors, magnitudes }: Sums): void {
  if (mesh.cells.length > MOST_CORNERS) return;
  const [atCorners, beside] = cornerRules(mesh.shape, cellDimension(mesh)).map(
    (rule) => sumOverCells(mesh, integrand, rule).magnitudes,
  );
  magnitudes.forEach((magnitude, slot) => {
    errors[slot] = Math.max(
      errors[slot],
      hiddenError(magnitude, atCorners[slot], () => beside[slot]),
    );
  });
}

/**
 * The error that the leaves have left. Along a singular line the budget ends after a few levels, and
 * the estimates are too low; but they fall in step with the true error, whose fall is the growth of
 * the integral. Infinity if the integral grows steadily while they do not fall.
 */
function errorLeft(roots: readonly Piece[], leaves: readonly Piece[]): number {
  const [before, left] = [totalOf(roots, 'error'), totalOf(leaves, 'error')];
  const growth = totalOf(leaves, 'magnitude') - totalOf(roots, 'magnitude');
  // Far more growth than that comes from a peak that was found late, and is now resolved.
  const isSteady = growth > 2 * left && growth < 1000 * left;
  return isSteady ? Math.max(left, (growth * left) / Math.max(0, before - left)) : left;
}

/** The cells with the `most` largest errors above `threshold`. */
function worstCells(errors: Float64Array, threshold: number, most: number): number[] {
  const bar =
    errors
      .filter((error) => error > threshold)
      .sort()
      .at(-most - 1) ?? threshold;
  const cells: number[] = [];
  errors.forEach((error, cell) => error > bar && cells.push(cell));
  return cells;
}

function refineColumn(
  mesh: Cells,
  integrand: Integrand,
  sums: Sums,
  column: number,
  degree: number,
  report: (splits: number, most: number) => void,
): Accuracy {
  const slot = (cell: number): number => cell * integrand.names.length + column;
  let [error, magnitude, worst] = [0, 0, 0];
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    error += sums.errors[slot(cell)];
    worst = Math.max(worst, sums.errors[slot(cell)]);
    magnitude += sums.magnitudes[slot(cell)];
  }
  const relative = (): number =>
    error <= (integrand.noise?.(column, magnitude) ?? 0) ? 0 : Math.min(1, error / magnitude);
  // Trials raise the degree in vain on a singularity, where many cheap pieces do better.
  const pieceDegree = worst > ROUGH * magnitude ? integrand.leastDegree | 1 : degree;
  const scheme = cellScheme(mesh, integrand, column, pieceDegree, report);
  const most = Math.ceil(scheme.capacity / 2);
  // An error that is spread over many cells is beyond the budget, and no sign of a singularity.
  if (worst * most <= error / 4) return { relativeError: relative(), diverges: false };
  const errors = new Float64Array(mesh.cellCount).map((_, cell) => sums.errors[slot(cell)]);
  const cells = worstCells(errors, scheme.threshold(magnitude), most);
  if (cells.reduce((sum, cell) => sum + errors[cell], 0) <= error / 4) {
    return { relativeError: relative(), diverges: false };
  }

  const roots = cells.map((cell) => scheme.start(cell, scheme.threshold(magnitude)));
  for (const cell of cells) {
    errors[cell] = 0;
    magnitude -= sums.magnitudes[slot(cell)];
  }
  const threshold = (own: number): number => scheme.threshold(magnitude + own);
  const { leaves, integrals, diverges } = subdivide(roots, { ...scheme, threshold });
  integrals.forEach((values, cell) => sums.values.set(values, slot(cell) * values.length));
  const left = errorLeft(roots, leaves);
  error = errors.reduce((sum, cellError) => sum + cellError, left);
  magnitude += totalOf(leaves, 'magnitude');
  return {
    relativeError: relative(),
    diverges: (diverges && relative() > 0) || (relative() === 1 && left > totalOf(leaves, 'error')),
    worstPoint: scheme.locate(leaves.reduce((a, b) => (b.error > a.error ? b : a))),
  };
}

/** Improves `sums`, which a checked rule of this degree has filled for all cells. */
export function refine(
  mesh: Cells,
  integrand: Integrand,
  sums: Sums,
  degree: number,
  { stage = 'integrating', progress }: Stage = {},
): Accuracy[] {
  exposeLayers(mesh, integrand, sums);
  const { names } = integrand;
  return names.map((_, column) =>
    refineColumn(mesh, integrand, sums, column, degree, (splits, most) =>
      progress?.(
        `${stage} where the integrand is rough`,
        column * most + splits,
        names.length * most,
      ),
    ),
  );
}
