import { dot, solve } from '../../../../symbolic/algebra/matrices/matrix.js';
import { Polynomial } from '../../../../symbolic/algebra/polynomials/polynomial.js';
import { bitLength } from '../../../../symbolic/algebra/rationals/integer.js';
import {
  numerator,
  Q,
  rational,
  type Rational,
} from '../../../../symbolic/algebra/rationals/rational.js';
import { multiIndices } from '../../../../symbolic/cells/multi-index.js';
import { FixedCholesky } from '../../../numeric/fixed-point.js';
import { exactValue, toDouble } from '../../../numeric/handover.js';
import type { Witness } from '../../narrowing.js';
import type { PolynomialSpace } from '../../proof/max/polynomial.js';
import type { FloatPoint, RationalPoint } from '../../proof/triangle.js';

export interface PolynomialProposal extends Required<Witness> {
  readonly weights: readonly Rational[];
  /** Whether the weights are the optimal ones for the point, and not rounded from them. */
  readonly isOptimal: boolean;
}

/** The exact optimum is found while its numbers have about this many bits or fewer. */
const MOST_EXACT_BITS = 8000;

const [COARSE_GRID, FINEST_STEP] = [8, 2 ** -16];
const MOVES = [
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
  [1, -1],
  [-1, 1],
];

/** The best point of a coarse grid, improved by ever shorter steps along the edges' directions. */
function climb(height: (point: FloatPoint) => bigint): FloatPoint {
  let best = { point: [0, 0] as FloatPoint, height: 0n };
  function visit(s: number, t: number): boolean {
    if (s < 0 || t < 0 || s + t > 1) return false;
    const found = height([s, t]);
    // The margin keeps rounding from choosing between points that are equal by symmetry.
    if (found <= best.height + (best.height >> 40n)) return false;
    best = { point: [s, t], height: found };
    return true;
  }
  for (const [i, j] of multiIndices(2, COARSE_GRID)) visit(i / COARSE_GRID, j / COARSE_GRID);
  for (let step = 0.5 / COARSE_GRID; step >= FINEST_STEP;) {
    const [s, t] = best.point;
    if (!MOVES.some(([ds, dt]) => visit(s + step * ds, t + step * dt))) step /= 2;
  }
  return best.point;
}

/**
 * With A the matrix of |u|₂² and b the basis at a point, A⁻¹b is the best polynomial for that point,
 * and bᵀA⁻¹b its squared quotient.
 */
export function bestPolynomial(
  space: PolynomialSpace,
  apex: RationalPoint,
  degree: number,
): PolynomialProposal {
  const { functions, energy } = space;
  // The condition number grows by a few bits per degree, and as the aspect ratio to the fourth.
  const bits = BigInt(96 + 10 * degree + 4 * bitLength(apex[1].d / apex[1].n));
  const toFixed = (row: readonly Rational[]): bigint[] =>
    row.map((entry) => (numerator(entry) << bits) / entry.d);
  const lowerTriangle = energy.map((row, i) => toFixed(row.slice(0, i + 1)));
  const factor = new FixedCholesky(lowerTriangle, bits);
  const reduced = (at: FloatPoint): bigint[] => factor.forward(toFixed(space.valuesAt(at)));
  const point = climb((at) => reduced(at).reduce((sum, entry) => sum + entry * entry, 0n));

  const values = space.valuesAt(point);
  const inputBits = [...apex, ...point.map(exactValue)].map((value) => bitLength(value.d));
  const isOptimal = functions.length * (degree + 4 * Math.max(...inputBits)) <= MOST_EXACT_BITS;
  // The quotient does not depend on the size of u, so long integers serve as rounded weights.
  const weights = isOptimal
    ? solve(Q, energy, values)
    : factor.backward(reduced(point)).map((weight) => rational(weight));
  const u = Polynomial.sum(functions.map((f, i) => f.scale(weights[i])));
  const peak = dot(Q, weights, values);
  const valueAt = ([s, t]: FloatPoint): number =>
    toDouble(Q.div(u.evaluate({ x: exactValue(s), y: exactValue(t) }), peak));
  return { point, weights, isOptimal, valueAt };
}
