import { factorLinear, type Factor } from '../algebra/roots/linear-factors.js';
import type { Polynomial } from '../algebra/polynomials/polynomial.js';
import type { RationalFunction } from '../algebra/polynomials/rational-function.js';
import { sign, type Rational } from '../algebra/rationals/rational.js';
import { build, type Expression } from './syntax.js';

/** How a variable to a positive power is written. */
export type PowerWriter = (name: string, power: number) => Expression;

export const plainPower: PowerWriter = (name, power) =>
  build.power(build.variable(name), build.number(power));

/** coefficient · above / below, with the sign in front and the denominator below the line. */
function fraction(
  coefficient: Rational,
  above: Expression[],
  below: Expression[] = [],
): Expression {
  const size = build.divide(
    build.multiply([build.number(coefficient.n), ...above]),
    build.multiply([build.number(coefficient.d), ...below]),
  );
  return sign(coefficient) < 0 ? build.negate(size) : size;
}

/** Expanded, highest total degree first. */
export function fromPolynomial(
  polynomial: Polynomial,
  write: PowerWriter = plainPower,
): Expression {
  const terms = polynomial.terms().map(({ exponents, coefficient }) => {
    const powers = polynomial.variables.flatMap((name, axis) =>
      exponents[axis] > 0 ? [write(name, exponents[axis])] : [],
    );
    return {
      degree: exponents.reduce((sum, power) => sum + power, 0),
      term: fraction(coefficient, powers),
    };
  });
  return build.add(terms.sort((a, b) => b.degree - a.degree).map(({ term }) => term));
}

/** With the content and the linear factors pulled out. */
export function fromRationalFunction(
  value: RationalFunction,
  write: PowerWriter = plainPower,
): Expression {
  const writeFactor = ({ polynomial, power }: Factor): Expression =>
    polynomial.exponents.length === 1
      ? write(polynomial.variables[0], power)
      : build.power(fromPolynomial(polynomial, write), build.number(power));
  const [above, below] = [value.numerator, value.denominator].map(factorLinear);
  const isBareSum =
    value.isPolynomial() &&
    above.content.n === 1n &&
    above.content.d === 1n &&
    above.factors.length === 1 &&
    above.factors[0].power === 1;
  if (isBareSum) return fromPolynomial(value.numerator, write);
  return fraction(above.content, above.factors.map(writeFactor), below.factors.map(writeFactor));
}
