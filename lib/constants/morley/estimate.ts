import { InputError, LimitError } from '../../../symbolic/base/errors.js';
import { requireAtMost } from '../../../symbolic/base/limits.js';
import type { Progress } from '../../../symbolic/base/progress.js';
import { I } from '../../numeric/interval.js';
import {
  affineFactor,
  formulaBounds,
  RIGHT_ISOSCELES_BOUNDS,
  type FormulaBound,
} from '../formulas.js';
import { normalizeTriangle, type TriangleInput } from '../triangle-input.js';
import { findPeak } from './peak.js';
import { morleySystem } from './system.js';

/** The finest uniform mesh: 2.1 million unknowns. */
export const MAX_SUBDIVISIONS = 1024;

/** Past this relative rounding error, the largest row of B can no longer be told from the others. */
const MAX_CORRECTION = 1e-2;

/** Galindo's algorithm on one mesh. The numbers are floats: rounding errors are not bounded. */
export interface MorleyEstimate {
  readonly kind: 'estimate';
  readonly subdivisions: number;
  readonly unknowns: number;
  /** λ_hB = 1 / max diag(B A⁻¹ Bᵀ). */
  readonly lambdaB: number;
  /** The upper bound of C^L by Corollary 3.2.6. Null for one subdivision, where it says nothing. */
  readonly estimate: number | null;
  /** The upper bound by Theorem 3.2.1, with C_h^FM from (2.3) and (2.4). */
  readonly estimateByTheorem: number;
  /** The likely relative error of `lambdaB`. */
  readonly roundingError: number;
  readonly formulas: readonly FormulaBound[];
}

export interface MorleyOptions {
  readonly subdivisions: number;
  readonly progress?: Progress;
}

function requireSubdivisions(subdivisions: number): void {
  if (!Number.isInteger(subdivisions) || subdivisions < 1) {
    const message = `the number of subdivisions must be a whole number from 1 up, not ${subdivisions}`;
    throw new InputError('subdivisions', message);
  }
  requireAtMost('the number of subdivisions', subdivisions, MAX_SUBDIVISIONS);
}

/**
 * λ_hB and the upper bounds of C^L that follow from it, by Fujino–Morley elements on the uniform
 * mesh (Galindo, "Maximum norm error estimation for the finite element solution to partial
 * differential equations", section 3.2).
 *
 * @example
 * estimateConstant({ theta: 'pi/2' }, { subdivisions: 2 }).lambdaB; // 128/31
 */
export function estimateConstant(
  input: TriangleInput,
  { subdivisions, progress }: MorleyOptions,
): MorleyEstimate {
  const triangle = normalizeTriangle(input);
  requireSubdivisions(subdivisions);
  const system = morleySystem(triangle.vertices, subdivisions);
  const peak = findPeak(system, progress);
  if (!peak || !(peak.correction <= MAX_CORRECTION)) {
    const mesh = `${subdivisions} subdivision${subdivisions === 1 ? '' : 's'}`;
    throw new LimitError(
      `the triangle is too thin for ${mesh} in double precision; ` +
        'take fewer, or ask for the certified enclosure',
    );
  }
  const elementSize = I.midpoint(triangle.size) / subdivisions;
  const lambdaB = 1 / (peak.value * elementSize ** 2);
  const rawBound = RIGHT_ISOSCELES_BOUNDS.analytic * affineFactor(triangle);
  return {
    kind: 'estimate',
    subdivisions,
    unknowns: system.mesh.size,
    lambdaB,
    estimate: subdivisions > 1 ? 1 / Math.sqrt(lambdaB * (1 - 1 / subdivisions ** 2)) : null,
    estimateByTheorem: elementSize * Math.sqrt(peak.value + rawBound ** 2),
    roundingError: Math.max(peak.correction ** 2, Number.EPSILON * subdivisions ** 2),
    formulas: formulaBounds(triangle, 'max'),
  };
}
