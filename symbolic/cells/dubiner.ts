import { coordinateNames } from '../base/names.js';
import { Polynomial } from '../algebra/polynomials/polynomial.js';
import { jacobi } from '../orthogonal/jacobi.js';
import { barycentricCoordinates } from './bernstein.js';
import { boxIndices, homogeneousIndices, range, totalDegree } from './multi-index.js';
import type { ReferenceCell } from './reference-cell.js';

/** By total degree on a simplex, as in Basix; on a cube, the first entry runs fastest. */
export function dubinerIndices({ shape, dimension }: ReferenceCell, degree: number): number[][] {
  if (shape === 'cube') return boxIndices(dimension, degree);
  const ofDegree = (length: number, total: number): number[][] =>
    length <= 2
      ? homogeneousIndices(length, total)
      : range(total + 1).flatMap((rest) =>
          ofDegree(length - 1, rest).map((tail) => [total - rest, ...tail]),
        );
  return range(degree + 1).flatMap((total) => ofDegree(dimension, total));
}

/** width^n · P_n^(alpha, 0)(2 · name / width − 1), which is a polynomial. */
function scaledJacobi(n: number, alpha: number, name: string, width: Polynomial): Polynomial {
  const argument = Polynomial.variable(name).scale(2).sub(width);
  return jacobi(n, alpha, 0, name)
    .coefficientsIn(name)
    .reduceRight(
      (total, coefficient, power) => total.mul(argument).add(coefficient.mul(width.pow(n - power))),
      Polynomial.ZERO,
    );
}

/**
 * Dubiner's orthogonal basis of P_k on the unit simplex: products of Jacobi polynomials in collapsed
 * coordinates. On a cube, products of Legendre polynomials span Q_k. Neither is normalised, so
 * that the coefficients are integers.
 */
export function dubinerBasis(cell: ReferenceCell, degree: number): Polynomial[] {
  const coordinates = coordinateNames(cell.dimension);
  return dubinerIndices(cell, degree).map((index) =>
    coordinates.reduce((product, name, axis) => {
      if (index[axis] === 0) return product;
      const isCube = cell.shape === 'cube';
      const [width] = barycentricCoordinates(isCube ? [] : coordinates.slice(axis + 1));
      const alpha = isCube ? 0 : 2 * totalDegree(index.slice(0, axis)) + axis;
      return product.mul(scaledJacobi(index[axis], alpha, name, width));
    }, Polynomial.ONE),
  );
}
