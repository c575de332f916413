import { factorial } from '../../../symbolic/algebra/rationals/integer.js';
import type { Generator, Pattern, Tiling } from './tiling.js';

/** The corners of the unit cube: bit a of a corner's number is its coordinate a. */
function unitCorners(dimension: number): Int32Array {
  return new Int32Array(dimension << dimension).map(
    (_, entry) => (Math.floor(entry / dimension) >> (entry % dimension)) & 1,
  );
}

function simplicesPerCube(dimension: number): number {
  return Number(factorial(dimension));
}

/** One simplex for each order in which a path from 0 to (1, ..., 1) can take the axes. */
export function kuhnPattern(dimension: number): Pattern {
  const cells = new Int32Array(simplicesPerCube(dimension) * (dimension + 1));
  const path = new Int32Array(dimension + 1);
  let filled = 0;
  function extend(step: number): void {
    if (step === dimension) cells.set(path, filled++ * path.length);
    for (let axis = 0; axis < dimension; axis++) {
      if ((path[step] >> axis) & 1) continue;
      path[step + 1] = path[step] | (1 << axis);
      extend(step + 1);
    }
  }
  extend(0);
  return { points: unitCorners(dimension), cells };
}

export function cubePattern(dimension: number): Pattern {
  const cells = new Int32Array(2 ** dimension).map((_, corner) => corner);
  return { points: unitCorners(dimension), cells };
}

function repeat(pattern: Pattern, dimension: number, n: number): Tiling {
  return { resolution: 1, extents: new Array<number>(dimension).fill(n), pattern: () => pattern };
}

/** Kuhn's partition of the unit cube. */
export const kuhn: Generator = {
  shape: 'simplex',
  dimensions: [1, Infinity],
  gradingNorm: 'maximum',
  size: (d, n) => ({ vertices: (n + 1) ** d, cells: n ** d * simplicesPerCube(d) }),
  tiling: (d, n) => repeat(kuhnPattern(d), d, n),
};

/** The unit cube in equal boxes. */
export const grid: Generator = {
  shape: 'cube',
  dimensions: [1, Infinity],
  gradingNorm: 'maximum',
  size: (d, n) => ({ vertices: (n + 1) ** d, cells: n ** d }),
  tiling: (d, n) => repeat(cubePattern(d), d, n),
};

/** (-1, 1)² without the quadrant x > 0 > y, times (0, 1) in further axes, in Kuhn's simplices. */
export const lshape: Generator = {
  shape: 'simplex',
  dimensions: [2, Infinity],
  gradingNorm: 'maximum',
  size: (d, n) => ({
    vertices: (3 * n + 1) * (n + 1) ** (d - 1),
    cells: 3 * n ** d * simplicesPerCube(d),
  }),
  tiling(d, n) {
    const pattern = kuhnPattern(d);
    return {
      resolution: 1,
      extents: Array.from({ length: d }, (_, axis) => (axis < 2 ? 2 * n : n)),
      origin: [-n, -n],
      pattern: (index) => (index[0] >= n && index[1] < n ? undefined : pattern),
    };
  },
};
