import type { Value } from '../exact/atoms.js';
import { assumption } from '../exact/conditions.js';
import type { Session } from '../exact/session.js';
import { integrateOverUnitSimplex } from './integrate.js';
import { byPieces } from './pieces.js';
import { probeOf, type Integrand } from './probe.js';
import {
  byExponential,
  byHalfAngle,
  byQuarterPeriods,
  bySine,
  bySquareRoot,
} from './substitutions.js';

function indirectly(session: Session, from: Value, to: Value, valueAt: Integrand): Value {
  const interval = { from, to, valueAt, probe: probeOf(session, valueAt) };
  return session.firstOf([
    () => byPieces(session, interval),
    () => byQuarterPeriods(session, interval, bySine),
    () => byQuarterPeriods(session, interval, byHalfAngle),
    () => bySquareRoot(session, interval),
    () => byExponential(session, interval),
  ]);
}

/** Maps the interval to [0, 1], the unit simplex of dimension 1: linearly, or else by other means. */
export function integrateOverInterval(
  session: Session,
  from: Value,
  to: Value,
  valueAt: Integrand,
): Value {
  const length = session.reduce(to.sub(from));
  // An interval of length 0 is a null set, even where the integrand is singular.
  if (length.isZero()) return length;
  if (session.excludesNullRanges)
    session.require(length, 'nonzero', assumption('the ends of this integral must differ'));
  const stretched = ([s]: readonly Value[]): Value =>
    valueAt(session.reduce(from.add(length.mul(s))));
  return session.firstOf([
    () => session.multiply(length, integrateOverUnitSimplex(session, 1, stretched)),
    () => session.assuming(() => indirectly(session, from, to, valueAt)),
  ]);
}
