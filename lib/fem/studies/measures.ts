import type { Progress } from '../../../symbolic/base/progress.js';
import { Q, rationalToText } from '../../../symbolic/algebra/rationals/rational.js';
import type { Expression } from '../../../symbolic/expression/syntax.js';
import { exactValue, toDouble } from '../../numeric/handover.js';
import { largestMagnitude } from '../../numeric/vector.js';
import {
  compareDerivatives,
  compareVectors,
  distances,
  seminormsH1,
  type Distance,
} from '../norms.js';
import type { ExactSolution } from '../poisson/exact.js';
import type { PoissonSolution } from '../poisson/solve.js';
import { recoverGradient } from '../superconvergence/recovery.js';

export const ERROR_KEYS = [
  'errorL2',
  'errorH1',
  'errorNodes',
  'closenessH1',
  'recoveredH1',
] as const;

export type ErrorKey = (typeof ERROR_KEYS)[number];

/** K_h∇u_h for P1, where the mesh allows it. */
function recoveredGradient({ space, values }: PoissonSolution): Float64Array[] | undefined {
  return space.basis.degree === 1 ? recoverGradient(space.mesh, values) : undefined;
}

/** |u_h|₁², and those errors that apply. */
export function measure(
  solution: PoissonSolution,
  u: Expression | undefined,
  progress?: Progress,
): { energy: number; errors: Partial<Record<ErrorKey, Distance>> } {
  const { space, values, difference } = solution;
  const stage = { stage: 'measuring', progress };
  const [seminorm, closeness] = seminormsH1(
    space,
    difference ? [values, difference] : [values],
    stage,
  );
  const energy = seminorm ** 2;
  if (!u || !difference) return { energy, errors: {} };
  const comparisons = [0, 1].map((order) => compareDerivatives(u, space, values, { order }));
  const { name, formulas } = comparisons[1];
  const recovered = recoveredGradient(solution);
  if (recovered) comparisons.push(compareVectors(name, formulas, space, recovered));
  const [errorL2, errorH1, recoveredH1] = distances(space.mesh, comparisons, stage);
  const errorNodes = {
    value: largestMagnitude(difference),
    relativeError: 0,
    rounding: 4 * Number.EPSILON * comparisons[0].scale,
  };
  const closenessH1 = { value: closeness, relativeError: 0, rounding: errorH1.rounding };
  return { energy, errors: { errorL2, errorH1, errorNodes, closenessH1, recoveredH1 } };
}

/** What an exact solve adds to a row of a study, or replaces in it. */
export interface ExactMeasures {
  readonly energy: number;
  readonly energyExact: string;
  readonly closenessH1: number | null;
  readonly closenessH1Squared: string | null;
  /** The largest difference at a node between the solution in doubles and the exact one. */
  readonly floatDistance: number;
  /** The H1 seminorm of that difference. */
  readonly floatDistanceH1: number;
}

export function measureExactly(
  { space, values }: PoissonSolution,
  exact: ExactSolution,
): ExactMeasures {
  const { energy, closenessSquared } = exact;
  const gap = values.map((value, node) => toDouble(Q.sub(exactValue(value), exact.values[node])));
  return {
    energy: toDouble(energy),
    energyExact: rationalToText(energy),
    closenessH1: closenessSquared ? Math.sqrt(toDouble(closenessSquared)) : null,
    closenessH1Squared: closenessSquared ? rationalToText(closenessSquared) : null,
    floatDistance: largestMagnitude(gap),
    floatDistanceH1: seminormsH1(space, [gap])[0],
  };
}
