// Binomials, rising factorials and products through Γ, with their exact meaning at negative integers.
import { Polynomial } from '../../../algebra/polynomials/polynomial.js';
import { RationalFunction } from '../../../algebra/polynomials/rational-function.js';
import { factorial } from '../../../algebra/rationals/integer.js';
import { Q } from '../../../algebra/rationals/rational.js';
import { factorLinear } from '../../../algebra/roots/linear-factors.js';
import { risingFactorial } from '../../../expression/exact/factorials.js';
import { asInteger, plus, type Region } from '../region.js';
import { avoidsIntegers, requireThat } from '../regular.js';
import {
  constant,
  gamma,
  geometric,
  multiply,
  raise,
  type MemberAtom,
  type Sequence,
} from '../terms.js';
import { asRationalFunction, reciprocal, regular } from './values.js';

const { ONE, of } = RationalFunction;

/** Whether Γ(form + 1) is finite on the whole region. Otherwise form < 0 on all of it. */
function hasFactorial(form: Polynomial, region: Region): boolean {
  return !region.isLinear(form) || avoidsIntegers(form) || region.decide(form);
}

/** a (a + 1) ··· (a + count - 1), for an integer count ≥ 0. */
export function pochhammer(a: Polynomial, count: Polynomial, region: Region): Sequence {
  requireThat(region.decide(count), 'a rising factorial may have a negative count');
  const given = asInteger(count);
  if (given !== undefined) return constant(risingFactorial(of(a), given));
  if (hasFactorial(plus(a, -1), region))
    return regular(multiply(gamma(a.add(count)), gamma(a, -1)), region);
  const mirrored = plus(a.neg(), 1);
  return regular(
    multiply(geometric(ONE.neg(), count), gamma(mirrored), gamma(mirrored.sub(count), -1)),
    region,
  );
}

export function binomial(top: Polynomial, bottom: Polynomial, region: Region): Sequence {
  const given = asInteger(bottom);
  if (given !== undefined) {
    if (given < 0) return [];
    return constant(risingFactorial(of(plus(top, 1 - given)), given).div(of(factorial(given))));
  }
  const below = gamma(plus(bottom, 1), -1);
  if (!region.isWhole(bottom) || hasFactorial(top, region)) {
    const above = regular(gamma(plus(top, 1)), region);
    return multiply(above, regular(multiply(below, gamma(plus(top.sub(bottom), 1), -1)), region));
  }
  if (!region.decide(bottom)) return [];
  return multiply(geometric(ONE.neg(), bottom), pochhammer(top.neg(), bottom, region), below);
}

/** The product of a rational function of `index` that splits into linear factors. */
export function product(
  body: Sequence,
  index: string,
  lower: Polynomial,
  count: Polynomial,
  region: Region,
): Sequence {
  const value = asRationalFunction(body);
  if (value.isZero()) return region.decide(plus(count, -1)) ? [] : constant(ONE);
  const [above, below] = [value.numerator, value.denominator].map((part) => {
    const { content, factors } = factorLinear(part);
    const products = factors.map(({ polynomial, power }) => {
      if (polynomial.degree(index) === 0) return raise(geometric(of(polynomial), count), power);
      const slope = polynomial.derivative(index);
      requireThat(slope.isConstant(), 'the factors of a product are not linear in its index');
      const first = polynomial
        .substitute({ [index]: lower })
        .scale(Q.inverse(slope.constantTerm()));
      return raise(multiply(geometric(of(slope), count), pochhammer(first, count, region)), power);
    });
    return regular(multiply(geometric(of(content), count), ...products), region);
  });
  return multiply(above, reciprocal(below, region));
}

/** An orthogonal polynomial at an end of its interval, where it is a binomial: DLMF table 18.6.1. */
export function valueAtEnd(
  { family, degree, parameters, argument }: MemberAtom,
  region: Region,
): Sequence | undefined {
  const over = (shift: Polynomial): Sequence => binomial(degree.add(shift), degree, region);
  if (family === 'laguerre') return argument.isZero() ? over(parameters[0]) : undefined;
  if (family === 'hermite' || !argument.pow(2).equals(ONE)) return undefined;
  const sign = geometric(argument, degree);
  if (family === 'chebyshev') return sign;
  if (family === 'gegenbauer')
    return multiply(sign, over(parameters[0].scale(2).sub(Polynomial.ONE)));
  return family === 'jacobi'
    ? multiply(sign, over(parameters[argument.equals(ONE) ? 0 : 1]))
    : undefined;
}
