import { gcd } from '../rationals/integer.js';
import { checkpoint } from '../../base/limits.js';
import { symmetricRemainder } from '../rationals/modular.js';
import { Polynomial } from './polynomial.js';
import { divisionByZero, numerator, Q } from '../rationals/rational.js';
import { largestCoefficient, type Exponents } from './terms.js';
import { denseGcd, denseQuotient, fromDense, toDense } from './univariate.js';

/** dividend / divisor if that is a polynomial. */
export function tryDivide(dividend: Polynomial, divisor: Polynomial): Polynomial | undefined {
  if (divisor.isZero()) throw divisionByZero();
  if (divisor.equals(Polynomial.ONE) || dividend.isZero()) return dividend;
  if (divisor.isConstant()) return dividend.scale(Q.inverse(divisor.constantTerm()));
  if (divisor.variables.some((name) => divisor.degree(name) > dividend.degree(name)))
    return undefined;
  const [name] = dividend.variables;
  if (dividend.variables.length === 1) {
    // By Gauss's lemma, the quotient by a primitive polynomial has integer coefficients.
    const quotient = denseQuotient(toDense(dividend), toDense(divisor.primitivePart()));
    const inverse = Q.inverse(divisor.content());
    return quotient && fromDense(name, quotient, dividend.denominator).scale(inverse);
  }
  const remainder = dividend.coefficientsIn(name);
  const parts = divisor.coefficientsIn(name);
  const top = parts.length - 1;
  const quotient = new Array<Polynomial>(remainder.length - top);
  for (let shift = quotient.length - 1; shift >= 0; shift--) {
    checkpoint();
    const factor = tryDivide(remainder[shift + top], parts[top]);
    if (!factor) return undefined;
    for (let i = 0; i < top; i++)
      remainder[shift + i] = remainder[shift + i].sub(factor.mul(parts[i]));
    quotient[shift] = factor;
  }
  const isExact = remainder.slice(0, top).every((part) => part.isZero());
  return isExact ? Polynomial.fromCoefficients(name, quotient) : undefined;
}

/** For a divisor that is known to divide. */
export function divideExactly(dividend: Polynomial, divisor: Polynomial): Polynomial {
  const quotient = tryDivide(dividend, divisor);
  if (!quotient) throw new RangeError(`${divisor} does not divide ${dividend}`);
  return quotient;
}

/** Whether some power of `name` has a non-zero number for its coefficient. */
function hasConstantCoefficient({ variables, exponents }: Polynomial, name: string): boolean {
  const axis = variables.indexOf(name);
  const isConstant: boolean[] = [];
  for (const term of exponents) {
    const isPure = term.every((power, other) => other === axis || power === 0);
    isConstant[term[axis]] = isPure && (isConstant[term[axis]] ?? true);
  }
  return isConstant.includes(true);
}

/** The greatest common divisor, normalised as by `primitivePart`. */
export function polynomialGcd(a: Polynomial, b: Polynomial): Polynomial {
  if (a.isZero()) return b.primitivePart();
  if (b.isZero()) return a.primitivePart();
  if (!a.variables.some((name) => b.variables.includes(name))) return Polynomial.ONE;
  for (const [one, other] of [
    [a, b],
    [b, a],
  ]) {
    const unshared = one.variables.find((name) => !other.variables.includes(name));
    if (unshared === undefined) continue;
    if (hasConstantCoefficient(one, unshared)) return Polynomial.ONE;
    return gcdOfPolynomials([other, ...one.coefficientsIn(unshared)]);
  }
  if (a.variables.length === 1) return fromDense(a.variables[0], denseGcd(toDense(a), toDense(b)));
  const [small, large] = a.exponents.length <= b.exponents.length ? [a, b] : [b, a];
  if (tryDivide(large, small)) return small.primitivePart();
  return heuristicGcd(a.primitivePart(), b.primitivePart());
}

/** Short polynomials come first: they often end the search at once. */
export function gcdOfPolynomials(polynomials: readonly Polynomial[]): Polynomial {
  let divisor = Polynomial.ZERO;
  for (const next of polynomials.toSorted((p, q) => p.exponents.length - q.exponents.length)) {
    divisor = polynomialGcd(divisor, next);
    if (divisor.equals(Polynomial.ONE)) break;
  }
  return divisor;
}

/**
 * Char, Geddes and Gonnet's GCDHEU: set one variable to an integer ξ, and read the gcd of the images
 * as digits in base ξ. For ξ > 2·min(‖a‖, ‖b‖) + 1, a result that divides both is the gcd.
 */
function heuristicGcd(a: Polynomial, b: Polynomial): Polynomial {
  const [name] = a.variables;
  const [normA, normB] = [largestCoefficient(a), largestCoefficient(b)];
  for (let base = 2n * (normA < normB ? normA : normB) + 29n; ; base = base * 37n + 11n) {
    const [imageA, imageB] = [a, b].map((polynomial) => polynomial.substitute({ [name]: base }));
    const content = gcd(numerator(imageA.content()), numerator(imageB.content()));
    const image = polynomialGcd(imageA, imageB).scale(content);
    const exponents: Exponents[] = [];
    const digits: bigint[] = [];
    image.coefficients.forEach((coefficient, index) => {
      for (let rest = coefficient, power = 0; rest !== 0n; power++) {
        const digit = symmetricRemainder(rest, base);
        exponents.push([power, ...image.exponents[index]]);
        digits.push(digit);
        rest = (rest - digit) / base;
      }
    });
    const candidate = Polynomial.fromIntegers(
      [name, ...image.variables],
      exponents,
      digits,
    ).primitivePart();
    if (tryDivide(a, candidate) && tryDivide(b, candidate)) return candidate;
  }
}

/** The remainder of degree below the divisor's in `name`. The divisor holds no other variable. */
export function polynomialRemainder(
  dividend: Polynomial,
  divisor: Polynomial,
  name: string,
): Polynomial {
  const remainder = dividend.coefficientsIn(name);
  const parts = divisor.coefficientsIn(name).map((part) => part.constantTerm());
  const top = parts.length - 1;
  for (let shift = remainder.length - parts.length; shift >= 0; shift--) {
    checkpoint();
    const factor = remainder[shift + top].scale(Q.inverse(parts[top]));
    for (let i = 0; i < top; i++)
      remainder[shift + i] = remainder[shift + i].sub(factor.scale(parts[i]));
  }
  return Polynomial.fromCoefficients(name, remainder.slice(0, top));
}
