import { tryDivide } from '../../algebra/polynomials/division.js';
import type { Polynomial } from '../../algebra/polynomials/polynomial.js';
import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import { Q } from '../../algebra/rationals/rational.js';
import { factorLinear, type Factor } from '../../algebra/roots/linear-factors.js';

const MOST_REMEMBERED = 2000;

const remembered = new Map<string, readonly Factor[]>();

/** The linear factors, and what remains. The same denominators come up again and again. */
export function factorsOf(polynomial: Polynomial): readonly Factor[] {
  const key = `${polynomial.primitivePart()}`;
  if (remembered.size > MOST_REMEMBERED) remembered.clear();
  if (!remembered.has(key)) remembered.set(key, factorLinear(polynomial).factors);
  return remembered.get(key) as readonly Factor[];
}

/** The value times powers of polynomials that are not zero. Linear ones need no gcd. */
export function timesFactors(
  value: RationalFunction,
  factors: readonly Factor[],
): RationalFunction {
  let scalar = Q.one;
  const net = new Map<string, Factor>();
  for (const { polynomial, power } of factors) {
    scalar = Q.mul(scalar, Q.pow(polynomial.content(), power));
    const part = polynomial.primitivePart();
    if (!part.isConstant())
      net.set(`${part}`, { polynomial: part, power: power + (net.get(`${part}`)?.power ?? 0) });
  }
  const parts = [value.numerator.scale(scalar), value.denominator];
  const left: Factor[] = [];
  for (const factor of net.values()) {
    const other = factor.power > 0 ? 1 : 0;
    let { power } = factor;
    for (let part; power !== 0 && (part = tryDivide(parts[other], factor.polynomial));) {
      parts[other] = part;
      power -= Math.sign(power);
    }
    left.push({ ...factor, power });
  }
  for (const { polynomial, power } of left) {
    const own = power > 0 ? 0 : 1;
    parts[own] = parts[own].mul(polynomial.pow(Math.abs(power)));
  }
  return left.every(({ polynomial }) => polynomial.degree() === 1)
    ? RationalFunction.fromCoprime(parts[0], parts[1])
    : RationalFunction.quotient(parts[0], parts[1]);
}
