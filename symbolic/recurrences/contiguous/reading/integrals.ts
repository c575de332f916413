// The integrals of the language: over an interval, over the angles from 0 to π, and over a simplex.
import { requireAtMost } from '../../../base/limits.js';
import { Polynomial } from '../../../algebra/polynomials/polynomial.js';
import { unsupported } from '../../../expression/exact/conditions.js';
import {
  build,
  infiniteEnd,
  isCallOf,
  mapChildren,
  type Call,
  type Expression,
} from '../../../expression/syntax.js';
import { asCount, Form } from '../forms/form.js';
import { between, definiteIntegral, requireConvergent } from '../integrals/definite.js';
import type { Derivation, Ends } from '../integrals/derivation.js';
import { CONTIGUOUS_LIMITS } from '../limits.js';
import { orElse } from '../or-else.js';
import { freshName, readIndex, type Scope } from './scope.js';

const UNIT = [Form.ZERO, Form.ONE] as const;

/** Reads an integrand. A derivative may pass through the integral only if it is a polynomial. */
function readIntegrand(scope: Scope, node: Call, inner: Scope, body: Expression): Form {
  const before = scope.ledger.singularities;
  const form = inner.read(body);
  if (scope.ledger.singularities > before && scope.isDifferentiated(node)) {
    throw unsupported('cannot differentiate an integral whose integrand is no polynomial');
  }
  return form;
}

/** The integrand in x = cos t, again called t, if t stands only in cos(t) and sin(t). */
function inCosine(body: Expression, name: string): Expression {
  const x = build.variable(name);
  const sine = build.call('sqrt', build.subtract(build.number(1), build.power(x, build.number(2))));
  const isAngle = (node: Expression): boolean => node.kind === 'variable' && node.name === name;
  function change(node: Expression): Expression {
    if (isAngle(node)) throw unsupported('an angle stands outside of cos and sin');
    const isCircular =
      node.kind === 'call' && isCallOf(node, 'cos', 'sin') && isAngle(node.args[0]);
    return isCircular ? (node.name === 'cos' ? x : sine) : mapChildren(node, change);
  }
  return { kind: 'divide', dividend: change(body), divisor: sine };
}

export function readIntegral(scope: Scope, node: Call, name: string): Form {
  const [body, , from, to] = node.args;
  if (infiniteEnd(from) > 0 || infiniteEnd(to) < 0)
    throw unsupported('an infinite range is reversed');
  const [lower, upper] = [from, to].map((end) => (infiniteEnd(end) ? undefined : scope.read(end)));
  if (lower && upper?.sub(lower).isZero()) return Form.ZERO;
  function over(integrand: Expression, ends: Ends, written = name): Derivation {
    const t = freshName(scope, written);
    const inner = scope.bind(name, Form.of(Polynomial.variable(t)), between(scope.region, t, ends));
    return definiteIntegral(scope.region, readIntegrand(scope, node, inner, integrand), t, ends);
  }
  const overCosines = (): Derivation => ({
    ...over(inCosine(body, name), [Form.ONE.neg(), Form.ONE], 'x'),
    isCosine: true,
  });
  const isHalfTurn = lower?.isZero() && to.kind === 'pi';
  const derivation = orElse(
    () => over(body, [lower, upper]),
    () => (isHalfTurn ? overCosines() : undefined),
  );
  scope.ledger.integrals.push(derivation);
  return derivation.value;
}

/** The integrand with plain variables for x[1], ..., x[d], and 1 minus their sum for x[0]. */
function inCoordinates(node: Expression, family: string, names: readonly string[]): Expression {
  if (isCallOf(node, 'integrate_simplex')) throw unsupported('one simplex stands in another');
  if (node.kind !== 'indexed' || node.name !== family) {
    return mapChildren(node, (child) => inCoordinates(child, family, names));
  }
  const coordinates = names.map((name) => build.variable(name));
  const all = [build.subtract(build.number(1), build.add(coordinates)), ...coordinates];
  const axis =
    node.index.kind === 'number' ? asCount(Polynomial.constant(node.index.value)) : undefined;
  if (axis === undefined || !all[axis]) throw unsupported(`an index of ${family} is not given`);
  return all[axis];
}

function arrangements(items: readonly number[], length: number): number[][] {
  if (length === 0) return [[]];
  return items.flatMap((first, at) =>
    arrangements(items.toSpliced(at, 1), length - 1).map((rest) => [first, ...rest]),
  );
}

/** In collapsed coordinates, where the barycentric coordinates take their shares in some order. */
export function readSimplexIntegral(scope: Scope, node: Call, family: string): Form {
  const dimension = asCount(readIndex(scope, node.args[2])) ?? 0;
  if (dimension < 1) throw unsupported('the dimension of a simplex must be a given number');
  requireAtMost('the dimension of a simplex', dimension, CONTIGUOUS_LIMITS.dimension);
  const names = Array.from({ length: dimension }, (_, axis) => `${family}[${axis + 1}]`);
  const body = inCoordinates(node.args[0], family, names);
  function collapsed(order: readonly number[]): Form {
    const cube = order.map((_, level) => freshName(scope, 'uvw'[level]));
    const regions = [scope.region];
    const coordinates = new Map<number, Polynomial>();
    let [rest, volume] = [Polynomial.ONE, Polynomial.ONE];
    cube.forEach((u, level) => {
      regions.push(between(regions[level], u, UNIT));
      const share = rest.mul(Polynomial.variable(u));
      coordinates.set(order[level], share);
      [rest, volume] = [rest.sub(share), volume.mul(rest)];
    });
    const points = names.map((_, axis) => Form.of(coordinates.get(axis + 1) ?? rest));
    const inner = names.reduce(
      (outer, name, axis) => outer.bind(name, points[axis], regions[dimension]),
      scope,
    );
    const form = readIntegrand(scope, node, inner, body).times(volume);
    // Fubini's theorem needs more than that each of the iterated integrals converges.
    for (const u of cube) requireConvergent(scope.region, regions[dimension], form, u, UNIT);
    const derivations: Derivation[] = [];
    const value = cube.reduceRight((part, u, level) => {
      const derivation = definiteIntegral(regions[level], part, u, UNIT);
      const isFirst = derivations.length === 0;
      derivations.push(isFirst ? { ...derivation, collapsed: { family, points } } : derivation);
      return derivation.value;
    }, form);
    scope.ledger.integrals.push(...derivations);
    return value;
  }
  const axes = Array.from({ length: dimension + 1 }, (_, axis) => dimension - axis);
  const firstOf = ([order, ...others]: number[][]): Form =>
    orElse(
      () => collapsed(order),
      () => (others.length > 0 ? firstOf(others) : undefined),
    );
  return firstOf(arrangements(axes, dimension));
}
