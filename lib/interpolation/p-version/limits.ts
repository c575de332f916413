import { InputError } from '../../../symbolic/base/errors.js';

/** Sizes past which a p- or hp-version run is refused before it starts. */
export const P_VERSION_LIMITS = {
  intervalDegree: 2000,
  /** Beyond it, the Lebesgue constant squared overflows. */
  equispacedDegree: 400,
  /** The degree of a tensor product in 2, 3, ... dimensions. The last entry is the last dimension. */
  cubeDegrees: [128, 32, 8, 4, 2],
  /** The dimension for an operator that integrates u. */
  seriesDimension: 4,
  triangleDegree: 40,
  /** Triangles times the square of the number of basis functions on one. */
  triangleWork: 200_000_000,
  /** Elements of a geometric mesh. */
  layers: 200,
  hpUnknowns: 50_000,
  /** The length of the first element of a geometric mesh. */
  shortestElement: 1e-100,
} as const;

export function requireLeastDegree(name: string, degree: number, least: number): void {
  if (degree >= least) return;
  throw new InputError('bad-degree', `${name} needs a degree of ${least} or more`);
}
