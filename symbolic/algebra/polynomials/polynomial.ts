import { bitLength, gcd, gcdOfAll, integerPower, requireShort } from '../rationals/integer.js';
import { checkpoint, requireWithinLimit } from '../../base/limits.js';
import {
  numerator,
  overCommonDenominator,
  Q,
  rational,
  rationalToText,
  sign,
  ZERO,
  type Rational,
} from '../rationals/rational.js';
import { powerOfTerms } from './terms-power.js';
import {
  addTerms,
  areSame,
  collectTerms,
  degreesOf,
  multiplyTerms,
  scaleTerms,
  totalDegreeOf,
  type Exponents,
  type Terms,
} from './terms.js';
import { compareVariables, unionOfVariables } from './variable-order.js';

/** A rational, or an integer in either of JavaScript's types. */
export type Scalar = Rational | bigint | number;

export interface Term {
  readonly exponents: Exponents;
  readonly coefficient: Rational;
}

function scalarToRational(value: Scalar): Rational {
  return typeof value === 'object' ? value : rational(value);
}

/**
 * An immutable polynomial over the rationals in named variables, stored as integer coefficients
 * over one denominator. The form is canonical: `variables` lists exactly those that occur, sorted.
 */
export class Polynomial implements Terms {
  static readonly ZERO = new Polynomial([], [], [], 1n);
  static readonly ONE = new Polynomial([], [[]], [1n], 1n);

  private constructor(
    readonly variables: readonly string[],
    readonly exponents: readonly Exponents[],
    readonly coefficients: readonly bigint[],
    readonly denominator: bigint,
  ) {}

  static constant(value: Scalar): Polynomial {
    const exact = scalarToRational(value);
    return exact.n === 0n ? Polynomial.ZERO : new Polynomial([], [[]], [numerator(exact)], exact.d);
  }

  static variable(name: string): Polynomial {
    return new Polynomial([name], [[1]], [1n], 1n);
  }

  /** From terms in any order; `exponents[i]` belongs to `variables[i]`. */
  static fromTerms(variables: readonly string[], terms: readonly Term[]): Polynomial {
    const { numerators, denominator } = overCommonDenominator(terms.map((t) => t.coefficient));
    const exponents = terms.map((term) => term.exponents);
    return Polynomial.fromIntegers(variables, exponents, numerators, denominator);
  }

  /** As `fromTerms`, for integer coefficients over one positive denominator. */
  static fromIntegers(
    variables: readonly string[],
    exponents: readonly Exponents[],
    coefficients: readonly bigint[],
    denominator = 1n,
  ): Polynomial {
    const sorted = variables.toSorted(compareVariables);
    const source = sorted.map((name) => variables.indexOf(name));
    const arranged = source.every((from, to) => from === to)
      ? exponents
      : exponents.map((term) => source.map((from) => term[from]));
    return Polynomial.reduce(
      sorted,
      collectTerms({ exponents: arranged, coefficients }),
      denominator,
    );
  }

  /** c[0] + c[1]·name + c[2]·name² + ..., where the c[i] may hold other variables. */
  static fromCoefficients(name: string, c: readonly (Scalar | Polynomial)[]): Polynomial {
    return Polynomial.sum(
      c.map((value, power) => {
        const monomial = Polynomial.fromIntegers([name], [[power]], [1n]);
        return value instanceof Polynomial ? monomial.mul(value) : monomial.scale(value);
      }),
    );
  }

  /** Adds in a balanced tree, which keeps a sum of many terms near linear in time. */
  static sum(parts: readonly Polynomial[]): Polynomial {
    if (parts.length <= 1) return parts[0] ?? Polynomial.ZERO;
    const half = parts.length >> 1;
    return Polynomial.sum(parts.slice(0, half)).add(Polynomial.sum(parts.slice(half)));
  }

  private static reduce(
    variables: readonly string[],
    terms: Terms,
    denominator: bigint,
  ): Polynomial {
    if (terms.exponents.length === 0) return Polynomial.ZERO;
    requireShort(terms.coefficients[0]);
    requireShort(denominator);
    const common = gcdOfAll(terms.coefficients, denominator);
    const coefficients =
      common === 1n ? terms.coefficients : terms.coefficients.map((c) => c / common);
    const occurs = variables.map((_, axis) => terms.exponents.some((term) => term[axis] > 0));
    if (!occurs.includes(false)) {
      return new Polynomial(variables, terms.exponents, coefficients, denominator / common);
    }
    const keep = <T>(list: readonly T[]): T[] => list.filter((_, axis) => occurs[axis]);
    return new Polynomial(
      keep(variables),
      terms.exponents.map(keep),
      coefficients,
      denominator / common,
    );
  }

  /** The integer terms, with exponents in the order of `variables`, which must hold all of ours. */
  integerTerms(variables: readonly string[]): Terms {
    if (areSame(variables, this.variables)) return this;
    const source = variables.map((name) => this.variables.indexOf(name));
    const missing = this.variables.find((name) => !variables.includes(name));
    if (missing !== undefined) throw new RangeError(`the polynomial also depends on ${missing}`);
    const exponents = this.exponents.map((term) =>
      source.map((from) => (from < 0 ? 0 : term[from])),
    );
    return { exponents, coefficients: this.coefficients };
  }

  terms(variables: readonly string[] = this.variables): Term[] {
    return this.integerTerms(variables).exponents.map((exponents, index) => ({
      exponents,
      coefficient: rational(this.coefficients[index], this.denominator),
    }));
  }

  isZero(): boolean {
    return this.coefficients.length === 0;
  }

  isConstant(): boolean {
    return this.variables.length === 0;
  }

  /** The value where all variables are zero. */
  constantTerm(): Rational {
    const last = this.exponents.length - 1;
    if (last < 0 || this.exponents[last].some((power) => power > 0)) return ZERO;
    return rational(this.coefficients[last], this.denominator);
  }

  /** The degree in `name`, or the total degree without it; -1 for the zero polynomial. */
  degree(name?: string): number {
    if (this.isZero()) return -1;
    if (name === undefined) return totalDegreeOf(this);
    const axis = this.variables.indexOf(name);
    if (axis <= 0) return axis < 0 ? 0 : this.exponents[0][0];
    return this.exponents.reduce((highest, term) => Math.max(highest, term[axis]), 0);
  }

  equals(other: Polynomial): boolean {
    return (
      this.denominator === other.denominator &&
      areSame(this.variables, other.variables) &&
      areSame(this.coefficients, other.coefficients) &&
      this.exponents.every((term, index) => areSame(term, other.exponents[index]))
    );
  }

  add(other: Polynomial): Polynomial {
    if (this.isZero()) return other;
    if (other.isZero()) return this;
    const variables = unionOfVariables(this.variables, other.variables);
    const common = gcd(this.denominator, other.denominator);
    const terms = addTerms(
      scaleTerms(this.integerTerms(variables), other.denominator / common),
      scaleTerms(other.integerTerms(variables), this.denominator / common),
    );
    return Polynomial.reduce(variables, terms, (this.denominator / common) * other.denominator);
  }

  neg(): Polynomial {
    const { coefficients } = scaleTerms(this, -1n);
    return new Polynomial(this.variables, this.exponents, coefficients, this.denominator);
  }

  sub(other: Polynomial): Polynomial {
    return this.add(other.neg());
  }

  mul(other: Polynomial): Polynomial {
    if (this.isZero() || other.isZero()) return Polynomial.ZERO;
    if (other.isConstant()) return this.times(other.coefficients[0], other.denominator);
    if (this.isConstant()) return other.times(this.coefficients[0], this.denominator);
    const variables = unionOfVariables(this.variables, other.variables);
    const terms = multiplyTerms(this.integerTerms(variables), other.integerTerms(variables));
    const denominator = this.denominator * other.denominator;
    return Polynomial.reduce(variables, terms, denominator);
  }

  scale(factor: Scalar): Polynomial {
    const exact = scalarToRational(factor);
    return exact.n === 0n ? Polynomial.ZERO : this.times(numerator(exact), exact.d);
  }

  private times(top: bigint, bottom: bigint): Polynomial {
    if (top === bottom) return this;
    return Polynomial.reduce(this.variables, scaleTerms(this, top), this.denominator * bottom);
  }

  /** For an integer exponent ≥ 0. */
  pow(exponent: number): Polynomial {
    if (exponent === 0) return Polynomial.ONE;
    if (exponent === 1) return this;
    if (this.isConstant()) return Polynomial.constant(Q.pow(this.constantTerm(), exponent));
    const { exponents, coefficients } = powerOfTerms(this, exponent);
    const denominator = integerPower(this.denominator, BigInt(exponent));
    return new Polynomial(this.variables, exponents, coefficients, denominator);
  }

  derivative(name: string, order = 1): Polynomial {
    if (order === 0) return this;
    const axis = this.variables.indexOf(name);
    const exponents: Exponents[] = [];
    const coefficients: bigint[] = [];
    this.exponents.forEach((term, index) => {
      if (axis < 0 || term[axis] < order) return;
      let coefficient = this.coefficients[index];
      for (let step = 0; step < order; step++) coefficient *= BigInt(term[axis] - step);
      exponents.push(term.with(axis, term[axis] - order));
      coefficients.push(coefficient);
    });
    return Polynomial.reduce(this.variables, { exponents, coefficients }, this.denominator);
  }

  /** The antiderivative that vanishes at name = 0. */
  antiderivative(name: string): Polynomial {
    const integrated = this.coefficientsIn(name).map((c, power) => c.scale(rational(1, power + 1)));
    return Polynomial.fromCoefficients(name, [0, ...integrated]);
  }

  /** The coefficients of name⁰, name¹, ... as polynomials in the other variables; [] for zero. */
  coefficientsIn(name: string): Polynomial[] {
    const axis = this.variables.indexOf(name);
    if (axis < 0) return this.isZero() ? [] : [this];
    const groups: { exponents: Exponents[]; coefficients: bigint[] }[] = [];
    for (let left = this.degree(name); left >= 0; left--)
      groups.push({ exponents: [], coefficients: [] });
    this.exponents.forEach((term, index) => {
      groups[term[axis]].exponents.push(term.toSpliced(axis, 1));
      groups[term[axis]].coefficients.push(this.coefficients[index]);
    });
    const others = this.variables.toSpliced(axis, 1);
    return groups.map((group) => Polynomial.reduce(others, group, this.denominator));
  }

  /** Replaces the named variables, all at once. */
  substitute(values: Readonly<Record<string, Polynomial | Scalar>>): Polynomial {
    const name = this.variables.find((variable) => Object.hasOwn(values, variable));
    if (name === undefined) return this;
    checkpoint();
    const value = values[name];
    const replacement = value instanceof Polynomial ? value : Polynomial.constant(value);
    return this.coefficientsIn(name).reduceRight(
      (total, coefficient) => total.mul(replacement).add(coefficient.substitute(values)),
      Polynomial.ZERO,
    );
  }

  /** The value at a point that gives every variable. */
  evaluate(point: Readonly<Record<string, Scalar>>): Rational {
    const degrees = degreesOf(this, this.variables.length);
    let denominator = this.denominator;
    // With value = n/d and degree m, powers[k] = n^k · d^(m-k) keeps the sum in integers.
    const powers = this.variables.map((name, axis) => {
      if (!Object.hasOwn(point, name)) throw new RangeError(`no value for ${name}`);
      const value = scalarToRational(point[name]);
      requireWithinLimit('bits', (bitLength(value.n) - 1) * degrees[axis]);
      const table = [integerPower(value.d, BigInt(degrees[axis]))];
      denominator *= table[0];
      for (let k = 0; k < degrees[axis]; k++) table.push((table[k] / value.d) * numerator(value));
      return table;
    });
    let total = 0n;
    this.exponents.forEach((term, index) => {
      let product = this.coefficients[index];
      for (let axis = 0; axis < term.length; axis++) product *= powers[axis][term[axis]];
      total += product;
    });
    return rational(total, denominator);
  }

  /** The rational c for which this / c has coprime integer coefficients, the first one positive. */
  content(): Rational {
    if (this.isZero()) return ZERO;
    const divisor = gcdOfAll(this.coefficients);
    return rational(this.coefficients[0] < 0n ? -divisor : divisor, this.denominator);
  }

  primitivePart(): Polynomial {
    if (this.isZero()) return this;
    const divisor = numerator(this.content());
    const coefficients =
      divisor === 1n ? this.coefficients : this.coefficients.map((c) => c / divisor);
    return new Polynomial(this.variables, this.exponents, coefficients, 1n);
  }

  /** Expanded, in the expression language: `x^2 - 1/2*x*y + 3`. */
  toString(): string {
    const parts = this.terms().map(({ exponents, coefficient }, index) => {
      const factors = this.variables
        .map((name, axis) => (exponents[axis] === 1 ? name : `${name}^${exponents[axis]}`))
        .filter((_, axis) => exponents[axis] > 0);
      const size = rationalToText(Q.abs(coefficient));
      if (size !== '1' || factors.length === 0) factors.unshift(size);
      const [plus, minus] = index === 0 ? ['', '-'] : [' + ', ' - '];
      return (sign(coefficient) < 0 ? minus : plus) + factors.join('*');
    });
    return parts.join('') || '0';
  }
}
