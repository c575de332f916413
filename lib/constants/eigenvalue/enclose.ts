/** The loop that brings the two bounds of C₀ or C₁ together. docs/constants-l2-h1.md has the proof. */
import type { Progress } from '../../../symbolic/base/progress.js';
import { I, type Interval } from '../../numeric/interval.js';
import type { RationalPoint } from '../triangle-input.js';
import { type Separation, certify } from './certificate.js';
import { type Extremal, toExtremal } from './extremal.js';
import { type IntegralNorm, type Problem, createProblem } from './problem.js';
import { type Mode, RitzProblem, withBestPotentials } from './search.js';
import { MorleyBounds } from './separation.js';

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

export interface IntegralNormOptions {
  /** The wanted (upper − lower) / lower. */
  readonly tolerance: number;
  readonly progress?: Progress;
}

export interface IntegralNormResult {
  readonly range: Interval;
  readonly witness: Extremal;
  /** The enclosure after each degree. */
  readonly history: readonly { readonly degree: number; readonly range: Interval }[];
}

/** The leading modes, as many as it takes to reach a proved gap in the spectrum. */
function findCluster(problem: Problem): { modes: Mode[]; separation: Separation } {
  const survey = new RitzProblem(problem, SURVEY.degree).modes(MAX_CLUSTER + 1, SURVEY.tolerance);
  const morley = new MorleyBounds(problem, survey[0].value);
  for (let count = 1; ; count++) {
    const rest = morley.allBut(count, survey[count].value);
    if (rest < GAP * survey[count - 1].value || count === MAX_CLUSTER) {
      return { modes: survey.slice(0, count), separation: { largest: morley.largest, rest } };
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
  { tolerance, progress }: IntegralNormOptions,
): IntegralNormResult {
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
    const { lower, upper } = I.sqrt(certify(problem, trials, cluster.separation));
    progress?.(stage, 3, 3);
    range = { lower: Math.max(lower, range.lower), upper: Math.min(upper, range.upper) };
    history.push({ degree, range });
    if (I.width(range) <= goal * range.lower) break;
  }
  return { range, witness: toExtremal(problem, modes[0].shape), history };
}
