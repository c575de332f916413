// The example of Li, "Lagrange interpolation and finite element superconvergence", section 4.
import { InputError } from '../../../symbolic/base/errors.js';
import { binomial } from '../../../symbolic/algebra/rationals/integer.js';
import { coordinateNames } from '../../../symbolic/base/names.js';
import { Polynomial } from '../../../symbolic/algebra/polynomials/polynomial.js';
import { Q, rational, type Rational } from '../../../symbolic/algebra/rationals/rational.js';
import { barycentricCoordinates } from '../../../symbolic/cells/bernstein.js';
import { integrateOverUnitCell } from '../../../symbolic/cells/integrals.js';
import { range } from '../../../symbolic/cells/multi-index.js';
import { fromPolynomial } from '../../../symbolic/expression/from-algebra.js';
import { build, type Expression } from '../../../symbolic/expression/syntax.js';

export interface LiExample {
  /** (1 − Σ x_i)^(k+1−d) · Π x_i, which has degree k + 1 and vanishes on the boundary. */
  readonly u: Expression;
  /** The square of the bound (4.7), below which |I_h u − u_h|₁ cannot lie on the `li` mesh. */
  lowerBoundSquared(n: number): Rational;
}

const productOf = (factors: readonly Polynomial[]): Polynomial =>
  factors.reduce((product, factor) => product.mul(factor), Polynomial.ONE);

/**
 * The solution for which P_k with k > d is not superclose, and the proved lower bound.
 *
 * @example liExample(2, 3).lowerBoundSquared(1) // 4/161595
 */
export function liExample(dimension: number, degree: number): LiExample {
  if (![dimension, degree].every(Number.isInteger) || dimension < 2 || degree <= dimension) {
    throw new InputError(
      'example',
      `Li's example needs P_k in d >= 2 dimensions with k > d, not k = ${degree} and d = ${dimension}`,
    );
  }
  const names = coordinateNames(dimension);
  const [rest, ...coordinates] = barycentricCoordinates(names);
  const integral = (integrand: Polynomial): Rational =>
    integrateOverUnitCell('simplex', integrand, names).constantTerm();
  const pairing = (v: Polynomial, w: Polynomial): Rational =>
    integral(Polynomial.sum(names.map((name) => v.derivative(name).mul(w.derivative(name)))));

  // On a corner simplex, scaled to the unit one: the interpolation error (4.3), and the test function.
  const planes = range(degree - dimension + 1).map((j) =>
    rest.sub(Polynomial.constant(rational(j, degree))),
  );
  const error = productOf([...coordinates, ...planes]);
  const bubble = productOf([rest, ...coordinates]);
  const nu = Q.add(integral(bubble.pow(2)), pairing(bubble, bubble));
  const constant = Q.div(Q.pow(pairing(error, bubble), 2), nu);
  return {
    u: build.multiply([
      build.power(fromPolynomial(rest), build.number(degree + 1 - dimension)),
      ...names.map((name) => build.variable(name)),
    ]),
    lowerBoundSquared(n) {
      const corners = binomial(n + dimension - 1, dimension);
      return Q.mul(constant, rational(corners, BigInt(n) ** BigInt(2 * degree + dimension)));
    },
  };
}
