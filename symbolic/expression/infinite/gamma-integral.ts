// Integrals over t > 0 of terms that fall exponentially, by Euler's integral for Γ.
import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import { factorial as integerFactorial } from '../../algebra/rationals/integer.js';
import { rational } from '../../algebra/rationals/rational.js';
import type { Value } from '../exact/atoms.js';
import { DIVERGENT } from '../exact/conditions.js';
import { factorial } from '../exact/factorials.js';
import { polynomialCoefficients, type Group } from '../exact/groups.js';
import { power } from '../exact/powers.js';
import { requireRegular } from '../exact/regular.js';
import type { Session } from '../exact/session.js';
import { exponential } from '../exact/transcendental.js';
import { complexProduct, rotation } from '../exact/trigonometry.js';
import { splitWaves, type Wave } from '../exact/waves.js';
import { asFacePowers } from '../integrals/dirichlet.js';

const { ONE, ZERO, of, variable } = RationalFunction;

/** ∫ t^p exp(-rate · t^q) dt = Γ(r) / (q · rate^r), where r = (p + 1)/q. */
function gammaMoment(session: Session, p: Value, rate: Value, q: number): Value {
  session.require(p.add(ONE), 'positive', DIVERGENT);
  const r = p.add(ONE).scale(rational(1, q));
  return factorial(session, r.sub(ONE))
    .mul(power(session, rate, r.neg()))
    .scale(rational(1, q));
}

/** The real part of ∫ t^n exp(-rate · t) wave dt, which is n! / (rate - iω)^(n + 1) at its start. */
function waveMoment(
  session: Session,
  n: number,
  rate: Value,
  { angle, amplitude }: Wave,
  t: string,
): Value {
  requireRegular(session, angle);
  const frequency = angle.derivative(t);
  const norm = rate.pow(2).add(frequency.pow(2));
  let total = complexProduct(
    session,
    amplitude,
    rotation(session, angle.substitute({ [t]: ZERO })),
  );
  for (let done = 0; done <= n; done++)
    total = complexProduct(session, total, { re: rate.div(norm), im: frequency.div(norm) });
  return total.re.scale(integerFactorial(n));
}

/** For powers of t times exp(c - rate · t^q); with q = 1 and whole powers, also times sin and cos. */
export function gammaIntegral(session: Session, group: Group, t: string): Value | undefined {
  const { atoms } = session;
  const split = splitWaves(session, group.factors, t);
  if (!split) return undefined;
  const exponentials = split.others.filter(({ atom }) => atom.kind === 'exp');
  const growth = RationalFunction.sum(
    exponentials.map(({ atom, power }) => atom.args[0].scale(power)),
  );
  const [constant, ...slopes] = polynomialCoefficients(atoms, growth, t) ?? [];
  if (slopes.length === 0 || slopes.slice(0, -1).some((slope) => !slope.isZero())) return undefined;
  const [q, rate] = [slopes.length, slopes[slopes.length - 1].neg()];
  const factors = split.others.filter((factor) => !exponentials.includes(factor));
  // The second barycentric coordinate of an interval is t itself, and the first is 1 - t.
  const powers = asFacePowers(session, { coefficient: ONE, factors }, [t]);
  const isOfT = factors.every(({ atom }) =>
    polynomialCoefficients(atoms, atom.args[0], t)
      ?.slice(0, -1)
      .every((c) => c.isZero()),
  );
  const lowest = group.coefficient.denominator.degree(t);
  const coefficients = polynomialCoefficients(
    atoms,
    group.coefficient.mul(variable(t).pow(lowest)),
    t,
  );
  const hasWaves = split.others.length < group.factors.length;
  if (!powers || !isOfT || !coefficients) return undefined;
  if (hasWaves && (q > 1 || lowest > 0 || factors.length > 0)) return undefined;

  for (const part of [constant, rate, ...coefficients]) requireRegular(session, part);
  session.require(rate, 'positive', DIVERGENT);
  const moment = (degree: number): Value =>
    hasWaves
      ? RationalFunction.sum(split.waves.map((wave) => waveMoment(session, degree, rate, wave, t)))
      : gammaMoment(session, powers.p[1].add(of(degree - lowest)), rate, q);
  const terms = coefficients.map((c, degree) => (c.isZero() ? c : c.mul(moment(degree))));
  return session.multiply(
    RationalFunction.sum(terms),
    exponential(session, constant),
    powers.scale(),
  );
}
