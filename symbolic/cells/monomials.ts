// Many polynomials at once, as the rows of a matrix with a column for each monomial. Evaluating,
// integrating and changing coordinates are then matrix products.
import type { Field } from '../algebra/rationals/field.js';
import { checkpoint, requireWithinLimit } from '../base/limits.js';
import { buildMatrix, type Matrix } from '../algebra/matrices/matrix.js';
import { overCommonPolynomial } from '../algebra/matrices/functions.js';
import { coordinateNames } from '../base/names.js';
import { Polynomial } from '../algebra/polynomials/polynomial.js';
import { RationalFunction } from '../algebra/polynomials/rational-function.js';
import { Q, type Rational } from '../algebra/rationals/rational.js';
import type { AffineMap } from './affine-map.js';
import type { Exact } from './cell.js';
import { monomialIntegral } from './integrals.js';
import { compareIndices, range, totalDegree, type MultiIndex } from './multi-index.js';
import type { Shape } from './reference-cell.js';

/** A list of monomials by ascending degree that holds every divisor of each. The first is 1. */
export class Monomials {
  readonly exponents: readonly MultiIndex[];
  /** `lowered[axis][j]` is the place of monomial j divided by that coordinate, or -1. */
  readonly lowered: readonly (readonly number[])[];
  private readonly places: ReadonlyMap<string, number>;

  /** The shortest such list that holds `wanted`. */
  constructor(
    readonly dimension: number,
    wanted: Iterable<MultiIndex>,
  ) {
    const found = new Map<string, MultiIndex>();
    const add = (term: MultiIndex): unknown => found.set(term.join(), term);
    for (const term of [range(dimension).fill(0), ...wanted]) add(term);
    for (const term of found.values()) {
      term.forEach((power, axis) => power > 0 && add(term.with(axis, power - 1)));
    }
    this.exponents = [...found.values()].sort(
      (a, b) => totalDegree(a) - totalDegree(b) || compareIndices(b, a),
    );
    this.places = new Map(this.exponents.map((term, place) => [term.join(), place]));
    this.lowered = range(dimension).map((axis) =>
      this.exponents.map((term) =>
        term[axis] ? this.placeOf(term.with(axis, term[axis] - 1)) : -1,
      ),
    );
  }

  /** The monomials that these polynomials in the coordinates need. */
  static of(dimension: number, polynomials: readonly Polynomial[]): Monomials {
    const coordinates = coordinateNames(dimension);
    return new Monomials(
      dimension,
      polynomials.flatMap((polynomial) => polynomial.integerTerms(coordinates).exponents),
    );
  }

  get size(): number {
    return this.exponents.length;
  }

  /** -1 if it is not in the list. */
  placeOf(term: MultiIndex): number {
    return this.places.get(term.join()) ?? -1;
  }

  /** Something for each monomial: `one` for 1, then from that of the monomial over a coordinate. */
  private recur<V>(one: V, times: (lower: V, axis: number) => V): V[] {
    const values = [one];
    for (let place = 1; place < this.size; place++) {
      const axis = this.exponents[place].findIndex((power) => power > 0);
      values.push(times(values[this.lowered[axis][place]], axis));
    }
    return values;
  }

  valuesAt<T>(field: Field<T>, point: readonly T[]): T[] {
    return this.recur(field.one, (lower, axis) =>
      field.isZero(lower) ? lower : field.mul(lower, point[axis]),
    );
  }

  coefficientsOf(polynomial: Polynomial): Rational[] {
    const row = new Array<Rational>(this.size).fill(Q.zero);
    for (const { exponents, coefficient } of polynomial.terms(coordinateNames(this.dimension))) {
      row[this.placeOf(exponents)] = coefficient;
    }
    return row;
  }

  /** The polynomial in the coordinates that has these coefficients. */
  combine(row: readonly Exact[]): RationalFunction {
    const coordinates = coordinateNames(this.dimension);
    if (row.every((entry): entry is Rational => !(entry instanceof RationalFunction))) {
      const terms = row.map((coefficient, j) => ({ coefficient, exponents: this.exponents[j] }));
      const nonZero = terms.filter((term) => !Q.isZero(term.coefficient));
      return RationalFunction.of(Polynomial.fromTerms(coordinates, nonZero));
    }
    // Over the least common denominator, no factor of it divides all the numerators.
    const { numerators, denominator } = overCommonPolynomial(row as RationalFunction[]);
    const terms = numerators.map((entry, j) =>
      entry.mul(Polynomial.fromIntegers(coordinates, [this.exponents[j]], [1n])),
    );
    return RationalFunction.fromCoprime(Polynomial.sum(terms), denominator);
  }

  /** Each monomial at `map(s)`, as a row of coefficients of the monomials in s. */
  composedWith<T>(field: Field<T>, map: AffineMap<T>): { monomials: Monomials; rows: T[][] } {
    type Image = Map<string, { term: MultiIndex; value: T }>;
    const dimension = map.jacobian[0].length;
    const constant = range(dimension).fill(0);
    const one: Image = new Map([[constant.join(), { term: constant, value: field.one }]]);
    let termCount = 0;
    const images = this.recur(one, (lower, axis) => {
      checkpoint();
      const image: Image = new Map();
      [map.origin[axis], ...map.jacobian[axis]].forEach((factor, k) => {
        if (field.isZero(factor)) return;
        for (const known of lower.values()) {
          const term = k === 0 ? known.term : known.term.with(k - 1, known.term[k - 1] + 1);
          const [key, product] = [term.join(), field.mul(known.value, factor)];
          const earlier = image.get(key);
          image.set(key, { term, value: earlier ? field.add(earlier.value, product) : product });
        }
      });
      requireWithinLimit('terms', (termCount += image.size));
      return image;
    });
    const terms = images.flatMap((image) => [...image.values()].map(({ term }) => term));
    const monomials = new Monomials(dimension, terms);
    const rows = images.map((image) => {
      const row = new Array<T>(monomials.size).fill(field.zero);
      for (const { term, value } of image.values()) row[monomials.placeOf(term)] = value;
      return row;
    });
    return { monomials, rows };
  }

  /** The integrals over the unit cell of each of these monomials times each of `other`. */
  productIntegrals(shape: Shape, other: Monomials): Matrix<Rational> {
    const known = new Map<string, Rational>();
    return buildMatrix(this.size, other.size, (i, j) => {
      const term = this.exponents[i].map((power, axis) => power + other.exponents[j][axis]);
      const key = term.join();
      const integral = known.get(key) ?? monomialIntegral(shape, term);
      known.set(key, integral);
      return integral;
    });
  }
}
