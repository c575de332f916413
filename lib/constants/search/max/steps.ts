import type { Witness } from '../../narrowing.js';
import type { TreeCell } from '../../proof/max/bisection.js';
import type { MaxNormCertificate } from '../../proof/max/certificate.js';
import { argyrisSpace } from '../../proof/max/conforming.js';
import { PointBounds } from '../../proof/max/point-bounds.js';
import { tryBeams } from './beam.js';
import { cellsTooLarge, cellsWithLargeGap, findPeaks } from './refine.js';
import { bestFunction, energyMatrix, leastStress, type Factorize } from './solver.js';
import { toWitness } from './witness.js';

/** The lowest degree with which the size of the cells near the maximiser limits the accuracy. */
function stressDegree(tolerance: number): number {
  if (tolerance >= 5e-4) return 2;
  return tolerance >= 5e-7 ? 3 : 4;
}

/** Chooses what to hand to a certificate, one mesh at a time. */
export class MaxNormSearch {
  /** The function that gives the lower end. */
  witness: Witness;

  constructor(
    private readonly certificate: MaxNormCertificate,
    private readonly tolerance: number,
    private readonly factorize: Factorize,
    private workLeft: number,
  ) {
    this.witness = tryBeams(certificate, tolerance);
  }

  /** How far the bounds from the latest mesh alone lie above the square of the lower bound. */
  get gap(): number {
    const floor = this.level(0);
    return this.certificate.open.reduce((most, { latest }) => Math.max(most, latest - floor), 0);
  }

  /** The square of the lower bound, raised by a share of the tolerance. */
  private level(share: number): number {
    return (this.certificate.range.lower * (1 + share * this.tolerance)) ** 2;
  }

  /** Improves both bounds on the present mesh, and returns the cells to refine next. */
  step(): TreeCell[] {
    const { certificate, tolerance, factorize } = this;
    const { mesh } = certificate;
    const points = new PointBounds(mesh, stressDegree(tolerance), (space) =>
      leastStress(space, factorize),
    );
    certificate.tighten(points, this.level(1), this.workLeft);
    const marked = points.work > this.workLeft ? [] : this.raiseLowerBound(points);
    certificate.tighten(points, this.level(1), this.workLeft);
    this.workLeft -= points.work;
    if (this.workLeft < 0 || certificate.open.length === 0) return [];
    marked.push(...cellsTooLarge(certificate.open, points, this.level(0)));
    // Without a guide, the error of the moment fields may lie anywhere.
    return marked.length > 0 ? marked : mesh.leaves();
  }

  /** Tries the best function for each high peak, and returns the cells that keep it from the peak. */
  private raiseLowerBound(points: PointBounds): TreeCell[] {
    const { certificate } = this;
    const { lower, upper } = certificate.range;
    // A peak matters if it takes up a fair share of the tolerance, and of what is still to be gained.
    const least = (upper ** 2 - lower ** 2) / 32;
    const isHigh = (point: number): boolean =>
      points.energy(point) > Math.max(this.level(1 / 3), this.level(0) + least);
    const peaks = findPeaks(certificate.open, points).filter(isHigh);
    if (peaks.length === 0) return [];
    const space = argyrisSpace(certificate.mesh);
    const solver = this.factorize(energyMatrix(space));
    if (!solver) return [];
    const trials = peaks.map((point) =>
      certificate.tryFunction(space, bestFunction(space, solver, point), point),
    );
    const best = trials.reduce((a, b) => (b.quotient > a.quotient ? b : a));
    if (best.quotient > lower) this.witness = toWitness(best);
    // If even the best function falls far short of an earlier one, rounding has spoilt them all.
    const floor = this.level(0);
    return trials
      .filter(({ point }) => isHigh(point))
      .filter(({ point }) => floor - best.quotient ** 2 <= points.energy(point) - floor)
      .flatMap((trial) => cellsWithLargeGap(trial, points));
  }
}
