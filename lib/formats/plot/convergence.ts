import { InputError } from '../../../symbolic/base/errors.js';
import { drawFrame, linearAxis, type Axis } from './frame.js';
import { lineStyle, marker, withLegend, withNote } from './legend.js';
import type { Panel, PlotPoint } from './panel.js';
import { drawSlopeGuides, GUIDE_ROOM } from './slope-guides.js';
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
  /** For each point, whether it may be nothing but rounding. A note stands for such points. */
  readonly isNoise?: readonly boolean[];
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

/** `below` is the share of the range that is left free under the values, besides the padding. */
function logarithmicAxis(values: readonly number[], label?: string, below = 0): Axis {
  const [low, high] = properRange(extent(values));
  const [least, greatest] = padRange([Math.log10(low), Math.log10(high)], 0.05);
  const range: Range = [10 ** (least - below * (greatest - least)), 10 ** greatest];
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
    .map((one) => {
      const points = one.points.filter((point, i) => isDrawable(point) && !one.isNoise?.[i]);
      return { ...one, points: points.sort((a, b) => a[0] - b[0]) };
    })
    .filter(({ points }) => points.length > 0);
  const noisy = options.series.filter(({ isNoise }) => isNoise?.includes(true));
  if (series.length + noisy.length === 0) {
    throw new InputError('plot', 'there is no error above zero to plot on a logarithmic axis');
  }
  const data = series.flatMap(({ points }) => points);
  const sizes = [...data, ...noisy.flatMap(({ points }) => points)]
    .map(([size]) => size)
    .filter((size) => isDrawable([size, 1]));
  const heights = data.length > 0 ? data.map(([, error]) => error) : [Number.EPSILON, 1];
  const hasGuides = isLogLog && series.some(({ slope }) => slope);
  const x = horizontalAxis(sizes, options);
  const y = logarithmicAxis(heights, options.yLabel, hasGuides ? GUIDE_ROOM / HEIGHT : 0);
  const frame = await drawFrame({
    title: options.title,
    width: WIDTH,
    height: HEIGHT,
    x,
    y,
    style: 'grid',
    marks: (plot) => series.map(({ points }, index) => plot.line(points, lineStyle(index))),
  });
  const curves = series.map(({ points, slope }) => ({ points: points.map(frame.project), slope }));
  const { left, right, top } = frame.area;
  const aspect =
    (HEIGHT / WIDTH) * (Math.log(x.range[1] / x.range[0]) / Math.log(y.range[1] / y.range[0]));
  const drawing = [
    hasGuides
      ? drawSlopeGuides(
          curves,
          [
            [left, right],
            [top, top + HEIGHT],
          ],
          aspect,
        )
      : '',
    ...curves.flatMap(({ points }, index) => points.map((at) => marker(index, at))),
  ];
  const labels = series.map(({ label }) => label);
  const panel = withLegend(frame, drawing.join(''), labels, true);
  if (noisy.length === 0) return panel;
  return withNote(
    panel,
    `Values within rounding are left out: ${noisy.map(({ label }) => label).join('; ')}`,
  );
}
