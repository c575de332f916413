import { LimitError } from '../../../symbolic/base/errors.js';
import type { Progress } from '../../../symbolic/base/progress.js';
import type { Expression } from '../../../symbolic/expression/syntax.js';
import { largest } from '../../numeric/ball-vector.js';
import { remember } from '../../numeric/cache.js';
import type { Domain } from '../geometry/domain.js';
import type { Point } from '../geometry/point.js';
import { Triangulation, type Cell } from '../geometry/triangulation.js';
import { evaluate } from './evaluation.js';
import { condense, solveGalerkin, type Patch } from './galerkin.js';
import { GreenBound } from './green.js';
import { errorShares, radiusOn, type CellData } from './radius.js';
import { cornerRates, refine, shortenNeedles } from './refinement.js';
import { encloseSource } from './source.js';

/** A continuous piecewise polynomial w, with |u − w| ≤ `radius` on the target. */
export interface Approximation {
  readonly patches: readonly Patch[];
  readonly radius: number;
  /** An estimate of the largest |u|. */
  readonly scale: number;
}

export interface ApproximationOptions {
  /** Points whose convex hull holds all places where the radius must be valid. */
  readonly target: readonly Point[];
  /** The radius to aim for, which may depend on what has been found so far. */
  readonly goal: (current: Approximation) => number;
  /** How many cells refinement may add to those of the domain. */
  readonly addedCells: number;
  readonly progress?: Progress;
}

/** Rounding errors keep the radius above about this, relative to the scale. */
const FINEST = 1e-11;
/** They may make up any radius below this. */
const NOISE_LEVEL = 1e-10;
/** All rounds together solve for at most this many times the most cells. */
const WORK_FACTOR = 3;
const MAX_ROUNDS = 80;
/** Refinement ends once it has added this part of its cells, as one more round would gain little. */
const NEARLY_FULL = 0.8;
/** Between two solutions, resolving f may multiply the cells by this, up to half of the most. */
const SOURCE_GROWTH = 6;

/** Refines where the remainder of f alone would spoil the aim, which takes no solution to see. */
function resolveSource(
  triangulation: Triangulation,
  dataOf: (cell: Cell) => CellData,
  aim: number,
  maxCells: number,
): void {
  while (triangulation.size < NEARLY_FULL * maxCells) {
    const cells = triangulation.cells();
    const shares = cells.map((cell) => {
      const { source, weights } = dataOf(cell);
      return weights.interior * cell.area.upper * source.radius;
    });
    if (shares.reduce((a, b) => a + b) <= aim) return;
    refine(triangulation, { cells, shares, corners: new Map(), aim, maxCells });
  }
}

/** |w| at the corners and the centroid. */
function sizeOf(patch: Patch): number {
  return largest([...patch.cornerValues, evaluate(patch, 1 / 3, 1 / 3)]);
}

/** Once rounding errors make up the radius, more cells only add to them. */
function isAtRoundingLevel(previous: Approximation, current: Approximation): boolean {
  return previous.radius < NOISE_LEVEL * previous.scale && current.radius > 0.9 * previous.radius;
}

/** Solves, measures and refines until the radius meets the goal or the cells run out. */
export function approximateSolution(
  f: Expression,
  domain: Domain,
  { target, goal, addedCells, progress }: ApproximationOptions,
): Approximation {
  const maxCells = domain.triangles.length + addedCells;
  const triangulation = new Triangulation(domain.triangles, maxCells);
  shortenNeedles(triangulation, domain);
  const green = new GreenBound(domain.loops[0], target);
  const corners = cornerRates(domain);
  const dataOf = remember((cell: Cell) => ({
    source: encloseSource(f, cell.corners),
    weights: green.weigh(cell),
  }));
  const equationsOf = remember((cell: Cell) => condense(cell, dataOf(cell).source));
  let previous: Approximation | undefined;
  for (let round = 1, work = 0; ; round++) {
    const cells = triangulation.cells();
    const patches = solveGalerkin(triangulation, cells.map(equationsOf));
    const terms = errorShares(triangulation, patches, dataOf);
    const radius = radiusOn(target, terms);
    const current = { patches, radius, scale: largest(patches.map(sizeOf)) };
    if (!Number.isFinite(radius + current.scale)) {
      throw new LimitError('the solution reaches beyond the range of double-precision numbers');
    }
    if (previous && isAtRoundingLevel(previous, current)) {
      return previous.radius < radius ? previous : current;
    }
    previous = current;
    const aim = Math.max(goal(current), FINEST * current.scale);
    work += cells.length;
    const isSpent =
      maxCells - cells.length <= (1 - NEARLY_FULL) * addedCells || work > WORK_FACTOR * maxCells;
    if (radius <= aim || isSpent || round === MAX_ROUNDS) return current;
    progress?.('refining', cells.length, maxCells);
    const shares = terms.map(({ anywhere }) => anywhere);
    const aimOfSum = (aim * shares.reduce((a, b) => a + b)) / radius;
    refine(triangulation, { cells, shares, corners, aim: aimOfSum, maxCells });
    const room = Math.min(SOURCE_GROWTH * cells.length, maxCells / 2);
    resolveSource(triangulation, dataOf, aimOfSum / 2, room);
  }
}
