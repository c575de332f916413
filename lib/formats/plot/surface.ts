import { InputError } from '../../../symbolic/base/errors.js';
import type { PlotPoint } from './panel.js';

/** A function that is linear on each triangle, given by its values at the points. */
export interface Surface {
  readonly points: readonly PlotPoint[];
  /** Three indices into `points` each, in either orientation. */
  readonly triangles: readonly (readonly number[])[];
  readonly values: ArrayLike<number>;
}

/**
 * Samples `value` on a uniform refinement of each triangle. The triangles share no samples, so the
 * function may jump between them.
 *
 * @example sampleTriangles([[[0, 0], [1, 0], [0, 1]]], 32, (x, y) => 4 * x * y)
 */
export function sampleTriangles(
  cells: readonly (readonly PlotPoint[])[],
  subdivisions: number,
  value: (x: number, y: number, cell: number) => number,
): Surface {
  if (!Number.isInteger(subdivisions) || subdivisions < 1) {
    throw new InputError('plot', `subdivisions must be a positive integer, not ${subdivisions}`);
  }
  const points: PlotPoint[] = [];
  const values: number[] = [];
  const triangles: number[][] = [];
  cells.forEach(([a, b, c], cell) => {
    for (let row = 0; row <= subdivisions; row++) {
      const length = subdivisions - row;
      for (let column = 0; column <= length; column++) {
        const [x, y] = [0, 1].map(
          (axis) => ((length - column) * a[axis] + column * b[axis] + row * c[axis]) / subdivisions,
        );
        const [here, above] = [points.length, points.length + length + 1];
        if (column < length) triangles.push([here, here + 1, above]);
        if (column < length - 1) triangles.push([here + 1, above + 1, above]);
        points.push([x, y]);
        values.push(value(x, y, cell));
      }
    }
  });
  return { points, triangles, values };
}

/** The triangles on which the function is finite, each turned counterclockwise. */
export function drawablePart({ points, triangles, values }: Surface): Surface {
  const isKnown = (index: number): boolean => points[index] !== undefined && index < values.length;
  const kept = triangles.flatMap((corners, index) => {
    if (corners.length !== 3 || !corners.every(isKnown)) {
      throw new InputError('plot', `triangle ${index + 1} does not name three points with values`);
    }
    const [a, b, c] = corners.map((corner) => points[corner]);
    const turn = (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
    if (!turn || !corners.every((corner) => Number.isFinite(values[corner]))) return [];
    return [turn > 0 ? corners : corners.toReversed()];
  });
  if (kept.length === 0) throw new InputError('plot', 'there is no finite value to plot');
  return { points, triangles: kept, values };
}
