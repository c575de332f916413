import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import { rational } from '../../algebra/rationals/rational.js';
import { vertexValues } from '../integrals/simplex.js';
import type { Value } from './atoms.js';
import type { Group } from './groups.js';
import type { Session } from './session.js';
import { complexProduct, type Complex } from './trigonometry.js';

const { ONE, ZERO, of } = RationalFunction;
const HALF = of(rational(1, 2));

/** amplitude · e^(i·angle). */
export interface Wave {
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

/**
 * The sines and cosines among some factors as a sum of waves, and the other factors. Undefined if
 * one of them is a divisor, or if its angle is not linear in `name`.
 */
export function splitWaves(
  session: Session,
  factors: Group['factors'],
  name: string,
): { waves: Wave[]; others: Group['factors'] } | undefined {
  const others = factors.filter(({ atom }) => atom.kind !== 'sin' && atom.kind !== 'cos');
  let waves: Wave[] = [{ angle: ZERO, amplitude: { re: ONE, im: ZERO } }];
  for (const { atom, power } of factors.filter((factor) => !others.includes(factor))) {
    if (power < 0 || !vertexValues(session.atoms, atom.args[0], [name])) return undefined;
    for (let done = 0; done < power; done++)
      waves = modulate(session, waves, atom.kind, atom.args[0]);
  }
  return {
    waves: waves.filter(({ amplitude: { re, im } }) => !re.isZero() || !im.isZero()),
    others,
  };
}
