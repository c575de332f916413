// Functions that are written through others.
import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import { rational } from '../../algebra/rationals/rational.js';
import type { Value } from './atoms.js';
import { outsideDomain } from './conditions.js';
import { roundDown } from './piecewise.js';
import { alternatingSign, divide } from './powers.js';
import type { Session } from './session.js';
import { exponential } from './transcendental.js';

const { ONE, ZERO } = RationalFunction;
const HALF = rational(1, 2);

export function hyperbolic(
  session: Session,
  name: 'sinh' | 'cosh' | 'tanh' | 'coth',
  argument: Value,
): Value {
  const [up, down] = [argument, argument.neg()].map((part) => exponential(session, part));
  const [odd, even] = [up.sub(down), up.add(down)];
  if (name === 'sinh' || name === 'cosh')
    return session.reduce(name === 'sinh' ? odd : even).scale(HALF);
  if (name === 'tanh') return session.reduce(odd.div(even));
  session.require(argument, 'nonzero', outsideDomain('coth has a pole at 0'));
  return session.reduce(even.div(odd));
}

/** n - m floor(n/m), which has the sign of m. */
export function remainder(session: Session, n: Value, m: Value): Value {
  const quotient = divide(session, n, m);
  if (session.isIntegerValued(quotient)) return ZERO;
  if (m.equals(RationalFunction.of(2)) && session.isIntegerValued(n))
    return ONE.sub(alternatingSign(session, n)).scale(HALF);
  const isSmall =
    session.isKnown(quotient, 'nonnegative') && session.isKnown(ONE.sub(quotient), 'positive');
  return isSmall ? n : session.reduce(n.sub(m.mul(roundDown(session, quotient))));
}
