import type { LebesgueConstant } from '../lebesgue.js';
import type { Annotation } from '../../../formats/plot/annotations.js';
import { contourPlot } from '../../../formats/plot/contours.js';
import { curvePlot } from '../../../formats/plot/curves.js';
import { toSvg, type PlotPoint } from '../../../formats/plot/panel.js';
import { sampleTriangles } from '../../../formats/plot/surface.js';

const CURVE_SAMPLES = 1200;
/** Above this constant, the logarithm is drawn, or only the highest peaks would show. */
const LARGEST_LINEAR = 100;
/** More dots than this would hide the curve. */
const MOST_DOTS = 61;

/** Every node and the middle of every gap are among the samples, so no arch is missed. */
function curveSamples(nodes: readonly number[], [from, to]: readonly number[]): number[] {
  const breaks = [...new Set([from, ...nodes, to])];
  const steps = 2 * Math.ceil(CURVE_SAMPLES / (2 * breaks.length));
  const inGap = (end: number, gap: number): number[] =>
    Array.from({ length: steps }, (_, k) => breaks[gap] + ((end - breaks[gap]) * k) / steps);
  return [...breaks.slice(1).flatMap(inGap), to];
}

/** The Lebesgue function as SVG, with its nodes and the place of its maximum. */
export async function plotLebesgueFunction(constant: LebesgueConstant): Promise<string> {
  const { lebesgueFunction: lambda, degree, interval } = constant;
  const peak = Number(constant.lower);
  const scale = peak > LARGEST_LINEAR ? Math.log10 : Number;
  const label = peak > LARGEST_LINEAR ? 'log₁₀ λ' : 'λ';
  const title = `Lebesgue function, degree ${degree}: maximum ≈ ${peak.toPrecision(5)}`;
  const marks = (nodes: PlotPoint[], top: PlotPoint): Annotation[] => [
    ...nodes.map((at) => ({ kind: 'dot', at }) as const),
    { kind: 'ring', at: top, radius: 6, highlight: true },
  ];
  if (!interval) {
    const cell: PlotPoint[] = [
      [0, 0],
      [1, 0],
      [0, 1],
    ];
    const value = (x: number, y: number): number => scale(Math.max(1, lambda.at(x, y)));
    const surface = sampleTriangles([cell], 60 + 6 * degree, value);
    const annotations = marks(
      lambda.nodes.map(([x, y]) => [x, y]),
      [constant.at[0], constant.at[1]],
    );
    return toSvg(await contourPlot({ title, surface, legend: label, annotations, width: 440 }));
  }
  const points = curveSamples(lambda.nodes.flat(), interval).map((x): PlotPoint => [
    x,
    scale(lambda.at(x)),
  ]);
  const dots =
    lambda.nodes.length > MOST_DOTS ? [] : lambda.nodes.map(([x]): PlotPoint => [x, scale(1)]);
  const annotations = marks(dots, [constant.at[0], scale(peak)]);
  const curves = [{ points }];
  return toSvg(
    await curvePlot({ title, xLabel: 'x', yLabel: label, curves, annotations, width: 560 }),
  );
}
