// Z(m, x) = Σ 1/(k + x)^m over k ≥ 0, Hurwitz's zeta function. For m = 1 it stands for -ψ(x) - γ,
// which is right in every combination whose coefficients of order 1 add up to 0.
import { Polynomial } from '../../algebra/polynomials/polynomial.js';
import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import { compare, Q, rational, type Rational } from '../../algebra/rationals/rational.js';
import type { Value } from '../exact/atoms.js';
import { unsupported } from '../exact/conditions.js';
import type { Session } from '../exact/session.js';
import { logarithm, pi } from '../exact/transcendental.js';
import { cotangent, rotation } from '../exact/trigonometry.js';

const { ZERO, of } = RationalFunction;
const HALF = rational(1, 2);

/** Gauss's formula has half as many terms as the denominator of its argument. */
const LARGEST_DENOMINATOR = 60n;

/** weight · Z(m, x) for a rational 0 < x ≤ 1. */
export interface ZetaTerm {
  readonly weight: Value;
  readonly x: Rational;
}

/** Z(1, p/q), by Gauss's digamma theorem. */
function ofOrderOne(session: Session, x: Rational): Value {
  if (x.d === 1n) return ZERO;
  if (x.d > LARGEST_DENOMINATOR) throw unsupported('cannot do this infinite sum exactly');
  const angle = (turns: Rational): Value => pi(session).scale(turns);
  const terms = [
    logarithm(session, of(2n * x.d)),
    pi(session)
      .mul(cotangent(session, angle(x)))
      .scale(HALF),
  ];
  for (let n = 1n; 2n * n < x.d; n++) {
    const square = session.reduce(rotation(session, angle(rational(n, x.d))).im.pow(2));
    terms.push(
      rotation(session, angle(Q.mul(x, rational(2n * n))))
        .re.mul(logarithm(session, square))
        .neg(),
    );
  }
  return RationalFunction.sum(terms);
}

/** Z(m, x) + (-1)^m Z(m, 1 - x), the sum over all integers k. It is a derivative of π cot(πx). */
function overAllIntegers(session: Session, m: number, x: Rational): Value {
  const c = Polynomial.variable('#c');
  let inCotangent = c;
  for (let order = 1; order < m; order++)
    inCotangent = inCotangent
      .derivative('#c')
      .mul(c.mul(c).add(Polynomial.ONE))
      .scale(rational(1, order));
  const value = of(inCotangent).substitute({ '#c': cotangent(session, pi(session).scale(x)) });
  return session.multiply(value, pi(session).pow(m));
}

/** The sum of terms of one order m. */
export function combineZetas(session: Session, m: number, terms: readonly ZetaTerm[]): Value {
  if (m === 1)
    return RationalFunction.sum(terms.map(({ weight, x }) => weight.mul(ofOrderOne(session, x))));
  // Z(m, 1/2) = (2^m - 1) Z(m, 1).
  const inner = terms.map(({ weight, x }) =>
    x.d === 1n
      ? { weight: weight.scale(rational(1n, 2n ** BigInt(m) - 1n)), x: HALF }
      : { weight, x },
  );
  const weightAt = (at: Rational): Value =>
    session.reduce(
      RationalFunction.sum(inner.filter(({ x }) => Q.equals(x, at)).map(({ weight }) => weight)),
    );
  const points = new Map(
    inner
      .map(({ x }) => (compare(x, HALF) > 0 ? Q.sub(Q.one, x) : x))
      .map((x) => [`${x.n}/${x.d}`, x]),
  );
  const parts = [...points.values()].map((x) => {
    const weight = weightAt(x);
    if (!weight.equals(weightAt(Q.sub(Q.one, x)).scale((-1) ** m)))
      throw unsupported('this infinite sum has no closed form here: it needs zeta(3) or the like');
    return weight.mul(overAllIntegers(session, m, x)).scale(Q.equals(x, HALF) ? HALF : 1);
  });
  return RationalFunction.sum(parts);
}
