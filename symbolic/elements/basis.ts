import { InputError } from '../base/errors.js';
import {
  fromRationals,
  mapMatrix,
  multiplyMatrices,
  transpose,
  type Matrix,
} from '../algebra/matrices/matrix.js';
import { coordinateNames } from '../base/names.js';
import type { Polynomial } from '../algebra/polynomials/polynomial.js';
import { RationalFunction } from '../algebra/polynomials/rational-function.js';
import { rational, type Rational } from '../algebra/rationals/rational.js';
import { applyMap } from '../cells/affine-map.js';
import { bernsteinConversion, bernsteinDegree } from '../cells/bernstein.js';
import { requireCoordinates, type Cell, type Exact } from '../cells/cell.js';
import { pullBack } from '../cells/integrals.js';
import { Monomials } from '../cells/monomials.js';
import { range, type MultiIndex } from '../cells/multi-index.js';

/**
 * A list of polynomial functions on a cell. They are stored in the reference coordinates, where
 * integrals are simple, while values and derivatives are those on the cell itself.
 */
export interface Basis<T extends Exact = Rational> {
  readonly cell: Cell<T>;
  readonly monomials: Monomials;
  /** One matrix for each vector component, with a row per function and a column per monomial. */
  readonly components: readonly Matrix<T>[];
}

/** From polynomials in the reference coordinates; a vector is a list of them. */
export function referenceBasis<T extends Exact>(
  cell: Cell<T>,
  functions: readonly Polynomial[] | Matrix<Polynomial>,
): Basis<T> {
  const vectors = functions.map((entry) => [entry].flat());
  const monomials = Monomials.of(cell.dimension, vectors.flat());
  const components = transpose(vectors).map((component) =>
    fromRationals(
      cell.field,
      component.map((polynomial) => monomials.coefficientsOf(polynomial)),
    ),
  );
  return { cell, monomials, components };
}

/** From vectors of polynomials in the cell's own coordinates, whose coefficients may hold parameters. */
export function physicalBasis(
  cell: Cell<RationalFunction>,
  functions: Matrix<RationalFunction>,
): Basis<RationalFunction> {
  const coordinates = coordinateNames(cell.dimension);
  const terms = mapMatrix(functions, (f) => {
    const { numerator, denominator } = pullBack(f.numerator, cell.fromReference, coordinates);
    let parts = [{ exponents: [] as number[], part: numerator }];
    for (const name of coordinates) {
      parts = parts.flatMap(({ exponents, part }) =>
        part
          .coefficientsIn(name)
          .map((c, power) => ({ exponents: [...exponents, power], part: c })),
      );
    }
    const below = denominator.mul(f.denominator);
    return parts.map(({ exponents, part }) => ({
      exponents,
      value: RationalFunction.quotient(part, below),
    }));
  });
  const monomials = new Monomials(
    cell.dimension,
    terms.flat(2).map((term) => term.exponents),
  );
  const components = mapMatrix(transpose(terms), (list) => {
    const row = new Array<RationalFunction>(monomials.size).fill(RationalFunction.ZERO);
    for (const { exponents, value } of list) row[monomials.placeOf(exponents)] = value;
    return row;
  });
  return { cell, monomials, components };
}

export function basisSize(basis: Basis<Exact>): number {
  return basis.components[0].length;
}

/** The linear combinations of the functions that the rows of `weights` give. */
export function combineFunctions<T extends Exact>(basis: Basis<T>, weights: Matrix<T>): Basis<T> {
  const { cell, components } = basis;
  return { ...basis, components: components.map((c) => multiplyMatrices(cell.field, weights, c)) };
}

/** Each function, as a vector, multiplied by `matrix`. */
export function transformVectors<T extends Exact>(basis: Basis<T>, matrix: Matrix<T>): Basis<T> {
  const { field } = basis.cell;
  const products = range(basisSize(basis)).map((row) =>
    multiplyMatrices(
      field,
      matrix,
      basis.components.map((component) => component[row]),
    ),
  );
  return { ...basis, components: transpose(products) };
}

function differentiateOnce<T extends Exact>(basis: Basis<T>, axis: number): Basis<T> {
  const { cell, monomials } = basis;
  const { field } = cell;
  // The chain rule: each reference coordinate contributes with its slope along the axis.
  const steps = cell.toReference.jacobian.flatMap((slopes, along) =>
    monomials.exponents.flatMap((term, from) => {
      if (term[along] === 0 || field.isZero(slopes[axis])) return [];
      const factor = field.mul(slopes[axis], field.fromRational(rational(term[along])));
      return [{ from, factor, term: monomials.exponents[monomials.lowered[along][from]] }];
    }),
  );
  const lower = new Monomials(
    cell.dimension,
    steps.map(({ term }) => term),
  );
  const matrix = monomials.exponents.map(() => new Array<T>(lower.size).fill(field.zero));
  for (const { from, factor, term } of steps) matrix[from][lower.placeOf(term)] = factor;
  const components = basis.components.map((rows) => multiplyMatrices(field, rows, matrix));
  return { cell, monomials: lower, components };
}

/** The partial derivatives, of order `orders[axis]` along each axis. */
export function differentiateBasis<T extends Exact>(basis: Basis<T>, orders: MultiIndex): Basis<T> {
  const { dimension } = basis.cell;
  if (orders.length !== dimension || !orders.every((n) => Number.isInteger(n) && n >= 0)) {
    const example = range(dimension).map((axis) => (axis === 0 ? 1 : 0));
    const rule = `one order from 0 up for each of the ${dimension} axes, as in ${example.join()}`;
    throw new InputError('derivative', `a derivative needs ${rule}; found ${orders.join()}`);
  }
  let result = basis;
  orders.forEach((order, axis) => {
    // One derivative past the degree makes everything zero.
    const steps = Math.min(order, bernsteinDegree('simplex', result.monomials.exponents) + 1);
    for (let step = 0; step < steps; step++) result = differentiateOnce(result, axis);
  });
  return result;
}

/** Applies rows of values on the monomials: a column per function, or per function and component. */
function applyRows<T extends Exact>(basis: Basis<T>, rows: Matrix<T>): T[][] {
  return multiplyMatrices(basis.cell.field, rows, transpose(transpose(basis.components).flat()));
}

/** A row for each point of the cell's own space, and a column for each function (and component). */
export function tabulate<T extends Exact>(basis: Basis<T>, points: Matrix<T>): T[][] {
  const { field, toReference, dimension } = basis.cell;
  requireCoordinates('point', points, dimension);
  return applyRows(
    basis,
    points.map((point) => basis.monomials.valuesAt(field, applyMap(field, toReference, point))),
  );
}

/** A row for each Bernstein coefficient, so that it maps degrees of freedom to coefficients. */
export function bernsteinMatrix<T extends Exact>(
  basis: Basis<T>,
  degree = bernsteinDegree(basis.cell.shape, basis.monomials.exponents),
): T[][] {
  const { cell, monomials } = basis;
  const conversion = bernsteinConversion(cell, degree, monomials.exponents);
  return applyRows(basis, fromRationals(cell.field, conversion));
}

/** For each function, its components in x, y, z (x1, x2, ... past three dimensions). */
export function basisFunctions<T extends Exact>(basis: Basis<T>): RationalFunction[][] {
  const { field, toReference } = basis.cell;
  const { monomials, rows } = basis.monomials.composedWith(field, toReference);
  return transpose(
    basis.components.map((component) =>
      multiplyMatrices(field, component, rows).map((row) => monomials.combine(row)),
    ),
  );
}

/** The functions of a scalar basis on a rational cell. */
export function basisPolynomials(basis: Basis): Polynomial[] {
  if (basis.components.length > 1) throw new InputError('vector', 'the basis is vector-valued');
  return basisFunctions(basis).map(([value]) => value.numerator);
}
