import {
  roundCorrectly,
  type Enclosed,
  type RoundingTarget,
} from '../../algebra/balls/rounding.js';
import { Ball } from '../../algebra/balls/ball.js';
import { ONE, Q, rational, ZERO } from '../../algebra/rationals/rational.js';
import { ExactValues } from './exact.js';
import { encloseJacobiZeros, isSymmetric, type JacobiWeight } from './jacobi-zeros.js';
import { checkedWeight, countNodes, requireAffordable, type GaussRequest } from './request.js';
import { encloseWeightConstants, type NodeCounts } from './weights.js';

export type EnclosedPoint = readonly [node: Enclosed, weight: Enclosed];

/** The products behind a weight have up to 2^16 factors, and magnify errors of α and β as much. */
const CONSTANT_GUARD_BITS = 24;

/** The inner nodes are the Gauss nodes of the weight times 1 ∓ x for each node at ±1. */
function innerWeight(weight: JacobiWeight, { left, right }: NodeCounts): JacobiWeight {
  return {
    shifted(precision) {
      const [a, b] = weight.shifted(precision);
      return [a.add(right), b.add(left)];
    },
    difference: weight.difference && Q.add(weight.difference, rational(right - left)),
  };
}

/** The nodes, ascending on [-1, 1], and their weights, each to about `bits` right bits. */
export function encloseGaussRule(request: GaussRequest, bits: number): EnclosedPoint[] {
  const { alpha = ZERO, beta = ZERO, progress } = request;
  const counts = countNodes(request);
  const weight = checkedWeight(request);
  const inside = innerWeight(weight, counts);
  requireAffordable(counts.inner, isSymmetric(inside), bits);

  const zeros = encloseJacobiZeros(counts.inner, inside, bits, progress);
  const areRational = typeof alpha !== 'function' && typeof beta !== 'function';
  const exact = areRational ? new ExactValues(alpha, beta, counts) : undefined;
  const shifted = areRational ? [Q.add(alpha, ONE), Q.add(beta, ONE)] : undefined;
  const constants = encloseWeightConstants(
    weight.shifted(bits + CONSTANT_GUARD_BITS),
    counts,
    shifted,
  );

  const points = zeros.map(({ at, slope }): EnclosedPoint => {
    const [toRight, toLeft] = [at.neg().add(1), at.add(1)];
    const distances = toRight.pow(1 + counts.right).mul(toLeft.pow(1 + counts.left));
    const ball = constants.inner.div(distances.mul(slope.mul(slope)));
    return [
      { ball: at, exact: () => exact?.node(at) },
      { ball, exact: () => exact?.weight(at, ball) },
    ];
  });
  const atEnd = (side: 'left' | 'right', node: number): EnclosedPoint => [
    { ball: Ball.from(node, bits), exact: () => rational(node) },
    { ball: constants[side], exact: () => exact?.constants()?.[side] },
  ];
  if (counts.left) points.unshift(atEnd('left', -1));
  if (counts.right) points.push(atEnd('right', 1));
  return points;
}

/** The rule with every node and weight correctly rounded. */
export function roundedGaussRule<T extends string | number>(
  request: GaussRequest,
  target: RoundingTarget<T>,
): { nodes: T[]; weights: T[] } {
  countNodes(request);
  const enclose = (bits: number): EnclosedPoint[] => encloseGaussRule(request, bits);
  const rows = roundCorrectly(enclose, 2 * request.points, target);
  return { nodes: rows.map(([node]) => node), weights: rows.map(([, weight]) => weight) };
}
