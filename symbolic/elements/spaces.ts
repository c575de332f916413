// Spanning sets that several families share, in reference coordinates.
import { coordinateNames } from '../base/names.js';
import { Polynomial } from '../algebra/polynomials/polynomial.js';
import { rational } from '../algebra/rationals/rational.js';
import { latticeIndices } from '../cells/lattice.js';
import { multiIndices, range, type MultiIndex } from '../cells/multi-index.js';
import type { ReferenceCell } from '../cells/reference-cell.js';

export function monomial(exponents: MultiIndex): Polynomial {
  return Polynomial.fromIntegers(coordinateNames(exponents.length), [exponents], [1n]);
}

/**
 * P_k or Q_k as products of binomial(k · x_i, α_i). On the lattice of degree k their values form a
 * sparse triangular matrix of small integers.
 */
export function newtonPolynomials(cell: ReferenceCell, degree: number): Polynomial[] {
  const binomials = coordinateNames(cell.dimension).map((name) => {
    const list = [Polynomial.ONE];
    for (let n = 0; n < degree; n++) {
      const factor = Polynomial.fromCoefficients(name, [-n, degree]);
      list.push(list[n].mul(factor).scale(rational(1, n + 1)));
    }
    return list;
  });
  return latticeIndices(cell, degree).map((index) =>
    index.reduce((product, n, axis) => product.mul(binomials[axis][n]), Polynomial.ONE),
  );
}

/** The vector whose components are zero, except those that `entries` gives by axis. */
export function sparseVector(
  dimension: number,
  entries: Readonly<Record<number, Polynomial>>,
): Polynomial[] {
  return range(dimension).map((axis) => entries[axis] ?? Polynomial.ZERO);
}

/** The vectors with components in P_k. */
export function vectorPolynomials(dimension: number, degree: number): Polynomial[][] {
  return multiIndices(dimension, degree).flatMap((exponents) =>
    range(dimension).map((axis) => sparseVector(dimension, { [axis]: monomial(exponents) })),
  );
}
