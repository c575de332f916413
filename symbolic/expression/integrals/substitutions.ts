// Changes of the variable. Each maps an interval onto another, and is strictly monotone and smooth inside.
import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import { numerator, rational } from '../../algebra/rationals/rational.js';
import type { Value } from '../exact/atoms.js';
import { assumption, unsupported } from '../exact/conditions.js';
import { power } from '../exact/powers.js';
import type { Session } from '../exact/session.js';
import { exponential, pi } from '../exact/transcendental.js';
import { byGammaFunction } from '../infinite/integrals.js';
import { addParts } from './integrate.js';
import { overUnitInterval } from './pieces.js';
import type { Interval } from './probe.js';

const { ONE, ZERO, of } = RationalFunction;
const HALF = rational(1, 2);

const MOST_QUARTER_PERIODS = 16;

/** An angle that runs from 0 to π/2 as s runs from 0 to 1, and its derivative. */
type Quarter = (session: Session, s: Value) => { angle: Value; slope: Value };

/** For Wallis's integrals: the sine is √s, and the cosine is √(1 - s). */
export const bySine: Quarter = (session, s) => {
  const [sine, cosine] = [s, ONE.sub(s)].map((square) => power(session, square, of(HALF)));
  const angle = session.atoms.intern({ kind: 'asin', args: [sine] });
  return { angle, slope: sine.mul(cosine).scale(2).inverse() };
};

/** The sine and the cosine are rational functions of the tangent s of the half angle. */
export const byHalfAngle: Quarter = (session, s) => ({
  angle: session.atoms.intern({ kind: 'atan', args: [s] }).scale(2),
  slope: of(2).div(ONE.add(s.pow(2))),
});

/** x = ±b√s turns the powers of x and of b² - x² into those of s and 1 - s. */
export function bySquareRoot(session: Session, { from, to, valueAt }: Interval): Value {
  if (![from, to, from.add(to)].some((part) => part.isZero())) throw unsupported('no end at 0');
  const fromZero = (end: Value): Value => {
    if (end.isZero()) return ZERO;
    const integral = overUnitInterval(session, (s) => {
      const root = power(session, s, of(HALF));
      return session.reduce(valueAt(session.multiply(end, root)).div(root));
    });
    return session.multiply(integral, end.scale(HALF));
  };
  return addParts(session, [() => fromZero(to), () => fromZero(from).neg()]);
}

/** For an integrand with sines and cosines of ωx, between multiples of π/(2ω). */
export function byQuarterPeriods(
  session: Session,
  { from, to, valueAt, probe }: Interval,
  map: Quarter,
): Value {
  const { x, moving } = probe;
  const angle = moving.findLast(({ kind }) => kind === 'sin' || kind === 'cos')?.args[0];
  const frequency = angle?.derivative(x);
  if (!frequency || frequency.isZero() || session.atoms.dependsOn(frequency, [x]))
    throw unsupported('no angle');
  const quarter = pi(session).scale(HALF);
  const [first, last] = [from, to].map((end) => {
    const count = end.mul(frequency).div(quarter).asRational();
    if (count?.d !== 1n) throw unsupported('no quarter period');
    return Number(numerator(count));
  });
  const length = Math.abs(last - first);
  if (length > MOST_QUARTER_PERIODS) throw unsupported('too many quarter periods');
  session.require(frequency, 'nonzero', assumption('the frequency must not be 0'));
  const pieces = Array.from(
    { length },
    (_, step) => () =>
      overUnitInterval(session, (s) => {
        const { angle: inside, slope } = map(session, s);
        const theta = quarter.scale(Math.min(first, last) + step).add(inside);
        return session.multiply(valueAt(theta.div(frequency)), slope);
      }),
  );
  return addParts(session, pieces)
    .div(frequency)
    .scale(Math.sign(last - first));
}

/** x = exp(-t) turns a symbolic power of log x on [0, 1] into one of t. */
export function byExponential(session: Session, { from, to, valueAt, probe }: Interval): Value {
  if (!from.isZero() || !to.equals(ONE) || !probe.moving.some(({ kind }) => kind === 'log'))
    throw unsupported('no logarithm');
  return byGammaFunction(session, (t) => {
    const x = exponential(session, t.neg());
    return session.multiply(valueAt(x), x);
  });
}
