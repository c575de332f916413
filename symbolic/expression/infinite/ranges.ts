// Sums and integrals whose ends may be infinite.
import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import type { Value } from '../exact/atoms.js';
import { unsupported } from '../exact/conditions.js';
import type { Session } from '../exact/session.js';
import { integrateOverInterval } from '../integrals/interval.js';
import { integrateOverLine, integrateToInfinity } from './integrals.js';
import { infiniteSum } from './sums.js';

const { ONE, ZERO } = RationalFunction;

/** A value, or the sign of an infinite end. */
export type End = Value | 1 | -1;

type Body = (point: Value) => Value;

export function integralBetween(session: Session, from: End, to: End, valueAt: Body): Value {
  if (typeof from !== 'number') {
    return typeof to === 'number'
      ? integrateToInfinity(session, from, to, valueAt).scale(to)
      : integrateOverInterval(session, from, to, valueAt);
  }
  if (typeof to !== 'number') return integrateToInfinity(session, to, from, valueAt).scale(-from);
  if (from === to) throw unsupported('both ends of the integral are the same infinity');
  return integrateOverLine(session, valueAt).scale(to);
}

/** At least one end is infinite. Over all integers, both halves must converge. */
export function sumBetween(session: Session, from: End, to: End, termAt: Body): Value {
  if (from === 1 || to === -1)
    throw unsupported('a sum cannot start at infinity or end at -infinity');
  const downFrom = (end: Value): Value => infiniteSum(session, end.neg(), (k) => termAt(k.neg()));
  if (from !== -1) return infiniteSum(session, from, termAt);
  if (to !== 1) return downFrom(to);
  return session.assuming(() =>
    session.reduce(infiniteSum(session, ONE, termAt).add(downFrom(ZERO))),
  );
}
