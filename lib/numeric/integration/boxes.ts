/**
 * Adaptive Gauss rules on intervals and boxes. A box is halved only across the axis along which its
 * rule is worst, so that a singular face costs no more than a singular end of an interval.
 */
import { multiplyByTranspose } from '../dense-product.js';
import { gaussRule } from '../quadrature.js';
import { addMultiple, largestMagnitude } from '../vector.js';
import { subdivide, totalOf, type Piece } from './adaptive.js';

export type Span = readonly [from: number, to: number];

/** The coordinates along each axis. In values on a grid, the first axis runs fastest. */
export type Grid = readonly Float64Array[];

export interface LineRule {
  readonly points: Float64Array;
  readonly weights: Float64Array;
}

/** The spans between neighbouring numbers, which may come in any order and repeat. */
export function spansBetween(ends: readonly number[]): Span[] {
  const sorted = [...new Set(ends)].sort((a, b) => a - b);
  return sorted.slice(1).map((to, i) => [sorted[i], to]);
}

/** A Gauss rule of `size` points on each span. */
export function compositeRule(spans: readonly Span[], size: number): LineRule {
  const gauss = gaussRule(size);
  const [points, weights] = [0, 1].map(() => new Float64Array(spans.length * size));
  spans.forEach(([from, to], span) => {
    for (let i = 0; i < size; i++) {
      points[span * size + i] = from + ((to - from) * (1 + gauss.nodes[i])) / 2;
      weights[span * size + i] = ((to - from) * gauss.weights[i]) / 2;
    }
  });
  return { points, weights };
}

/** How to integrate over a grid of boxes. */
export interface BoxPlan {
  /** The spans of the first boxes along each axis, ascending. */
  readonly axes: readonly (readonly Span[])[];
  /** The number of Gauss points along a span. */
  points(span: Span): number;
  /** A rule with this many more points along one axis gives the error along that axis. */
  readonly extra: number;
  /** No span gets narrower than 2^−levels times the largest coordinate. */
  readonly levels: number;
  /** What all boxes together may cost. */
  readonly budget: number;
  /** The cost of a box with these numbers of points along its axes; 1 if left out. */
  cost?(sizes: readonly number[]): number;
}

export interface BoxIntegrand {
  /** A column of finite values for each function. */
  sample(grid: Grid): readonly Float64Array[];
  /** The error that one box may leave in each function, if the integrals have this size. */
  tolerance(magnitude: number): number;
}

export interface BoxIntegral {
  /** The integral of the first function; Infinity if one diverges. */
  readonly value: number;
  readonly error: number;
  /** The spans of each box that the subdivision ended with. */
  readonly boxes: readonly (readonly Span[])[];
}

interface BoxPiece extends Piece {
  readonly spans: readonly Span[];
  /** The axis to halve. */
  readonly axis: number;
}

/** It admits a logarithmic factor beside the power, whose drift then shows in the error. */
const STEADINESS = 0.2;

function applyRule(
  integrand: BoxIntegrand,
  spans: readonly Span[],
  sizes: readonly number[],
): Float64Array {
  const rules = spans.map((span, axis) => compositeRule([span], sizes[axis]));
  // The axes get slightly different points, so that none lies on a diagonal, as of |x − y|.
  const grid = rules.map(({ points }, a) => points.map((x) => x * (1 - 2 * a * Number.EPSILON)));
  const sumAlong = (values: Float64Array, { weights }: LineRule): Float64Array => {
    const sums = new Float64Array(values.length / weights.length);
    multiplyByTranspose(values, weights, weights.length, sums);
    return sums;
  };
  return Float64Array.from(integrand.sample(grid), (column) => rules.reduce(sumAlong, column)[0]);
}

export function integrateOnBoxes(plan: BoxPlan, integrand: BoxIntegrand): BoxIntegral {
  const { axes, extra, levels } = plan;
  const scale = largestMagnitude(axes.flat(2));
  let spent = 0;

  function assess(spans: readonly Span[], threshold: number): BoxPiece {
    const sizes = spans.map((span) => plan.points(span));
    spent += plan.cost?.(sizes) ?? 1;
    const coarse = applyRule(integrand, spans, sizes);
    const values = coarse.slice();
    const errors = sizes.map((size, a) => {
      const gain = applyRule(integrand, spans, sizes.with(a, size + extra));
      addMultiple(gain, -1, coarse);
      addMultiple(values, 1, gain);
      return largestMagnitude(gain);
    });
    const depths = spans.map(([from, to]) => Math.round(Math.log2(scale / (to - from))));
    // Once the worst axis can be halved no more, the others still get their turn.
    const curable = errors.map((error, a) => (depths[a] < levels && error > threshold ? error : 0));
    const ranked = curable.some((error) => error > 0) ? curable : errors;
    const axis = Math.max(0, ranked.indexOf(Math.max(...ranked)));
    const [magnitude, error] = [largestMagnitude(values), errors.reduce((sum, one) => sum + one)];
    return { cell: 0, spans, axis, level: depths[axis], values, magnitude, error };
  }

  const first = axes.reduce<Span[][]>(
    (boxes, spans) => boxes.flatMap((box) => spans.map((span) => [...box, span])),
    [[]],
  );
  const { leaves, integrals, diverges } = subdivide(
    first.map((spans) => assess(spans, 0)),
    {
      levels,
      steadiness: STEADINESS,
      threshold: (magnitude) => axes.length * integrand.tolerance(magnitude),
      split({ spans, axis }, threshold) {
        const [from, to] = spans[axis];
        const halves = spansBetween([from, (from + to) / 2, to]);
        return halves.map((half) => assess(spans.with(axis, half), threshold / axes.length));
      },
      isExhausted: () => spent >= plan.budget,
    },
  );
  return {
    value: diverges ? Infinity : (integrals.get(0)?.[0] ?? 0),
    error: diverges ? 0 : totalOf(leaves, 'error'),
    boxes: leaves.map(({ spans }) => spans),
  };
}
