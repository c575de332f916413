/** Quadrature on a convex polygon, along its edges and along the rays from a point to them. */
import { range } from '../../../symbolic/cells/multi-index.js';
import { LEGENDRE, sumSeries } from '../../numeric/orthogonal.js';
import { gaussRule } from '../../numeric/quadrature.js';
import { depthOf, type ConvexPolygon, type Edge, type Vector } from './convex-polygon.js';

/** Gauss's rule on [0, 1]. */
export interface RayRule {
  readonly nodes: Float64Array;
  readonly weights: Float64Array;
  /** For ∫ g(t) log(1/t) dt, exact if g has a degree below the number of nodes. */
  readonly logWeights: Float64Array;
}

export function rayRule(order: number): RayRule {
  const { nodes, weights } = gaussRule(order);
  // The k-th Legendre polynomial on [0, 1] has the moment (−1)ᵏ / (k(k + 1)) against log(1/t).
  const series = range(order).map((k) => (k === 0 ? 1 : ((-1) ** k * (2 * k + 1)) / (k * (k + 1))));
  const logWeights = sumSeries(LEGENDRE, series, nodes).map((sum, k) => (sum * weights[k]) / 2);
  return { nodes: nodes.map((x) => (x + 1) / 2), weights: weights.map((w) => w / 2), logWeights };
}

export interface BoundaryNode {
  readonly at: Vector;
  /** For integrals by arc length. */
  readonly weight: number;
  readonly edge: Edge;
}

function nodesBetween(edge: Edge, cuts: readonly number[], rule: RayRule): BoundaryNode[] {
  return cuts.slice(1).flatMap((end, panel) =>
    Array.from(rule.nodes, (t, node) => {
      const along = cuts[panel] + t * (end - cuts[panel]);
      const at = edge.start.map((value, axis) => value + along * edge.tangent[axis]);
      return { at, weight: rule.weights[node] * (end - cuts[panel]), edge };
    }),
  );
}

/** For integrands with a singularity at an inner point: the panels grow with the distance from it. */
export function gradedBoundaryRule(
  { edges }: ConvexPolygon,
  [x, y]: Vector,
  rule: RayRule,
): BoundaryNode[] {
  return edges.flatMap((edge) => {
    const foot = edge.tangent[0] * (x - edge.start[0]) + edge.tangent[1] * (y - edge.start[1]);
    const cuts = [];
    for (let step = 1.5 * depthOf(edge, x, y); step < Math.abs(foot) + edge.length; step *= 5) {
      cuts.push(foot - step, foot + step);
    }
    const inner = cuts.filter((cut) => cut > 0 && cut < edge.length).sort((a, b) => a - b);
    return nodesBetween(edge, [0, ...inner, edge.length], rule);
  });
}

export interface AreaNode {
  readonly at: Vector;
  readonly weight: number;
}

export function areaRule(polygon: ConvexPolygon, rule: RayRule): AreaNode[] {
  const boundary = polygon.edges.flatMap((edge) => nodesBetween(edge, [0, edge.length], rule));
  return boundary.flatMap(({ at, weight, edge }) =>
    Array.from(rule.nodes, (t, node) => ({
      at: [t * at[0], t * at[1]],
      weight: weight * depthOf(edge, 0, 0) * t * rule.weights[node],
    })),
  );
}
