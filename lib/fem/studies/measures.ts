import type { Progress } from '../../../symbolic/base/progress.js';
import { Q, rationalToText } from '../../../symbolic/algebra/rationals/rational.js';
import type { Expression } from '../../../symbolic/expression/syntax.js';
import { exactValue, toDouble } from '../../numeric/handover.js';
import { largestMagnitude } from '../../numeric/vector.js';
import {
  compareDerivatives,
  compareVectors,
  distances,
  roughSize,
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

/** |u_h|₁², the part of it that may be rounding, and those errors that apply. */
export function measure(
  solution: PoissonSolution,
  u: Expression | undefined,
  progress?: Progress,
): { energy: number; energyRounding: number; errors: Partial<Record<ErrorKey, Distance>> } {
  const { space, values, difference } = solution;
  const stage = { stage: 'measuring', progress };
  const [seminorm, closeness] = seminormsH1(
    space,
    difference ? [values, difference] : [values],
    stage,
  );
  const energy = seminorm ** 2;
  // With N nodes along a side, the solve magnifies rounding by up to N², and typically by N.
  const side = space.size ** (1 / space.mesh.dimension);
  const { volume, width } = roughSize(space.mesh);
  const drift = Number.EPSILON * side * largestMagnitude(values);
  const energyRounding =
    Number.EPSILON * energy * Math.max(64, side ** 2 / 4) +
    volume * ((drift * space.basis.degree ** 2) / width) ** 2;
  if (!u || !difference) return { energy, energyRounding, errors: {} };
  const comparisons = [0, 1].map((order) => compareDerivatives(u, space, values, { order }));
  const { name, formulas } = comparisons[1];
  const recovered = recoveredGradient(solution);
  if (recovered) comparisons.push(compareVectors(name, formulas, space, recovered));
  const [inL2, errorH1, recoveredH1] = distances(space.mesh, comparisons, stage);
  const errorL2 = { ...inL2, rounding: Math.max(inL2.rounding, drift * Math.sqrt(volume)) };
  const errorNodes = {
    value: largestMagnitude(difference),
    relativeError: 0,
    rounding: Math.max(4 * Number.EPSILON * comparisons[0].scale, drift),
  };
  const closenessH1 = { value: closeness, relativeError: 0, rounding: errorH1.rounding };
  return {
    energy,
    energyRounding,
    errors: { errorL2, errorH1, errorNodes, closenessH1, recoveredH1 },
  };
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
