import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import type { Value } from '../exact/atoms.js';
import { DIVERGENT, weakened } from '../exact/conditions.js';
import type { Group } from '../exact/groups.js';
import { divide, power } from '../exact/powers.js';
import type { Session } from '../exact/session.js';
import { requireRegular } from '../exact/regular.js';
import { fixedExponent } from './dirichlet.js';
import { vertexValues } from './simplex.js';

const { ZERO, of, variable } = RationalFunction;

/** The integral over [0, 1] of a polynomial times a power of one linear function u, in powers of u. */
export function linearPowerIntegral(session: Session, group: Group, s: string): Value | undefined {
  const [u] = group.factors[0].atom.args;
  const ends = vertexValues(session.atoms, u, [s]);
  let p = ZERO;
  for (const { atom, power: count } of group.factors) {
    const exponent = fixedExponent(session, atom, [s]);
    if (!exponent || !atom.args[0].equals(u)) return undefined;
    p = p.add(exponent.scale(count));
  }
  if (!ends) return undefined;
  const slope = ends[1].sub(ends[0]);
  const inU = group.coefficient.substitute({ [s]: variable(s).sub(ends[0]).div(slope) });
  const below = inU.denominator.coefficientsIn(s);
  if (below.slice(0, -1).some((part) => !part.isZero())) return undefined;

  return session.assuming(() => {
    const terms = inU.numerator.coefficientsIn(s).map((part, degree) => {
      if (part.isZero()) return ZERO;
      const coefficient = RationalFunction.quotient(part, below[below.length - 1]);
      const raised = p.add(of(degree - below.length + 2));
      const avoidsZero = { value: session.multiply(...ends), test: 'positive' } as const;
      session.requireAny([avoidsZero, { value: raised, test: 'positive' }], weakened(DIVERGENT));
      requireRegular(session, coefficient);
      const rise = power(session, ends[1], raised).sub(power(session, ends[0], raised));
      return divide(session, coefficient.mul(rise), session.multiply(raised, slope));
    });
    return session.reduce(RationalFunction.sum(terms));
  });
}
