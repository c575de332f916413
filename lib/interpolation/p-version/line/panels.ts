/** Composite Gauss rules on an interval, refined until they integrate given functions. */
import { checkpoint } from '../../../../symbolic/base/limits.js';
import { range } from '../../../../symbolic/cells/multi-index.js';
import { gaussRule } from '../../../numeric/quadrature.js';

export type Span = readonly [from: number, to: number];

export interface LineRule {
  readonly points: Float64Array;
  readonly weights: Float64Array;
}

export const POINTS_PER_PANEL = 20;
/** A panel integrates this many half waves to full accuracy. */
const HALF_WAVES_PER_PANEL = 6;
/** Relative to the coordinates. Narrower panels would feel the spacing of doubles. */
const LEAST_WIDTH = 2 ** -42;

export function compositeRule(spans: readonly Span[], size = POINTS_PER_PANEL): LineRule {
  const { nodes, weights } = gaussRule(size);
  const fill = (entry: (span: Span, i: number) => number): Float64Array =>
    new Float64Array(spans.length * size).map((_, at) => entry(spans[(at / size) | 0], at % size));
  return {
    points: fill(([from, to], i) => from + ((to - from) * (1 + nodes[i])) / 2),
    weights: fill(([from, to], i) => ((to - from) * weights[i]) / 2),
  };
}

/**
 * Ends of panels for a polynomial of this degree, as angles θ = arccos(−x) from 0 to π. In the
 * angle, its waves are all alike. The midpoint is among the ends.
 */
export function anglesForDegree(degree: number): number[] {
  const count = 2 * Math.ceil((degree + 1) / (2 * HALF_WAVES_PER_PANEL));
  return range(count + 1).map((i) => Math.PI * (i / count));
}

/** The spans between neighbouring numbers, which may come in any order and repeat. */
export function spansBetween(ends: readonly number[]): Span[] {
  const sorted = [...new Set(ends)].sort((a, b) => a - b);
  return sorted.slice(1).map((to, i) => [sorted[i], to]);
}

export interface PanelIntegrand {
  /** A column of finite values for each function. */
  sample(points: Float64Array): readonly Float64Array[];
  /** The error that one panel may leave in a function whose absolute value has this integral. */
  tolerance(magnitude: number): number;
}

/** The integral of one function's absolute value, and an estimate of the rule's error for it. */
interface Estimate {
  readonly magnitude: number;
  readonly error: number;
}

interface Panel {
  readonly span: Span;
  readonly estimates: readonly Estimate[];
}

export function halves([from, to]: Span): Span[] {
  return spansBetween([from, (from + to) / 2, to]);
}

function assess(integrand: PanelIntegrand, span: Span): Panel {
  const { points, weights } = compositeRule([span, ...halves(span)]);
  const estimates = integrand.sample(points).map((values) => {
    let [magnitude, difference] = [0, 0];
    weights.forEach((weight, i) => {
      const isHalved = i >= POINTS_PER_PANEL;
      difference += (isHalved ? weight : -weight) * values[i];
      if (isHalved) magnitude += weight * Math.abs(values[i]);
    });
    return { magnitude, error: Math.abs(difference) };
  });
  return { span, estimates };
}

function totalsOf(panels: readonly Panel[]): Estimate[] {
  const sum = (column: number, key: keyof Estimate): number =>
    panels.reduce((total, { estimates }) => total + estimates[column][key], 0);
  return panels[0].estimates.map((_, column) => ({
    magnitude: sum(column, 'magnitude'),
    error: sum(column, 'error'),
  }));
}

/** Halves the worst of the ascending spans until all are accurate, or there are `most` of them. */
export function refinePanels(
  spans: readonly Span[],
  integrand: PanelIntegrand,
  most: number,
): { spans: Span[]; totals: Estimate[] } {
  const leastWidth = LEAST_WIDTH * Math.max(-spans[0][0], spans[spans.length - 1][1]);
  let panels = spans.map((span) => assess(integrand, span));
  for (;;) {
    checkpoint();
    const totals = totalsOf(panels);
    const tolerances = totals.map(({ magnitude }) => integrand.tolerance(magnitude));
    const excessOf = ({ estimates }: Panel): number =>
      Math.max(...estimates.map(({ error }, column) => error / tolerances[column] || 0));
    const open = panels
      .filter((panel) => panel.span[1] - panel.span[0] > leastWidth && excessOf(panel) > 1)
      .sort((a, b) => excessOf(b) - excessOf(a))
      .slice(0, Math.max(0, most - panels.length));
    if (open.length === 0) return { spans: panels.map(({ span }) => span), totals };
    const chosen = new Set(open.filter((panel) => excessOf(panel) >= excessOf(open[0]) / 16));
    panels = panels.flatMap((panel) =>
      chosen.has(panel) ? halves(panel.span).map((half) => assess(integrand, half)) : [panel],
    );
  }
}
