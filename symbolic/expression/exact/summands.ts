import { Polynomial } from '../../algebra/polynomials/polynomial.js';
import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import { numerator, rational, type Rational } from '../../algebra/rationals/rational.js';
import type { Value } from './atoms.js';

/** coefficient · monomial; the monomial of the constant term is 1. */
export interface Summand {
  readonly coefficient: Rational;
  readonly monomial: Value;
}

/** An exponent or angle as a sum, so that a^(m+n) can become a^m · a^n. */
export function summands(value: Value): Summand[] {
  const { numerator: top, denominator } = value;
  if (!value.isPolynomial()) {
    return [
      {
        coefficient: top.content(),
        monomial: RationalFunction.fromCoprime(top.primitivePart(), denominator),
      },
    ];
  }
  return top.terms().map(({ exponents, coefficient }) => ({
    coefficient,
    monomial: RationalFunction.of(Polynomial.fromIntegers(top.variables, [exponents], [1n])),
  }));
}

/** A summand as count · unit, with an integer count of at most `largest` in size. */
export function asMultiple(
  { coefficient, monomial }: Summand,
  largest: number,
): { count: number; unit: Value } {
  if (coefficient.n > largest) {
    return {
      count: Number(coefficient.s),
      unit: monomial.scale(rational(coefficient.n, coefficient.d)),
    };
  }
  return {
    count: Number(numerator(coefficient)),
    unit: monomial.scale(rational(1n, coefficient.d)),
  };
}

const LARGEST_TRIAL_DIVISOR = 10_000n;

/** A positive rational as powers of small primes, and of what is left above and below the line. */
export function primePowers(value: Rational): { base: bigint; power: number }[] {
  const factors: { base: bigint; power: number }[] = [];
  for (const [whole, direction] of [
    [value.n, 1],
    [value.d, -1],
  ] as const) {
    let rest = whole;
    for (
      let base = 2n;
      base <= LARGEST_TRIAL_DIVISOR && base * base <= rest;
      base += base === 2n ? 1n : 2n
    ) {
      let power = 0;
      while (rest % base === 0n) {
        // Squaring the divisor removes a high power in few steps.
        let [divisor, count] = [base, 1];
        while (rest % (divisor * divisor) === 0n) [divisor, count] = [divisor * divisor, 2 * count];
        rest /= divisor;
        power += count;
      }
      if (power > 0) factors.push({ base, power: direction * power });
    }
    if (rest > 1n) factors.push({ base: rest, power: direction });
  }
  return factors;
}
