import type { Progress } from '../../../symbolic/base/progress.js';
import { encloseMaxNorm } from '../../constants/max-norm.js';
import { closedFormBound, makeShape, type Vector } from '../../constants/proof/max/shape.js';
import { rescaleConstant } from '../../constants/proof/triangle.js';
import { normalizeTriangle } from '../../constants/triangle-input.js';
import { toDouble } from '../../numeric/handover.js';
import { I, interval, type Interval } from '../../numeric/interval.js';
import type { Sample } from '../proof/geometry/region.js';
import type { Triple } from '../proof/geometry/triangulation.js';

const TOLERANCE = 1e-3;
/** Past this many shapes, the others keep their bound in closed form. */
const MOST_SHAPES = 24;
/** Apexes that agree to this many digits are one shape, as rounding parts congruent triangles. */
const SHAPE_DIGITS = 8;

function quickBound([a, b, c]: Triple<Sample>): number {
  const side = (end: Sample): Vector => [
    I.sub(interval(end[0]), interval(a[0])),
    I.sub(interval(end[1]), interval(a[1])),
  ];
  const [first, second] = [side(b), side(c)];
  const twiceArea = I.sub(I.mul(first[0], second[1]), I.mul(first[1], second[0]));
  return closedFormBound(makeShape(first, second, I.scale(twiceArea, 0.5)));
}

/**
 * C_h, the largest C^L of counterclockwise triangles, from the certified upper bound for each shape.
 * A triangle whose bound in closed form is below the largest so far needs no sharper one.
 */
export function largestConstant(triangles: readonly Triple<Sample>[], progress?: Progress): number {
  const ranked = triangles
    .map((corners) => ({ corners, bound: quickBound(corners) }))
    .sort((a, b) => b.bound - a.bound);
  const shapes = new Map<string, Interval>();
  let largest = 0;
  for (const { corners, bound } of ranked) {
    if (bound <= largest) break;
    const triangle = normalizeTriangle({ vertices: corners.map(([x, y]) => [x, y]) });
    const [a, b] = triangle.apex.map((value) => toDouble(value));
    const key = `${a.toFixed(SHAPE_DIGITS)} ${b.toPrecision(SHAPE_DIGITS)}`;
    let constant = shapes.get(key);
    if (!constant) {
      if (shapes.size === MOST_SHAPES) return bound;
      progress?.('interpolation constants', shapes.size, MOST_SHAPES);
      constant = encloseMaxNorm(triangle.apex, { tolerance: TOLERANCE }).range;
      shapes.set(key, constant);
    }
    largest = Math.max(largest, rescaleConstant(triangle, 'max', constant).upper);
  }
  return largest;
}
