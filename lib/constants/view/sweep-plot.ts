import { InputError } from '../../../symbolic/base/errors.js';
import { parseRational } from '../../../symbolic/expression/arguments.js';
import type { SweepResult } from '../sweep.js';
import { toDouble } from '../../numeric/handover.js';
import { CONSTANT_NAMES } from './text.js';
import { contourPlot } from '../../formats/plot/contours.js';
import { toSvg, type PlotPoint } from '../../formats/plot/panel.js';

/** The constant grows without bound as the triangle flattens, so the colours stop at this quantile. */
const COLOURED_SHARE = 0.85;

/** The contours of the constant over the position of the apex, as an SVG document. */
export async function plotSweep({ grid, norm }: SweepResult): Promise<string> {
  const known = grid.flat().filter((point) => point !== null);
  const columns = grid[0].length;
  if (known.length < grid.length * columns) {
    throw new InputError(
      'plot',
      'the plot needs every point of the grid: join the files of all shards first',
    );
  }
  if (grid.length < 2 || columns < 2)
    throw new InputError('plot', 'the plot needs a grid of at least 2 by 2 points');
  const coordinate = (text: string): number => toDouble(parseRational(text, 'sweep'));
  const points = known.map(({ x, y }): PlotPoint => [coordinate(x), coordinate(y)]);
  const values = known.map(({ lower, upper }) => (Number(lower) + Number(upper)) / 2);
  const triangles = known.flatMap((_, corner): [number, number, number][] => {
    const [right, above] = [corner + 1, corner + columns];
    if (right % columns === 0 || above >= known.length) return [];
    return [
      [corner, right, above + 1],
      [corner, above + 1, above],
    ];
  });
  const sorted = values.toSorted((a, b) => a - b);
  const panel = await contourPlot({
    surface: { points, triangles, values },
    range: [sorted[0], sorted[Math.floor(COLOURED_SHARE * sorted.length)]],
    legend: `${CONSTANT_NAMES[norm]} (top colour: or more)`,
    xLabel: 'x',
    yLabel: 'y',
    width: 520,
    annotations: [
      {
        kind: 'line',
        points: [
          [0, 0],
          [1, 0],
        ],
      },
      { kind: 'dot', at: [0, 0] },
      { kind: 'dot', at: [1, 0] },
      { kind: 'dot', at: points[values.indexOf(sorted[0])], highlight: true },
    ],
  });
  return toSvg(panel, { title: `${CONSTANT_NAMES[norm]} of the triangle (0, 0), (1, 0), (x, y)` });
}
