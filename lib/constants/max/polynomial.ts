/** The lower bound of Galindo's section 3.3, from the best polynomial of a given degree. */
import { bitLength } from '../../../symbolic/algebra/rationals/integer.js';
import { dot, multiplyMatrices, solve } from '../../../symbolic/algebra/matrices/matrix.js';
import { Polynomial } from '../../../symbolic/algebra/polynomials/polynomial.js';
import type { Progress } from '../../../symbolic/base/progress.js';
import {
  numerator,
  Q,
  rational,
  type Rational,
} from '../../../symbolic/algebra/rationals/rational.js';
import { createCell } from '../../../symbolic/cells/cell.js';
import { multiIndices, totalDegree } from '../../../symbolic/cells/multi-index.js';
import { referenceBasis } from '../../../symbolic/elements/basis.js';
import { hessianMatrix } from '../../../symbolic/elements/matrices.js';
import { FixedCholesky } from '../../numeric/fixed-point.js';
import { exactValue, toDouble, toInterval } from '../../numeric/handover.js';
import { I } from '../../numeric/interval.js';
import type { NormalTriangle } from '../triangle.js';
import type { Point } from './bisection.js';
import type { Witness } from './witness.js';

export interface PolynomialWitness extends Witness {
  /** u(point)² / |u|₂² on the normal triangle, exactly. */
  readonly squaredQuotient: Rational;
  /** Whether the coefficients are the optimal ones for the point, and not rounded from them. */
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
function climb(height: (point: Point) => bigint): Point {
  let best = { point: [0, 0] as Point, height: 0n };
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

/** The monomials of degree 2 and more, less their linear interpolants. */
function vanishingAtCorners(degree: number): Polynomial[] {
  return multiIndices(2, degree)
    .filter((exponents) => totalDegree(exponents) >= 2)
    .sort((a, b) => totalDegree(a) - totalDegree(b))
    .map(([i, j]) => {
      const monomial = Polynomial.fromIntegers(['x', 'y'], [[i, j]], [1n]);
      return i > 0 && j > 0 ? monomial : monomial.sub(Polynomial.variable(i > 0 ? 'x' : 'y'));
    });
}

function exactPoint([s, t]: Point): Record<string, Rational> {
  return { x: exactValue(s), y: exactValue(t) };
}

/**
 * With A the matrix of |u|₂² and b the basis at a point, A⁻¹b is the best polynomial for that point,
 * and bᵀA⁻¹b its squared quotient. The search is numerical; the quotient is then evaluated exactly.
 */
export function bestPolynomial(
  { vertices, apex }: NormalTriangle,
  degree: number,
  progress?: Progress,
): PolynomialWitness {
  const functions = vanishingAtCorners(degree);
  const energy = hessianMatrix(
    referenceBasis(createCell('triangle', vertices), functions),
    progress,
  );
  const valuesAt = (point: Point): Rational[] => {
    const exact = exactPoint(point);
    return functions.map((f) => f.evaluate(exact));
  };
  // The condition number grows by a few bits per degree, and as the aspect ratio to the fourth.
  const aspectBits = bitLength(apex[1].d / apex[1].n);
  const bits = BigInt(96 + 10 * degree + 4 * aspectBits);
  const toFixed = (row: readonly Rational[]): bigint[] =>
    row.map((entry) => (numerator(entry) << bits) / entry.d);
  const factor = new FixedCholesky(
    energy.map((row, i) => toFixed(row.slice(0, i + 1))),
    bits,
  );
  const reduced = (at: Point): bigint[] => factor.forward(toFixed(valuesAt(at)));
  const point = climb((at) => reduced(at).reduce((sum, entry) => sum + entry * entry, 0n));

  const values = valuesAt(point);
  const inputBits = [...apex, ...point.map(exactValue)].map((value) => bitLength(value.d));
  const isOptimal = functions.length * (degree + 4 * Math.max(...inputBits)) <= MOST_EXACT_BITS;
  // The quotient does not depend on the size of u, so long integers serve as rounded weights.
  const weights = isOptimal
    ? solve(Q, energy, values)
    : factor.backward(reduced(point)).map((weight) => rational(weight));
  const value = dot(Q, weights, values);
  const [pushed] = multiplyMatrices(Q, [weights], energy);
  const squaredQuotient = Q.div(Q.mul(value, value), dot(Q, pushed, weights));

  const polynomial = Polynomial.sum(functions.map((f, i) => f.scale(weights[i])));
  return {
    point,
    quotient: I.sqrt(toInterval(squaredQuotient)).lower,
    squaredQuotient,
    isOptimal,
    valueAt: (at) => toDouble(Q.div(polynomial.evaluate(exactPoint(at)), value)),
  };
}
