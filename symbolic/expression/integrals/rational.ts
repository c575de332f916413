import { factorLinear } from '../../algebra/roots/linear-factors.js';
import { divideExactly, polynomialGcd, tryDivide } from '../../algebra/polynomials/division.js';
import type { Polynomial } from '../../algebra/polynomials/polynomial.js';
import {
  RationalFunction,
  substituteFunctions,
} from '../../algebra/polynomials/rational-function.js';
import { Q, rational } from '../../algebra/rationals/rational.js';
import { isolateRealRoots } from '../../algebra/roots/real-roots.js';
import { toDense } from '../../algebra/polynomials/univariate.js';
import type { Value } from '../exact/atoms.js';
import { DIVERGENT, weakened, type Failure } from '../exact/conditions.js';
import { polynomialCoefficients, separate } from '../exact/groups.js';
import { divide, power } from '../exact/powers.js';
import type { Session } from '../exact/session.js';
import { requireRegular } from '../exact/regular.js';
import { logarithm } from '../exact/transcendental.js';
import { polarAngle } from '../exact/trigonometry.js';

const { ZERO, of } = RationalFunction;

const coefficientsOf = (polynomial: Polynomial, s: string): Value[] =>
  polynomial.coefficientsIn(s).map((part) => of(part));

/** The integral of c / u^order over [0, 1], for u = start + slope·s without a zero there. */
function poleIntegral(session: Session, c: Value, [start, slope]: Value[], order: number): Value {
  const end = start.add(slope);
  const rise =
    order === 1
      ? logarithm(session, session.reduce(end.div(start)))
      : end
          .pow(1 - order)
          .sub(start.pow(1 - order))
          .scale(rational(1, 1 - order));
  return divide(session, c.mul(rise), slope);
}

/** The integral of (α·s + β) / q over [0, 1], for q = c + b·s + a·s² without a zero there. */
function quadraticIntegral(session: Session, [beta, alpha]: Value[], [c, b, a]: Value[]): Value {
  const half = of(rational(1, 2));
  const slopeShare = divide(session, alpha, a.scale(2));
  const fromSlope = slopeShare.mul(logarithm(session, session.reduce(a.add(b).add(c).div(c))));
  const discriminant = session.reduce(b.mul(b).sub(a.mul(c).scale(4)));
  const middle = b.add(c.scale(2));
  let plain: Value;
  if (session.isKnown(discriminant, 'positive')) {
    const root = power(session, discriminant, half);
    plain = divide(
      session,
      logarithm(session, divide(session, middle.add(root), middle.sub(root))),
      root,
    );
  } else {
    // q keeps the sign of c, and |1/q| integrates to twice an angle over the root.
    const root = power(session, discriminant.neg(), half);
    const side = session.isKnown(c.neg(), 'positive') ? -1 : 1;
    session.require(c.scale(side), 'positive', DIVERGENT);
    plain = divide(session, polarAngle(session, root, middle.scale(side)).scale(2 * side), root);
  }
  return fromSlope.add(beta.sub(slopeShare.mul(b)).mul(plain));
}

/**
 * Hermite's reduction: F = (α·s + β) / q^(m - 1) such that f - F' has a lower power of the quadratic q
 * in its denominator than the q^m of f. Modulo q, that asks for (1 - m) (α·s + β) q' = f q^m.
 */
function repeatedPolePart(f: Value, q: Polynomial, s: string): Value {
  let order = 0;
  for (let left = tryDivide(f.denominator, q); left; left = tryDivide(left, q)) order++;
  const [c, b, a] = coefficientsOf(q, s);
  const moduloQ = (value: Value): Value => {
    const [low, high] = coefficientsOf(value.numerator, s).reduceRight(
      ([u, v], next) => [next.sub(v.mul(c).div(a)), u.sub(v.mul(b).div(a))],
      [ZERO, ZERO],
    );
    return low.add(high.mul(RationalFunction.variable(s))).div(of(value.denominator));
  };
  // The square of q' is the discriminant modulo q.
  const discriminant = b.mul(b).sub(a.mul(c).scale(4));
  const top = moduloQ(f.mul(of(q.pow(order).mul(q.derivative(s)))));
  return top.div(discriminant.scale(1 - order)).div(of(q.pow(order - 1)));
}

/** The factors of `denominator` that hold s, each once, as far as we can split them. */
function poleFactors(session: Session, denominator: Polynomial, s: string): Polynomial[] {
  return factorLinear(denominator)
    .factors.map(({ polynomial }) => separate(session.atoms, of(polynomial), [s]).moving.numerator)
    .filter((factor) => factor.degree(s) > 0)
    .map((factor) => divideExactly(factor, polynomialGcd(factor, factor.derivative(s))));
}

/** The numerator at the zero of a factor, if that factor is linear and its zero a constant. */
function numeratorAtZero(
  session: Session,
  integrand: Value,
  factor: Polynomial,
  s: string,
): Value | undefined {
  const line = coefficientsOf(factor, s);
  if (line.length !== 2 || !line.every((part) => session.atoms.isConstant(part))) return undefined;
  if (!session.isKnown(line[1], 'nonzero')) return undefined;
  return substituteFunctions(integrand.numerator, { [s]: line[0].div(line[1]).neg() });
}

/** Lowest terms treat atoms as independent, and so miss that s - √2 divides s² - 2. */
function withoutFalsePoles(session: Session, integrand: Value, s: string): Value {
  if (session.atoms.in(integrand).length === 0) return integrand;
  for (const factor of poleFactors(session, integrand.denominator, s)) {
    const remainder = numeratorAtZero(session, integrand, factor, s);
    if (remainder && session.reduce(remainder).isZero()) {
      return withoutFalsePoles(session, integrand.sub(remainder.div(of(integrand.denominator))), s);
    }
  }
  return integrand;
}

/** A zero of the factor shows divergence only if no relation between atoms can cancel it. */
function failureAtPole(session: Session, integrand: Value, factor: Polynomial, s: string): Failure {
  const { atoms } = session;
  const { fixed, moving } = separate(atoms, integrand, [s]);
  const isNonzero = (value: Value): boolean | undefined =>
    session.decide({ value: session.reduce(value), test: 'nonzero' });
  const top = numeratorAtZero(session, integrand, factor, s);
  const isPole =
    atoms.in(moving).length === 0 || integrand.numerator.degree(s) === 0
      ? isNonzero(fixed) !== false
      : top && isNonzero(top);
  return isPole ? DIVERGENT : weakened(DIVERGENT);
}

function requireNoPole(session: Session, integrand: Value, factor: Polynomial, s: string): void {
  const failure = (): Failure => failureAtPole(session, integrand, factor, s);
  if (factor.variables.length === 1) {
    if (isolateRealRoots(toDense(factor), { lower: Q.zero, upper: Q.one }).roots.length > 0)
      session.requireAny([], failure());
    return;
  }
  const ends = [0, 1].map((end) => of(factor.substitute({ [s]: end })));
  session.require(session.multiply(...ends), 'positive', failure());
}

/** The integral of a rational function over [0, 1]: linear poles, and one pair of others. */
export function rationalIntegral(session: Session, given: Value, s: string): Value | undefined {
  const integrand = withoutFalsePoles(session, given, s);
  const factors = poleFactors(session, integrand.denominator, s);
  for (const factor of factors) requireNoPole(session, integrand, factor, s);
  const [quadratic, ...others] = factors.filter((factor) => factor.degree(s) > 1) as (
    Polynomial | undefined
  )[];
  // With parameters, two poles could lie inside although the ends have one sign.
  const isSafe = (q: Polynomial): boolean => {
    const [c, b, a] = coefficientsOf(q, s);
    return (
      q.variables.length === 1 || !session.isKnown(b.mul(b).sub(a.mul(c).scale(4)), 'positive')
    );
  };
  if (others.length > 0 || (quadratic && (quadratic.degree(s) > 2 || !isSafe(quadratic))))
    return undefined;

  return session.assuming(() => {
    const parts: Value[] = [];
    let rest = integrand;
    for (const u of factors.filter((factor) => factor !== quadratic)) {
      const line = coefficientsOf(u, s);
      let order = 0;
      for (let left = tryDivide(rest.denominator, u); left; left = tryDivide(left, u)) order++;
      for (; order > 0; order--) {
        const c = rest.mul(of(u).pow(order)).substitute({ [s]: line[0].div(line[1]).neg() });
        requireRegular(session, c);
        parts.push(poleIntegral(session, c, line, order));
        rest = rest.sub(c.div(of(u).pow(order)));
      }
    }
    while (quadratic && tryDivide(rest.denominator, quadratic.pow(2))) {
      const part = repeatedPolePart(rest, quadratic, s);
      const ends = [ZERO, RationalFunction.ONE].map((end) => part.substitute({ [s]: end }));
      for (const value of [...ends, separate(session.atoms, part, [s]).fixed])
        requireRegular(session, value);
      parts.push(ends[1].sub(ends[0]));
      rest = rest.sub(part.derivative(s));
    }
    const divisor = quadratic ? coefficientsOf(quadratic, s) : [RationalFunction.ONE];
    const top = polynomialCoefficients(
      session.atoms,
      quadratic ? rest.mul(of(quadratic)) : rest,
      s,
    );
    if (!top) return undefined;
    for (let degree = top.length - divisor.length; degree >= 0; degree--) {
      const c = top[degree + divisor.length - 1].div(divisor[divisor.length - 1]);
      divisor.forEach(
        (part, offset) => (top[degree + offset] = top[degree + offset].sub(c.mul(part))),
      );
      requireRegular(session, c);
      parts.push(c.scale(rational(1, degree + 1)));
    }
    if (quadratic) {
      const remainder = [top[0] ?? ZERO, top[1] ?? ZERO];
      for (const c of remainder) requireRegular(session, c);
      parts.push(quadraticIntegral(session, remainder, divisor));
    }
    return session.reduce(RationalFunction.sum(parts));
  });
}
