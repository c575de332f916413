/** The triangles that show the slopes of curves on log-log axes. They are placed in pixels. */
import { lineStyle } from './legend.js';
import { element, estimateTextWidth, pathThrough, textAt, type PlotPoint } from './panel.js';
import { extent, numberLabel, type Range } from './ticks.js';

/** The slope to draw for an observed order. One near a simple fraction, such as 2/3, becomes that. */
export function guideSlope(order: number | null | undefined): number | undefined {
  if (!order || order < 0.1) return undefined;
  const parts = [1, 2, 3, 4].find(
    (k) => Math.abs(Math.round(k * order) / k - order) < (k > 1 ? 0.04 : 0.1),
  );
  return -(parts ? Math.round(parts * order) / parts : Number(order.toFixed(1)));
}

export interface DrawnCurve {
  readonly points: readonly PlotPoint[];
  readonly slope?: number;
}

type Rectangle = readonly [x: Range, y: Range];

interface Guide {
  readonly series: number;
  /** The two ends of the hypotenuse, with the right angle between them. */
  readonly corners: readonly PlotPoint[];
  readonly label: string;
  readonly labelAt: PlotPoint;
  readonly labelBox: Rectangle;
}

/** The most pixels along a triangle's horizontal and vertical sides. */
const [MOST_RUN, MOST_RISE] = [44, 30];
/** Pixels between a triangle and its curve, and around a label. */
const GAP = 6;
/** The pixels that a triangle needs under the lowest curve. */
export const GUIDE_ROOM = 3 * GAP;

/** The triangles for a curve, best first: below it and then above, from its converged end on. */
function candidates({ points, slope = 0 }: DrawnCurve, series: number, aspect: number): Guide[] {
  const label = numberLabel(Number(Math.abs(slope).toFixed(2)));
  const steepness = -slope * aspect;
  const run = Math.min(MOST_RUN, MOST_RISE / Math.abs(steepness));
  const segments = points.slice(1).map((to, i) => [points[i], to]);
  // Only the last segments are near the slope that is shown.
  const near = slope < 0 ? segments.slice(-2).reverse() : segments.slice(0, 2);
  return near.flatMap(([[x0, y0], [x1, y1]]) =>
    [1, -1].flatMap((side) =>
      [0.5, 0.75, 0.25].map((share): Guide => {
        const x = x0 + share * (x1 - x0);
        const parting = (Math.abs((y1 - y0) / (x1 - x0) - steepness) * run) / 2;
        const y = y0 + share * (y1 - y0) + side * (GAP + parting);
        // The vertical side and the label face away from the curve.
        const outward = -side * Math.sign(steepness);
        const [dx, dy] = [(outward * run) / 2, (outward * run * steepness) / 2];
        const half = estimateTextWidth(label) / 2;
        const labelAt: PlotPoint = [
          x + dx + outward * (half + 3),
          y + side * Math.max(0, GAP - Math.abs(dy)),
        ];
        return {
          series,
          corners: [
            [x + dx, y + dy],
            [x + dx, y - dy],
            [x - dx, y - dy],
          ],
          label,
          labelAt,
          labelBox: [
            [labelAt[0] - half - 1, labelAt[0] + half + 1],
            [labelAt[1] - GAP, labelAt[1] + GAP],
          ],
        };
      }),
    ),
  );
}

/** Points along a path, at most a pixel apart. */
function trace(path: readonly PlotPoint[]): PlotPoint[] {
  return path.flatMap(([x, y], i) => {
    const [toX, toY] = path[i + 1] ?? [x, y];
    const length = Math.ceil(Math.hypot(toX - x, toY - y)) + 1;
    return Array.from({ length }, (_, k): PlotPoint => [
      x + ((toX - x) * k) / length,
      y + ((toY - y) * k) / length,
    ]);
  });
}

function holds(box: Rectangle, point: PlotPoint, margin = 0): boolean {
  return box.every(
    ([from, to], axis) => point[axis] >= from - margin && point[axis] <= to + margin,
  );
}

function outlineOf({ corners, labelBox: [[left, right], [top, bottom]] }: Guide): PlotPoint[] {
  const label: PlotPoint[] = [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
    [left, top],
  ];
  return [...trace([...corners, corners[0]]), ...trace(label)];
}

/**
 * One triangle for each slope, inside `area`, where it meets no other triangle and its label no
 * curve. Of those places it takes the one that the curves cross least; without any it is left out.
 * `aspect` is the height of a decade over its width.
 */
export function drawSlopeGuides(
  curves: readonly DrawnCurve[],
  area: Rectangle,
  aspect: number,
): string {
  const ink = curves.flatMap(({ points }) => trace(points));
  const placed: Guide[] = [];
  const boxOf = (points: PlotPoint[]): Rectangle => [
    extent(points.map(([x]) => x)),
    extent(points.map(([, y]) => y)),
  ];
  for (const slope of new Set(curves.map((curve) => curve.slope))) {
    if (!slope || !Number.isFinite(slope)) continue;
    const taken = placed.flatMap(outlineOf);
    const free = curves
      .flatMap((curve, series) => (curve.slope === slope ? candidates(curve, series, aspect) : []))
      .filter((guide) => {
        const outline = outlineOf(guide);
        const box = boxOf(outline);
        return (
          outline.every((point) => holds(area, point)) &&
          !taken.some((point) => holds(box, point, 2)) &&
          !ink.some((point) => holds(guide.labelBox, point, 1))
        );
      });
    const crossings = free.map(
      ({ corners: [[x0, y0], , [x1, y1]] }) =>
        ink.filter(([x, y]) => {
          const [along, down] = [(x - x0) / (x1 - x0), (y - y0) / (y1 - y0)];
          return along >= 0 && along <= down && down <= 1;
        }).length,
    );
    if (free.length > 0) placed.push(free[crossings.indexOf(Math.min(...crossings))]);
  }
  return placed
    .map(({ series, corners, label, labelAt }) => {
      const { stroke } = lineStyle(series);
      const outline = { d: `${pathThrough(corners)}z`, fill: 'none', 'stroke-width': 0.8, stroke };
      return element('path', outline) + textAt(labelAt, label, { fill: stroke, 'font-size': 11 });
    })
    .join('');
}
