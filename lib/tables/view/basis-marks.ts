// The symbols that a plot of a basis draws over its functions.
import type { Annotation } from '../../formats/plot/annotations.js';
import type { PlotPoint } from '../../formats/plot/panel.js';

/** Where and how a degree of freedom acts. */
export interface DofPlace {
  readonly at: PlotPoint;
  /** The ends of the edge that it integrates over. */
  readonly span?: readonly PlotPoint[];
  readonly directions: readonly PlotPoint[];
  readonly component?: PlotPoint;
}

const RING_SPACING = 4;

/**
 * A dot for a value or moment, an arrow for a first derivative or a vector's component, and a ring
 * for a higher derivative. The one with the number `own` is highlighted, with all its directions.
 */
export function dofMarks(dofs: readonly DofPlace[], own: number): Annotation[] {
  const all = dofs.flatMap(({ at, span, directions, component }, index): Annotation[] => {
    const highlight = index === own;
    const isHigher = directions.length > 1;
    const vectors = [
      ...(isHigher && !highlight ? [] : directions),
      ...(component ? [component] : []),
    ];
    const marks: Annotation[] = vectors.map((direction) => ({
      kind: 'arrow',
      at,
      direction,
      highlight,
    }));
    if (isHigher)
      marks.push({ kind: 'ring', at, radius: RING_SPACING * directions.length, highlight });
    if (marks.length === 0) marks.push({ kind: 'dot', at, highlight });
    return span && highlight ? [{ kind: 'line', points: span, highlight }, ...marks] : marks;
  });
  // Arrows would hide the dots that they start from.
  return all.sort((a, b) => Number(a.kind === 'dot') - Number(b.kind === 'dot'));
}

/** Arrows for a vector field, centred on their points. The longest is as long as `spacing`. */
export function fieldMarks(
  points: readonly PlotPoint[],
  vectors: readonly (readonly number[])[],
  spacing: number,
): Annotation[] {
  const scale = spacing / Math.max(Number.MIN_VALUE, ...vectors.map(([u, v]) => Math.hypot(u, v)));
  return points.map(([x, y], k) => {
    const [u, v] = vectors[k].map((entry) => entry && scale * entry);
    const local = (along: number, across: number): PlotPoint => [
      x + along * u - across * v,
      y + along * v + across * u,
    ];
    const tip = local(0.45, 0);
    return {
      kind: 'line',
      points: [local(-0.45, 0), tip, local(0.2, 0.13), tip, local(0.2, -0.13)],
    };
  });
}
