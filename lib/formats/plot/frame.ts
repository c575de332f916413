import type { Markish, ScaleOptions } from '@observablehq/plot';
import { estimateTextWidth, FONT_SIZE, textAt, type PlotPoint } from './panel.js';
import { numberLabel, roundSteps, within, type Range } from './ticks.js';

export type PlotLibrary = typeof import('@observablehq/plot');

export interface Axis {
  readonly range: Range;
  readonly ticks: readonly number[];
  readonly tickLabel: (value: number) => string;
  readonly logarithmic?: boolean;
  readonly label?: string;
}

export function linearAxis(range: Range, length: number, label?: string): Axis {
  const ticks = within(range, roundSteps(range, Math.max(5, length / 42)));
  return { range, ticks, tickLabel: numberLabel, label };
}

export interface FrameOptions {
  readonly title?: string;
  /** The size of the area that holds the data. Labels are added around it. */
  readonly width: number;
  readonly height: number;
  readonly x: Axis;
  readonly y: Axis;
  readonly style: 'grid' | 'box' | 'bare';
  readonly marks?: (plot: PlotLibrary) => Markish[];
}

/** Axes with their marks, and the means to draw more in the same coordinates. */
export interface Frame {
  readonly width: number;
  readonly height: number;
  readonly body: string;
  /** The area that holds the data. */
  readonly area: { readonly left: number; readonly top: number; readonly right: number };
  project(point: PlotPoint): PlotPoint;
}

function margins({ title, x, y, style }: FrameOptions): Record<Side, number> {
  const top = title ? 30 : 14;
  if (style === 'bare') return { top, right: 10, bottom: 10, left: 10 };
  const widest = Math.max(0, ...y.ticks.map((tick) => estimateTextWidth(y.tickLabel(tick))));
  return { top, right: 20, bottom: x.label ? 46 : 28, left: widest + (y.label ? 38 : 18) };
}

type Side = 'top' | 'right' | 'bottom' | 'left';

function scaleOptions({ range, logarithmic }: Axis): ScaleOptions {
  return { type: logarithmic ? 'log' : 'linear', domain: range, axis: null };
}

function axisMarks(plot: PlotLibrary, { x, y, style }: FrameOptions): Markish[] {
  if (style === 'bare') return [];
  const ticks = { label: null, tickSize: 4, fontVariant: 'normal' };
  return [
    style === 'grid' ? [plot.gridX(x.ticks), plot.gridY(y.ticks)] : [],
    plot.axisX(x.ticks, { ...ticks, text: x.tickLabel }),
    plot.axisY(y.ticks, { ...ticks, text: y.tickLabel }),
    plot.frame({ strokeWidth: 0.8 }),
  ];
}

/** Loads Observable Plot and a DOM for it. A browser gets the same DOM, and so the same markup. */
export async function drawFrame(options: FrameOptions): Promise<Frame> {
  const [plot, dom] = await Promise.all([import('@observablehq/plot'), import('linkedom')]);
  const { top, right, bottom, left } = margins(options);
  const [width, height] = [left + options.width + right, top + options.height + bottom];
  const figure = plot.plot({
    document: dom.parseHTML('<html></html>').document,
    width,
    height,
    marginTop: top,
    marginRight: right,
    marginBottom: bottom,
    marginLeft: left,
    x: scaleOptions(options.x),
    y: scaleOptions(options.y),
    marks: [axisMarks(plot, options), options.marks?.(plot)],
  });
  // The style sheet is for web pages, and would leak into any page that embeds the plot.
  figure.querySelector('style')?.remove();
  const [centre, middle] = [left + options.width / 2, top + options.height / 2];
  const labels: string[] = [];
  if (options.title)
    labels.push(textAt([centre, 14], options.title, { 'font-size': FONT_SIZE + 1 }));
  if (options.style !== 'bare') {
    if (options.x.label) labels.push(textAt([centre, height - 12], options.x.label));
    const upright = { transform: 'rotate(-90)' };
    if (options.y.label) labels.push(textAt([-middle, 14], options.y.label, upright));
  }
  const [xScale, yScale] = [figure.scale('x'), figure.scale('y')];
  return {
    width,
    height,
    body: figure.innerHTML + labels.join(''),
    area: { left, top, right: left + options.width },
    project: ([x, y]) => [xScale?.apply(x), yScale?.apply(y)],
  };
}
