/**
 * Fujita's bound |u(p) − (α + β)/2| ≤ εδ/2 (Galindo, Theorem D.0.1), with integrals by quadrature.
 *
 * Let r be the radius of the largest disc about p in the polygon, and L = log(r / |x − p|) / 2π.
 * The singular trial functions are φ₀′ = L on the disc and 0 outside, and ψ₀′ = ∇L. Gradients of
 * potentials are orthogonal to curls, so the best ε and δ come from separate projections. Green's
 * formula then leaves the following, where m(φ) is the mean of φ over the disc's circle:
 *
 *   α = m(uₙ) + ∫ f L over the disc,   β = ∫ f L + ∮ L vₘ·n,
 *   δ² = ∮ L ∂L/∂n − the squared projections of the field with the moments m(φ) and ∮ L ψ·n.
 */
import { addMultiple, dot } from '../../numeric/vector.js';
import { depthOf, type ConvexPolygon, type Vector } from './convex-polygon.js';
import type { ProblemData } from './data.js';
import { Projection } from './projection.js';
import { areaRule, gradedBoundaryRule, rayRule, type RayRule } from './rules.js';
import type { TrialFunctions } from './trial-functions.js';

/** (α + β)/2 and εδ/2. */
export interface TwoSided {
  readonly middle: number;
  readonly halfWidth: number;
}

/** A point counts as lying on an edge if it is this close, relative to the depth of the origin. */
const ON_EDGE = 1e-14;

export class Hypercircle {
  /** ‖f‖ */
  readonly sourceNorm: number;
  /** ‖ψ₀‖, the size of the terms that cancel in α + β. */
  readonly fluxNorm: number;
  private readonly rule: RayRule;
  private readonly potentials: Projection;
  private readonly streams: Projection;
  /** uₙ in the potentials, and ψ₀ − vₘ in the curls. */
  private readonly solution: Float64Array;
  private readonly correction: Float64Array;
  private readonly epsilon: number;

  /** `order` is the number of Gauss points in each direction. */
  constructor(
    private readonly polygon: ConvexPolygon,
    private readonly data: ProblemData,
    private readonly trial: TrialFunctions,
    order: number,
  ) {
    this.rule = rayRule(order);
    const nodes = areaRule(polygon, this.rule).map((node) => ({
      ...node,
      flux: data.flux(node.at, this.rule),
    }));
    // Math.hypot keeps the squares of a huge or tiny f within the range of doubles.
    const norm = (field: (node: (typeof nodes)[number]) => Vector): number =>
      nodes.reduce(
        (total, node) => Math.hypot(total, Math.sqrt(node.weight) * Math.hypot(...field(node))),
        0,
      );
    this.sourceNorm = norm(({ at }) => [data.source(at)]);
    this.fluxNorm = norm(({ flux }) => flux);

    const alongGradients = new Float64Array(trial.potentials.count);
    const alongCurls = new Float64Array(trial.streams.count);
    for (const { at, weight, flux } of nodes) {
      const [phi, chi] = [trial.potentials.at(at[0], at[1]), trial.streams.at(at[0], at[1])];
      addMultiple(alongGradients, weight * flux[0], phi.dx);
      addMultiple(alongGradients, weight * flux[1], phi.dy);
      addMultiple(alongCurls, weight * flux[0], chi.dy);
      addMultiple(alongCurls, -weight * flux[1], chi.dx);
    }
    this.potentials = new Projection(trial.potentials, nodes);
    this.streams = new Projection(trial.streams, nodes);
    this.solution = this.potentials.coefficients(alongGradients);
    this.correction = this.streams.coefficients(alongCurls);
    this.epsilon = norm(({ at, flux }) => {
      const [phi, chi] = [trial.potentials.at(at[0], at[1]), trial.streams.at(at[0], at[1])];
      return [
        flux[0] - dot(this.correction, chi.dy) - dot(this.solution, phi.dx),
        flux[1] + dot(this.correction, chi.dx) - dot(this.solution, phi.dy),
      ];
    });
  }

  at(point: Vector): TwoSided {
    const { edges } = this.polygon;
    const depths = edges.map((edge) => depthOf(edge, point[0], point[1]));
    if (edges.some((edge, k) => depths[k] <= ON_EDGE * depthOf(edge, 0, 0))) {
      return { middle: 0, halfWidth: 0 };
    }
    const radius = Math.min(...depths);
    const { alpha, means } = this.overDisc(point, radius);
    const { beta, moments, energy } = this.overPolygon(point, radius);
    const deltaSquared =
      energy - this.potentials.squaredNorm(means) - this.streams.squaredNorm(moments);
    return { middle: (alpha + beta) / 2, halfWidth: (this.epsilon * Math.sqrt(deltaSquared)) / 2 };
  }

  /** ∫ t f L dt along the ray from p to a point where L has the value `last`. */
  private alongRay(point: Vector, end: Vector, last: number): number {
    const { nodes, weights, logWeights } = this.rule;
    const values = this.data.sourceAlong(point, end, this.rule);
    let sum = 0;
    for (let k = 0; k < nodes.length; k++) {
      sum += nodes[k] * values[k] * (last * weights[k] + logWeights[k] / (2 * Math.PI));
    }
    return sum;
  }

  private overDisc(point: Vector, radius: number): { alpha: number; means: Float64Array } {
    const count = 2 * this.rule.nodes.length;
    const means = new Float64Array(this.trial.potentials.count);
    let integral = 0;
    for (let k = 0; k < count; k++) {
      const angle = (2 * Math.PI * k) / count;
      const end = [point[0] + radius * Math.cos(angle), point[1] + radius * Math.sin(angle)];
      addMultiple(means, 1 / count, this.trial.potentials.at(end[0], end[1]).values);
      integral += ((2 * Math.PI * radius ** 2) / count) * this.alongRay(point, end, 0);
    }
    return { alpha: dot(this.solution, means) + integral, means };
  }

  private overPolygon(
    point: Vector,
    radius: number,
  ): { beta: number; moments: Float64Array; energy: number } {
    const moments = new Float64Array(this.trial.streams.count);
    let [integral, energy] = [0, 0];
    for (const { at, weight, edge } of gradedBoundaryRule(this.polygon, point, this.rule)) {
      const distance = Math.hypot(at[0] - point[0], at[1] - point[1]);
      const depth = depthOf(edge, point[0], point[1]);
      const level = Math.log(radius / distance) / (2 * Math.PI);
      const [tx, ty] = edge.tangent;
      const chi = this.trial.streams.at(at[0], at[1]);
      addMultiple(moments, weight * level * tx, chi.dx);
      addMultiple(moments, weight * level * ty, chi.dy);
      const [fx, fy] = this.data.flux(at, this.rule);
      integral += weight * (level * (fx * ty - fy * tx) + depth * this.alongRay(point, at, level));
      energy -= (weight * level * depth) / (2 * Math.PI * distance ** 2);
    }
    return { beta: integral - dot(this.correction, moments), moments, energy };
  }
}
