import { checkpoint } from '../../base/limits.js';
import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import { rational } from '../../algebra/rationals/rational.js';
import type { Value } from '../exact/atoms.js';
import { polynomialCoefficients, type Group } from '../exact/groups.js';
import { divide } from '../exact/powers.js';
import type { Session } from '../exact/session.js';
import { requireRegular } from '../exact/regular.js';
import { exponential } from '../exact/transcendental.js';
import { complexProduct, rotation, type Complex } from '../exact/trigonometry.js';
import { splitWaves, type Wave } from '../exact/waves.js';
import { vertexValues } from './simplex.js';

const { ZERO } = RationalFunction;

/** The real part of ∫ p(s) · amplitude · e^(growth + i·angle) ds over [0, 1], by parts. */
function waveIntegral(
  session: Session,
  p: readonly Value[],
  growth: Value,
  wave: Wave,
  s: string,
): Value {
  const [growths, angles] = [growth, wave.angle].map(
    (value) => vertexValues(session.atoms, value, [s]) as Value[],
  );
  const [a, b] = [growths, angles].map(([start, end]) => end.sub(start));
  const realPart = (factor: Complex, end: number): Value => {
    const turned = complexProduct(
      session,
      complexProduct(session, factor, wave.amplitude),
      rotation(session, angles[end]),
    );
    return session.multiply(turned.re, exponential(session, growths[end]));
  };
  if (a.isZero() && b.isZero()) {
    return realPart(
      { re: RationalFunction.sum(p.map((c, k) => c.scale(rational(1, k + 1)))), im: ZERO },
      0,
    );
  }
  // The antiderivative is q(s) e^(zs) with z = a + ib and z·q + q' = p.
  const normSquared = session.reduce(a.mul(a).add(b.mul(b)));
  const inverse = {
    re: divide(session, a, normSquared),
    im: divide(session, b.neg(), normSquared),
  };
  let [q, atOne] = [
    { re: ZERO, im: ZERO },
    { re: ZERO, im: ZERO },
  ];
  for (let k = p.length - 1; k >= 0; k--) {
    checkpoint();
    q = complexProduct(session, inverse, {
      re: p[k].sub(q.re.scale(k + 1)),
      im: q.im.scale(-k - 1),
    });
    atOne = { re: atOne.re.add(q.re), im: atOne.im.add(q.im) };
  }
  return realPart(atOne, 1).sub(realPart(q, 0));
}

/** The integral over [0, 1] of a polynomial times exp, sin and cos of linear functions. */
export function oscillatingIntegral(session: Session, group: Group, s: string): Value | undefined {
  const p = polynomialCoefficients(session.atoms, group.coefficient, s);
  const split = p && splitWaves(session, group.factors, s);
  if (!p || !split) return undefined;
  let growth = ZERO;
  for (const { atom, power } of split.others) {
    if (atom.kind !== 'exp' || !vertexValues(session.atoms, atom.args[0], [s])) return undefined;
    growth = growth.add(atom.args[0].scale(power));
  }
  return session.assuming(() => {
    for (const coefficient of p) requireRegular(session, coefficient);
    return session.reduce(
      RationalFunction.sum(split.waves.map((wave) => waveIntegral(session, p, growth, wave, s))),
    );
  });
}
