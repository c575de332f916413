/** Composite Gauss rules on an interval that suit a polynomial of high degree. */
import { range } from '../../../../symbolic/cells/multi-index.js';
import {
  compositeRule,
  type BoxIntegral,
  type BoxPlan,
  type LineRule,
  type Span,
} from '../../../numeric/integration/boxes.js';

export const POINTS_PER_PANEL = 20;
/** A panel integrates this many half waves to full accuracy. */
const HALF_WAVES_PER_PANEL = 6;

/**
 * Ends of panels for a polynomial of this degree, as angles θ = arccos(−x) from 0 to π. In the
 * angle, its waves are all alike. The midpoint is among the ends.
 */
export function anglesForDegree(degree: number): number[] {
  const count = 2 * Math.ceil((degree + 1) / (2 * HALF_WAVES_PER_PANEL));
  return range(count + 1).map((i) => Math.PI * (i / count));
}

/** Starts with these panels, and halves one of them at most `splits` times. */
export function panelPlan(spans: readonly Span[], splits: number): BoxPlan {
  const budget = spans.length + 2 * splits;
  return { axes: [spans], points: () => POINTS_PER_PANEL, extra: 12, levels: 42, budget };
}

/** The panels that an integration ended with, ascending. */
export function panelsOf({ boxes }: BoxIntegral): Span[] {
  return boxes.flat().sort(([a], [b]) => a - b);
}

export function panelRule(spans: readonly Span[]): LineRule {
  return compositeRule(spans, POINTS_PER_PANEL);
}
