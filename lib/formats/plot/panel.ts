import { InputError } from '../../../symbolic/base/errors.js';
import { escapeXml, toSingleLine } from '../escape.js';

export type PlotPoint = readonly [x: number, y: number];

/** One finished drawing: SVG markup for the box from (0, 0) to (width, height). */
export interface Panel {
  readonly width: number;
  readonly height: number;
  readonly body: string;
}

export const FONT_SIZE = 12;
export const INK = '#1a1a1a';

/** Generous, since the viewer chooses the font. */
export function estimateTextWidth(text: string): number {
  return 0.6 * FONT_SIZE * [...text].length;
}

/** A hundredth of a pixel is finer than any printer. */
function pixels(value: number): string {
  return String(Math.round(100 * value) / 100);
}

export type Attributes = Readonly<Record<string, string | number>>;

/** An SVG element. `content` is markup; attribute values are escaped here. */
export function element(name: string, attributes: Attributes, content = ''): string {
  const written = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${typeof value === 'number' ? pixels(value) : escapeXml(value)}"`,
  );
  return `<${name}${written.join('')}${content ? `>${content}</${name}>` : '/>'}`;
}

/** Text centred vertically on its point. */
export function textAt([x, y]: PlotPoint, text: string, attributes: Attributes = {}): string {
  return element('text', { x, y, dy: '0.35em', ...attributes }, escapeXml(toSingleLine(text)));
}

export function pathThrough(points: readonly PlotPoint[]): string {
  return `M${points.map(([x, y]) => `${pixels(x)},${pixels(y)}`).join(' ')}`;
}

const TITLE_HEIGHT = 32;

/**
 * A standalone SVG document on white, with the panels in a grid that is near square by default.
 *
 * @example toSvg([await curvePlot(left), await curvePlot(right)], { title: 'P1 basis' })
 */
export function toSvg(
  content: Panel | readonly Panel[],
  options: { readonly columns?: number; readonly title?: string } = {},
): string {
  const panels = 'body' in content ? [content] : content;
  if (panels.length === 0) throw new InputError('plot', 'there is nothing to plot');
  const { title, columns: wished = Math.ceil(Math.sqrt(panels.length)) } = options;
  if (!Number.isInteger(wished) || wished < 1) {
    throw new InputError('plot', `the number of columns must be a positive integer, not ${wished}`);
  }
  const columns = Math.min(wished, panels.length);
  const cellWidth = Math.max(...panels.map((panel) => panel.width));
  const cellHeight = Math.max(...panels.map((panel) => panel.height));
  const top = title ? TITLE_HEIGHT : 0;
  const width = Math.ceil(Math.max(columns * cellWidth, 1.2 * estimateTextWidth(title ?? '')));
  const height = Math.ceil(top + Math.ceil(panels.length / columns) * cellHeight);
  const placed = panels.map(({ body }, index) => {
    const x = (width - columns * cellWidth) / 2 + (index % columns) * cellWidth;
    const y = top + Math.floor(index / columns) * cellHeight;
    return element('g', { transform: `translate(${pixels(x)},${pixels(y)})` }, body);
  });
  const parts = [
    ...(title ? [element('title', {}, escapeXml(title))] : []),
    element('rect', { width, height, fill: 'white' }),
    ...(title ? [textAt([width / 2, top / 2 + 2], title, { 'font-size': FONT_SIZE + 2 })] : []),
    ...placed,
  ];
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    role: 'img',
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    'font-family': 'Helvetica, Arial, sans-serif',
    'font-size': FONT_SIZE,
    'text-anchor': 'middle',
    color: INK,
    fill: INK,
  };
  return `${element('svg', root, `\n${parts.join('\n')}\n`)}\n`;
}
