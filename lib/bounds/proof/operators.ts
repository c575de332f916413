/** Operations on Bernstein coefficients, as exact matrices rounded once. */
import { multiplyMatrices } from '../../../symbolic/algebra/matrices/matrix.js';
import { transpose } from '../../../symbolic/algebra/matrices/shape.js';
import { Polynomial } from '../../../symbolic/algebra/polynomials/polynomial.js';
import { Q, type Rational } from '../../../symbolic/algebra/rationals/rational.js';
import {
  bernsteinCoefficientOfMonomial,
  bernsteinDerivative,
  bernsteinElevation,
  bernsteinMass,
} from '../../../symbolic/cells/bernstein.js';
import { Monomials } from '../../../symbolic/cells/monomials.js';
import { homogeneousIndices, multiIndices } from '../../../symbolic/cells/multi-index.js';
import { roundedMatrix, type RoundedMatrix } from '../../numeric/ball-vector.js';
import { toDoubleMatrix } from '../../numeric/handover.js';
import { EDGES } from './geometry/triangulation.js';

/** Of the approximation w on each cell, and of the Taylor models of f. */
export const DEGREE = 10;

/** The columns are the Bernstein coefficients of (2λ₁ − 1)ⁱ (2λ₂ − 1)ʲ, in the order of a Taylor model. */
function taylorMatrix(): Rational[][] {
  const [s, t] = ['x', 'y'].map((name) => Polynomial.variable(name).scale(2).sub(Polynomial.ONE));
  const monomials = new Monomials(2, homogeneousIndices(2, DEGREE));
  const powers = monomials.exponents.map(([i, j]) => s.pow(i).mul(t.pow(j)));
  const conversion = multiIndices(2, DEGREE).map((index) =>
    monomials.exponents.map((term) =>
      bernsteinCoefficientOfMonomial('simplex', DEGREE, index, term),
    ),
  );
  return multiplyMatrices(Q, conversion, transpose(powers.map((p) => monomials.coefficientsOf(p))));
}

interface Operators {
  /** `derivatives[m][k]` is along edge k, for a polynomial that is an m-th derivative already. */
  readonly derivatives: readonly (readonly RoundedMatrix[])[];
  /** Applied in turn, they lead from the degree of a second derivative back to `DEGREE`. */
  readonly elevations: readonly RoundedMatrix[];
  readonly fromTaylor: RoundedMatrix;
  readonly cellMass: RoundedMatrix;
  /** For the degree of a first derivative, as is `edgeMass`. */
  readonly gradientMass: RoundedMatrix;
  readonly edgeMass: RoundedMatrix;
}

/** In barycentric coordinates. */
const EDGE_VECTORS = EDGES.map((k) => [0, 0, 0].with((k + 1) % 3, -1).with((k + 2) % 3, 1));

let known: Operators | undefined;

export function operators(): Operators {
  const round = (exact: Rational[][]): RoundedMatrix => roundedMatrix(toDoubleMatrix(exact));
  return (known ??= {
    derivatives: [0, 1, 2].map((m) =>
      EDGE_VECTORS.map((vector) => round(bernsteinDerivative(DEGREE - m, vector))),
    ),
    elevations: [DEGREE - 1, DEGREE].map((degree) => round(bernsteinElevation(2, degree))),
    fromTaylor: round(taylorMatrix()),
    cellMass: round(bernsteinMass(2, DEGREE)),
    gradientMass: round(bernsteinMass(2, DEGREE - 1)),
    edgeMass: round(bernsteinMass(1, DEGREE - 1)),
  });
}
