import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import type { AtomEntry, Value } from '../exact/atoms.js';
import { isBranchKind } from '../exact/branches.js';
import { unsupported, type Requirement } from '../exact/conditions.js';
import type { Session } from '../exact/session.js';
import { addParts, integrateOverUnitSimplex } from './integrate.js';
import type { Integrand, Interval } from './probe.js';
import { vertexValues } from './simplex.js';

const { ONE, ZERO } = RationalFunction;

/** The integral over 0 < s < 1, with the knowledge of that range. See `holdsInside` for `length`. */
export function overUnitInterval(session: Session, valueAt: Integrand, length = ONE): Value {
  return integrateOverUnitSimplex(session, 1, ([s]) =>
    session.knowing(
      (requirement) => holdsInside(session, requirement, s, length),
      () => valueAt(s),
    ),
  );
}

/**
 * Cuts the interval where the linear argument of an `if`, `sign` or `abs` changes its sign. The
 * variable is then known to lie inside each piece, and that settles the case.
 */
export function byPieces(session: Session, { from, to, valueAt, probe }: Interval): Value {
  const { x, moving } = probe;
  const isCase = ({ kind }: AtomEntry): boolean =>
    ['sign', 'abs', 'kronecker'].includes(kind) || isBranchKind(kind);
  const isOrdered = (a: Value, b: Value): boolean =>
    session.isKnown(session.reduce(b.sub(a)), 'nonnegative');
  if (!moving.some(isCase)) throw unsupported('no cases');
  if (!isOrdered(from, to)) {
    if (!isOrdered(to, from)) throw unsupported('no order');
    return byPieces(session, { from: to, to: from, valueAt, probe }).neg();
  }
  const cuts = [from, to];
  for (const atom of moving.filter(isCase)) {
    const [atZero, atOne] = vertexValues(session.atoms, atom.args[0], [x]) ?? [];
    if (!atZero || !session.isKnown(atOne.sub(atZero), 'nonzero')) continue;
    const zero = session.reduce(atZero.div(atZero.sub(atOne)));
    const place = cuts.findIndex(
      (cut, k) => k > 0 && isOrdered(cuts[k - 1], zero) && isOrdered(zero, cut),
    );
    if (place > 0 && !cuts.some((cut) => cut.equals(zero))) cuts.splice(place, 0, zero);
  }
  const pieces = cuts.slice(1).map((end, k) => () => {
    const length = session.reduce(end.sub(cuts[k]));
    const inside = (s: Value): Value => valueAt(session.reduce(cuts[k].add(length.mul(s))));
    return length.isZero()
      ? ZERO
      : session.multiply(length, overUnitInterval(session, inside, length));
  });
  return addParts(session, pieces);
}

/**
 * Whether a requirement that is linear in s holds for all 0 < s < 1. It may take `length` for
 * positive, which is not negative and multiplies the integral.
 */
function holdsInside(
  session: Session,
  { value, test }: Requirement,
  s: Value,
  length: Value,
): boolean {
  const ends =
    session.atoms.dependsOn(value, s.variables) && vertexValues(session.atoms, value, s.variables);
  if (!ends || test === 'integer') return false;
  return (test === 'nonzero' ? [1, -1] : [1]).some((side) => {
    const signed = ends.map((end) => session.reduce(end.scale(side)));
    return (
      signed.every((end) => session.isKnown(end, 'nonnegative')) &&
      (test === 'nonnegative' ||
        signed.some((end) =>
          [end, session.reduce(end.div(length))].some((part) => session.isKnown(part, 'positive')),
        ))
    );
  });
}
