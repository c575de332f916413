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
import { vertexValues } from './simplex.js';

const { ONE, ZERO, of } = RationalFunction;
const HALF = of(rational(1, 2));

/** amplitude · e^(i·angle). */
interface Wave {
  readonly angle: Value;
  readonly amplitude: Complex;
}

/** Multiplies a sum of waves by cos(angle) or sin(angle), by Euler's formulas. */
function modulate(session: Session, waves: readonly Wave[], kind: string, angle: Value): Wave[] {
  const merged = new Map<string, Wave>();
  for (const wave of waves) {
    for (const direction of [1, -1]) {
      const weight =
        kind === 'cos' ? { re: HALF, im: ZERO } : { re: ZERO, im: HALF.scale(-direction) };
      const { re, im } = complexProduct(session, wave.amplitude, weight);
      const total = wave.angle.add(angle.scale(direction));
      const before = merged.get(`${total}`)?.amplitude ?? { re: ZERO, im: ZERO };
      merged.set(`${total}`, {
        angle: total,
        amplitude: { re: before.re.add(re), im: before.im.add(im) },
      });
    }
  }
  return [...merged.values()];
}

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
  if (!p) return undefined;
  let growth = ZERO;
  let waves: Wave[] = [{ angle: ZERO, amplitude: { re: ONE, im: ZERO } }];
  for (const { atom, power } of group.factors) {
    const isWave = (atom.kind === 'sin' || atom.kind === 'cos') && power > 0;
    if (!(isWave || atom.kind === 'exp') || !vertexValues(session.atoms, atom.args[0], [s]))
      return undefined;
    if (!isWave) growth = growth.add(atom.args[0].scale(power));
    for (let done = 0; isWave && done < power; done++)
      waves = modulate(session, waves, atom.kind, atom.args[0]);
  }
  return session.assuming(() => {
    for (const coefficient of p) requireRegular(session, coefficient);
    const present = waves.filter(
      ({ amplitude }) => !amplitude.re.isZero() || !amplitude.im.isZero(),
    );
    return session.reduce(
      RationalFunction.sum(present.map((wave) => waveIntegral(session, p, growth, wave, s))),
    );
  });
}
