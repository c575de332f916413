import { LimitError } from '../../../symbolic/base/errors.js';
import type { Progress } from '../../../symbolic/base/progress.js';
import { largest } from '../../numeric/ball-vector.js';
import { remember } from '../../numeric/cache.js';
import type { ResidualCertificate } from '../proof/certificate.js';
import { evaluate } from '../proof/evaluation.js';
import type { Domain } from '../proof/geometry/domain.js';
import type { Triangle } from '../proof/geometry/triangulation.js';
import type { Patch } from '../proof/patches.js';
import { condense, solveGalerkin } from './galerkin.js';
import { cornerRates, refine, shortenNeedles } from './refinement.js';

export interface ApproximationOptions {
  /** The radius to aim for, which may depend on what has been found so far. */
  readonly goal: (patches: readonly Patch[]) => number;
  readonly progress?: Progress;
}

/** Rounding errors keep the radius above about this, relative to the scale. */
const FINEST = 1e-11;
/** Allowances for underflow keep it above about this. */
const LEAST_RADIUS = 1e-315;
/** Rounding errors may make up any radius below this, relative to the scale. */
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
  { triangulation, dataOf }: ResidualCertificate,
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

/** An estimate of the largest |u|, from w at the corners and the centroids. */
export function scaleOf(patches: readonly Patch[]): number {
  return largest(patches.flatMap((w) => [...w.cornerValues, evaluate(w, 1 / 3, 1 / 3)]));
}

/** Solves, submits and refines until the radius meets the goal or the cells run out. */
export function approximateSolution(
  certificate: ResidualCertificate,
  domain: Domain,
  { goal, progress }: ApproximationOptions,
): void {
  const { triangulation, dataOf } = certificate;
  const maxCells = triangulation.capacity;
  const addedCells = maxCells - domain.triangles.length;
  shortenNeedles(triangulation, domain);
  const corners = cornerRates(domain);
  const equationsOf = remember((cell: Triangle) => condense(cell, dataOf(cell).source));
  for (let round = 1, work = 0, previous = Infinity; ; round++) {
    const cells = triangulation.cells();
    const proposal = solveGalerkin(triangulation, cells.map(equationsOf));
    const { patches, radius, shares } = certificate.submit(proposal);
    const scale = scaleOf(patches);
    if (!Number.isFinite(radius + scale)) {
      throw new LimitError('the solution reaches beyond the range of double-precision numbers');
    }
    // Once rounding errors make up the radius, more cells only add to them.
    if (previous < NOISE_LEVEL * scale && radius > 0.9 * previous) return;
    previous = radius;
    const aim = Math.max(goal(patches), FINEST * scale, LEAST_RADIUS);
    work += cells.length;
    const isSpent =
      maxCells - cells.length <= (1 - NEARLY_FULL) * addedCells || work > WORK_FACTOR * maxCells;
    if (radius <= aim || isSpent || round === MAX_ROUNDS) return;
    progress?.('refining', cells.length, maxCells);
    const aimOfSum = (aim / radius) * shares.reduce((a, b) => a + b);
    refine(triangulation, { cells, shares, corners, aim: aimOfSum, maxCells });
    resolveSource(certificate, aimOfSum / 2, Math.min(SOURCE_GROWTH * cells.length, maxCells / 2));
  }
}
