// The Bernstein basis of a simplex, and its tensor product on a cube. The index α of length d
// stands for λ0^(k − |α|) λ1^α1 ··· λd^αd, and the basis is numbered like `latticePoints`.
import { buildMatrix, transpose } from '../algebra/matrices/shape.js';
import { Polynomial } from '../algebra/polynomials/polynomial.js';
import { Q, rational, type Rational } from '../algebra/rationals/rational.js';
import { InputError } from '../base/errors.js';
import { coordinateNames } from '../base/names.js';
import { binomial } from '../algebra/rationals/integer.js';
import { latticePoints } from './lattice.js';
import { multiIndices, multinomial, totalDegree, type MultiIndex } from './multi-index.js';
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

/** The exponents of λ0, ..., λd in each Bernstein polynomial. That of λ1 runs fastest. */
export function barycentricIndices(dimension: number, degree: number): MultiIndex[] {
  return multiIndices(dimension, degree).map((index) => [degree - totalDegree(index), ...index]);
}

/**
 * The derivative along a vector that has whole barycentric coordinates, as a matrix from coefficients
 * to coefficients. It and the matrices below are in the order of `barycentricIndices`.
 */
export function bernsteinDerivative(degree: number, vector: readonly number[]): Rational[][] {
  return neighbourMatrix(vector.length - 1, degree, (k) => rational(degree * vector[k]));
}

/** From the coefficients of the degree below to those of the same polynomial in this degree. */
export function bernsteinElevation(dimension: number, degree: number): Rational[][] {
  return transpose(neighbourMatrix(dimension, degree, (k, higher) => rational(higher[k], degree)));
}

/** A row for each index α of the degree below, with an entry in the column of each α + e_k. */
function neighbourMatrix(
  dimension: number,
  degree: number,
  entry: (k: number, higher: MultiIndex) => Rational,
): Rational[][] {
  const columns = barycentricIndices(dimension, degree);
  return barycentricIndices(dimension, degree - 1).map((lower) =>
    columns.map((higher) => {
      if (higher.some((part, k) => part < lower[k])) return Q.zero;
      const raised = higher.findIndex((part, k) => part > lower[k]);
      return entry(raised, higher);
    }),
  );
}

/** Means of products. A product is a multiple of a basis function, and all of those have one mean. */
export function bernsteinMass(dimension: number, degree: number): Rational[][] {
  const indices = barycentricIndices(dimension, degree);
  const count = binomial(2 * degree + dimension, dimension);
  const weights = indices.map(multinomial);
  return buildMatrix(indices.length, indices.length, (i, j) => {
    const product = indices[i].map((part, k) => part + indices[j][k]);
    return rational(weights[i] * weights[j], multinomial(product) * count);
  });
}
