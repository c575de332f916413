// Where sines and cosines cannot vanish, as sin(kπ/n) for 0 < k < n.
import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import { rational } from '../../algebra/rationals/rational.js';
import { factorLinear } from '../../algebra/roots/linear-factors.js';
import type { AtomEntry, Value } from './atoms.js';
import type { Failure } from './conditions.js';
import type { Session } from './session.js';

const { ONE, of } = RationalFunction;

/** Divisors of a higher degree are not factored. */
const LARGEST_DEGREE = 8;

/** Whether a value is known to be no integer: it lies between two, or it is odd over even. */
export function avoidsIntegers(session: Session, value: Value): boolean {
  const below = of(value.denominator).scale(value.numerator.denominator);
  const isEven = (n: Value): boolean => session.isIntegerValued(n.scale(rational(1, 2)));
  if (isEven(below) && isEven(value.mul(below).add(ONE))) return true;
  return [0, -1, 1, -2].some(
    (floor) =>
      session.isKnown(value.sub(of(floor)), 'positive') &&
      session.isKnown(of(floor + 1).sub(value), 'positive'),
  );
}

const isWave = ({ kind, variables }: AtomEntry): boolean =>
  variables.size > 0 && (kind === 'sin' || kind === 'cos');

/** For sin θ, cos θ and cos θ ± 1. */
function avoidsZero(session: Session, factor: Value): boolean {
  const { atoms } = session;
  const atom = [factor, factor.add(ONE), factor.sub(ONE)]
    .map((part) => atoms.single(part))
    .find(Boolean);
  const isShifted = !atom?.value.equals(factor);
  if (atom?.kind !== 'cos' && (atom?.kind !== 'sin' || isShifted))
    return !atoms.in(factor).some(isWave) && session.isKnown(factor, 'nonzero');
  const halfTurns = atom.args[0].div(atoms.intern({ kind: 'pi', args: [] }));
  return avoidsIntegers(
    session,
    atom.kind === 'cos' && !isShifted ? halfTurns.add(of(rational(1, 2))) : halfTurns,
  );
}

/** Records that a divisor must not be zero, unless the ranges of its angles show that. */
export function requireDivisor(session: Session, divisor: Value, failure: Failure): void {
  const isShown =
    session.atoms.in(divisor).some(isWave) &&
    [divisor.numerator, divisor.denominator].every(
      (part) =>
        part.degree() <= LARGEST_DEGREE &&
        factorLinear(part).factors.every(({ polynomial }) => avoidsZero(session, of(polynomial))),
    );
  if (!isShown) session.require(divisor, 'nonzero', failure);
}
