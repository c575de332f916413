// Rules of any degree on the unit cube and simplex, as products of Gauss rules on [0, 1].
// The simplex is the image of the cube under x[i] = t[i] (1 - t[0]) ··· (1 - t[i-1]). Its Jacobian
// has the factor (1 - t[i])^(d-1-i), which the Gauss-Jacobi rule of that axis takes as its weight.
import { roundCorrectly, type Enclosed, type RoundingTarget } from '../algebra/balls/rounding.js';
import { Ball } from '../algebra/balls/ball.js';
import { InputError } from '../base/errors.js';
import { requireCount } from '../base/limits.js';
import { ONE, Q, rational, type Rational } from '../algebra/rationals/rational.js';
import { countNodes, QUADRATURE_LIMITS, type GaussRequest } from '../orthogonal/gauss/request.js';
import { encloseGaussRule } from '../orthogonal/gauss/rule.js';
import { MAX_CELL_DIMENSION, type Shape } from './reference-cell.js';

export interface CellRuleRequest {
  readonly shape: Shape;
  readonly dimension: number;
  /** The rule along each axis, without α and β. On a simplex it must be Gauss-Legendre. */
  readonly axis: Omit<GaussRequest, 'alpha' | 'beta'>;
}

/** A node t of one axis, with 1 - t and its weight. */
interface AxisPoint {
  readonly node: Enclosed;
  readonly rest: Enclosed;
  readonly weight: Enclosed;
}

function once<Result>(compute: () => Result): () => Result {
  let known: { readonly result: Result } | undefined;
  return () => (known ??= { result: compute() }).result;
}

/** factor · number + offset. */
function affine(number: Enclosed, factor: Rational, offset = Q.zero): Enclosed {
  return {
    ball: number.ball.mul(factor).add(offset),
    exact: once(() => {
      const value = number.exact();
      return value && Q.add(Q.mul(value, factor), offset);
    }),
  };
}

/**
 * A product of irrationals can be a tie: two weights of the five-point rule give 0.02835. A product
 * that agrees with a tie to this many bits is rounded as one, which errs by no more than that.
 */
const TIE_BITS = 1000;

function times(a: Enclosed, b: Enclosed): Enclosed {
  const ball = a.ball.mul(b.ball);
  return {
    ball,
    exact() {
      const [first, second] = [a.exact(), b.exact()];
      return first && second && Q.mul(first, second);
    },
    tieBits: TIE_BITS,
  };
}

/** The rule for the weight (1 - t)^alpha on [0, 1]. */
function axisRule(axis: GaussRequest, alpha: number, bits: number): AxisPoint[] {
  const half = rational(1, 2);
  const weighted = { ...axis, family: 'jacobi', alpha: rational(alpha) } as const;
  return encloseGaussRule(alpha === 0 ? axis : weighted, bits).map(([node, weight]) => ({
    node: affine(node, half, half),
    rest: affine(node, Q.neg(half), half),
    weight: affine(weight, Q.pow(half, alpha + 1)),
  }));
}

/** How many numbers the rule has, once the request has passed its checks. */
export function countRuleEntries({ shape, dimension, axis }: CellRuleRequest): number {
  requireCount('the dimension of a rule', dimension, 0, MAX_CELL_DIMENSION.simplex);
  const { left, right } = countNodes(axis);
  if (shape === 'simplex' && dimension > 1 && left + right > 0) {
    throw new InputError('usage', `a ${axis.family} rule needs an interval or a cube as its cell`);
  }
  const entries = axis.points ** dimension * (dimension + 1);
  requireCount('the number of coordinates and weights', entries, 1, QUADRATURE_LIMITS.entries);
  return entries;
}

function* encloseCellRule(request: CellRuleRequest, bits: number): Generator<Enclosed[]> {
  const { shape, dimension, axis } = request;
  const { points: count, progress } = axis;
  const plain = once(() => axisRule(axis, 0, bits));
  const axes = Array.from({ length: dimension }, (_, index) =>
    shape === 'cube' ? plain() : axisRule(axis, dimension - 1 - index, bits),
  );
  let done = 0;

  /** All rows that begin with `point`. `scale` is the product of 1 - t over its axes. */
  function* complete(point: Enclosed[], scale: Enclosed, weight: Enclosed): Generator<Enclosed[]> {
    if (point.length === dimension) {
      if (++done % 1000 === 0) progress?.('points', done, count ** dimension);
      yield [...point, weight];
      return;
    }
    for (const next of axes[point.length]) {
      const coordinate = shape === 'cube' ? next.node : times(scale, next.node);
      const nextScale = shape === 'cube' ? scale : times(scale, next.rest);
      yield* complete([...point, coordinate], nextScale, times(weight, next.weight));
    }
  }
  const one = { ball: Ball.from(1, bits), exact: () => ONE };
  yield* complete([], one, one);
}

/** A row for each point: its coordinates, then its weight, all correctly rounded. */
export function roundedCellRule<T extends string | number>(
  request: CellRuleRequest,
  target: RoundingTarget<T>,
): T[][] {
  const entries = countRuleEntries(request);
  return roundCorrectly((bits) => encloseCellRule(request, bits), entries, target);
}
