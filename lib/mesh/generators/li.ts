/**
 * The mesh of the unit simplex in section 3 of B. Li, "Lagrange interpolation and finite element
 * superconvergence". The planes Σξ = l cut the unit cube into layers. A layer, or a face of one,
 * that is not a simplex is the cone from its barycentre over its triangulated boundary.
 *
 * With one more coordinate, l - Σξ, layer l is the hypersimplex of the points in [0,1]^(d+1) whose
 * coordinates add up to l. Every face of a hypersimplex is another, so one recursion serves both
 * types of face that Li distinguishes.
 */
import { estimateBinomial, lcm } from '../../../symbolic/algebra/rationals/integer.js';
import { range } from '../../../symbolic/cells/multi-index.js';
import { patternOf, type Generator, type Pattern } from './tiling.js';

type LatticePoint = readonly number[];

function isSimplex(freeCount: number, sum: number): boolean {
  return sum === 1 || sum === freeCount - 1;
}

/** Triangulates the points that equal `base` but in the `free` coordinates, which add up to `sum`. */
function* triangulate(
  base: LatticePoint,
  free: readonly number[],
  sum: number,
  unit: number,
): Iterable<LatticePoint[]> {
  const filled = (value: number): LatticePoint =>
    base.map((fixed, axis) => (free.includes(axis) ? value : fixed));
  if (isSimplex(free.length, sum)) {
    yield free.map((axis) => (sum === 1 ? filled(0).with(axis, unit) : filled(unit).with(axis, 0)));
    return;
  }
  const barycentre = filled((unit * sum) / free.length);
  for (const axis of free) {
    const others = free.filter((other) => other !== axis);
    for (const side of [0, 1]) {
      for (const facet of triangulate(base.with(axis, side * unit), others, sum - side, unit)) {
        yield [barycentre, ...facet];
      }
    }
  }
}

function simplexCount(freeCount: number, sum: number): number {
  if (isSimplex(freeCount, sum)) return 1;
  return freeCount * (simplexCount(freeCount - 1, sum) + simplexCount(freeCount - 1, sum - 1));
}

function* lowestLayers(dimension: number, layers: number, unit: number): Iterable<LatticePoint[]> {
  const axes = range(dimension + 1);
  for (let layer = 1; layer <= layers; layer++) {
    for (const simplex of triangulate(axes, axes, layer, unit)) {
      yield simplex.map((point) => point.slice(0, dimension));
    }
  }
}

export const li: Generator = {
  shape: 'simplex',
  dimensions: [1, Infinity],
  gradingNorm: 'sum',
  size(d, n) {
    const cubesWithLayer = (layer: number): number =>
      layer > n ? 0 : estimateBinomial(n - layer + d, d);
    let [vertices, cells] = [cubesWithLayer(0), 0];
    for (let layer = 1; layer <= d; layer++) {
      cells += simplexCount(d + 1, layer) * cubesWithLayer(layer);
      // A face of a small cube holds the barycentres of its layers, and of the cuts between them.
      for (let faceDimension = layer + 1; layer >= 2 && faceDimension <= d; faceDimension++) {
        const barycentres = faceDimension > layer + 1 ? 2 : 1;
        vertices += barycentres * estimateBinomial(d, faceDimension) * cubesWithLayer(layer);
      }
    }
    return { vertices, cells };
  },
  tiling(d, n) {
    let common = 1n;
    for (let freeCount = 4; freeCount <= d + 1; freeCount++)
      common = lcm(common, BigInt(freeCount));
    const resolution = Number(common);
    const patterns: Pattern[] = [];
    function pattern(index: readonly number[]): Pattern {
      const layers = Math.min(d, n - index.reduce((sum, entry) => sum + entry));
      return (patterns[layers] ??= patternOf(lowestLayers(d, layers, resolution)));
    }
    return { resolution, extents: new Array<number>(d).fill(n), indexSum: n - 1, pattern };
  },
};
