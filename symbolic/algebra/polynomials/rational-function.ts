import type { Field } from '../rationals/field.js';
import { divideExactly, polynomialGcd } from './division.js';
import { Polynomial, type Scalar } from './polynomial.js';
import { compareVariables } from './variable-order.js';
import { divisionByZero, Q, type Rational } from '../rationals/rational.js';

/**
 * An immutable quotient of polynomials in lowest terms. The denominator is its own primitive part,
 * so equal functions have equal fields.
 */
export class RationalFunction {
  static readonly ZERO = new RationalFunction(Polynomial.ZERO, Polynomial.ONE);
  static readonly ONE = new RationalFunction(Polynomial.ONE, Polynomial.ONE);

  private constructor(
    readonly numerator: Polynomial,
    readonly denominator: Polynomial,
  ) {}

  static of(value: Polynomial | Scalar): RationalFunction {
    const numerator = value instanceof Polynomial ? value : Polynomial.constant(value);
    return new RationalFunction(numerator, Polynomial.ONE);
  }

  static variable(name: string): RationalFunction {
    return RationalFunction.of(Polynomial.variable(name));
  }

  static quotient(numerator: Polynomial, denominator: Polynomial): RationalFunction {
    if (denominator.isZero()) throw divisionByZero();
    const common = polynomialGcd(numerator, denominator);
    return RationalFunction.fromCoprime(
      divideExactly(numerator, common),
      divideExactly(denominator, common),
    );
  }

  /** For a numerator and denominator that are known to have no common factor. */
  static fromCoprime(numerator: Polynomial, denominator: Polynomial): RationalFunction {
    if (denominator.isZero()) throw divisionByZero();
    if (numerator.isZero()) return RationalFunction.ZERO;
    const content = denominator.content();
    if (Q.equals(content, Q.one)) return new RationalFunction(numerator, denominator);
    return new RationalFunction(numerator.scale(Q.inverse(content)), denominator.primitivePart());
  }

  /** Adds in a balanced tree, so that the operands of each gcd have like sizes. */
  static sum(parts: readonly RationalFunction[]): RationalFunction {
    if (parts.length <= 1) return parts[0] ?? RationalFunction.ZERO;
    const half = parts.length >> 1;
    return RationalFunction.sum(parts.slice(0, half)).add(RationalFunction.sum(parts.slice(half)));
  }

  get variables(): readonly string[] {
    if (this.isPolynomial()) return this.numerator.variables;
    const names = new Set([...this.numerator.variables, ...this.denominator.variables]);
    return [...names].sort(compareVariables);
  }

  isZero(): boolean {
    return this.numerator.isZero();
  }

  isPolynomial(): boolean {
    return this.denominator.isConstant();
  }

  /** The value, if no variable occurs. */
  asRational(): Rational | undefined {
    return this.isPolynomial() && this.numerator.isConstant()
      ? this.numerator.constantTerm()
      : undefined;
  }

  equals(other: RationalFunction): boolean {
    return this.numerator.equals(other.numerator) && this.denominator.equals(other.denominator);
  }

  add(other: RationalFunction): RationalFunction {
    if (this.isPolynomial() && other.isPolynomial()) {
      return RationalFunction.of(this.numerator.add(other.numerator));
    }
    // Only a factor common to both denominators can cancel.
    const common = polynomialGcd(this.denominator, other.denominator);
    const ownPart = divideExactly(this.denominator, common);
    const otherPart = divideExactly(other.denominator, common);
    const top = this.numerator.mul(otherPart).add(other.numerator.mul(ownPart));
    const cancelled = polynomialGcd(top, common);
    return RationalFunction.fromCoprime(
      divideExactly(top, cancelled),
      ownPart.mul(divideExactly(other.denominator, cancelled)),
    );
  }

  neg(): RationalFunction {
    return new RationalFunction(this.numerator.neg(), this.denominator);
  }

  sub(other: RationalFunction): RationalFunction {
    return this.add(other.neg());
  }

  mul(other: RationalFunction): RationalFunction {
    if (this.isPolynomial() && other.isPolynomial()) {
      return RationalFunction.of(this.numerator.mul(other.numerator));
    }
    const first = polynomialGcd(this.numerator, other.denominator);
    const second = polynomialGcd(other.numerator, this.denominator);
    return RationalFunction.fromCoprime(
      divideExactly(this.numerator, first).mul(divideExactly(other.numerator, second)),
      divideExactly(this.denominator, second).mul(divideExactly(other.denominator, first)),
    );
  }

  scale(factor: Scalar): RationalFunction {
    return RationalFunction.fromCoprime(this.numerator.scale(factor), this.denominator);
  }

  inverse(): RationalFunction {
    return RationalFunction.fromCoprime(this.denominator, this.numerator);
  }

  div(other: RationalFunction): RationalFunction {
    return this.mul(other.inverse());
  }

  /** For an integer exponent. */
  pow(exponent: number): RationalFunction {
    if (exponent < 0) return this.inverse().pow(-exponent);
    return new RationalFunction(this.numerator.pow(exponent), this.denominator.pow(exponent));
  }

  derivative(name: string): RationalFunction {
    const { numerator, denominator } = this;
    const slope = denominator.derivative(name);
    if (slope.isZero()) return RationalFunction.quotient(numerator.derivative(name), denominator);
    const common = polynomialGcd(denominator, slope);
    const rest = divideExactly(denominator, common);
    return RationalFunction.quotient(
      numerator
        .derivative(name)
        .mul(rest)
        .sub(numerator.mul(divideExactly(slope, common))),
      denominator.mul(rest),
    );
  }

  /** Replaces the named variables, all at once. Fails if the denominator becomes zero. */
  substitute(values: Readonly<Record<string, RationalFunction>>): RationalFunction {
    return substituteFunctions(this.numerator, values).div(
      substituteFunctions(this.denominator, values),
    );
  }

  /** The value at a point that gives every variable. */
  evaluate(point: Readonly<Record<string, Scalar>>): Rational {
    return Q.div(this.numerator.evaluate(point), this.denominator.evaluate(point));
  }

  toString(): string {
    return this.isPolynomial() ? `${this.numerator}` : `(${this.numerator})/(${this.denominator})`;
  }
}

/** `polynomial` with rational functions for some of its variables. */
export function substituteFunctions(
  polynomial: Polynomial,
  values: Readonly<Record<string, RationalFunction>>,
): RationalFunction {
  const names = polynomial.variables.filter((name) => Object.hasOwn(values, name));
  const degrees = names.map((name) => polynomial.degree(name));
  // Horner's rule on the homogenised polynomial needs no gcd until the end.
  const cleared = (part: Polynomial, level: number): Polynomial => {
    if (level === names.length || part.isZero()) return part;
    const { numerator, denominator } = values[names[level]];
    const coefficients = part.coefficientsIn(names[level]);
    let total = Polynomial.ZERO;
    let weight = Polynomial.ONE;
    for (let power = degrees[level]; power >= 0; power--) {
      const coefficient = cleared(coefficients[power] ?? Polynomial.ZERO, level + 1);
      total = total.mul(numerator).add(coefficient.mul(weight));
      if (power > 0) weight = weight.mul(denominator);
    }
    return total;
  };
  const denominator = names.reduce(
    (product, name, level) => product.mul(values[name].denominator.pow(degrees[level])),
    Polynomial.ONE,
  );
  return RationalFunction.quotient(cleared(polynomial, 0), denominator);
}

/** The field of rational functions. */
export const RATIONAL_FUNCTIONS: Field<RationalFunction> = {
  zero: RationalFunction.ZERO,
  one: RationalFunction.ONE,
  fromRational: (value) => RationalFunction.of(value),
  add: (a, b) => a.add(b),
  sub: (a, b) => a.sub(b),
  mul: (a, b) => a.mul(b),
  div: (a, b) => a.div(b),
  neg: (a) => a.neg(),
  isZero: (a) => a.isZero(),
};
