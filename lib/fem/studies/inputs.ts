/** What the studies of Poisson's equation and of the Nédélec interpolant read alike. */
import { InputError } from '../../../symbolic/base/errors.js';
import type { Progress } from '../../../symbolic/base/progress.js';
import { parsePoints } from '../../../symbolic/expression/arguments.js';
import type { MeshSeries, ResolvedMeshes } from '../../mesh/source.js';
import { toFunction, type Formula } from '../../numeric/real.js';
import { requireSpaceFits } from '../limits.js';
import type { PoissonProblem } from '../poisson/problem.js';

export const DEFAULT_SUBDIVISIONS = [4, 8, 16];

export interface StudyOptions extends MeshSeries {
  /** Symmetric positive definite: one formula, or rows as in `2,x x,2`. 1 if left out. */
  readonly B?: Formula | readonly (readonly Formula[])[];
  readonly progress?: Progress;
}

export function readCoefficient({ B }: StudyOptions, dimension: number): PoissonProblem['B'] {
  if (B === undefined) return undefined;
  const given = typeof B === 'string' ? parsePoints(B, '--b') : B;
  const rows = typeof given === 'number' || 'kind' in given ? [[given]] : given;
  const entries = rows.map((row) => row.map((entry) => toFunction(entry, '--b', dimension)));
  return entries.flat().length === 1 ? entries.flat()[0] : entries;
}

/** Checks all sizes before any mesh is built. */
export function requireStudyFits({ family, subdivisions }: ResolvedMeshes, degree: number): void {
  if (subdivisions.length === 0) throw new InputError('usage', 'a study needs at least one mesh');
  for (const n of subdivisions) requireSpaceFits(family, n, degree);
}

/** Puts the mesh in front of the name of each stage. */
export function progressAt(n: number, progress?: Progress): Progress | undefined {
  return progress && ((stage, done, total) => progress(`n = ${n}: ${stage}`, done, total));
}
