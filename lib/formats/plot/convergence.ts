import { InputError } from '../../../symbolic/base/errors.js';
import { drawFrame, linearAxis, type Axis, type Frame } from './frame.js';
import { lineStyle, marker, withLegend } from './legend.js';
import { element, pathThrough, textAt, type Panel, type PlotPoint } from './panel.js';
import {
  extent,
  logarithmicTicks,
  numberLabel,
  padRange,
  properRange,
  scientificLabel,
  type Range,
} from './ticks.js';

export interface ConvergenceSeries {
  readonly label: string;
  /** Errors that are zero or not finite have no place on a logarithmic axis, and are left out. */
  readonly points: readonly PlotPoint[];
  /** Draws a triangle of this slope on log-log axes: -2 for second order against n. */
  readonly slope?: number;
}

export interface ConvergencePlotOptions {
  readonly title?: string;
  readonly xLabel: string;
  readonly yLabel?: string;
  /** Algebraic convergence is straight on `log-log` axes, and exponential on `semi-log` ones. */
  readonly scale: 'log-log' | 'semi-log';
  readonly series: readonly ConvergenceSeries[];
}

const [WIDTH, HEIGHT] = [400, 300];
const MAX_TICKS_AT_DATA = 9;

interface SlopeGuide {
  readonly slope: number;
  readonly series: number;
  /** The upper end of the hypotenuse, the right angle, and the lower end. */
  readonly corners: readonly [PlotPoint, PlotPoint, PlotPoint];
}

/** One triangle for each slope, under the last segment of the lowest series that has it. */
function slopeGuides(series: readonly ConvergenceSeries[]): SlopeGuide[] {
  const all = series.flatMap(({ points }) => points);
  const [xSpan, ySpan] = [0, 1].map((axis) => {
    const [least, greatest] = extent(all.map((point) => point[axis]));
    return greatest / least;
  });
  const guides = new Map<number, SlopeGuide>();
  series.forEach(({ points, slope }, index) => {
    if (!slope || !Number.isFinite(slope) || points.length < 2) return;
    const [[x0, y0], [x1, y1]] = slope < 0 ? points.slice(-2) : points.slice(0, 2);
    const along = (x: number): number => y0 * (y1 / y0) ** (Math.log(x / x0) / Math.log(x1 / x0));
    const [centre, half] = [Math.sqrt(x0 * x1), Math.min(xSpan ** 0.07, (x1 / x0) ** 0.35)];
    const [high, low] = slope < 0 ? [centre / half, centre * half] : [centre * half, centre / half];
    const drop = (low / high) ** slope;
    const top = Math.min(along(high), along(low) / drop) / Math.max(ySpan, 2) ** 0.03;
    if (!(top > 0) || top > (guides.get(slope)?.corners[0][1] ?? Infinity)) return;
    const corners = [
      [high, top],
      [high, top * drop],
      [low, top * drop],
    ] as const;
    guides.set(slope, { slope, series: index, corners });
  });
  return [...guides.values()];
}

function drawGuide({ slope, series, corners }: SlopeGuide, frame: Frame): string {
  const [top, corner, end] = corners.map(frame.project);
  const { stroke } = lineStyle(series);
  const outline = { d: `${pathThrough([top, corner, end])}z`, fill: 'none', 'stroke-width': 0.8 };
  const beside: PlotPoint = [top[0] + 4 * Math.sign(slope), (top[1] + corner[1]) / 2 + 1];
  const style = { fill: stroke, 'font-size': 11, 'text-anchor': slope < 0 ? 'end' : 'start' };
  const order = numberLabel(Number(Math.abs(slope).toFixed(2)));
  return element('path', { ...outline, stroke }) + textAt(beside, order, style);
}

function logarithmicAxis(values: readonly number[], label?: string): Axis {
  const powers = padRange(properRange(extent(values.map(Math.log10))), 0.05);
  const range: Range = [10 ** powers[0], 10 ** powers[1]];
  return {
    range,
    ticks: logarithmicTicks(range),
    tickLabel: scientificLabel,
    logarithmic: true,
    label,
  };
}

/** Ticks stand at the sizes that were run, if those are few and their labels have room. */
function horizontalAxis(values: readonly number[], options: ConvergencePlotOptions): Axis {
  const axis =
    options.scale === 'log-log'
      ? logarithmicAxis(values, options.xLabel)
      : linearAxis(padRange(properRange(extent(values)), 0.05), WIDTH, options.xLabel);
  const ticks = [...new Set(values)].sort((a, b) => a - b);
  const place = axis.logarithmic ? Math.log : (value: number): number => value;
  const room = (place(axis.range[1]) - place(axis.range[0])) / (2 * MAX_TICKS_AT_DATA);
  const fits = ticks.every(
    (tick, index) =>
      numberLabel(tick).length <= 7 &&
      (index === 0 || place(tick) - place(ticks[index - 1]) > room),
  );
  const atData = fits && ticks.length <= MAX_TICKS_AT_DATA;
  return { ...axis, ticks: atData ? ticks : axis.ticks, tickLabel: numberLabel };
}

/**
 * Errors against the mesh size, the number of subdivisions or the degree.
 *
 * @example
 * const series = [{ label: 'L2', points: [[4, 0.04], [8, 0.01]], slope: -2 }];
 * toSvg(await convergencePlot({ xLabel: 'n', scale: 'log-log', series }));
 */
export async function convergencePlot(options: ConvergencePlotOptions): Promise<Panel> {
  const isLogLog = options.scale === 'log-log';
  const isDrawable = ([x, y]: PlotPoint): boolean =>
    Number.isFinite(x + y) && y > 0 && (x > 0 || !isLogLog);
  const series = options.series
    .map((one) => ({ ...one, points: one.points.filter(isDrawable).sort((a, b) => a[0] - b[0]) }))
    .filter(({ points }) => points.length > 0);
  if (series.length === 0) {
    throw new InputError('plot', 'there is no error above zero to plot on a logarithmic axis');
  }
  const guides = isLogLog ? slopeGuides(series) : [];
  const data = series.flatMap(({ points }) => points);
  const heights = [...data, ...guides.flatMap(({ corners }) => corners)].map(([, y]) => y);
  const sizes = data.map(([x]) => x);
  const frame = await drawFrame({
    title: options.title,
    width: WIDTH,
    height: HEIGHT,
    x: horizontalAxis(sizes, options),
    y: logarithmicAxis(heights, options.yLabel),
    style: 'grid',
    marks: (plot) => series.map(({ points }, index) => plot.line(points, lineStyle(index))),
  });
  const drawing = [
    ...guides.map((guide) => drawGuide(guide, frame)),
    ...series.flatMap(({ points }, index) => points.map((at) => marker(index, frame.project(at)))),
  ];
  const labels = series.map(({ label }) => label);
  return withLegend(frame, drawing.join(''), labels, true);
}
