/** Pictures of an interpolation constant, after Galindo's Figures 3.3 and 3.4. */
import { InputError } from '../../../symbolic/base/errors.js';
import type { ConstantResult, ConstantStep } from '../enclose.js';
import { CONSTANT_NAMES } from './text.js';
import { contourPlot } from '../../formats/plot/contours.js';
import { convergencePlot } from '../../formats/plot/convergence.js';
import { curvePlot } from '../../formats/plot/curves.js';
import { toSvg, type PlotPoint } from '../../formats/plot/panel.js';
import { sampleTriangles } from '../../formats/plot/surface.js';

const SAMPLES_PER_EDGE = 48;

/** A triangle that is longer than this many heights would show as a line. */
const GREATEST_ASPECT = 12;

/** For a thin triangle: coordinates along its longest edge, which comes first, and across it. */
function stretchedView([start, end, apex]: readonly PlotPoint[]):
  ((at: PlotPoint) => PlotPoint) | undefined {
  const [dx, dy] = [end[0] - start[0], end[1] - start[1]];
  const length = Math.hypot(dx, dy);
  const along = ([x, y]: PlotPoint): number => ((x - start[0]) * dx + (y - start[1]) * dy) / length;
  const across = ([x, y]: PlotPoint): number =>
    ((y - start[1]) * dx - (x - start[0]) * dy) / length;
  if (GREATEST_ASPECT * Math.abs(across(apex)) > length) return undefined;
  return (at) => [along(at) / length, across(at) / across(apex) / 2];
}

/**
 * The contours of the function that gives the lower bound, as an SVG document.
 *
 * @example await plotExtremalFunction(encloseConstant({ theta: 'pi/2' }))
 */
export async function plotExtremalFunction({
  extremal,
  maximiser,
}: Pick<ConstantResult, 'extremal' | 'maximiser'>): Promise<string> {
  const { vertices } = extremal;
  const surface = sampleTriangles([vertices], SAMPLES_PER_EDGE, (x, y) => extremal.at(x, y));
  if (!Array.from(surface.values).every(Number.isFinite)) {
    throw new InputError('plot', 'the triangle cannot be plotted: in floats, it has no area');
  }
  const stretched = stretchedView(vertices);
  const view = stretched ?? ((at: PlotPoint): PlotPoint => at);
  const panel = await contourPlot({
    title: stretched && 'Stretched across the longest edge',
    axes: !stretched,
    legend: 'u',
    surface: { ...surface, points: surface.points.map(view) },
    annotations: [
      { kind: 'line', points: [...vertices, vertices[0]].map(view) },
      ...(maximiser ? [{ kind: 'dot', at: view(maximiser), highlight: true } as const] : []),
    ],
  });
  return toSvg(panel, { title: 'Extremal function' });
}

/** Both bounds, and the relative width, after each mesh or degree, as an SVG document. */
export async function plotConstantConvergence({
  history,
  norm,
}: Pick<ConstantResult, 'history' | 'norm'>): Promise<string> {
  const name = CONSTANT_NAMES[norm];
  const xLabel = norm === 'max' ? 'cells of the mesh' : 'polynomial degree';
  const along = (value: (step: ConstantStep) => number): PlotPoint[] =>
    history.map((step) => [step.cells ?? step.degree ?? 0, value(step)]);
  const curves = (['upper', 'lower'] as const).map((end) => ({
    label: end,
    points: along((step) => Number(step[end])),
  }));
  const bounds = await curvePlot({
    title: `Certified bounds of ${name}`,
    xLabel,
    curves,
    annotations: curves.flatMap(({ points }) => points.map((at) => ({ kind: 'dot', at }) as const)),
    height: 300,
  });
  const widths = along(({ lower, upper }) => Number(upper) / Number(lower) - 1);
  const width = await convergencePlot({
    title: 'Relative width',
    xLabel,
    scale: 'semi-log',
    series: [{ label: '(upper - lower) / lower', points: widths }],
  });
  return toSvg([bounds, width], { title: `Convergence of the enclosure of ${name}` });
}
