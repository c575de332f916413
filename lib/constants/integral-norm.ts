/** The loop that brings the two bounds of C₀ or C₁ together. docs/constants-l2-h1.md has the proof. */
import { intersect } from '../numeric/interval-functions.js';
import { I, type Interval } from '../numeric/interval.js';
import type { Narrowing, NarrowingOptions } from './narrowing.js';
import { certify } from './proof/eigenvalue/certificate.js';
import { createProblem, type IntegralNorm, type Problem } from './proof/eigenvalue/problem.js';
import { MorleyBounds } from './proof/eigenvalue/separation.js';
import type { RationalPoint } from './proof/triangle.js';
import { toExtremal } from './search/eigenvalue/extremal.js';
import { RitzProblem, withBestPotentials, type Mode } from './search/eigenvalue/trials.js';

/** The degree of the last trial functions. */
export const MAX_TRIAL_DEGREE = 28;

/** Each takes three to five times as long as the one before. */
const DEGREES = [8, 12, 16, 22, MAX_TRIAL_DEGREE];
const SURVEY = { degree: 4, tolerance: 1e-6 };
const MAX_CLUSTER = 6;
/** The other eigenvalues must be proved to lie below this fraction of those in the cluster. */
const GAP = 0.9;
/** The ends are doubles, so higher degrees cannot narrow an enclosure below this relative width. */
const RESOLUTION = 1e-14;

/** The leading modes, as many as it takes to reach a proved gap in the spectrum. */
function findCluster(problem: Problem): { modes: Mode[]; crude: MorleyBounds } {
  const survey = new RitzProblem(problem, SURVEY.degree).modes(MAX_CLUSTER + 1, SURVEY.tolerance);
  const crude = new MorleyBounds(problem, survey[0].value);
  for (let count = 1; ; count++) {
    const rest = crude.allBut(count, survey[count].value);
    if (rest < GAP * survey[count - 1].value || count === MAX_CLUSTER) {
      return { modes: survey.slice(0, count), crude };
    }
  }
}

/**
 * Encloses C₀ (`l2`) or C₁ (`h1`) of the triangle (0, 0), (1, 0), `apex` that `normalizeTriangle`
 * gives: to the tolerance, or as closely as it can.
 */
export function encloseIntegralNorm(
  apex: RationalPoint,
  norm: IntegralNorm,
  { tolerance, progress }: NarrowingOptions,
): Narrowing {
  const problem = createProblem(apex, norm);
  const goal = Math.max(tolerance, RESOLUTION);
  const cluster = findCluster(problem);
  const history: { degree: number; range: Interval }[] = [];
  let { modes } = cluster;
  let range = I.entire;
  for (const degree of DEGREES) {
    const stage = `trial functions of degree ${degree}`;
    progress?.(stage, 0, 3);
    modes = new RitzProblem(problem, degree).modes(modes.length, Math.min(1e-9, goal / 10), modes);
    progress?.(stage, 1, 3);
    const trials = withBestPotentials(
      problem,
      modes.map(({ shape }) => shape),
    );
    progress?.(stage, 2, 3);
    const found = I.sqrt(certify(cluster.crude, trials));
    progress?.(stage, 3, 3);
    range = intersect(range, found);
    history.push({ degree, range });
    if (I.width(range) <= goal * range.lower) break;
  }
  return { range, witness: toExtremal(problem, modes[0].shape), history };
}
