/** The lower bound of Galindo's section 3.3, from any polynomial that vanishes at the corners. */
import { dot, multiplyMatrices } from '../../../../symbolic/algebra/matrices/matrix.js';
import type { Matrix } from '../../../../symbolic/algebra/matrices/shape.js';
import { Polynomial } from '../../../../symbolic/algebra/polynomials/polynomial.js';
import { Q, sign, type Rational } from '../../../../symbolic/algebra/rationals/rational.js';
import type { Progress } from '../../../../symbolic/base/progress.js';
import { createCell } from '../../../../symbolic/cells/cell.js';
import { homogeneousIndices, range } from '../../../../symbolic/cells/multi-index.js';
import { referenceBasis } from '../../../../symbolic/elements/basis.js';
import { hessianMatrix } from '../../../../symbolic/elements/matrices.js';
import { exactValue } from '../../../numeric/handover.js';
import type { FloatPoint, NormalTriangle } from '../triangle.js';

/** The monomials of degree 2 and more, less their linear interpolants. */
function vanishingAtCorners(degree: number): Polynomial[] {
  return range(degree - 1)
    .flatMap((extra) => homogeneousIndices(2, 2 + extra))
    .map(([i, j]) => {
      const monomial = Polynomial.fromIntegers(['x', 'y'], [[i, j]], [1n]);
      return i > 0 && j > 0 ? monomial : monomial.sub(Polynomial.variable(i > 0 ? 'x' : 'y'));
    });
}

/** The polynomials up to a degree that vanish at the corners. Points are those of the unit triangle. */
export class PolynomialSpace {
  readonly functions: readonly Polynomial[];
  /** The matrix of |u|₂² on the normal triangle. */
  readonly energy: Matrix<Rational>;

  constructor({ vertices }: NormalTriangle, degree: number, progress?: Progress) {
    this.functions = vanishingAtCorners(degree);
    const basis = referenceBasis(createCell('triangle', vertices), this.functions);
    this.energy = hessianMatrix(basis, progress);
  }

  valuesAt(point: FloatPoint): Rational[] {
    const [x, y] = point.map(exactValue);
    return this.functions.map((f) => f.evaluate({ x, y }));
  }

  /** u(point)² / |u|₂² for the combination u with these weights. It is at most (C^L)². */
  squaredQuotient(weights: readonly Rational[], point: FloatPoint): Rational {
    const [s, t] = point.map(exactValue);
    if ([s, t, Q.sub(Q.one, Q.add(s, t))].some((weight) => sign(weight) < 0)) {
      throw new RangeError('the point lies outside the triangle');
    }
    if (weights.length !== this.functions.length) throw new RangeError('the weights do not fit');
    const value = dot(Q, weights, this.valuesAt(point));
    const [pushed] = multiplyMatrices(Q, [weights], this.energy);
    return Q.div(Q.mul(value, value), dot(Q, pushed, weights));
  }
}
