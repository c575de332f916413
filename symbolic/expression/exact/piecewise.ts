// The functions that are defined by cases: abs, sign, kronecker, min, max and floor.
import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import { floor, Q, rational, sign } from '../../algebra/rationals/rational.js';
import type { Value } from './atoms.js';
import { judgeConstant } from './constant-sign.js';
import type { Session } from './session.js';

const { ONE, ZERO, of } = RationalFunction;

export function absolute(session: Session, argument: Value): Value {
  if (session.isKnown(argument, 'nonnegative')) return argument;
  if (session.isKnown(argument.neg(), 'nonnegative')) return argument.neg();
  const content = argument.numerator.content();
  const inner = argument.scale(Q.inverse(content));
  const square = session.multiply(inner, inner);
  return session.atoms
    .intern({ kind: 'abs', args: [inner] }, { degree: 2, value: square })
    .scale(Q.abs(content));
}

export function signOf(session: Session, argument: Value): Value {
  if (argument.isZero()) return ZERO;
  if (session.isKnown(argument, 'positive')) return ONE;
  if (session.isKnown(argument.neg(), 'positive')) return ONE.neg();
  const content = argument.numerator.content();
  const args = [argument.scale(Q.inverse(content))];
  return session.atoms
    .intern({ kind: 'sign', args }, (atom) => ({ degree: 3, value: atom }))
    .scale(sign(content));
}

/** 1 where `gap` is zero, and 0 elsewhere. */
export function kronecker(session: Session, gap: Value): Value {
  if (gap.isZero()) return ONE;
  if (session.isKnown(gap, 'nonzero')) return ZERO;
  const args = [gap.scale(Q.inverse(gap.numerator.content()))];
  return session.atoms.intern({ kind: 'kronecker', args }, (atom) => ({ degree: 2, value: atom }));
}

/** The larger of a and b for the direction 1, the smaller for -1. */
export function extreme(session: Session, a: Value, b: Value, direction: 1 | -1): Value {
  const gap = absolute(session, session.reduce(a.sub(b)));
  return session.reduce(a.add(b).add(gap.scale(direction))).scale(rational(1, 2));
}

export function roundDown(session: Session, argument: Value): Value {
  if (session.isIntegerValued(argument)) return argument;
  if (argument.isPolynomial()) {
    const constant = argument.numerator.constantTerm();
    const rest = argument.sub(of(constant));
    if (rest.isZero() || session.isIntegerValued(rest)) return rest.add(of(floor(constant)));
  }
  if (!session.atoms.isConstant(argument))
    return session.atoms.intern({ kind: 'floor', args: [argument] });
  return judgeConstant(session.atoms, argument, 'a constant from an integer', (ball) =>
    floor(ball.lower()) === floor(ball.upper()) ? of(floor(ball.lower())) : undefined,
  );
}
