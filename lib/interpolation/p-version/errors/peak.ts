/** The largest value of a function that a tensor grid resolves. */
import type { Grid } from '../../../numeric/integration/boxes.js';
import { gridIndex, gridSize, type GridFunction } from '../cube/grid.js';

/** The searches in 1, 2, 3, ... dimensions, from the highest local maxima on the grid. */
const SEARCHES = [40, 12, 6];
const HALVINGS = 24;

/** Highest first. A point where the function is undefined is no maximum. */
function localMaxima(grid: Grid, values: Float64Array): number[] {
  const strides = grid.map((_, a) => gridSize(grid.slice(0, a)));
  const isBeaten = (at: number, stride: number, a: number): boolean => {
    const place = Math.floor(at / stride) % grid[a].length;
    return (
      (place > 0 && values[at - stride] >= values[at]) ||
      (place + 1 < grid[a].length && values[at + stride] > values[at])
    );
  };
  const maxima: number[] = [];
  values.forEach((value, at) => {
    if (value > 0 && !strides.some((stride, a) => isBeaten(at, stride, a))) maxima.push(at);
  });
  return maxima.sort((a, b) => values[b] - values[a] || 0);
}

/** Halves the box between the neighbours of a grid point again and again, around its best point. */
function zoom(evaluate: GridFunction, start: Grid, number: number): number {
  let [grid, best, peak] = [start, number, 0];
  for (let step = 0; step < HALVINGS; step++) {
    const index = gridIndex(grid, best);
    grid = grid.map((axis, a) => {
      const centre = axis[index[a]];
      const [left, right] = [axis[index[a] - 1] ?? centre, axis[index[a] + 1] ?? centre];
      return Float64Array.from(
        new Set([left, (left + centre) / 2, centre, (centre + right) / 2, right]),
      );
    });
    const values = evaluate(grid);
    best = values.reduce((top, value, at) => (value > (values[top] || 0) ? at : top), 0);
    peak = Math.max(peak, values[best] || 0);
  }
  return peak;
}

/** An estimate from below of the maximum of a function ≥ 0 on the box of an ascending grid. */
export function gridPeak(grid: Grid, evaluate: GridFunction): number {
  const starts = localMaxima(grid, evaluate(grid)).slice(0, SEARCHES[grid.length - 1] ?? 1);
  return Math.max(0, ...starts.map((start) => zoom(evaluate, grid, start)));
}
