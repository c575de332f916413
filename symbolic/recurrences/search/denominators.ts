import { divideExactly, polynomialGcd } from '../../algebra/polynomials/division.js';
import type { Polynomial } from '../../algebra/polynomials/polynomial.js';
import type { Factor } from '../../algebra/roots/linear-factors.js';
import { factorsOf } from '../proof/factors.js';
import { shiftOf } from '../proof/terms.js';

/** Factors of a denominator are matched if they differ by a shift of at most this. */
const LARGEST_DISPERSION = 30;

/** Shifts that are tried when a factor that is not linear is split further. */
const NEARBY = [1, -1, 2, -2, 3, -3];

export const shifted = (polynomial: Polynomial, index: string, offset: number): Polynomial =>
  polynomial.substitute(shiftOf(index, offset));

function splitFurther(polynomial: Polynomial, index: string): Polynomial[] {
  if (polynomial.degree(index) <= 1) return [polynomial];
  const others = [
    polynomial.derivative(index),
    ...NEARBY.map((offset) => shifted(polynomial, index, offset)),
  ];
  for (const other of others) {
    const common = polynomialGcd(polynomial, other);
    if (common.degree(index) > 0)
      return [common, divideExactly(polynomial, common)].flatMap((part) =>
        splitFurther(part, index),
      );
  }
  return [polynomial];
}

/** The factors that hold `index` of the least common multiple of some polynomials. */
export function commonFactors(polynomials: readonly Polynomial[], index: string): Factor[] {
  const highest = new Map<string, Factor>();
  for (const whole of polynomials.filter((polynomial) => polynomial.degree(index) > 0)) {
    const own = new Map<string, number>();
    for (const { polynomial, power } of factorsOf(whole)) {
      for (const part of splitFurther(polynomial, index).filter((p) => p.degree(index) > 0)) {
        const key = `${part.primitivePart()}`;
        const total = power + (own.get(key) ?? 0);
        own.set(key, total);
        if (total > (highest.get(key)?.power ?? 0))
          highest.set(key, { polynomial: part.primitivePart(), power: total });
      }
    }
  }
  return [...highest.values()];
}

/**
 * Abramov's bound on the denominator of a solution g of a first-order system. If g(k) comes from
 * g(k + 1) with the denominator a(k), and from g(k - 1) with b(k), then that of g divides both
 * a(k) a(k + 1) ··· and b(k) b(k - 1) ···.
 */
export function universalDenominator(
  a: readonly Factor[],
  b: readonly Factor[],
  index: string,
): Factor[] {
  const [rising, falling] = [a, b].map((factors, side) => {
    const product = new Map<string, Factor>();
    for (const factor of factors) {
      for (let offset = 0; offset <= LARGEST_DISPERSION; offset++) {
        const polynomial = shifted(factor.polynomial, index, side ? -offset : offset);
        const power = factor.power + (product.get(`${polynomial}`)?.power ?? 0);
        product.set(`${polynomial}`, { polynomial, power });
      }
    }
    return product;
  });
  return [...rising].flatMap(([key, { polynomial, power }]) => {
    const other = falling.get(key);
    return other ? [{ polynomial, power: Math.min(power, other.power) }] : [];
  });
}
