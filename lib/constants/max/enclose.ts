/** The loop that brings the two bounds of C^L together. docs/constants.md has the proof. */
import type { Progress } from '../../../symbolic/base/progress.js';
import { I, interval, type Interval } from '../../numeric/interval.js';
import type { RationalPoint } from '../triangle-input.js';
import { beamWitness } from './beam.js';
import { BisectionMesh, type Cell } from './bisection.js';
import { argyrisSpace, toWitness, trialFunction } from './conforming.js';
import { Cover, PointBounds } from './cover.js';
import { stressSpace } from './moments.js';
import { cellsTooLarge, cellsWithLargeGap, findPeaks, quarter } from './refine.js';
import { choleskySolver, energyMatrix, type Factorize } from './space.js';
import type { Witness } from './witness.js';

export const MAX_NORM_LIMITS = {
  /** No finer mesh is solved on. */
  cells: 6000,
  /** Moment fields times the cells of their meshes, over the whole run. */
  work: 2e6,
} as const;

/** The run ends once this many meshes in a row have together failed to halve the gap. */
const PATIENCE = 3;

/** Rounding keeps the bounds from meshes further apart than this, so no run aims lower. */
const RESOLUTION = 1e-11;

export interface MaxNormOptions {
  /** The wanted (upper − lower) / lower. */
  readonly tolerance: number;
  readonly progress?: Progress;
  readonly factorize?: Factorize;
}

export interface MaxNormResult {
  readonly range: Interval;
  /** The function that gives the lower end. */
  readonly witness: Witness;
  /** The enclosure after each mesh. */
  readonly history: readonly { readonly cells: number; readonly range: Interval }[];
}

function relativeWidth({ lower, upper }: Interval): number {
  return (upper - lower) / lower;
}

/** The lowest degree with which the size of the cells near the maximiser limits the accuracy. */
function stressDegree(tolerance: number): number {
  if (tolerance >= 5e-4) return 2;
  return tolerance >= 5e-7 ? 3 : 4;
}

class Search {
  readonly mesh: BisectionMesh;
  private readonly cover: Cover;
  witness: Witness;
  private workLeft: number = MAX_NORM_LIMITS.work;

  constructor(
    apex: RationalPoint,
    private readonly tolerance: number,
    private readonly factorize: Factorize,
  ) {
    this.mesh = new BisectionMesh(apex);
    this.cover = new Cover(this.mesh);
    this.witness = beamWitness(apex, tolerance);
  }

  get range(): Interval {
    return interval(this.witness.quotient, I.sqrt(interval(this.cover.bound)).upper);
  }

  /** How far the bounds from the latest mesh alone lie above the square of the lower bound. */
  get gap(): number {
    return this.cover.open.reduce((most, { latest }) => Math.max(most, latest - this.level(0)), 0);
  }

  /** The square of the lower bound, raised by a share of the tolerance. */
  private level(share: number): number {
    return (this.witness.quotient * (1 + share * this.tolerance)) ** 2;
  }

  /** Improves both bounds on the present mesh, and returns the cells to refine next. */
  step(): Cell[] {
    const { mesh, cover } = this;
    const space = stressSpace(mesh, stressDegree(this.tolerance));
    const solver = this.factorize(energyMatrix(space)) ?? ((load) => load.fill(0));
    const points = new PointBounds(mesh, space, solver);
    cover.tighten(points, this.level(1), this.workLeft);
    const marked = points.work > this.workLeft ? [] : this.raiseLowerBound(points);
    cover.tighten(points, this.level(1), this.workLeft);
    this.workLeft -= points.work;
    if (this.workLeft < 0 || cover.open.length === 0) return [];
    marked.push(...cellsTooLarge(cover.open, points, this.level(0)));
    // Without a guide, the error of the moment fields may lie anywhere.
    return marked.length > 0 ? marked : [...space.leaves];
  }

  /** Tries the best function for each high peak, and returns the cells that keep it from the peak. */
  private raiseLowerBound(points: PointBounds): Cell[] {
    // A peak matters if it takes up a fair share of the tolerance, and of what is still to be gained.
    const least = (this.cover.bound - this.level(0)) / 32;
    const isHigh = (point: number): boolean =>
      points.energy(point) > Math.max(this.level(1 / 3), this.level(0) + least);
    const peaks = findPeaks(this.cover.open, points).filter(isHigh);
    if (peaks.length === 0) return [];
    const space = argyrisSpace(this.mesh);
    const solver = this.factorize(energyMatrix(space));
    if (!solver) return [];
    const trials = peaks.map((point) => trialFunction(space, solver, point));
    for (const trial of trials) {
      if (trial.quotient > this.witness.quotient) this.witness = toWitness(this.mesh, trial);
    }
    // If even the best function falls far short of an earlier one, rounding has spoilt them all.
    const floor = this.level(0);
    const shortfall = floor - Math.max(...trials.map(({ quotient }) => quotient)) ** 2;
    return trials
      .filter(({ point }) => isHigh(point) && shortfall <= points.energy(point) - floor)
      .flatMap((trial) => cellsWithLargeGap(trial, points));
  }
}

/** Encloses C^L of the triangle (0, 0), (1, 0), `apex`: to the tolerance, or as closely as it can. */
export function encloseMaxNorm(apex: RationalPoint, options: MaxNormOptions): MaxNormResult {
  const { progress, factorize = choleskySolver } = options;
  const tolerance = Math.max(options.tolerance, RESOLUTION);
  const search = new Search(apex, tolerance, factorize);
  const { mesh } = search;
  const history = [{ cells: 1, range: search.range }];
  const firstWidth = relativeWidth(search.range);
  const gaps: number[] = [];
  let marked = firstWidth > tolerance ? [mesh.root] : [];
  while (marked.length > 0 && quarter(mesh, marked)) {
    const cells = mesh.leaves().length;
    if (cells > MAX_NORM_LIMITS.cells) break;
    marked = search.step();
    history.push({ cells, range: search.range });
    const width = relativeWidth(search.range);
    const share = Math.log(firstWidth / width) / Math.log(firstWidth / tolerance);
    progress?.('narrowing the enclosure', Math.round(100 * Math.min(share, 1)), 100);
    gaps.push(search.gap);
    if (search.gap >= (gaps.at(-1 - PATIENCE) ?? Infinity) / 2) break;
  }
  return { range: search.range, witness: search.witness, history };
}
