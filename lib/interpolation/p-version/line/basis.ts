/** Polynomials on [−1, 1] in doubles, by their coefficients in a Legendre or Chebyshev series. */
import { sumSeries, type LineFamily } from '../../../numeric/orthogonal.js';

/** A way of writing the polynomials of one degree, by degree + 1 coefficients. */
export interface LineBasis {
  readonly degree: number;
  /** By how much `evaluate` magnifies rounding errors; 1 for a stable basis. */
  readonly growth: number;
  evaluate(coefficients: Float64Array, points: Float64Array): Float64Array;
  /** The derivative, in the same basis. */
  differentiate(coefficients: Float64Array): Float64Array;
}

export function seriesBasis(family: LineFamily, degree: number): LineBasis {
  return {
    degree,
    growth: 1,
    differentiate: family.differentiate,
    evaluate: (coefficients, points) => sumSeries(family, coefficients, points),
  };
}

export function differentiateOften(
  basis: LineBasis,
  coefficients: Float64Array,
  order: number,
): Float64Array {
  if (order > basis.degree) return new Float64Array(coefficients.length);
  if (order === 0) return coefficients;
  return differentiateOften(basis, basis.differentiate(coefficients), order - 1);
}
