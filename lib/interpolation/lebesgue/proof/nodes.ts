// The named node sets, as enclosures of the exact nodes.
import { pi } from '../../../../symbolic/algebra/balls/series.js';
import { sin } from '../../../../symbolic/algebra/balls/trigonometry.js';
import { Ball } from '../../../../symbolic/algebra/balls/ball.js';
import type { Progress } from '../../../../symbolic/base/progress.js';
import { rational } from '../../../../symbolic/algebra/rationals/rational.js';
import { multiIndices, range } from '../../../../symbolic/cells/multi-index.js';
import { encloseGaussRule } from '../../../../symbolic/orthogonal/gauss/rule.js';

export const NODE_FAMILIES = [
  'equispaced',
  'chebyshev',
  'chebyshev-lobatto',
  'lobatto',
  'gauss',
] as const;

export type NodeFamily = (typeof NODE_FAMILIES)[number];

/** More than a double holds, so that short distances between nodes keep all its bits. */
export const NODE_BITS = 80;

/** The degree + 1 nodes on [-1, 1], ascending. Degree 0 has the midpoint. */
export function intervalNodes(family: NodeFamily, degree: number, progress?: Progress): Ball[] {
  if (degree === 0) return [Ball.from(0, NODE_BITS)];
  const steps = range(degree + 1).map((i) => 2 * i - degree);
  const onCircle = (parts: number): Ball[] =>
    steps.map((step) => sin(pi(NODE_BITS).mul(rational(step, 2 * parts))));
  switch (family) {
    case 'equispaced':
      return steps.map((step) => Ball.from(rational(step, degree), NODE_BITS));
    case 'chebyshev':
      return onCircle(degree + 1);
    case 'chebyshev-lobatto':
      return onCircle(degree)
        .with(0, Ball.from(-1, NODE_BITS))
        .with(degree, Ball.from(1, NODE_BITS));
    default: {
      const rule = family === 'gauss' ? 'legendre' : family;
      const points = encloseGaussRule({ family: rule, points: degree + 1, progress }, 64);
      return points.map(([node]) => node.ball);
    }
  }
}

/**
 * Nodes (x, y) on the unit triangle by the rule of Isaac, "Recursive, parameter-free, explicitly
 * defined interpolation nodes for simplices". With t(n, i) node i of degree n on [0, 1], the node
 * of the multi-index a is the mean of its nodes on the three edges, weighted by t(|a|, |a| - a[i]).
 */
export function triangleNodes(family: NodeFamily, degree: number): Ball[][] {
  const t = range(degree + 1).map((n) => intervalNodes(family, n).map((x) => x.add(1).shift(-1)));
  return multiIndices(2, degree).map(([a1, a2]) => {
    const index = [degree - a1 - a2, a1, a2];
    const weights = index.map((a) => t[degree][degree - a]);
    const total = weights.reduce((sum, weight) => sum.add(weight));
    const onEdge = (opposite: number, axis: number): Ball =>
      t[degree - index[opposite]][index[axis]].mul(weights[opposite]);
    return [onEdge(0, 1).add(onEdge(2, 1)), onEdge(0, 2).add(onEdge(1, 2))].map((sum) =>
      sum.div(total),
    );
  });
}
