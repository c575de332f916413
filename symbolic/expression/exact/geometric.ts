// Sums of p(k) z^k for a polynomial p. With a complex ratio z they hold sines and cosines of k.
import { checkpoint } from '../../base/limits.js';
import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import { binomial } from '../../algebra/rationals/integer.js';
import { rational } from '../../algebra/rationals/rational.js';
import { vertexValues } from '../integrals/simplex.js';
import { avoidsIntegers } from './angle-zeros.js';
import type { Value } from './atoms.js';
import { assumption, type IndexRange } from './conditions.js';
import { polynomialCoefficients, type Group } from './groups.js';
import { power } from './powers.js';
import { requireRegular } from './regular.js';
import type { Session } from './session.js';
import { exponential, pi } from './transcendental.js';
import { complexProduct, rotation, type Complex } from './trigonometry.js';
import { splitWaves, type Wave } from './waves.js';

const { ONE, ZERO, of } = RationalFunction;

const RESONANT = assumption('the closed form of the sum needs a ratio that is not 1');

/** p(k) · size(k) · Σ waves, where size(k + 1) = ratio · size(k) and the angles are linear in k. */
export interface GeometricTerm {
  readonly index: string;
  readonly p: readonly Value[];
  readonly ratio: Value;
  size(point: Value): Value;
  readonly waves: readonly Wave[];
}

export function asGeometricTerm(
  session: Session,
  group: Group,
  index: string,
): GeometricTerm | undefined {
  const { atoms } = session;
  const p = polynomialCoefficients(atoms, group.coefficient, index);
  const split = p && splitWaves(session, group.factors, index);
  if (!p || !split) return undefined;
  const powers: { raise(exponent: Value): Value; start: Value; slope: Value }[] = [];
  for (const { atom, power: count } of split.others) {
    const [base, exponent = base] = atom.args;
    const isPower = atom.kind === 'power' && !atoms.dependsOn(base, [index]);
    const ends =
      (isPower || atom.kind === 'exp') && vertexValues(atoms, exponent.scale(count), [index]);
    if (!ends) return undefined;
    const raise = (to: Value): Value =>
      isPower ? power(session, base, to) : exponential(session, to);
    powers.push({ raise, start: ends[0], slope: ends[1].sub(ends[0]) });
  }
  return {
    index,
    p,
    ratio: session.assuming(() =>
      session.multiply(...powers.map(({ raise, slope }) => raise(slope))),
    ),
    size: (point) =>
      session.multiply(
        ...powers.map(({ raise, start, slope }) => raise(start.add(slope.mul(point)))),
      ),
    waves: split.waves,
  };
}

function ratioOf(session: Session, { index, ratio }: GeometricTerm, wave: Wave): Complex {
  return complexProduct(
    session,
    { re: ratio, im: ZERO },
    rotation(session, wave.angle.derivative(index)),
  );
}

/** |z - 1|². */
function distanceToOne(session: Session, { re, im }: Complex): Value {
  return session.reduce(re.sub(ONE).pow(2).add(im.pow(2)));
}

/** The coefficients of F with z F(k + 1) - F(k) = p(k). Either z is 1 in normal form, or it is not 1. */
function antidifference(session: Session, p: readonly Value[], z: Complex): Complex[] {
  const distance = distanceToOne(session, z);
  const lift = distance.isZero() ? 1 : 0;
  const f = new Array<Complex>(p.length + lift).fill({ re: ZERO, im: ZERO });
  const inverse = lift
    ? undefined
    : { re: z.re.sub(ONE).div(distance), im: z.im.neg().div(distance) };
  for (let k = p.length - 1; k >= 0; k--) {
    checkpoint();
    const higher = (part: 're' | 'im'): Value =>
      RationalFunction.sum(f.map((c, j) => (j > k + lift ? c[part].scale(binomial(j, k)) : ZERO)));
    const { re, im } = complexProduct(session, z, { re: higher('re'), im: higher('im') });
    const factor = inverse ?? { re: of(rational(1, k + 1)), im: ZERO };
    f[k + lift] = complexProduct(session, factor, { re: p[k].sub(re), im: im.neg() });
  }
  return f;
}

/** A function G with G(k + 1) - G(k) = term(k), if no ratio is 1 without its normal form showing it. */
export function antidifferenceOf(session: Session, term: GeometricTerm): (point: Value) => Value {
  // An empty sum is 0 even where its body has a pole, and the closed form would hide that.
  for (const coefficient of term.p) requireRegular(session, coefficient);
  const parts = term.waves.map((wave) => {
    requireRegular(session, wave.angle);
    const f = antidifference(session, term.p, ratioOf(session, term, wave));
    return (point: Value): Value => {
      const at = (part: 're' | 'im'): Value =>
        f.reduceRight((total, c) => total.mul(point).add(c[part]), ZERO);
      const turn = rotation(session, wave.angle.substitute({ [term.index]: point }));
      const phase = complexProduct(session, wave.amplitude, turn);
      return complexProduct(session, phase, { re: at('re'), im: at('im') }).re;
    };
  });
  return (point) =>
    session.multiply(RationalFunction.sum(parts.map((part) => part(point))), term.size(point));
}

/** What must be non-zero for the formula of a wave, unless that is known. */
function doubtAbout(session: Session, term: GeometricTerm, wave: Wave): Value | undefined {
  const exact = term.ratio.asRational();
  if (exact && exact.n !== exact.d) return undefined;
  const distance = distanceToOne(session, ratioOf(session, term, wave));
  if (distance.isZero()) return undefined;
  const turns = wave.angle.derivative(term.index).div(pi(session).scale(2));
  const isApart =
    exact && avoidsIntegers(session, exact.s < 0n ? turns.add(of(rational(1, 2))) : turns);
  const isOffCircle = (): boolean =>
    !exact && session.isKnown(session.reduce(ONE.sub(term.ratio.pow(2))), 'nonzero');
  return isApart || session.decide({ value: distance, test: 'nonzero' }) || isOffCircle()
    ? undefined
    : distance;
}

/**
 * The sum of a polynomial times rational^k, or times sines and cosines of linear functions. If
 * its formula may fail in the domain, the sum stays an atom, on which an induction can work.
 */
export function geometricSum(session: Session, group: Group, range: IndexRange): Value | undefined {
  const hasWaves = group.factors.some(({ atom }) => atom.kind === 'sin' || atom.kind === 'cos');
  const isRational = group.factors.every(
    ({ atom: { kind, args } }) =>
      kind === 'power' &&
      args[0].asRational()?.n &&
      args[1].equals(RationalFunction.variable(range.index)),
  );
  if (!hasWaves && !isRational) return undefined;
  const { result: term, conditions } = session.collect(() =>
    asGeometricTerm(session, group, range.index),
  );
  if (!term) return undefined;
  const doubts = session.collect(() =>
    term.waves.flatMap((wave) => doubtAbout(session, term, wave) ?? []),
  ).result;
  if (doubts.length > 0 && !session.takesProvisos) return undefined;
  session.record(conditions);
  for (const doubt of doubts) session.require(doubt, 'nonzero', RESONANT);
  return session.assuming(() => {
    const at = antidifferenceOf(session, term);
    return at(range.upper.add(ONE)).sub(at(range.lower));
  });
}
