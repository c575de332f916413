/**
 * Polynomials on a triangle, by their Bernstein coefficients in doubles. The order is that of
 * `barycentricIndices`, and a point is (s, t) = (λ₁, λ₂).
 */
import type { Ball } from '../../../symbolic/algebra/balls/ball.js';
import { barycentricIndices } from '../../../symbolic/cells/bernstein.js';
import { multinomial, range } from '../../../symbolic/cells/multi-index.js';
import {
  largest,
  roundingError,
  transform,
  upperProduct,
  upperSum,
  type BallVector,
  type RoundedMatrix,
} from '../ball-vector.js';
import { toInterval } from '../handover.js';
import { I, interval, type Interval } from '../interval.js';

/** Where the coefficient with the exponents a₁ of λ₁ and a₂ of λ₂ stands. */
export function bernsteinIndex(degree: number, a1: number, a2: number): number {
  return a1 + (a2 * (2 * degree + 3 - a2)) / 2;
}

/** Where the coefficients on edge k stand, from corner k + 1 to corner k + 2. */
export function edgePositions(degree: number, edge: number): number[] {
  return range(degree + 1).map((step) => {
    const index = [0, 0, 0].with((edge + 1) % 3, degree - step).with((edge + 2) % 3, step);
    return bernsteinIndex(degree, index[1], index[2]);
  });
}

/** Returns Horner's rule for the polynomials of a degree. The point may lie outside the triangle. */
export function bernsteinEvaluator(
  degree: number,
): (coefficients: Float64Array, s: number, t: number) => number {
  const factors = Float64Array.from(barycentricIndices(2, degree), (a) => Number(multinomial(a)));
  const powers = new Float64Array(degree + 1).fill(1);
  return (coefficients, s, t) => {
    for (let k = 1; k <= degree; k++) powers[k] = powers[k - 1] * (1 - s - t);
    let sum = 0;
    for (let last = 0, position = factors.length - 1; last <= degree; last++) {
      let row = 0;
      for (let k = 0; k <= last; k++, position--) {
        row = row * s + factors[position] * coefficients[position] * powers[k];
      }
      sum = sum * t + row;
    }
    return sum;
  };
}

/** Encloses the Bernstein–Vandermonde matrix: a row for each point, with the basis at that point. */
export function encloseVandermonde(
  degree: number,
  points: readonly (readonly Ball[])[],
): Interval[][] {
  const indices = barycentricIndices(2, degree);
  const factors = indices.map(multinomial);
  return points.map(([s, t]) => {
    const powers = [s.add(t).neg().add(1), s, t].map((coordinate) => {
      const list = [s.mul(0).add(1)];
      while (list.length <= degree) list.push(list[list.length - 1].mul(coordinate));
      return list;
    });
    return indices.map(([a0, a1, a2], position) => {
      const value = powers[0][a0].mul(factors[position]).mul(powers[1][a1]).mul(powers[2][a2]);
      return toInterval(value.lower(), value.upper());
    });
  });
}

/** An upper bound of the root mean square of a polynomial: √(cᵀMc) for the mass matrix M. */
export function rootMeanSquare(mass: RoundedMatrix, { values, radius }: BallVector): number {
  const size = largest(values);
  if (size === 0 || size === Infinity) return upperSum(size, radius);
  // Scaled to size 1, so that no square leaves the range of doubles.
  const scaled = values.map((value) => value / size);
  const image = transform(mass, { values: scaled, radius: 0 });
  let square = 0;
  for (let i = 0; i < scaled.length; i++) square += scaled[i] * image.values[i];
  const entryError = upperSum(image.radius, roundingError(scaled.length, largest(image.values)));
  const error = upperProduct(scaled.length, entryError);
  const root = I.sqrt(interval(upperSum(Math.abs(square), error))).upper;
  return upperSum(upperProduct(size, upperSum(root, roundingError(1, 1))), radius);
}
