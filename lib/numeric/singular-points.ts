/** The points of an interval at which a formula in x may fail to be analytic. */
import { withRisingPrecision, Ball } from '../../symbolic/algebra/balls/ball.js';
import { InputError } from '../../symbolic/base/errors.js';
import { coordinateNames } from '../../symbolic/base/names.js';
import {
  floor,
  isInteger,
  Q,
  rational,
  sign,
  type Rational,
} from '../../symbolic/algebra/rationals/rational.js';
import { ballMeaning } from '../../symbolic/expression/ball-meaning.js';
import { differentiate } from '../../symbolic/expression/differentiate.js';
import { interpret, type Interpretation } from '../../symbolic/expression/interpret.js';
import { build, children, type Expression } from '../../symbolic/expression/syntax.js';
import { oncePerNode, substituteVariables } from '../../symbolic/expression/variables.js';
import { compileFormulas } from './compile.js';
import { exactValue, toDouble } from './handover.js';
import type { Span } from './integration/boxes.js';

export interface SingularPoint {
  readonly x: number;
  /** The point to about `POSITION_BITS` bits, relative to the interval. */
  position(): Rational;
}

const POSITION_BITS = 180;
const GRID = 2048;
/** With more, none is treated specially. */
const MOST_POINTS = 100;
/** A minimum of this size, against the values one grid step away, is taken for a zero. */
const TOUCHING = 1e-8;
/** Relative to the interval. Closer points count as one. */
export const LEAST_GAP = 2 ** -22;

/** Far past the range of doubles, and within that of balls. */
const LARGEST_EXPONENT = 20_000;

/** Balls, in which exp(−1/x²) has a value however small x is. */
function saturatingMeaning(precision: number, x: Rational): Interpretation<Ball> {
  const plain = ballMeaning(precision, { x });
  const clamp = (value: Ball): Ball => value.max(-LARGEST_EXPONENT).min(LARGEST_EXPONENT);
  return {
    ...plain,
    floor: (value) => Ball.between(floor(value.lower()), floor(value.upper()), precision),
    call: (name, args) => plain.call(name, name === 'exp' ? args.map(clamp) : args),
  };
}

/** The value at a rational point, without the cancellation of doubles. NaN if it has none. */
export function preciseValue(formula: Expression, x: Rational): number {
  try {
    return withRisingPrecision(2 * POSITION_BITS, 8 * POSITION_BITS, (precision) => {
      const value = interpret(formula, saturatingMeaning(precision, x));
      return value.sign() ? toDouble(value.midpoint()) : 0;
    });
  } catch (error) {
    if (error instanceof InputError) return NaN;
    throw error;
  }
}

/** The part of a node at whose zeros the node is singular. */
function criticalPart(node: Expression): Expression | undefined {
  if (node.kind === 'divide') return node.divisor;
  if (node.kind === 'power') {
    const { exponent } = node;
    const isNatural =
      exponent.kind === 'number' && isInteger(exponent.value) && sign(exponent.value) >= 0;
    return isNatural ? undefined : node.base;
  }
  if (node.kind !== 'call') return undefined;
  if (node.name === 'tan') return build.call('cos', node.args[0]);
  if (node.name === 'floor')
    return build.call('sin', build.multiply([{ kind: 'pi' }, node.args[0]]));
  return ['sqrt', 'log', 'abs', 'atan2'].includes(node.name) ? node.args[0] : undefined;
}

/** The parts of a formula at whose zeros it may be singular. Inner parts come first. */
export function criticalParts(u: Expression): Expression[] {
  const parts: Expression[] = [];
  const visit: (node: Expression) => unknown = oncePerNode((node) => {
    children(node).forEach(visit);
    const part = criticalPart(node);
    return part && parts.push(part);
  });
  visit(u);
  return parts;
}

/** The place where `formula` changes its sign in a span. */
function locate(formula: Expression, span: Span): SingularPoint {
  const compiled = compileFormulas([formula], ['x']);
  let [low, high] = span;
  const direction = Math.sign(compiled.at([high])[0]);
  for (let step = 0; step < 64; step++) {
    const middle = (low + high) / 2;
    if (direction * compiled.at([middle])[0] > 0) high = middle;
    else low = middle;
  }
  let known: Rational | undefined;
  function bisectPrecisely(): Rational {
    let [below, above] = span.map(exactValue);
    for (let step = 0; step < POSITION_BITS; step++) {
      const middle = Q.mul(Q.add(below, above), rational(1, 2));
      const value = direction * preciseValue(formula, middle);
      if (!value) return middle;
      if (value > 0) above = middle;
      else below = middle;
    }
    return below;
  }
  return { x: low, position: () => (known ??= bisectPrecisely()) };
}

/** The zeros of one part: on the grid, where it changes its sign, and where it touches the axis. */
export function* zerosOf(
  part: Expression,
  [from, to]: Span,
  steps = GRID,
): Generator<SingularPoint> {
  const grid = new Float64Array(steps + 1).map((_, i) => from + (to - from) * (i / steps));
  grid[steps] = to;
  const slope = differentiate(part, 'x');
  const compiled = compileFormulas([part, slope], ['x']);
  const [values, slopes] = compiled.evaluate([grid], grid.length).map((column) => column.slice());
  const isTiny = (value: number, i: number): boolean =>
    Math.abs(value) <
    TOUCHING * Math.max(Math.abs(values[i - 1] || 0), Math.abs(values[i + 1] || 0));
  const isZero = (i: number): boolean => isTiny(values[i], i);
  for (let i = 0; i <= steps; i++) {
    const x = grid[i];
    if (isZero(i)) yield { x, position: () => exactValue(x) };
    if (i === 0 || isZero(i) || isZero(i - 1)) continue;
    const span = [grid[i - 1], x] as const;
    if (values[i - 1] * values[i] < 0) yield locate(part, span);
    else if (slopes[i - 1] * slopes[i] < 0) {
      const turn = locate(slope, span);
      if (isTiny(compiled.at([turn.x])[0], i)) yield turn;
    }
  }
}

/** Zeros of divisors, and of what stands under a root, a logarithm or `abs`; and jumps of `floor`. */
export function singularPoints(u: Expression, [from, to]: Span): SingularPoint[] {
  const points: SingularPoint[] = [];
  for (const part of criticalParts(u)) {
    for (const point of zerosOf(part, [from, to])) {
      if (points.some(({ x }) => Math.abs(x - point.x) < LEAST_GAP * (to - from))) continue;
      if (points.push(point) > MOST_POINTS) return [];
    }
  }
  return points;
}

/** A formula in the coordinates on the parallel to an axis through a point, as a formula in x. */
export function alongAxis(u: Expression, point: readonly number[], axis: number): Expression {
  const values = coordinateNames(point.length).map((name, a) => [
    name,
    a === axis ? build.variable('x') : build.number(exactValue(point[a])),
  ]);
  return substituteVariables(u, Object.fromEntries(values));
}

/** The c in [−1, 1] for which u may be singular all over the plane x_axis = c. */
export function singularPlanes(u: Expression, dimension: number, axis: number): number[] {
  // Those are the places that two general lines have in common.
  const [first, second] = [2, 3].map((line) => {
    const point = Array.from({ length: dimension }, (_, a) => Math.sin(line * (a + 1)));
    return singularPoints(alongAxis(u, point, axis), [-1, 1]).map(({ x }) => x);
  });
  return first.filter((x) => second.some((other) => Math.abs(x - other) < LEAST_GAP));
}
