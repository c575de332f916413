import { InputError } from '../../../symbolic/base/errors.js';
import { annotatedPoints, drawAnnotations, type Annotation } from './annotations.js';
import { drawFrame, linearAxis, type Frame } from './frame.js';
import { boundaryEdges, outline, regionAbove } from './level-sets.js';
import {
  element,
  estimateTextWidth,
  INK,
  pathThrough,
  textAt,
  type Panel,
  type PlotPoint,
} from './panel.js';
import { drawablePart, type Surface } from './surface.js';
import { extent, numberLabel, properRange, roundSteps, type Range } from './ticks.js';

export interface ContourPlotOptions {
  readonly title?: string;
  /** Triangles with a value that is not finite stay blank. */
  readonly surface: Surface;
  /** The values that the colours span; those of the surface by default. */
  readonly range?: Range;
  /** Written along the colour bar. */
  readonly legend?: string;
  /** True by default. */
  readonly axes?: boolean;
  readonly xLabel?: string;
  readonly yLabel?: string;
  readonly annotations?: readonly Annotation[];
  /** The longer side of the domain in pixels. Both axes have the same scale. */
  readonly width?: number;
}

const BANDS = 16;
const BAR_WIDTH = 12;
const LEAST_HEIGHT = 110;

/** Band k lies between levels k and k + 1. A function with both signs gets a colour for each. */
async function bandColours(levels: readonly number[]): Promise<string[]> {
  const { scale } = await import('@observablehq/plot');
  const [least, greatest] = [levels[0], levels[levels.length - 1]];
  const reach = Math.max(-least, greatest);
  const colour =
    least < 0 && greatest > 0
      ? ({ type: 'linear', scheme: 'BuRd', domain: [-1.1 * reach, 1.1 * reach] } as const)
      : ({ type: 'linear', scheme: 'viridis', domain: [least, greatest] } as const);
  const { apply } = scale({ color: colour });
  return levels.slice(1).map((upper, band) => apply((levels[band] + upper) / 2) as string);
}

function loopsPath(loops: readonly PlotPoint[][], frame: Frame): string {
  return loops.map((loop) => `${pathThrough(loop.map(frame.project))}z`).join('');
}

/** Paints each region {f ≥ level} over the last, which leaves no seams between the bands. */
function drawBands(surface: Surface, levels: number[], colours: string[], frame: Frame): string {
  const boundary = boundaryEdges(surface);
  // Rounding noise on an edge where the function equals a level must not show as specks.
  const noise = 1e-9 * (levels[1] - levels[0]);
  const bands = colours.map((fill, band) => {
    const loops = regionAbove(surface, boundary, band === 0 ? -Infinity : levels[band] + noise);
    return loops.length > 0 ? element('path', { d: loopsPath(loops, frame), fill }) : '';
  });
  return bands.join('');
}

function colourBar(
  levels: readonly number[],
  colours: readonly string[],
  box: { readonly x: number; readonly y: number; readonly height: number },
  legend?: string,
): { body: string; right: number } {
  const { x, y, height } = box;
  const step = height / colours.length;
  const range: Range = [levels[0], levels[colours.length]];
  const { ticks } = linearAxis(range, 1.4 * height);
  const swatches = colours.map((fill, band) =>
    element('rect', { x, y, width: BAR_WIDTH, height: height - band * step, fill }),
  );
  const labels = ticks.map((tick) => {
    const at = y + (height * (range[1] - tick)) / (range[1] - range[0]);
    const mark = { x1: x + BAR_WIDTH, x2: x + BAR_WIDTH + 3, y1: at, y2: at, stroke: INK };
    const text = textAt([x + BAR_WIDTH + 6, at], numberLabel(tick), { 'text-anchor': 'start' });
    return element('line', mark) + text;
  });
  const border = { ...box, width: BAR_WIDTH, fill: 'none', stroke: INK, 'stroke-width': 0.6 };
  const widest = Math.max(...ticks.map((tick) => estimateTextWidth(numberLabel(tick))));
  const right = x + BAR_WIDTH + widest + 14;
  const caption = legend
    ? textAt([-y - height / 2, right + 4], legend, { transform: 'rotate(-90)' })
    : '';
  return {
    body: [...swatches, element('rect', border), ...labels, caption].join(''),
    right: right + (legend ? 18 : 0),
  };
}

/**
 * Filled contours of a function on triangles, with a colour bar.
 *
 * @example
 * const surface = sampleTriangles([[[0, 0], [1, 0], [0, 1]]], 32, (x, y) => 4 * x * y);
 * toSvg(await contourPlot({ title: 'Edge bubble', surface }));
 */
export async function contourPlot(options: ContourPlotOptions): Promise<Panel> {
  const { title, annotations = [], axes = true, width: size = 320 } = options;
  const surface = drawablePart(options.surface);
  const used = [...new Set(surface.triangles.flat())];
  const range = options.range ?? extent(used.map((index) => surface.values[index]));
  if (!range.every(Number.isFinite) || range[0] > range[1]) {
    throw new InputError('plot', `the colours cannot span ${range[0]} to ${range[1]}`);
  }
  const levels = roundSteps(properRange(range), BANDS);
  const colours = await bandColours(levels);

  const shown = [...used.map((index) => surface.points[index]), ...annotatedPoints(annotations)];
  const box = [0, 1].map((axis) => extent(shown.map((point) => point[axis])));
  const pixel = Math.max(...box.map(([least, greatest]) => greatest - least)) / size;
  const padding = annotations.length > 0 ? 20 : 8;
  const [width, tight] = box.map(([least, greatest]) => (greatest - least) / pixel + 2 * padding);
  const height = Math.max(tight, LEAST_HEIGHT);
  const [xRange, yRange] = [width, height].map((length, axis): Range => {
    const centre = (box[axis][0] + box[axis][1]) / 2;
    return [centre - (length * pixel) / 2, centre + (length * pixel) / 2];
  });
  const frame = await drawFrame({
    title,
    width,
    height,
    x: linearAxis(xRange, width, options.xLabel),
    y: linearAxis(yRange, height, options.yLabel),
    style: axes ? 'box' : 'bare',
  });

  const inset = axes ? 0 : padding;
  const barBox = { x: frame.width - 4, y: frame.area.top + inset, height: height - 2 * inset };
  const bar = colourBar(levels, colours, barBox, options.legend);
  const d = loopsPath(outline(surface, 1e-6 * pixel), frame);
  const body = [
    drawBands(surface, levels, colours, frame),
    element('path', { d, fill: 'none', stroke: INK, 'stroke-linejoin': 'round' }),
    frame.body,
    drawAnnotations(annotations, frame.project),
    bar.body,
  ];
  return { width: bar.right, height: frame.height, body: body.join('') };
}
