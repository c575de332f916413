/**
 * The last stretch before a singular point. Doubles cannot come closer to −1 than 1e-16, and yet
 * that gap holds 2 % of the integral of (1 + x)^(−0.9). So the formula is evaluated in balls.
 */
import { Q } from '../../../../symbolic/algebra/rationals/rational.js';
import type { Expression } from '../../../../symbolic/expression/syntax.js';
import { exactValue } from '../../../numeric/handover.js';
import { compositeRule } from '../../../numeric/integration/boxes.js';
import { geometricTail } from '../../../numeric/integration/tail.js';
import { preciseValue, type SingularPoint } from '../../../numeric/singular-points.js';

/** The stretch from a singular point to `point.x + reach`, on either side. */
export interface Approach {
  readonly point: SingularPoint;
  readonly reach: number;
}

/** Each shell is this much nearer than the one before. */
const SHELL_RATIO = 16;
const SHELLS = 28;
const POINTS_PER_SHELL = 8;
const TOLERANCE = 1e-10;
/** Shares of the reach, in equal ratios, at which growth is looked for. */
const DEPTHS = [2 ** -25, 2 ** -50, 2 ** -75, 2 ** -100];

function valueAt(formula: Expression, { point }: Approach, offset: number): number {
  return preciseValue(formula, Q.add(point.position(), exactValue(offset)));
}

/**
 * The integral of `density(x, formula(x))` ≥ 0 over the stretch, and how uncertain it is. Near a
 * power of the distance, the shells form a geometric series, which gives the sum of the rest or
 * shows that there is none. `elsewhere` is the remaining integral, to judge what is negligible.
 */
export function integrateApproach(
  formula: Expression,
  approach: Approach,
  density: (x: number, value: number) => number,
  elsewhere: number,
): { value: number; error: number } {
  const { points, weights } = compositeRule([[0, Math.log(SHELL_RATIO)]], POINTS_PER_SHELL);
  let [sum, terms, value, error] = [0, [NaN, NaN, NaN], Infinity, Infinity];
  for (let shell = 0; shell < SHELLS; shell++) {
    const own = weights.reduce((total, weight, i) => {
      const offset = (approach.reach * Math.exp(-points[i])) / SHELL_RATIO ** shell;
      const height = density(approach.point.x + offset, valueAt(formula, approach, offset));
      return total + weight * Math.abs(offset) * height;
    }, 0);
    if (own === 0) return { value: sum, error: 0 };
    if (own === Infinity) return { value: Infinity, error: 0 };
    if (Number.isNaN(own)) return { value: sum, error: Infinity };
    [sum, terms] = [sum + own, [...terms.slice(1), own]];
    const tail = geometricTail(terms);
    [value, error] = [tail.ratio < 1 - 1e-6 ? sum + own * tail.factor : Infinity, tail.error];
    if (value < Infinity && error <= TOLERANCE * (elsewhere + value)) break;
  }
  return { value, error };
}

/** The value very near the point, or Infinity if the formula grows without bound towards it. */
export function limitOf(formula: Expression, approach: Approach): number {
  const values = DEPTHS.map((depth) => valueAt(formula, approach, depth * approach.reach));
  const rises = values.slice(1).map((value, i) => Math.abs(value) - Math.abs(values[i]));
  // A logarithm rises by equal amounts, and a bounded cusp by ever less.
  const least = 1e-9 * Math.abs(values[0]);
  const grows = rises.every((rise, i) => rise > Math.max(least, 0.99 * (rises[i - 1] ?? 0)));
  return grows ? Infinity : values[values.length - 1];
}
