import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import { rational } from '../../algebra/rationals/rational.js';
import type { AtomEntry, Value } from './atoms.js';
import { choose, isBranchKind } from './branches.js';
import { assumption, unsupported, type Condition } from './conditions.js';
import { rationalPower } from './radicals.js';
import type { Session } from './session.js';
import { logarithm } from './transcendental.js';
import { rotation } from './trigonometry.js';

const { ONE, ZERO } = RationalFunction;

const NOT_SMOOTH = assumption('cannot differentiate at a point where the function is not smooth');

/** Keeps the arguments of an atom away from its jumps. */
function requireContinuous(session: Session, { kind, args: [y, x] }: AtomEntry): void {
  if (kind === 'floor')
    throw unsupported('cannot differentiate a function whose domain depends on a floor');
  if (kind === 'sign' || kind === 'kronecker' || isBranchKind(kind)) {
    session.require(y, 'nonzero', NOT_SMOOTH);
    // Its argument must itself be continuous, or it could reach 0 arbitrarily near.
    for (const inner of session.atoms.within(y)) {
      if (inner.variables.size > 0) requireContinuous(session, inner);
    }
  }
  if (kind !== 'atan2') return;
  // atan2(y, x) jumps on the negative x axis.
  session.requireAny(
    [
      { value: y, test: 'nonzero' },
      { value: x, test: 'positive' },
    ],
    NOT_SMOOTH,
  );
}

function atomDerivative(session: Session, atom: AtomEntry, name: string): Value {
  const { kind, value } = atom;
  if (['factorial', 'floor', 'indexed', 'sum', 'product'].includes(kind)) {
    throw unsupported(`cannot differentiate a ${kind} with a symbolic argument`);
  }
  const [u, v] = atom.args;
  if (kind === 'sign' || kind === 'kronecker' || isBranchKind(kind)) {
    requireContinuous(session, atom);
    const slopes = atom.args.slice(1).map((branch) => () => derivative(session, branch, name));
    return isBranchKind(kind) ? choose(session, kind, u, slopes) : ZERO;
  }
  const [du, dv] = atom.args.map((arg) => derivative(session, arg, name));
  if (kind === 'root' || kind === 'abs' || (kind === 'power' && !session.isIntegerValued(v))) {
    session.require(u, 'nonzero', NOT_SMOOTH);
  }
  switch (kind) {
    case 'root':
      return value.mul(du).div(u.mul(v));
    case 'power': {
      const fromBase = du.isZero() ? du : v.mul(du).div(u);
      const fromExponent = dv.isZero() ? dv : dv.mul(session.assuming(() => logarithm(session, u)));
      return value.mul(fromBase.add(fromExponent));
    }
    case 'abs':
      return value.mul(du).div(u);
    case 'exp':
      return value.mul(du);
    case 'log':
      return du.div(u);
    case 'sin':
      return rotation(session, u).re.mul(du);
    case 'cos':
      return rotation(session, u).im.mul(du).neg();
    case 'atan':
      return du.div(ONE.add(u.mul(u)));
    case 'asin': {
      const square = session.reduce(ONE.sub(u.mul(u)));
      session.require(square, 'nonzero', NOT_SMOOTH);
      return du.div(session.assuming(() => rationalPower(session, square, rational(1, 2))));
    }
    default:
      requireContinuous(session, atom);
      return v
        .mul(du)
        .sub(u.mul(dv))
        .div(u.mul(u).add(v.mul(v)));
  }
}

/** The derivative by a real variable, by the chain rule through the atoms. */
export function derivative(session: Session, value: Value, name: string): Value {
  const terms = [value.derivative(name)];
  for (const atom of session.atoms.in(value)) {
    if (atom.variables.has(name))
      terms.push(value.derivative(atom.symbol).mul(atomDerivative(session, atom, name)));
  }
  return session.reduce(RationalFunction.sum(terms));
}

/** A derivative needs the function on an open set, so its conditions must hold with room to spare. */
export function requireOpen(
  session: Session,
  conditions: readonly Condition[],
  name: string,
): void {
  const moves = (value: Value): boolean => session.atoms.dependsOn(value, [name]);
  for (const { anyOf, failure, ranges } of conditions) {
    session.requireAny(anyOf, failure, ranges);
    const moving = anyOf.filter(({ value }) => moves(value));
    if (
      moving.some(({ test }) => test === 'integer') ||
      ranges.some(({ lower, upper }) => moves(lower) || moves(upper))
    ) {
      throw unsupported('cannot differentiate by a variable that must be an integer');
    }
    // A strict inequality holds nearby as well only if its sides are continuous.
    for (const atom of moving.flatMap(({ value }) => session.atoms.within(value))) {
      if (atom.variables.has(name)) requireContinuous(session, atom);
    }
    if (!moving.some(({ test }) => test === 'nonnegative')) continue;
    // A single requirement splits into ≥ 0 and ≠ 0, so an indeterminate may avoid the zeros.
    const strict = anyOf.length === 1 ? 'nonzero' : 'positive';
    const open = anyOf.map(({ value, test }) => ({
      value,
      test: test === 'nonnegative' && moves(value) ? strict : test,
    }));
    session.requireAny(open, NOT_SMOOTH, ranges);
  }
}
