// Integrals over a half-line or the whole line. They converge absolutely, or they are refused.
import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import { rational } from '../../algebra/rationals/rational.js';
import type { Value } from '../exact/atoms.js';
import {
  assumption,
  unsupported,
  weakened,
  type Condition,
  type Requirement,
} from '../exact/conditions.js';
import { groupByAtoms, polynomialCoefficients } from '../exact/groups.js';
import { power } from '../exact/powers.js';
import { requireRegular } from '../exact/regular.js';
import type { Session } from '../exact/session.js';
import { substituteConditions } from '../exact/substitute.js';
import { logarithm } from '../exact/transcendental.js';
import { addParts, integrateOverUnitSimplex } from '../integrals/integrate.js';
import { probeOf, type Integrand } from '../integrals/probe.js';
import { requireAlmostEverywhere } from '../integrals/region-conditions.js';
import { gammaIntegral } from './gamma-integral.js';
import { bySigns } from './half-line.js';

const { ONE, ZERO, variable } = RationalFunction;
const HALF = RationalFunction.of(rational(1, 2));

const noClosedForm = (): Error =>
  unsupported(
    'cannot do this integral over an infinite range exactly. Exact are: powers times exp(-a*x) or ' +
      'exp(-a*x^2), polynomials times exp(-a*x) with sin and cos, and simple rational functions',
  );

/** Records what makes the conditions hold for almost all t > 0. */
function requireOnHalfLine(session: Session, conditions: readonly Condition[], t: string): void {
  const s = session.freshVariable('real');
  for (const condition of conditions) {
    const [sole, ...others] = condition.anyOf;
    const isSimple =
      others.length === 0 && condition.ranges.length === 0 && sole.test !== 'nonzero';
    const allOf = isSimple ? bySigns(session, sole, t, ZERO) : undefined;
    for (const part of allOf ?? []) session.requireAny([part], weakened(condition.failure));
    if (allOf) continue;
    const stretched = { [t]: variable(s).div(ONE.sub(variable(s))) };
    const inS = session.collect(() => substituteConditions(session, [condition], stretched));
    requireAlmostEverywhere(session, inS.conditions, [s]);
  }
}

/** The integral over t > 0 of terms that all fall exponentially. */
export function byGammaFunction(session: Session, valueAt: Integrand): Value {
  const t = session.freshVariable('real');
  const isT = ({ value, test }: Requirement): boolean =>
    test === 'nonnegative' && value.equals(variable(t));
  const evaluated = session.knowing(isT, () => session.collect(() => valueAt(variable(t))));
  requireOnHalfLine(session, evaluated.conditions, t);
  if (evaluated.result.isZero()) return ZERO;
  const parts = groupByAtoms(session.atoms, evaluated.result, [t])?.map((group) =>
    gammaIntegral(session, group, t),
  );
  if (!parts?.every((part) => part !== undefined)) throw noClosedForm();
  return session.reduce(RationalFunction.sum(parts));
}

/** The integral of `valueAt(t)` over t > 0. `origin` is where a power of x = origin + t is singular. */
function overHalfLine(session: Session, valueAt: Integrand, origin: Value): Value {
  const mapped = (at: (s: Value) => Value, slope: (s: Value) => Value): Value =>
    integrateOverUnitSimplex(session, 1, ([s]) =>
      session.multiply(valueAt(session.reduce(at(s))), slope(s)),
    );
  const stretched = (scale: Value): Value => {
    session.require(
      scale,
      'positive',
      assumption('this integral needs an end on the other side of 0'),
    );
    return mapped(
      (s) => scale.mul(s).div(ONE.sub(s)),
      (s) => scale.div(ONE.sub(s).pow(2)),
    );
  };
  const root = (s: Value): Value => power(session, s, HALF).div(power(session, ONE.sub(s), HALF));
  const { moving } = probeOf(session, valueAt);
  const ways = moving.some(({ kind }) => kind === 'exp')
    ? [
        () => byGammaFunction(session, valueAt),
        () =>
          mapped(
            (s) => logarithm(session, s).neg(),
            (s) => s.inverse(),
          ),
      ].map((way) => () => session.assuming(way))
    : [
        () => stretched(ONE),
        () => session.assuming(() => stretched(origin)),
        // t² = s/(1 - s) turns powers of 1 + t² into those of 1 - s.
        () => session.assuming(() => mapped(root, (s) => root(s).div(s.mul(ONE.sub(s)).scale(2)))),
      ];
  return session.firstOf(ways);
}

/** The integral from `end` to infinity for the direction 1, and from -infinity to `end` for -1. */
export function integrateToInfinity(
  session: Session,
  end: Value,
  direction: number,
  valueAt: Integrand,
): Value {
  const shifted = (t: Value): Value => valueAt(session.reduce(end.add(t.scale(direction))));
  return overHalfLine(session, shifted, end.scale(direction));
}

/** Where a Gaussian factor of the integrand has its peak, or else 0. */
function centreOf(session: Session, valueAt: Integrand): Value {
  const { x, value } = probeOf(session, valueAt);
  const factors = groupByAtoms(session.atoms, value, [x])?.at(0)?.factors ?? [];
  const growth = factors.map(({ atom, power: count }) =>
    atom.kind === 'exp' ? atom.args[0].scale(count) : ZERO,
  );
  const parabola = polynomialCoefficients(session.atoms, RationalFunction.sum(growth), x);
  return parabola?.length === 3 ? parabola[1].div(parabola[2]).scale(rational(-1, 2)) : ZERO;
}

/** Both halves must converge, so a principal value does not count. */
export function integrateOverLine(session: Session, valueAt: Integrand): Value {
  const centre = centreOf(session, valueAt);
  requireRegular(session, centre);
  return addParts(
    session,
    [1, -1].map((direction) => () => integrateToInfinity(session, centre, direction, valueAt)),
  );
}
