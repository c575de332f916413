// Quotients and powers of forms. They are valid at the generic points of a region: for all values
// of the integer variables, and almost all values of the real ones.
import { Polynomial } from '../../../algebra/polynomials/polynomial.js';
import { RationalFunction } from '../../../algebra/polynomials/rational-function.js';
import { tryDivide } from '../../../algebra/polynomials/division.js';
import { sign } from '../../../algebra/rationals/rational.js';
import {
  factorLinear,
  type Factor as PolynomialFactor,
} from '../../../algebra/roots/linear-factors.js';
import { unsupported } from '../../../expression/exact/conditions.js';
import { primePowers } from '../../../expression/exact/summands.js';
import { aboveZero, atLeastZero, plus } from '../regions/inequalities.js';
import type { Region } from '../regions/region.js';
import { asCount, Form, type Base, type Term } from './form.js';

/** The factors of a rational function, with negative powers for those below the line. */
export function factorsOf({ numerator, denominator }: RationalFunction): PolynomialFactor[] {
  const below = factorLinear(denominator).factors.map((f) => ({ ...f, power: -f.power }));
  return [...factorLinear(numerator).factors, ...below];
}

function requireGenericallyNonzero(region: Region, factor: Polynomial): void {
  if (region.varies(factor) || region.isNonzero(factor) || !region.isZero(factor)) return;
  throw unsupported('a denominator vanishes');
}

/** 1 / (the product of the divisors). The values of the integers where one vanishes are cut off. */
export function over(region: Region, ...divisors: Polynomial[]): RationalFunction {
  for (const divisor of divisors) {
    if (divisor.isZero()) throw unsupported('a denominator vanishes');
    for (const { polynomial } of factorLinear(divisor).factors) {
      requireGenericallyNonzero(region, polynomial);
    }
  }
  return RationalFunction.of(divisors.reduce((a, b) => a.mul(b), Polynomial.ONE)).inverse();
}

/** 1 / term, for a term that is known to be nonzero at the generic points. */
export function reciprocal({ coefficient, factors }: Term): Form {
  const inverted = factors.map((factor) => ({ ...factor, exponent: factor.exponent.neg() }));
  return Form.ofTerms([{ coefficient: coefficient.inverse(), factors: inverted }]);
}

export function inverse(region: Region, form: Form): Form {
  const term = form.single;
  if (term.factors.some(({ base }) => base.kind === 'member' || base.kind === 'opaque')) {
    throw unsupported('a denominator may vanish');
  }
  over(region, term.coefficient.numerator);
  return reciprocal(term);
}

/** (-1)^exponent, for an exponent with integer coefficients in the integer variables. */
export function alternating(exponent: Polynomial): Form {
  return Form.raised({ kind: 'sign' }, exponent);
}

export function powerOfTwo(exponent: Polynomial): Form {
  return Form.raised({ kind: 'polynomial', value: Polynomial.constant(2) }, exponent);
}

/** 1 or -1 if the value never has the other sign, and otherwise 0. */
export function sideOf(region: Region, value: Polynomial): number {
  if (region.shows(atLeastZero(value))) return 1;
  return region.shows(atLeastZero(value.neg())) ? -1 : 0;
}

/** The value or its negative, whichever is shown not to be negative. */
export function oriented(region: Region, value: Polynomial): Polynomial {
  return sideOf(region, value) < 0 ? value.neg() : value;
}

function isPositive(region: Region, base: Base): boolean {
  if (base.kind === 'polynomial') return sideOf(region, base.value) > 0;
  if (base.kind === 'gamma') return region.shows(aboveZero(base.value));
  return base.kind === 'pi' || base.kind === 'exp';
}

/** base^exponent. Unless the exponent is whole, each factor of the base must have a known sign. */
export function power(region: Region, base: Form, exponent: Polynomial): Form {
  const count = asCount(exponent);
  if (count !== undefined) return count >= 0 ? base.pow(count) : inverse(region, base).pow(-count);
  if (base.isZero()) {
    if (region.showsAfterCuts(aboveZero(exponent))) return base;
    if (region.isZero(exponent)) return Form.ONE;
    throw unsupported('a negative power of zero');
  }
  const { coefficient, factors } = base.single;
  const isWhole = region.isWhole(exponent);
  const unknownSign = (): Error => unsupported('the sign of the base of a power is not known');
  const content = coefficient.numerator.content();
  let isNegative = sign(content) < 0;
  const parts = primePowers(content).map(({ base: prime, power }) =>
    Form.raised({ kind: 'polynomial', value: Polynomial.constant(prime) }, exponent.scale(power)),
  );
  for (const { polynomial, power } of factorsOf(coefficient)) {
    requireGenericallyNonzero(region, polynomial);
    const side = sideOf(region, polynomial);
    if (side === 0 && !isWhole) throw unknownSign();
    if (side < 0 && power % 2 !== 0) isNegative = !isNegative;
    const value = side < 0 ? polynomial.neg() : polynomial;
    parts.push(Form.raised({ kind: 'polynomial', value }, exponent.scale(power)));
  }
  for (const factor of factors) {
    const isInteger = isWhole && !['member', 'opaque'].includes(factor.base.kind);
    if (!isInteger && !isPositive(region, factor.base)) throw unknownSign();
    parts.push(Form.raised(factor.base, factor.exponent.mul(exponent)));
  }
  if (isNegative && !isWhole) throw unknownSign();
  return Form.product(isNegative ? [alternating(exponent), ...parts] : parts);
}

function multiplicity(value: Polynomial, factor: Polynomial): number {
  let count = 0;
  for (let rest = tryDivide(value, factor); rest; rest = tryDivide(rest, factor)) count++;
  return count;
}

/** The term as base^order · rest, where the rest has neither a zero nor a pole of that base. */
export function takePower(term: Term, base: Polynomial): { order: Polynomial; rest: Term } {
  const { numerator, denominator } = term.coefficient;
  const whole = multiplicity(numerator, base) - multiplicity(denominator, base);
  const factor = term.factors.find(
    (f) => f.base.kind === 'polynomial' && f.base.value.equals(base),
  );
  return {
    order: plus(factor?.exponent ?? Polynomial.ZERO, whole),
    rest: {
      coefficient: term.coefficient.mul(RationalFunction.of(base).pow(-whole)),
      factors: term.factors.filter((other) => other !== factor),
    },
  };
}
