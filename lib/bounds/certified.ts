/** Certified bounds for Poisson's equation. docs/error-bounds.md has the proof. */
import { toEnclosure, type Enclosure } from '../numeric/enclosure.js';
import { I } from '../numeric/interval.js';
import { toTolerance, type Real } from '../numeric/real.js';
import {
  readErrorProblem,
  readValueProblem,
  type ErrorProblem,
  type MeshRemark,
  type ValueProblem,
} from './problem.js';
import { ResidualCertificate } from './proof/certificate.js';
import { encloseDistance } from './proof/distance.js';
import { valueAt } from './proof/evaluation.js';
import { locate } from './proof/geometry/domain.js';
import { BOUND_LIMITS } from './proof/limits.js';
import { approximateSolution, scaleOf } from './search/approximation.js';
import { estimateDistance } from './search/distance.js';

export const DEFAULT_TOLERANCES = { value: 1e-8, error: 1e-3 } as const;

export interface CertifiedOptions {
  /**
   * The width to aim for: relative to the largest |u| for a value, and to the lower bound for an
   * error. Giving one also allows more refinement than the default does.
   */
  readonly tolerance?: Real;
}

export interface CertifiedBound extends Enclosure, MeshRemark {
  /** The enclosure is true either way. */
  readonly toleranceReached: boolean;
  /** The number of triangles of the approximation behind the proof. */
  readonly cells: number;
}

export interface CertifiedError extends CertifiedBound {
  /** Next to a point where the error is at least `lower`. */
  readonly at: readonly number[];
}

/** Of a tolerance, the part for the radius on each side; printing and the search take the rest. */
const RADIUS_SHARE = { value: 0.48, error: 0.2 };
const SEARCH_SHARE = 0.5;

function effort(
  given: Real | undefined,
  fallback: number,
): { tolerance: number; addedCells: number } {
  if (given === undefined) return { tolerance: fallback, addedCells: BOUND_LIMITS.defaultCells };
  return { tolerance: toTolerance(given), addedCells: BOUND_LIMITS.cells };
}

function widthOf({ lower, upper }: Enclosure): number {
  return Number(upper) - Number(lower);
}

/**
 * Encloses u(p), where −Δu = f on a polygon and u = 0 on its boundary.
 *
 * @example
 * encloseValue({ f: '1', at: '1/2,1/2' }); // lower '0.07367135...', upper '0.07367135...'
 */
export function encloseValue(problem: ValueProblem & CertifiedOptions): CertifiedBound {
  const { tolerance, addedCells } = effort(problem.tolerance, DEFAULT_TOLERANCES.value);
  const equation = readValueProblem(problem);
  const { domain, point, remark } = equation;
  const position = locate(domain, point);
  if (position === 'boundary')
    return { ...toEnclosure(I.zero), toleranceReached: true, cells: 0, ...remark };
  const certificate = new ResidualCertificate(equation, [point], addedCells);
  approximateSolution(certificate, domain, {
    goal: (patches) => RADIUS_SHARE.value * tolerance * scaleOf(patches),
    progress: problem.progress,
  });
  const { patches, radius } = certificate.best;
  const range = I.widen(valueAt(patches, point), radius);
  const enclosure = toEnclosure(position === 'unclear' ? I.hull(range, I.zero) : range);
  const toleranceReached = widthOf(enclosure) <= tolerance * scaleOf(patches);
  return { ...enclosure, toleranceReached, cells: patches.length, ...remark };
}

/**
 * Encloses the largest |u − u_h| on a region, for the P1 solution u_h or for given nodal values.
 *
 * @example
 * encloseError({ f: '1', mesh: 'kuhn', n: 8, region: '0,0 1/2,0 0,1/2' });
 */
export function encloseError(problem: ErrorProblem & CertifiedOptions): CertifiedError {
  const { progress } = problem;
  const { tolerance, addedCells } = effort(problem.tolerance, DEFAULT_TOLERANCES.error);
  const comparison = readErrorProblem(problem);
  const { domain, discrete, target, remark } = comparison;
  const certificate = new ResidualCertificate(comparison, target, addedCells);
  approximateSolution(certificate, domain, {
    goal: (patches) =>
      (RADIUS_SHARE.error * tolerance * estimateDistance(patches, discrete)) / (1 + tolerance),
    progress,
  });
  const { patches, radius } = certificate.best;
  const relative = SEARCH_SHARE * tolerance;
  const distance = encloseDistance(patches, discrete, { relative, absolute: radius / 4, progress });
  const enclosure = toEnclosure(I.max(I.widen(distance, radius), I.zero));
  const toleranceReached = widthOf(enclosure) <= tolerance * Number(enclosure.lower);
  return { ...enclosure, toleranceReached, cells: patches.length, at: distance.at, ...remark };
}
