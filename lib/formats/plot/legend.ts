import type { Frame } from './frame.js';
import { element, estimateTextWidth, textAt, type Panel, type PlotPoint } from './panel.js';

/** Okabe and Ito's colours, which readers with any colour vision can tell apart. */
const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#000000'];

/** Outlines around the origin, so that series also differ in a black-and-white print. */
const MARKERS = [
  'M-3.4,0a3.4,3.4 0 1,0 6.8,0a3.4,3.4 0 1,0 -6.8,0',
  'M-3,-3h6v6h-6z',
  'M0,-4.4L4,2.8H-4z',
  'M0,-4.4L4,0L0,4.4L-4,0z',
  'M0,4.4L4,-2.8H-4z',
];

const DASHES = ['none', '6 3', '1.5 3'];

export function lineStyle(series: number): {
  stroke: string;
  strokeWidth: number;
  strokeDasharray: string;
} {
  const round = Math.floor(series / COLOURS.length);
  return {
    stroke: COLOURS[series % COLOURS.length],
    strokeWidth: 1.5,
    strokeDasharray: DASHES[round % DASHES.length],
  };
}

export function marker(series: number, [x, y]: PlotPoint): string {
  const shape = element('path', { d: MARKERS[series % MARKERS.length] });
  const transform = `translate(${x.toFixed(2)},${y.toFixed(2)})`;
  return element('g', { transform, fill: lineStyle(series).stroke }, shape);
}

const [SAMPLE_WIDTH, ROW_HEIGHT, GAP] = [24, 18, 6];

function legendEntry(series: number, label: string, [x, y]: PlotPoint, marked: boolean): string {
  const { stroke, strokeWidth, strokeDasharray } = lineStyle(series);
  const style = { stroke, 'stroke-width': strokeWidth, 'stroke-dasharray': strokeDasharray };
  return [
    element('line', { x1: x, x2: x + SAMPLE_WIDTH, y1: y, y2: y, ...style }),
    marked ? marker(series, [x + SAMPLE_WIDTH / 2, y]) : '',
    textAt([x + SAMPLE_WIDTH + GAP, y], label, { 'text-anchor': 'start' }),
  ].join('');
}

/** The frame and `drawing` with a legend beneath, where it cannot hide any data. */
export function withLegend(
  frame: Frame,
  drawing: string,
  labels: readonly (string | undefined)[],
  marked: boolean,
): Panel {
  const entries = labels.flatMap((label, series) => (label ? [{ label, series }] : []));
  const widest = Math.max(0, ...entries.map(({ label }) => estimateTextWidth(label)));
  const columnWidth = SAMPLE_WIDTH + 3 * GAP + widest;
  const { left, right } = frame.area;
  const columns = Math.max(1, Math.min(entries.length, Math.floor((right - left) / columnWidth)));
  const start = left + Math.max(0, (right - left - columns * columnWidth) / 2 + GAP);
  const legend = entries.map(({ label, series }, index) => {
    const x = start + (index % columns) * columnWidth;
    const y = frame.height + (Math.floor(index / columns) + 0.5) * ROW_HEIGHT;
    return legendEntry(series, label, [x, y], marked);
  });
  return {
    width: Math.max(frame.width, start + columns * columnWidth),
    height: frame.height + Math.ceil(entries.length / columns) * ROW_HEIGHT + GAP,
    body: frame.body + drawing + legend.join(''),
  };
}

/** The panel with a remark beneath it, broken into lines that fit. */
export function withNote({ width, height, body }: Panel, note: string): Panel {
  const letters = Math.floor(width / estimateTextWidth('x'));
  const lines = note.match(new RegExp(`\\S.{0,${letters - 1}}(?= |$)`, 'g')) ?? [];
  const texts = lines.map((line, row) =>
    textAt([width / 2, height + (row + 0.4) * ROW_HEIGHT], line, { 'font-style': 'italic' }),
  );
  return { width, height: height + lines.length * ROW_HEIGHT + GAP, body: body + texts.join('') };
}
