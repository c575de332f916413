import { Polynomial } from '../algebra/polynomials/polynomial.js';
import { averagedTaylorOnInterval } from '../cells/averaged-taylor.js';
import { verfuerthOnInterval } from '../cells/verfuerth.js';
import {
  chebyshevInterpolant,
  equispacedInterpolant,
  gaussInterpolant,
  lobattoInterpolant,
} from '../orthogonal/interpolants.js';
import {
  babuskaSzaboProjection,
  chebyshevTruncation,
  commutingProjection,
  legendreTruncation,
  valleePoussinMean,
  valleePoussinProjection,
} from '../orthogonal/series.js';

/** A linear map on polynomials in `variable`, whose coefficients may hold other variables. */
export type PolynomialOperator = (f: Polynomial, variable: string, k: number) => Polynomial;

/** The operators that the language offers as `name(f, x, k)`, for an integer k ≥ 0. */
export const POLYNOMIAL_OPERATORS: ReadonlyMap<string, PolynomialOperator> = new Map<
  string,
  PolynomialOperator
>([
  ['coefficient', (f, variable, k) => f.coefficientsIn(variable)[k] ?? Polynomial.ZERO],
  ['equispaced', equispacedInterpolant],
  ['chebyshev_interpolant', chebyshevInterpolant],
  ['gauss', gaussInterpolant],
  ['lobatto', lobattoInterpolant],
  ['legendre_series', legendreTruncation],
  ['chebyshev_series', chebyshevTruncation],
  ['babuska_szabo', babuskaSzaboProjection],
  ['vallee_poussin', valleePoussinMean],
  ['vallee_poussin_projection', valleePoussinProjection],
  ['commuting', commutingProjection],
  ['averaged_taylor', averagedTaylorOnInterval],
  ['verfuerth', verfuerthOnInterval],
]);
