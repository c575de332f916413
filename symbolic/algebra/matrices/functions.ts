// Matrices of rational functions, where a gcd costs far more than a product.
import { checkpoint } from '../../base/limits.js';
import { divideExactly, polynomialGcd } from '../polynomials/division.js';
import { Polynomial } from '../polynomials/polynomial.js';
import { RationalFunction } from '../polynomials/rational-function.js';
import { buildMatrix, transpose, type Matrix } from './shape.js';

/** `values` as polynomials over their least common denominator. */
export function overCommonPolynomial(values: readonly RationalFunction[]): {
  numerators: Polynomial[];
  denominator: Polynomial;
} {
  let denominator = Polynomial.ONE;
  for (const value of values) {
    if (value.isPolynomial() || value.denominator.equals(denominator)) continue;
    const common = polynomialGcd(denominator, value.denominator);
    denominator = denominator.mul(divideExactly(value.denominator, common));
  }
  const numerators = values.map((value) =>
    value.isZero()
      ? Polynomial.ZERO
      : value.numerator.mul(divideExactly(denominator, value.denominator)),
  );
  return { numerators, denominator };
}

/** The product, with one reduction to lowest terms for each entry. */
export function multiplyFunctions(
  left: Matrix<RationalFunction>,
  right: Matrix<RationalFunction>,
): RationalFunction[][] {
  const rows = left.map(overCommonPolynomial);
  const columns = transpose(right).map(overCommonPolynomial);
  return buildMatrix(rows.length, columns.length, (i, j) => {
    checkpoint();
    const products = rows[i].numerators.map((entry, k) => entry.mul(columns[j].numerators[k]));
    const top = Polynomial.sum(products);
    if (top.isZero()) return RationalFunction.ZERO;
    return RationalFunction.quotient(top, rows[i].denominator.mul(columns[j].denominator));
  });
}
