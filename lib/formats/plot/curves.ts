import { InputError } from '../../../symbolic/base/errors.js';
import { annotatedPoints, drawAnnotations, type Annotation } from './annotations.js';
import { drawFrame, linearAxis } from './frame.js';
import { lineStyle, withLegend } from './legend.js';
import type { Panel, PlotPoint } from './panel.js';
import { extent, padRange, properRange } from './ticks.js';

export interface CurvePlotOptions {
  readonly title?: string;
  readonly xLabel?: string;
  readonly yLabel?: string;
  /** A value that is not finite leaves a gap in its curve. */
  readonly curves: readonly { readonly label?: string; readonly points: readonly PlotPoint[] }[];
  readonly annotations?: readonly Annotation[];
  /** The size in pixels of the area inside the axes. */
  readonly width?: number;
  readonly height?: number;
}

/**
 * Curves on linear axes, with a legend of those that have labels.
 *
 * @example toSvg(await curvePlot({ curves: [{ label: 'hat', points: [[0, 0], [1, 1], [2, 0]] }] }))
 */
export async function curvePlot(options: CurvePlotOptions): Promise<Panel> {
  const { title, curves, annotations = [], width = 400, height = 0.65 * width } = options;
  const drawn = curves.flatMap(({ points }) => points.filter((at) => at.every(Number.isFinite)));
  if (drawn.length === 0) throw new InputError('plot', 'there is no finite point to plot');
  const shown = [...drawn, ...annotatedPoints(annotations)];
  const [xRange, yRange] = [0, 1].map((axis) => properRange(extent(shown.map((at) => at[axis]))));
  const frame = await drawFrame({
    title,
    width,
    height,
    x: linearAxis(padRange(xRange, annotations.length > 0 ? 0.06 : 0), width, options.xLabel),
    y: linearAxis(padRange(yRange, 0.08), height, options.yLabel),
    style: 'grid',
    marks: (plot) => curves.map(({ points }, series) => plot.line(points, lineStyle(series))),
  });
  const labels = curves.map(({ label }) => label);
  return withLegend(frame, drawAnnotations(annotations, frame.project), labels, false);
}
