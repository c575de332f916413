// Exact integrals of polynomials. Variables other than the coordinates are parameters.
import { InputError } from '../base/errors.js';
import { factorial } from '../algebra/rationals/integer.js';
import { determinant, multiplyMatrices, transpose } from '../algebra/matrices/matrix.js';
import { coordinateNames } from '../base/names.js';
import { Polynomial } from '../algebra/polynomials/polynomial.js';
import { RationalFunction, substituteFunctions } from '../algebra/polynomials/rational-function.js';
import { rational, type Rational } from '../algebra/rationals/rational.js';
import type { AffineMap } from './affine-map.js';
import { entityMap, toFunction, type Cell, type Exact } from './cell.js';
import { totalDegree, type MultiIndex } from './multi-index.js';
import {
  referenceVertices,
  type Entity,
  type ReferenceCell,
  type Shape,
} from './reference-cell.js';

/** The integral of x^exponents over the unit cube, or the unit simplex (Dirichlet's formula). */
export function monomialIntegral(shape: Shape, exponents: MultiIndex): Rational {
  const product = (factor: (power: number) => bigint): bigint =>
    exponents.reduce((total, power) => total * factor(power), 1n);
  return shape === 'cube'
    ? rational(
        1n,
        product((power) => BigInt(power + 1)),
      )
    : rational(product(factorial), factorial(totalDegree(exponents) + exponents.length));
}

/** The integral over the unit simplex or cube in `coordinates`, as a polynomial in the rest. */
export function integrateOverUnitCell(
  shape: Shape,
  polynomial: Polynomial,
  coordinates: readonly string[],
): Polynomial {
  const axes = coordinates.map((name) => polynomial.variables.indexOf(name));
  const terms = polynomial.exponents.map((exponents, index) => {
    const { n, d } = monomialIntegral(
      shape,
      axes.map((axis) => exponents[axis] ?? 0),
    );
    return {
      exponents: exponents.map((power, axis) => (axes.includes(axis) ? 0 : power)),
      coefficient: rational(polynomial.coefficients[index] * n, polynomial.denominator * d),
    };
  });
  return Polynomial.fromTerms(polynomial.variables, terms);
}

/** polynomial(map(s)), with `from` naming the polynomial's coordinates and `to` those of s. */
export function pullBack(
  polynomial: Polynomial,
  map: AffineMap<Exact>,
  from: readonly string[],
  to: readonly string[] = from,
): RationalFunction {
  const images = from.map((name, axis) => {
    const slopes = map.jacobian[axis].map((slope, k) =>
      toFunction(slope).mul(RationalFunction.variable(to[k])),
    );
    return [name, RationalFunction.sum([toFunction(map.origin[axis]), ...slopes])] as const;
  });
  return substituteFunctions(polynomial, Object.fromEntries(images));
}

function integrateImage(
  shape: Shape,
  polynomial: Polynomial,
  map: AffineMap<Exact>,
): RationalFunction {
  const coordinates = coordinateNames(map.origin.length);
  const local = coordinates.slice(0, map.jacobian[0].length);
  const { numerator, denominator } = pullBack(polynomial, map, coordinates, local);
  return RationalFunction.quotient(integrateOverUnitCell(shape, numerator, local), denominator);
}

/**
 * The integral over a cell of a polynomial in x, y, z (x1, x2, ... past three dimensions).
 *
 * @example integrateOverCell(createCell('triangle'), Polynomial.variable('x')) // 1/6
 */
export function integrateOverCell<T extends Exact>(
  cell: Cell<T>,
  polynomial: Polynomial,
): RationalFunction {
  const integral = integrateImage(cell.shape, polynomial, cell.fromReference);
  return integral.mul(toFunction(cell.volumeRatio));
}

/** The number coefficient · sqrt(radicand). */
export interface Surd {
  readonly coefficient: RationalFunction;
  readonly radicand: RationalFunction;
}

/** The entity with these vertices, given in any order. */
export function faceThrough(cell: ReferenceCell, given: readonly number[]): Entity {
  const vertices = [...new Set(given)].sort((a, b) => a - b);
  const corners = referenceVertices(cell);
  const isValid = vertices.length > 0 && vertices.length === given.length;
  if (isValid && vertices.every((vertex) => corners[vertex] !== undefined)) {
    if (cell.shape === 'simplex') return { dimension: vertices.length - 1, vertices };
    const { length: dimension } = corners[vertices[0]].filter((entry, axis) =>
      vertices.some((vertex) => corners[vertex][axis] !== entry),
    );
    if (vertices.length === 2 ** dimension) return { dimension, vertices };
  }
  throw new InputError('face', `the ${cell.name} has no face with vertices ${given.join(', ')}`);
}

/** The integral over the face, of any dimension, with these vertices in any order. */
export function integrateOverFace<T extends Exact>(
  cell: Cell<T>,
  vertices: readonly number[],
  polynomial: Polynomial,
): Surd {
  const map = entityMap(cell, faceThrough(cell, vertices));
  const gram =
    vertices.length > 1 ? multiplyMatrices(cell.field, transpose(map.jacobian), map.jacobian) : [];
  return {
    coefficient: integrateImage(cell.shape, polynomial, map),
    radicand: toFunction(determinant(cell.field, gram)),
  };
}
