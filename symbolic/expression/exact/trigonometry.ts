import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import {
  compare,
  floor,
  isInteger,
  numerator,
  Q,
  rational,
  type Rational,
} from '../../algebra/rationals/rational.js';
import { requireDivisor } from './angle-zeros.js';
import type { Value } from './atoms.js';
import { outsideDomain } from './conditions.js';
import { alternatingSign, power } from './powers.js';
import type { Session } from './session.js';
import { summands, type Summand } from './summands.js';
import { looksNegative, pi } from './transcendental.js';
import { angleSummands, inCommonUnit } from './units.js';

const { ONE, ZERO, of } = RationalFunction;

/** A complex number. The rotation by θ is cos θ + i sin θ. */
export interface Complex {
  readonly re: Value;
  readonly im: Value;
}

export function complexProduct(session: Session, a: Complex, b: Complex): Complex {
  return {
    re: session.reduce(a.re.mul(b.re).sub(a.im.mul(b.im))),
    im: session.reduce(a.re.mul(b.im).add(a.im.mul(b.re))),
  };
}

/** sin(kx) is expanded in sin x and cos x up to this multiple. */
const LARGEST_ANGLE_MULTIPLE = 64;

const IDENTITY: Complex = { re: ONE, im: ZERO };

function repeated(session: Session, { re, im }: Complex, count: number): Complex {
  const step = { re, im: count < 0 ? im.neg() : im };
  let total = IDENTITY;
  for (let done = 0; done < Math.abs(count); done++) total = complexProduct(session, total, step);
  return total;
}

function atomRotation(session: Session, angle: Value): Complex {
  if (angle.isZero()) return IDENTITY;
  if (looksNegative(angle)) return repeated(session, atomRotation(session, angle.neg()), -1);
  const re = session.atoms.intern({ kind: 'cos', args: [angle] });
  const pythagoras = session.expandsAngles ? { degree: 2, value: ONE.sub(re.mul(re)) } : undefined;
  return { re, im: session.atoms.intern({ kind: 'sin', args: [angle] }, pythagoras) };
}

/** The rotation by turns · π. Multiples of π/12 come from the half square and the half triangle. */
function rationalRotation(session: Session, turns: Rational): Complex {
  const quarters = floor(Q.mul(turns, rational(2)));
  const rest = Q.sub(turns, rational(quarters, 2n));
  const twelfths = Q.mul(rest, rational(12));
  let start: Complex;
  if (isInteger(twelfths) && twelfths.n > 0n) {
    const half = of(rational(1, 2));
    const [root2, root3] = [2, 3].map((n) => power(session, of(n), half).mul(half));
    const twelfth = complexProduct(
      session,
      { re: half, im: root3 },
      { re: root2, im: root2.neg() },
    );
    start = repeated(session, twelfth, Number(twelfths.n));
  } else if (compare(rest, rational(1, 4)) > 0) {
    const complement = atomRotation(session, pi(session).scale(Q.sub(rational(1, 2), rest)));
    start = { re: complement.im, im: complement.re };
  } else start = atomRotation(session, pi(session).scale(rest));
  return complexProduct(
    session,
    start,
    repeated(session, { re: ZERO, im: ONE }, Number(quarters % 4n)),
  );
}

/** The rotation by a rational or integer multiple of π. */
function specialRotation(
  session: Session,
  { coefficient, monomial }: Summand,
): Complex | undefined {
  const turns = monomial.scale(coefficient).div(pi(session));
  const exact = turns.asRational();
  if (exact) return rationalRotation(session, exact);
  return session.isIntegerValued(turns)
    ? { re: alternatingSign(session, turns), im: ZERO }
    : undefined;
}

/** The rotation by a whole multiple of an angle that is given by its sine or tangent. */
function inverseRotation(
  session: Session,
  { coefficient, monomial }: Summand,
): Complex | undefined {
  const atom = session.atoms.single(monomial);
  if (!atom || !['asin', 'atan', 'atan2'].includes(atom.kind)) return undefined;
  if (!isInteger(coefficient) || coefficient.n > LARGEST_ANGLE_MULTIPLE) return undefined;
  const [y, x = ONE] = atom.args;
  // Where the angle has a value, so has this root, and the radius is not zero.
  const root = (square: Value): Value =>
    session.collect(() => power(session, session.reduce(square), of(rational(1, 2)))).result;
  const count = Number(numerator(coefficient));
  if (atom.kind === 'asin') return repeated(session, { re: root(ONE.sub(y.mul(y))), im: y }, count);
  const square = x.mul(x).add(y.mul(y));
  const scale = root(square).div(square);
  return repeated(session, { re: x.mul(scale), im: y.mul(scale) }, count);
}

function expandedRotation(session: Session, summand: Summand): Complex {
  const { atoms } = session;
  const refine = (coarse: Value, fine: Value, ratio: number): void => {
    const [old, written] = [
      atomRotation(session, coarse),
      repeated(session, atomRotation(session, fine), ratio),
    ];
    atoms.replace(old.re, written.re);
    atoms.replace(old.im, written.im);
  };
  const { count, unit } = inCommonUnit(atoms, 'angle', summand, LARGEST_ANGLE_MULTIPLE, refine);
  return repeated(session, atomRotation(session, unit), count);
}

/** cos(angle) and sin(angle). */
export function rotation(session: Session, angle: Value): Complex {
  let total = IDENTITY;
  const unexpanded: Value[] = [];
  for (const summand of session.expandsAngles ? angleSummands(angle) : summands(angle)) {
    let step = specialRotation(session, summand) ?? inverseRotation(session, summand);
    if (!step && session.expandsAngles) step = expandedRotation(session, summand);
    if (step) total = complexProduct(session, total, step);
    else unexpanded.push(summand.monomial.scale(summand.coefficient));
  }
  return complexProduct(session, total, atomRotation(session, RationalFunction.sum(unexpanded)));
}

export function tangent(session: Session, angle: Value): Value {
  const { re, im } = rotation(session, angle);
  requireDivisor(session, re, outsideDomain('tan has a pole at each odd multiple of pi/2'));
  return session.reduce(im.div(re));
}

export function cotangent(session: Session, angle: Value): Value {
  const { re, im } = rotation(session, angle);
  requireDivisor(session, im, outsideDomain('cot has a pole at each multiple of pi'));
  return session.reduce(re.div(im));
}

export function arcsine(session: Session, sine: Value): Value {
  for (const room of [ONE.sub(sine), ONE.add(sine)])
    session.require(room, 'nonnegative', outsideDomain('asin and acos need a number in [-1, 1]'));
  if (session.atoms.isConstant(sine)) {
    const square = session.reduce(ONE.sub(sine.mul(sine)));
    return polarAngle(session, sine, power(session, square, of(rational(1, 2))));
  }
  if (looksNegative(sine)) return arcsine(session, sine.neg()).neg();
  return session.atoms.intern({ kind: 'asin', args: [sine] });
}

export function arctangent(session: Session, slope: Value): Value {
  if (slope.isZero()) return ZERO;
  const isAlgebraic = session.atoms.in(slope).every(({ kind }) => kind === 'root');
  for (
    let twelfths = -5;
    twelfths <= 5 && isAlgebraic && session.atoms.isConstant(slope);
    twelfths++
  ) {
    const angle = pi(session).scale(rational(twelfths, 12));
    if (tangent(session, angle).equals(slope)) return angle;
  }
  if (looksNegative(slope)) return arctangent(session, slope.neg()).neg();
  return session.atoms.intern({ kind: 'atan', args: [slope] });
}

/** atan2(y, x), in (-π, π]. */
export function polarAngle(session: Session, y: Value, x: Value): Value {
  const isNotOrigin = [y, x].map((value) => ({ value, test: 'nonzero' }) as const);
  session.requireAny(isNotOrigin, outsideDomain('atan2(0, 0) has no value'));
  const slope = (top: Value, bottom: Value): Value =>
    arctangent(session, session.reduce(top.div(bottom)));
  const quarter = pi(session).scale(rational(1, 2));
  if (session.isKnown(x, 'positive')) return slope(y, x);
  if (session.isKnown(y, 'positive')) return quarter.sub(slope(x, y));
  if (session.isKnown(y.neg(), 'positive')) return quarter.neg().sub(slope(x, y));
  if (y.isZero() && session.isKnown(x.neg(), 'positive')) return pi(session);
  return session.atoms.intern({ kind: 'atan2', args: [y, x] });
}
