import {
  binomial as integerBinomial,
  factorial as integerFactorial,
} from '../../algebra/rationals/integer.js';
import { checkpoint, requireWithinLimit } from '../../base/limits.js';
import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import {
  ceiling,
  isInteger,
  numerator,
  Q,
  rational,
  sign,
} from '../../algebra/rationals/rational.js';
import type { Value } from './atoms.js';
import { assumption, outsideDomain } from './conditions.js';
import { divide, power } from './powers.js';
import type { Session } from './session.js';
import { pi } from './transcendental.js';

const { ONE, ZERO, of } = RationalFunction;
const HALF = of(rational(1, 2));

/** (n + c)! is written through n! for shifts up to this size. */
const LARGEST_SHIFT = 500;

const ABOVE_MINUS_ONE = assumption('a factorial or binomial of a symbolic n needs n > -1');

/** x (x + 1) ··· (x + count - 1). */
export function risingFactorial(x: Value, count: number): Value {
  if (count <= 1) return count === 1 ? x : ONE;
  if (x.asRational()) requireWithinLimit('bits', count * Math.log2(count / Math.E));
  else requireWithinLimit('degree', count);
  checkpoint();
  const half = Math.floor(count / 2);
  return risingFactorial(x, half).mul(risingFactorial(x.add(of(half)), count - half));
}

/** (base + shift)! / base!. */
function shiftFactor(base: Value, shift: number): Value {
  return shift >= 0
    ? risingFactorial(base.add(ONE), shift)
    : risingFactorial(base.add(of(shift + 1)), -shift).inverse();
}

function isNegativeInteger(value: Value): boolean {
  const exact = value.asRational();
  return exact !== undefined && isInteger(exact) && sign(exact) < 0;
}

/** Γ(n + 1) as a meromorphic function of n, which must not be a negative integer. */
function gammaForm(session: Session, n: Value): Value {
  const rootOfPi = (): Value => power(session, pi(session), HALF);
  const exact = n.asRational();
  if (exact && isInteger(exact)) return of(integerFactorial(Number(exact.n)));
  if (exact) {
    const shift = ceiling(exact);
    const base = of(Q.sub(exact, rational(shift)));
    const start =
      exact.d === 2n ? rootOfPi() : session.atoms.intern({ kind: 'factorial', args: [base] });
    return start.mul(shiftFactor(base, Number(shift)));
  }
  const m = n.add(HALF);
  if (session.isIntegerValued(m)) {
    // Legendre's duplication formula.
    const divisor = power(session, of(4), m).mul(gammaForm(session, m));
    return session.reduce(gammaForm(session, m.scale(2)).mul(rootOfPi()).div(divisor));
  }
  for (const known of session.atoms.ofKind('factorial')) {
    const shift = n.sub(known.args[0]).asRational();
    if (!shift || !isInteger(shift) || shift.n > LARGEST_SHIFT) continue;
    // The known one may come from a branch that is not taken. With atoms in it, it may then have a
    // pole on an open set, against which their relations cancel a factor, as δ (δ - 1) = 0 does.
    if (sign(shift) > 0 && session.atoms.in(n).some(({ variables }) => variables.size > 0))
      session.require(known.args[0].add(ONE), 'positive', ABOVE_MINUS_ONE);
    return session.multiply(known.value, shiftFactor(known.args[0], Number(numerator(shift))));
  }
  return session.atoms.intern({ kind: 'factorial', args: [n] });
}

/** n! = Γ(n + 1). */
export function factorial(session: Session, n: Value): Value {
  if (isNegativeInteger(n)) {
    session.requireAny([], outsideDomain('a negative integer has no factorial'));
  }
  if (!n.asRational()) session.require(n.add(ONE), 'positive', ABOVE_MINUS_ONE);
  return gammaForm(session, n);
}

/** n (n - 1) ··· (n - k + 1) / k! for an integer k, 0 if k < 0; otherwise n! / (k! (n - k)!). */
export function binomial(session: Session, n: Value, k: Value): Value {
  const [top, bottom] = [n.asRational(), k.asRational()];
  if (isNegativeInteger(k)) return ZERO;
  if (bottom && isInteger(bottom)) {
    const count = Number(bottom.n);
    if (top && isInteger(top) && sign(top) >= 0 && top.n < 2n ** 50n)
      return of(integerBinomial(Number(top.n), count));
    return session.reduce(
      risingFactorial(n.sub(k).add(ONE), count).div(of(integerFactorial(count))),
    );
  }
  const above = bottom ? factorial(session, n) : session.assuming(() => factorial(session, n));
  if (isNegativeInteger(n.sub(k))) return ZERO;
  // 1/Γ is entire, so the formula also holds at the poles of k! and (n - k)!, as long as a small
  // change of the variables moves away from them. With atoms in them it might not.
  const below = [k, n.sub(k)].map((part) =>
    session.atoms.in(part).length > 0 ? factorial(session, part) : gammaForm(session, part),
  );
  return session.reduce(above.div(below[0].mul(below[1])));
}

/**
 * a (a + 1) ··· (a + n - 1), and Γ(a + n) / Γ(a) unless n is an integer, 0 or more. The result is
 * undefined if n is a symbolic integer and Γ may have poles on the way.
 */
export function pochhammer(session: Session, a: Value, n: Value): Value | undefined {
  const count = n.asRational();
  if (count && isInteger(count)) {
    if (sign(count) >= 0) return session.reduce(risingFactorial(a, Number(count.n)));
    return divide(session, ONE, session.reduce(risingFactorial(a.add(n), Number(count.n))));
  }
  const isWhole = session.isIntegerValued(n);
  if (!isWhole || session.isKnown(a, 'positive')) {
    if (isNegativeInteger(a.sub(ONE)) && count) {
      session.requireAny(
        [],
        outsideDomain('pochhammer(a, n) needs an integer n if a is 0, -1, ...'),
      );
    }
    if (!isNegativeInteger(a.sub(ONE))) {
      const gamma = (x: Value): Value => factorial(session, session.reduce(x.sub(ONE)));
      const quotient = (): Value => session.reduce(gamma(a.add(n)).div(gamma(a)));
      return count ? quotient() : session.assuming(quotient);
    }
  }
  if (!session.isKnown(ONE.sub(a), 'positive')) return undefined;
  session.require(n, 'integer', assumption('this pochhammer(a, n) needs an integer n'));
  return session.assuming(() =>
    session.multiply(
      power(session, ONE.neg(), n),
      factorial(session, n),
      binomial(session, a.neg(), n),
    ),
  );
}
