import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import { rationalRoots } from '../../algebra/roots/rational-roots.js';
import { compare, Q, sign } from '../../algebra/rationals/rational.js';
import { signChart } from '../../algebra/roots/sign-chart.js';
import { toDense } from '../../algebra/polynomials/univariate.js';
import type { Value } from '../exact/atoms.js';
import { UndefinedError, unsupported } from '../exact/conditions.js';
import { groupByAtoms, type Group } from '../exact/groups.js';
import type { Session } from '../exact/session.js';
import { substitute } from '../exact/substitute.js';
import { confirmInSimplex } from '../exact/undefined.js';
import { dirichletIntegral } from './dirichlet.js';
import { linearPowerIntegral } from './linear-power.js';
import { logarithmicIntegral } from './logarithmic.js';
import { oscillatingIntegral } from './oscillating.js';
import { rationalIntegral } from './rational.js';
import { requireAlmostEverywhere } from './region-conditions.js';

const { ZERO, of, variable } = RationalFunction;

function noClosedForm(): Error {
  return unsupported(
    'cannot do this integral exactly. Exact are: polynomials, also times powers of the distances ' +
      'to the ends and a logarithm, or times exp, sin and cos of linear functions; powers of sin ' +
      'and cos over quarter periods; and simple rational functions',
  );
}

function integrateGroup(session: Session, group: Group, coordinates: readonly string[]): Value {
  const byDirichlet = dirichletIntegral(session, group, coordinates);
  if (byDirichlet) return byDirichlet;
  if (coordinates.length > 1) throw noClosedForm();
  const [s] = coordinates;
  const result =
    group.factors.length === 0
      ? rationalIntegral(session, group.coefficient, s)
      : (oscillatingIntegral(session, group, s) ??
        logarithmicIntegral(session, group, s, (plain) => integrateGroup(session, plain, [s])) ??
        linearPowerIntegral(session, group, s));
  if (!result) throw noClosedForm();
  return result;
}

/** The sum of the integrals of some parts. One divergent part makes it diverge; two might cancel. */
export function addParts(session: Session, parts: readonly (() => Value)[]): Value {
  if (parts.length === 1) return parts[0]();
  const divergent: UndefinedError[] = [];
  const { result, conditions } = session.collect(() =>
    parts.map((part) => {
      try {
        return part();
      } catch (error) {
        if (!(error instanceof UndefinedError)) throw error;
        divergent.push(error);
        return ZERO;
      }
    }),
  );
  if (divergent.length === 1 && conditions.length === 0) throw divergent[0];
  if (divergent.length > 0)
    throw unsupported(
      'cannot show that the integral converges, since its terms do not do so one by one',
    );
  session.assuming(() => session.record(conditions));
  return session.reduce(RationalFunction.sum(result));
}

/** Removes one abs(polynomial in s) by cutting [0, 1] at the polynomial's roots, if they are rational. */
function integrateAcrossKinks(session: Session, integrand: Value, s: string): Value | undefined {
  const kink = session.atoms
    .within(integrand)
    .find(
      ({ kind, args: [inner] }) =>
        kind === 'abs' && inner.isPolynomial() && inner.variables.join() === s,
    );
  if (!kink) return undefined;
  const polynomial = kink.args[0].numerator;
  const { roots, stretches } = signChart(toDense(polynomial), { lower: Q.zero, upper: Q.one });
  if (
    stretches.every((stretch) => stretch.sign === stretches[0].sign) &&
    session.atoms.in(integrand).includes(kink)
  ) {
    const smooth = session.reduce(
      integrand.substitute({ [kink.symbol]: kink.args[0].scale(stretches[0].sign) }),
    );
    return integrateValue(session, smooth, [s]);
  }
  const inside = rationalRoots(toDense(polynomial)).filter(
    (root) => sign(root) >= 0 && compare(root, Q.one) <= 0,
  );
  const cut = inside.find((root) => sign(root) > 0 && compare(root, Q.one) < 0);
  if (!cut || inside.length < roots.length) return undefined;
  const pieces = [
    [Q.zero, cut],
    [cut, Q.one],
  ].map(([from, to]) => {
    const length = Q.sub(to, from);
    return integrateOverUnitSimplex(session, 1, ([t]) =>
      substitute(session, integrand, { [s]: t.scale(length).add(of(from)) }),
    ).scale(length);
  });
  return session.reduce(RationalFunction.sum(pieces));
}

function integrateValue(session: Session, integrand: Value, coordinates: readonly string[]): Value {
  if (integrand.isZero() || coordinates.length === 0) return integrand;
  const inPieces =
    coordinates.length === 1 && integrateAcrossKinks(session, integrand, coordinates[0]);
  if (inPieces) return inPieces;
  const groups = groupByAtoms(session.atoms, integrand, coordinates);
  if (!groups) throw noClosedForm();
  return addParts(
    session,
    groups.map((group) => () => integrateGroup(session, group, coordinates)),
  );
}

/** The integral of `valueAt(point)` over the unit simplex, with its conditions recorded. */
export function integrateOverUnitSimplex(
  session: Session,
  dimension: number,
  valueAt: (point: readonly Value[]) => Value,
): Value {
  const coordinates = Array.from({ length: dimension }, () => session.freshVariable('real'));
  const symbolic = (): Value => {
    const { result, conditions } = session.collect(() =>
      valueAt(coordinates.map((name) => variable(name))),
    );
    requireAlmostEverywhere(session, conditions, coordinates);
    return result;
  };
  const integrand = confirmInSimplex(session, dimension, symbolic, valueAt);
  return integrateValue(session, integrand, coordinates);
}
