// The Bernstein basis of a simplex, and its tensor product on a cube. The index α of length d
// stands for λ0^(k − |α|) λ1^α1 ··· λd^αd, and the basis is numbered like `latticePoints`.
import { InputError } from '../base/errors.js';
import { multiplyMatrices } from '../algebra/matrices/matrix.js';
import { coordinateNames } from '../base/names.js';
import { Polynomial } from '../algebra/polynomials/polynomial.js';
import { Q, rational, type Rational } from '../algebra/rationals/rational.js';
import type { Cell } from './cell.js';
import { pullBack } from './integrals.js';
import { latticePoints } from './lattice.js';
import { multinomial, totalDegree, type MultiIndex } from './multi-index.js';
import type { ReferenceCell, Shape } from './reference-cell.js';

/** The barycentric coordinates of the unit simplex in these variables: 1 − x − y, x, y. */
export function barycentricCoordinates(coordinates: readonly string[]): Polynomial[] {
  const variables = coordinates.map((name) => Polynomial.variable(name));
  return [Polynomial.ONE.sub(Polynomial.sum(variables)), ...variables];
}

function onSimplex(coordinates: readonly string[], degree: number, index: MultiIndex): Polynomial {
  const monomial = Polynomial.fromIntegers(
    coordinates,
    [index],
    [multinomial([degree - totalDegree(index), ...index])],
  );
  return monomial.mul(barycentricCoordinates(coordinates)[0].pow(degree - totalDegree(index)));
}

/** The Bernstein polynomials of a reference cell. */
export function bernsteinBasis(cell: ReferenceCell, degree: number): Polynomial[] {
  const coordinates = coordinateNames(cell.dimension);
  return latticePoints(cell, degree).map(({ index }) =>
    cell.shape === 'simplex'
      ? onSimplex(coordinates, degree, index)
      : coordinates.reduce(
          (product, name, axis) => product.mul(onSimplex([name], degree, [index[axis]])),
          Polynomial.ONE,
        ),
  );
}

/** The least degree of a Bernstein basis that spans these monomials. */
export function bernsteinDegree(shape: Shape, monomials: readonly MultiIndex[]): number {
  const degrees = monomials.map((m) => (shape === 'cube' ? Math.max(...m) : totalDegree(m)));
  return degrees.reduce((highest, degree) => Math.max(highest, degree), 0);
}

/** The coefficient with `index` of the monomial x^exponents in the basis of this degree. */
export function bernsteinCoefficientOfMonomial(
  shape: Shape,
  degree: number,
  index: MultiIndex,
  exponents: MultiIndex,
): Rational {
  if (exponents.some((power, axis) => power > index[axis])) return Q.zero;
  // The blossom of the monomial at the vertices: a ratio of falling factorials.
  let [top, bottom, used] = [1n, 1n, 0];
  exponents.forEach((power, axis) => {
    if (shape === 'cube') used = 0;
    for (let step = 0; step < power; step++) {
      top *= BigInt(index[axis] - step);
      bottom *= BigInt(degree - used++);
    }
  });
  return rational(top, bottom);
}

/** A row for each Bernstein coefficient, and a column for each monomial. */
export function bernsteinConversion(
  cell: ReferenceCell,
  degree: number,
  monomials: readonly MultiIndex[],
): Rational[][] {
  const least = bernsteinDegree(cell.shape, monomials);
  if (!Number.isInteger(degree) || degree < least) {
    throw new InputError('degree', `the Bernstein degree must be a whole number from ${least} up`);
  }
  return latticePoints(cell, degree).map(({ index }) =>
    monomials.map((term) => bernsteinCoefficientOfMonomial(cell.shape, degree, index, term)),
  );
}

/**
 * The coefficients of a polynomial in the Bernstein basis of a cell. On the cell, its values lie
 * between the least and the largest of them.
 *
 * @example bernsteinCoefficients(createCell('interval'), Polynomial.variable('x'), 2) // 0, 1, 1/2
 */
export function bernsteinCoefficients(
  cell: Cell,
  polynomial: Polynomial,
  degree?: number,
): Rational[] {
  const coordinates = coordinateNames(cell.dimension);
  const other = polynomial.variables.find((name) => !coordinates.includes(name));
  if (other) throw new InputError('variable', `${other} is no coordinate of the ${cell.name}`);
  const terms = pullBack(polynomial, cell.fromReference, coordinates).numerator.terms(coordinates);
  const monomials = terms.map((term) => term.exponents);
  const conversion = bernsteinConversion(
    cell,
    degree ?? bernsteinDegree(cell.shape, monomials),
    monomials,
  );
  const column = terms.map((term) => [term.coefficient]);
  return multiplyMatrices(Q, conversion, column).map(([entry]) => entry ?? Q.zero);
}
