// Integrals over [0, 1] with powers of a logarithm. They are derivatives by an exponent.
import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import { binomial, factorial as integerFactorial } from '../../algebra/rationals/integer.js';
import { rational } from '../../algebra/rationals/rational.js';
import type { Value } from '../exact/atoms.js';
import { assumption, DIVERGENT } from '../exact/conditions.js';
import { factorial } from '../exact/factorials.js';
import { polynomialCoefficients, type Group } from '../exact/groups.js';
import { divide, power } from '../exact/powers.js';
import { requireRegular } from '../exact/regular.js';
import type { Session } from '../exact/session.js';
import { rangeTotal } from '../exact/sums.js';
import { logarithm } from '../exact/transcendental.js';
import { infiniteSum } from '../infinite/sums.js';
import { asFacePowers, fixedExponent } from './dirichlet.js';
import { asFaceMonomial, splitFaceFactors, vertexValues } from './simplex.js';

const { ONE, ZERO, of, variable } = RationalFunction;

const NOT_WHOLE = assumption(
  'beside a logarithm, a symbolic power at the other end must be a whole one',
);

/** The sum below. For an integer n it has n + 1 terms left. */
function powerSum(session: Session, a: Value, n: Value, order: number): Value {
  const termAt = (i: Value): Value => divide(session, ONE, a.add(i).pow(order));
  if (session.decide({ value: n, test: 'integer' }) !== false) {
    session.require(n, 'integer', NOT_WHOLE);
    return rangeTotal(session, 'sum', ONE, n.add(ONE), termAt);
  }
  return infiniteSum(session, ONE, (i) => termAt(i).sub(termAt(i.add(n).add(ONE))));
}

/**
 * ∫ u^a (1 - u)^n log(u)^k du is the k-th derivative by a of B = a! n! / (a + n + 1)!. The j-th
 * derivative of log B is (-1)^j (j - 1)! times the sum over i ≥ 1 of (a + i)^-j - (a + n + 1 + i)^-j.
 */
function logarithmicMoment(session: Session, a: Value, n: Value, k: number): Value {
  for (const exponent of [a, n]) session.require(exponent.add(ONE), 'positive', DIVERGENT);
  const moments = [
    n.isZero()
      ? a.add(ONE).inverse()
      : factorial(session, n)
          .mul(factorial(session, a))
          .div(factorial(session, a.add(n).add(ONE))),
  ];
  const slopes: Value[] = [];
  for (let order = 1; order <= k; order++) {
    const sum = powerSum(session, a, n, order);
    slopes.push(sum.scale(integerFactorial(order - 1)).scale((-1) ** order));
    moments.push(
      RationalFunction.sum(
        slopes.map((slope, j) => slope.mul(moments[order - 1 - j]).scale(binomial(order - 1, j))),
      ),
    );
  }
  return moments[k];
}

/** The integral of `rest` times log(u)^k, where u is 1 - s for the face 0 and s for the face 1. */
function withFaceLogarithm(
  session: Session,
  rest: Group,
  face: number,
  k: number,
  s: string,
): Value | undefined {
  const split = asFacePowers(session, rest, [s]);
  if (!split) return undefined;
  const { powers, rest: polynomial } = splitFaceFactors(
    rest.coefficient,
    [s],
    (side) => !split.p[side].isZero(),
  );
  const inU = face === 0 ? polynomial.substitute({ [s]: ONE.sub(variable(s)) }) : polynomial;
  const coefficients = polynomialCoefficients(session.atoms, inU, s);
  if (!coefficients) return undefined;
  const [a, n] = [face, 1 - face].map((side) => split.p[side].add(of(powers[side])));
  const terms = coefficients.map((c, degree) => {
    requireRegular(session, c);
    return c.isZero() ? c : c.mul(logarithmicMoment(session, a.add(of(degree)), n, k));
  });
  return session.multiply(RationalFunction.sum(terms), split.scale());
}

/** For a linear u > 0 and a `rest` that is a sum of powers of u, by the antiderivative. */
function withLinearLogarithm(
  session: Session,
  rest: Group,
  u: Value,
  k: number,
  s: string,
): Value | undefined {
  const ends = vertexValues(session.atoms, u, [s]);
  if (!ends) return undefined;
  let p = ZERO;
  const scales: Value[] = [];
  for (const { atom, power: count } of rest.factors) {
    const [exponent, ratio] = [
      fixedExponent(session, atom, [s])?.scale(count),
      atom.args[0].div(u),
    ];
    if (!exponent || session.atoms.dependsOn(ratio, [s])) return undefined;
    p = p.add(exponent);
    scales.push(power(session, ratio, exponent));
  }
  const slope = ends[1].sub(ends[0]);
  const inU = rest.coefficient.substitute({ [s]: variable(s).sub(ends[0]).div(slope) });
  const lowest = inU.denominator.degree(s);
  const coefficients = polynomialCoefficients(session.atoms, inU.mul(variable(s).pow(lowest)), s);
  if (!coefficients) return undefined;
  const antiderivative = (raised: Value, end: Value): Value => {
    const log = logarithm(session, end);
    if (raised.isZero()) return log.pow(k + 1).scale(rational(1, k + 1));
    let total = ZERO;
    for (let j = 0; j <= k; j++) total = divide(session, log.pow(j).sub(total.scale(j)), raised);
    return total.mul(power(session, end, raised));
  };
  const terms = coefficients.map((c, degree) => {
    requireRegular(session, c);
    const raised = p.add(of(degree - lowest + 1));
    return c.isZero()
      ? c
      : c.mul(antiderivative(raised, ends[1]).sub(antiderivative(raised, ends[0])));
  });
  return divide(session, session.multiply(RationalFunction.sum(terms), ...scales), slope);
}

/** The integral of a group with one logarithm among its factors. `integrate` serves for those without. */
export function logarithmicIntegral(
  session: Session,
  group: Group,
  s: string,
  integrate: (plain: Group) => Value,
): Value | undefined {
  const log = group.factors.find(({ atom }) => atom.kind === 'log');
  if (!log || log.power < 0) return undefined;
  const rest = { ...group, factors: group.factors.filter((factor) => factor !== log) };
  const [u, k] = [log.atom.args[0], log.power];
  const monomial = asFaceMonomial(session.atoms, u, [s]);
  return session.assuming(() => {
    if (!monomial) return withLinearLogarithm(session, rest, u, k, s);
    // log u = constant + Σ m log(face), whose k-th power must not mix the two faces.
    const constant = logarithm(session, monomial.rest);
    const faces = [0, 1].filter((face) => monomial.powers[face] !== 0);
    if (faces.length > 1 && k > 1) return undefined;
    const parts = constant.isZero() ? [] : [constant.pow(k).mul(integrate(rest))];
    for (const face of faces) {
      for (let j = constant.isZero() ? k : 1; j <= k; j++) {
        const moment = withFaceLogarithm(session, rest, face, j, s);
        if (!moment) return undefined;
        parts.push(
          moment
            .mul(of(monomial.powers[face]).pow(j))
            .mul(constant.pow(k - j))
            .scale(binomial(k, j)),
        );
      }
    }
    return session.reduce(RationalFunction.sum(parts));
  });
}
