import { InputError, LimitError } from '../base/errors.js';
import { formatCount } from '../base/limits.js';
import { isInteger, numerator, Q } from '../algebra/rationals/rational.js';
import { Polynomial } from '../algebra/polynomials/polynomial.js';
import { RationalFunction } from '../algebra/polynomials/rational-function.js';
import {
  isOrthogonalFamily,
  ORTHOGONAL_FAMILIES,
  type OrthogonalFamily,
} from '../orthogonal/families.js';
import { differentiate } from './differentiate.js';
import { simplify } from './evaluate.js';
import { fromPolynomial } from './from-algebra.js';
import { keepingDomain } from './guards.js';
import { throughFloor } from './jumps.js';
import { atPlace } from './interpret.js';
import {
  build,
  children,
  infiniteEnd,
  isElementaryFunction,
  mapChildren,
  type Call,
  type Expression,
} from './syntax.js';
import { expandDeferred, expandScalar } from './tensors/expansion.js';
import { DEFERRED } from './tensors/nodes.js';
import { toRational, tryRational } from './to-algebra.js';
import { freeVariables, isBinder, oncePerNode, substituteVariables } from './variables.js';
import { holdsAlmostEverywhere, witnessOf } from './witnesses.js';

export const ELEMENTARY_LIMITS = {
  /** Terms of all sums and products in one formula. */
  terms: 20_000,
  /** Order of a derivative. */
  order: 12,
  /** Degree of an orthogonal polynomial. */
  degree: 500,
} as const;

/** Up to this degree the expanded polynomial loses at most four digits in floats. */
const LARGEST_EXPANDED_DEGREE = 12;

const { add, subtract, multiply, divide, negate, call } = build;
const [UNIT, TWO] = [1, 2].map(build.number);

/** 2 / (exp(2x) + shift), which tends to a limit where exp overflows. */
const logistic = (x: Expression, shift: number): Expression =>
  divide(TWO, add([call('exp', multiply([TWO, x])), build.number(shift)]));

/** By the half angle, whose tangent is finite on all of [-1, 1]. */
function arcsine(x: Expression): Expression {
  const cosine = call('sqrt', multiply([subtract(UNIT, x), add([UNIT, x])]));
  return multiply([TWO, call('atan', divide(x, add([UNIT, cosine])))]);
}

const THROUGH_ELEMENTARY = new Map<string, (x: Expression) => Expression>([
  ['sinh', (x) => divide(subtract(call('exp', x), call('exp', negate(x))), TWO)],
  ['cosh', (x) => divide(add([call('exp', x), call('exp', negate(x))]), TWO)],
  ['tanh', (x) => subtract(UNIT, logistic(x, 1))],
  ['coth', (x) => add([UNIT, logistic(x, -1)])],
  ['cot', (x) => divide(call('cos', x), call('sin', x))],
  ['asin', arcsine],
  ['acos', (x) => subtract(divide({ kind: 'pi' }, TWO), arcsine(x))],
]);

function givenInteger(node: Expression, limit = Infinity): number {
  const value = toRational(node);
  if (!isInteger(value)) throw new InputError('domain', 'expected an integer', node.place);
  if (value.n > limit) throw new LimitError(`the limit here is ${formatCount(limit)}`, node.place);
  return Number(numerator(value));
}

function roundedDown(node: Expression): number {
  return givenInteger({ ...build.call('floor', node), place: node.place });
}

/**
 * A polynomial of high degree by its three-term recurrence, which is stable in floats. Undefined if
 * a parameter is no given number, or if it makes the recurrence break down.
 */
function byRecurrence(
  family: OrthogonalFamily,
  degree: number,
  args: readonly Expression[],
  x: Expression,
): Expression | undefined {
  const given = family.parameters.map((_, k) => (k < args.length ? tryRational(args[k]) : Q.zero));
  if (!given.every((value) => value !== undefined)) return undefined;
  const at = (value: Polynomial): Expression => fromPolynomial(value, () => x);
  let [before, last] = [UNIT, at(family.polynomial(1, given.map(Polynomial.constant), 'x'))];
  for (let k = 1; k < degree; k++) {
    const { of, variable } = RationalFunction;
    const { next, current, previous } = family.recurrence(
      of(k),
      given.map((value) => of(value)),
      variable('x'),
    );
    if (next.isZero()) return undefined;
    const [a, b] = [current, previous].map((part) => at(part.div(next).numerator));
    [before, last] = [last, add([multiply([a, last]), multiply([b, before])])];
  }
  return last;
}

/**
 * The same function in numbers, variables, π, arithmetic, the elementary functions and floor, as
 * `interpret` needs it. It keeps the shape that the user wrote, which matters in floats. Up to a
 * null set, it has no value where the original has none, or where a closed form may not apply.
 */
export function toElementary(expression: Expression): Expression {
  let terms = 0;

  function variableName(node: Expression): string {
    return (convert(node) as Extract<Expression, { kind: 'variable' }>).name;
  }

  /** The body with a value for its variable, which it may need before it can be converted. */
  function at(body: Expression, name: string, value: Expression): Expression {
    if (value.kind !== 'number') return substituteVariables(convert(body), { [name]: value });
    const replace: (node: Expression) => Expression = oncePerNode((node) => {
      if (node.kind === 'variable' && node.name === name) return value;
      const second = isBinder(node) ? node.args[1] : undefined;
      if (second?.kind !== 'variable' || second.name !== name) return mapChildren(node, replace);
      const call = node as Call;
      const rest = call.args.map((arg, index) => (index < 2 ? arg : replace(arg)));
      return substituteVariables(convert({ ...call, args: rest }), { [name]: value });
    });
    return substituteVariables(convert(replace(body)), { [name]: value });
  }

  function convertCall(node: Call): Expression {
    const { name, args } = node;
    if (name === 'diff') {
      const order = args.length > 2 ? givenInteger(args[2], ELEMENTARY_LIMITS.order) : 1;
      if (order < 0) throw new InputError('domain', 'the order of a derivative must be 0 or more');
      const original = convert(args[0]);
      let result = original;
      for (let done = 0; done < order; done++)
        result = differentiate(result, variableName(args[1]));
      return keepingDomain(result, [original]);
    }
    if (name === 'subs') return at(args[0], variableName(args[1]), convert(args[2]));
    if (name === DEFERRED) return convert(expandDeferred(args[0], tryRational));
    if ((name === 'sum' || name === 'product') && !args.some(infiniteEnd)) {
      const [lower, upper] = [-roundedDown(build.negate(args[2])), roundedDown(args[3])];
      const length = Math.max(0, upper - lower + 1);
      if ((terms += length) > ELEMENTARY_LIMITS.terms) {
        throw new LimitError(
          `a formula may have at most ${formatCount(ELEMENTARY_LIMITS.terms)} terms`,
        );
      }
      const parts = Array.from({ length }, (_, step) =>
        at(args[0], variableName(args[1]), build.number(lower + step)),
      );
      return name === 'sum' ? build.add(parts) : build.multiply(parts);
    }
    if (isOrthogonalFamily(name)) {
      const degree = givenInteger(args[0], ELEMENTARY_LIMITS.degree);
      const stable =
        degree > LARGEST_EXPANDED_DEGREE &&
        byRecurrence(
          ORTHOGONAL_FAMILIES[name],
          degree,
          args.slice(1, -1),
          convert(args[args.length - 1]),
        );
      if (stable) return stable;
    }
    const written = THROUGH_ELEMENTARY.get(name);
    if (written) return { ...written(convert(args[0])), place: node.place };
    const closed = simplify(node);
    if (isElementary(closed.expression)) {
      const witnesses = closed
        .provisos()
        .filter((proviso) => !holdsAlmostEverywhere(proviso, expression))
        .map((proviso) => convert({ ...witnessOf(proviso), place: node.place }));
      return keepingDomain(convert(closed.expression), witnesses);
    }
    const stepped = throughFloor(node, convert);
    if (stepped) return stepped;
    throw new InputError('not-elementary', `${name} has no elementary form here`);
  }

  const convert: (node: Expression) => Expression = oncePerNode((node) =>
    atPlace(node.place, () => {
      if (node.kind === 'indexed') {
        return {
          kind: 'variable',
          name: `${node.name}[${givenInteger(node.index)}]`,
          place: node.place,
        };
      }
      if (node.kind === 'call' && !isElementaryFunction(node.name)) return convertCall(node);
      const converted = mapChildren(node, convert);
      if (converted.kind !== 'power' || freeVariables(converted.exponent).length > 0)
        return converted;
      const exact = tryRational(converted.exponent);
      return exact ? { ...converted, exponent: build.number(exact) } : converted;
    }),
  );

  return convert(expandScalar(expression, tryRational));
}

function isElementary(node: Expression): boolean {
  return (
    (node.kind !== 'call' || isElementaryFunction(node.name)) && children(node).every(isElementary)
  );
}
