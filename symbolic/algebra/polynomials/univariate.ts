// Dense integer polynomials in one variable, as coefficients from the constant term up.
import { gcd, gcdOfAll } from '../rationals/integer.js';
import { checkpoint } from '../../base/limits.js';
import {
  gcdModulo,
  inverseModulo,
  residue,
  symmetricRemainder,
  wordPrimes,
} from '../rationals/modular.js';
import { Polynomial } from './polynomial.js';

/** The last coefficient is not zero; the zero polynomial is []. */
export type Dense = readonly bigint[];

/** A polynomial in at most one variable, times its (positive) denominator. */
export function toDense(polynomial: Polynomial): bigint[] {
  if (polynomial.variables.length > 1) throw new RangeError('more than one variable');
  const dense = new Array<bigint>(polynomial.degree() + 1).fill(0n);
  polynomial.exponents.forEach(([power = 0], index) => {
    dense[power] = polynomial.coefficients[index];
  });
  return dense;
}

export function fromDense(name: string, dense: Dense, denominator = 1n): Polynomial {
  const exponents = dense.map((_, power) => [power]);
  return Polynomial.fromIntegers([name], exponents, dense, denominator);
}

export function denseDerivative(dense: Dense): bigint[] {
  return dense.slice(1).map((coefficient, index) => coefficient * BigInt(index + 1));
}

/** Divided by the gcd of the coefficients, and with a positive leading one. */
function densePrimitivePart(dense: Dense): bigint[] {
  const divisor = dense[dense.length - 1] < 0n ? -gcdOfAll(dense) : gcdOfAll(dense);
  return dense.map((coefficient) => coefficient / divisor);
}

/** The quotient if it is a polynomial with integer coefficients. */
export function denseQuotient(dividend: Dense, divisor: Dense): bigint[] | undefined {
  const remainder = [...dividend];
  const top = divisor.length - 1;
  const isMonic = divisor[top] === 1n;
  const quotient = new Array<bigint>(Math.max(0, dividend.length - top));
  for (let shift = quotient.length - 1; shift >= 0; shift--) {
    if (top > 50) checkpoint();
    const factor = isMonic ? remainder[shift + top] : remainder[shift + top] / divisor[top];
    if (!isMonic && factor * divisor[top] !== remainder[shift + top]) return undefined;
    for (let i = 0; i < top; i++) remainder[shift + i] -= factor * divisor[i];
    quotient[shift] = factor;
  }
  return remainder.slice(0, top).every((value) => value === 0n) ? quotient : undefined;
}

/**
 * The primitive gcd of two non-zero polynomials, from its images modulo primes. No image has a
 * lower degree than the gcd, so a candidate of that degree which divides both is the gcd.
 */
export function denseGcd(a: Dense, b: Dense): bigint[] {
  const leading = gcd(a[a.length - 1], b[b.length - 1]);
  const primes = wordPrimes();
  let lifted: bigint[] = [];
  let modulus = 1n;
  for (;;) {
    checkpoint();
    const prime = primes.next().value;
    const scale = residue(leading, prime);
    if (scale === 0) continue;
    const reduce = (dense: Dense): number[] => dense.map((value) => residue(value, prime));
    const image = gcdModulo(reduce(a), reduce(b), prime);
    if (image.length === 1) return [1n];
    if (modulus > 1n && image.length > lifted.length) continue;
    if (image.length !== lifted.length) [lifted, modulus] = [image.map(() => 0n), 1n];

    const inverse = inverseModulo(residue(modulus, prime), prime);
    const steps = image.map((value, i) => {
      const gap = (value * scale + prime - residue(lifted[i], prime)) % prime;
      return symmetricRemainder(BigInt(gap * inverse), BigInt(prime));
    });
    lifted = lifted.map((value, i) => value + steps[i] * modulus);
    modulus *= BigInt(prime);
    if (steps.some((step) => step !== 0n)) continue;
    const candidate = densePrimitivePart(lifted);
    if (denseQuotient(a, candidate) && denseQuotient(b, candidate)) return candidate;
  }
}

/** The primitive polynomial with the same roots, each simple. */
export function squareFreePart(dense: Dense): bigint[] {
  const primitive = densePrimitivePart(dense);
  if (primitive.length <= 2) return primitive;
  return denseQuotient(primitive, denseGcd(primitive, denseDerivative(primitive))) as bigint[];
}
