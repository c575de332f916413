// What a Gauss-type rule is asked for, and the checks of that request.
import { Ball, UncertainError, withRisingPrecision } from '../../algebra/balls/ball.js';
import { InputError, LimitError } from '../../base/errors.js';
import { formatCount, requireCount } from '../../base/limits.js';
import { chooseName } from '../../base/names.js';
import type { Progress } from '../../base/progress.js';
import { ONE, Q, ZERO, type Rational } from '../../algebra/rationals/rational.js';
import type { JacobiWeight } from './jacobi-zeros.js';
import type { NodeCounts } from './weights.js';

export const GAUSS_FAMILIES = ['legendre', 'lobatto', 'radau', 'jacobi'] as const;

export type GaussFamily = (typeof GAUSS_FAMILIES)[number];

export const QUADRATURE_LIMITS = {
  /** Of a rule on the interval. */
  points: 5000,
  digits: 10_000,
  /** The largest α and β. */
  parameter: 10_000,
  /** Digits of the denominator of a rational α or β. */
  parameterDigits: 500,
  /** Products of machine words in one pass over the nodes, as estimated by `requireAffordable`. */
  work: 3e10,
  /** Coordinates and weights of a rule on a cell. */
  entries: 2_000_000,
  /** Digits of all those entries together. */
  printedDigits: 100_000_000,
} as const;

/** A rational, or a real number given by its enclosures. */
export type GaussParameter = Rational | ((precision: number) => Ball);

export interface GaussRequest {
  readonly family: GaussFamily;
  readonly points: number;
  /** The weight is (1 - x)^alpha (1 + x)^beta. */
  readonly alpha?: GaussParameter;
  readonly beta?: GaussParameter;
  /** α - β for irrational parameters, if it is known to be rational. It can prove a node 0. */
  readonly difference?: Rational;
  /** The end that a Radau rule includes; `left` if not given. */
  readonly end?: 'left' | 'right';
  readonly progress?: Progress;
}

export function countNodes({ points, end, ...request }: GaussRequest): NodeCounts {
  const family = chooseName('rule', request.family, GAUSS_FAMILIES);
  if (end !== undefined && family !== 'radau') {
    throw new InputError('usage', 'only a Radau rule has a choice of end');
  }
  const side = family === 'radau' ? chooseName('end', end ?? 'left', ['left', 'right']) : undefined;
  const left = family === 'lobatto' || side === 'left' ? 1 : 0;
  const right = family === 'lobatto' || side === 'right' ? 1 : 0;
  const least = Math.max(1, left + right);
  requireCount(`the number of points of a ${family} rule`, points, least, QUADRATURE_LIMITS.points);
  return { left, inner: points - left - right, right };
}

const END_NODES = { legendre: 0, jacobi: 0, radau: 1, lobatto: 2 } as const;

/** Each node gives two degrees of exactness, and one fixed at an end gives one. */
export function degreeOfRule(family: GaussFamily, points: number): number {
  return 2 * points - 1 - END_NODES[family];
}

/** The fewest points of a rule that is exact up to `degree`. */
export function pointsForDegree(family: GaussFamily, degree: number): number {
  requireCount('the degree of a rule', degree, 0, degreeOfRule(family, QUADRATURE_LIMITS.points));
  return Math.ceil((degree + 1 + END_NODES[family]) / 2);
}

function plusOne(parameter: GaussParameter, precision: number): Ball {
  if (typeof parameter === 'function') return Ball.from(parameter(precision), precision).add(1);
  return Ball.from(Q.add(parameter, ONE), precision);
}

function requireAdmissible(name: string, parameter: GaussParameter, family: string): void {
  const { parameterDigits } = QUADRATURE_LIMITS;
  if (typeof parameter !== 'function' && parameter.d > 10n ** BigInt(parameterDigits)) {
    throw new LimitError(`the denominator of ${name} is past the limit of 1e${parameterDigits}`);
  }
  const shifted = withRisingPrecision(64, 4096, (precision) => {
    const ball = plusOne(parameter, precision);
    if (ball.sign() === undefined) throw new UncertainError(`cannot tell ${name} from -1`);
    return ball;
  });
  if (shifted.sign() !== 1) {
    throw new InputError(
      'domain',
      `${name} must be greater than -1, or the weight has no integral`,
    );
  }
  const limit = QUADRATURE_LIMITS.parameter;
  if (shifted.sub(limit + 1).sign() === 1) {
    throw new LimitError(`${name} is past the limit of ${formatCount(limit)}`);
  }
  if (chooseName('rule', family, GAUSS_FAMILIES) === 'legendre' && shifted.sub(1).sign() !== 0) {
    throw new InputError('usage', `a legendre rule has ${name} = 0; use jacobi for other weights`);
  }
}

export function checkedWeight(request: GaussRequest): JacobiWeight {
  const { family, alpha = ZERO, beta = ZERO, difference } = request;
  requireAdmissible('alpha', alpha, family);
  requireAdmissible('beta', beta, family);
  const areRational = typeof alpha !== 'function' && typeof beta !== 'function';
  return {
    shifted: (precision) => [plusOne(alpha, precision), plusOne(beta, precision)],
    difference: areRational ? Q.sub(alpha, beta) : difference,
  };
}

/** Each of m zeros takes m products of a point with a number about 2 bits a node longer. */
export function requireAffordable(inner: number, isSymmetric: boolean, bits: number): void {
  const zeros = isSymmetric ? inner / 2 : inner;
  const work = zeros * zeros * (bits / 64 + 4) * ((bits + 2 * inner) / 64 + 4);
  if (work <= QUADRATURE_LIMITS.work) return;
  const [needed, limit] = [work, QUADRATURE_LIMITS.work].map((size) => size.toExponential(1));
  throw new LimitError(
    `this rule needs ${needed} steps; the limit is ${limit}. Ask for fewer points or digits`,
  );
}
