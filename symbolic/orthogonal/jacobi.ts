// The coefficients c[k] of x^k in the Jacobi polynomial follow from its differential equation:
//   (n - k)(s + k) c[k] = (k + 1)(α - β) c[k+1] - (k + 1)(k + 2) c[k+2],   s = n + α + β + 1,
// downwards from c[n] = (s)_n / (2^n n!), where (s)_k = s (s + 1) ··· (s + k - 1).
import { InputError } from '../base/errors.js';
import { binomial, bitLength, estimateBinomial, factorial } from '../algebra/rationals/integer.js';
import { checkpoint, requireWithinLimit } from '../base/limits.js';
import { Polynomial, type Scalar } from '../algebra/polynomials/polynomial.js';
import { overCommonDenominator, rational, type Rational } from '../algebra/rationals/rational.js';
import { largestCoefficient, multiplicationCost } from '../algebra/polynomials/terms.js';
import { fromDense } from '../algebra/polynomials/univariate.js';

export function requireDegree(n: number): void {
  if (n > 0) requireWithinLimit('degree', n);
  if (Number.isInteger(n) && n >= 0) return;
  throw new InputError('bad-degree', `the degree must be a whole number, 0 or more, not ${n}`);
}

/** About how many bits each step of the recurrence adds to the coefficients. */
function bitsPerStep(n: number, parameters: readonly Polynomial[]): number {
  const sizes = parameters.map(
    (p) => bitLength(largestCoefficient(p)) + 2 * (bitLength(p.denominator) - 1),
  );
  return Math.log2(n + 1) + Math.max(...sizes);
}

/** In integers, with exact divisions. Undefined if some s + k is zero. */
function withRationalParameters(
  n: number,
  parameters: readonly Rational[],
  variable: string,
): Polynomial | undefined {
  const { numerators, denominator: q } = overCommonDenominator(parameters);
  const [a, b] = numerators;
  const shifted = (k: number): bigint => a + b + q * BigInt(n + k + 1); // q (s + k)
  // Every coefficient is a sum of products of binomials in α and β, so (2q²)^n clears them all.
  const c = new Array<bigint>(n + 2).fill(0n);
  c[n] = q ** BigInt(n);
  for (let k = 0; k < n; k++) c[n] = (c[n] * shifted(k)) / BigInt(k + 1);
  if (c[n] === 0n) return undefined;
  for (let k = n - 1; k >= 0; k--) {
    checkpoint();
    const sum = (a - b) * c[k + 1] - q * BigInt(k + 2) * c[k + 2];
    c[k] = (BigInt(k + 1) * sum) / (BigInt(n - k) * shifted(k));
  }
  return fromDense(variable, c, (2n * q * q) ** BigInt(n));
}

function requireAffordable(n: number, parameters: readonly Polynomial[]): void {
  const names = [...new Set(parameters.flatMap((p) => p.variables))];
  const degree = (name?: string): number => Math.max(0, ...parameters.map((p) => p.degree(name)));
  const [total, each] = [degree(), names.map(degree)];
  const monomials = parameters.reduce((count, p) => count + p.coefficients.length, 0);
  const terms = (k: number): number =>
    Math.min(
      estimateBinomial(k * total + names.length, names.length),
      estimateBinomial(k + monomials, monomials),
      each.reduce((count, power) => count * (k * power + 1), 1),
    );
  requireWithinLimit('degree', n * Math.max(1, ...each));
  requireWithinLimit('terms', (n + 1) * terms(n));
  const bits = bitsPerStep(n, parameters);
  let work = 0;
  for (let k = 0; k <= n; k++) {
    work += terms(k) * terms(n - k) * multiplicationCost(k * bits, (n - k) * bits);
  }
  requireWithinLimit('work', work);
}

/**
 * With c[k] = binomial(n, k) (s)_k d[k] / (2^n n!) the recurrence loses its division:
 * d[k] = (α - β) d[k+1] - (n - k - 1)(s + k + 1) d[k+2]. So it holds for every α and β.
 */
function withoutDivision(
  n: number,
  alpha: Polynomial,
  beta: Polynomial,
  variable: string,
): Polynomial {
  requireAffordable(n, [alpha, beta]);
  const [sum, difference] = [alpha.add(beta), alpha.sub(beta)];
  const shifted = (k: number): Polynomial => sum.add(Polynomial.constant(n + k + 1));
  const d = new Array<Polynomial>(n + 2).fill(Polynomial.ZERO).with(n, Polynomial.ONE);
  for (let k = n - 1; k >= 0; k--) {
    checkpoint();
    const factor = shifted(k + 1).scale(n - k - 1);
    d[k] = difference.mul(d[k + 1]).sub(factor.mul(d[k + 2]));
  }
  const c: Polynomial[] = [];
  for (let k = 0, rising = Polynomial.ONE; k <= n; k++) {
    checkpoint();
    if (k > 0) rising = rising.mul(shifted(k - 1));
    c.push(rising.scale(binomial(n, k)).mul(d[k]));
  }
  return Polynomial.fromCoefficients(variable, c).scale(rational(1n, factorial(n) << BigInt(n)));
}

/**
 * The Jacobi polynomial P_n^(α,β), with the value binomial(n + α, n) at 1. The parameters are any
 * rationals or polynomials; if α + β is a negative integer, the degree may fall below n.
 *
 * @example
 * jacobi(1, Polynomial.variable('a'), 0, 'x').toString(); // '1/2*a*x + 1/2*a + x'
 */
export function jacobi(
  n: number,
  alpha: Scalar | Polynomial,
  beta: Scalar | Polynomial,
  variable = 'x',
): Polynomial {
  requireDegree(n);
  const [a, b] = [alpha, beta].map((p) => (p instanceof Polynomial ? p : Polynomial.constant(p)));
  const bits = n * bitsPerStep(n, [a, b]);
  requireWithinLimit('bits', bits);
  if (a.isConstant() && b.isConstant()) {
    const exact = withRationalParameters(n, [a.constantTerm(), b.constantTerm()], variable);
    if (exact) return exact;
  }
  return withoutDivision(n, a, b, variable);
}

/** The Legendre polynomial P_n, with the value 1 at 1. */
export function legendre(n: number, variable = 'x'): Polynomial {
  return jacobi(n, 0, 0, variable);
}

/** The Chebyshev polynomial of the first kind: T_n(cos θ) = cos nθ. */
export function chebyshev(n: number, variable = 'x'): Polynomial {
  // T_n is the multiple of this Jacobi polynomial that has coprime integer coefficients.
  return jacobi(n, rational(-1, 2), rational(-1, 2), variable).primitivePart();
}
