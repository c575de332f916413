/*
 * The squared constant is the largest μ with b(u, v) = μ·a(u, v), among functions that vanish at the
 * vertices; a is the product of the Hessians, and b that of the values or of the gradients.
 *
 * The eigenfunctions are least smooth at the apex, so a cut from there to a foot on the base splits
 * the triangle into two pieces. On each, a function is a polynomial in the coordinates x, y of the
 * unit triangle: (0, 0) is the foot, (1, 0) an end of the base, (0, 1) the apex. Integrals leave out
 * the height of the triangle, a factor that cancels in μ.
 */
import { Polynomial } from '../../../../symbolic/algebra/polynomials/polynomial.js';
import {
  compare,
  Q,
  rational,
  sign,
  type Rational,
} from '../../../../symbolic/algebra/rationals/rational.js';
import { integrateOverUnitCell } from '../../../../symbolic/cells/integrals.js';
import type { RationalPoint } from '../triangle.js';

export type IntegralNorm = 'l2' | 'h1';

/** A piece is the image of the unit triangle under X = foot + width·x + lean·y, Y = height·y. */
export interface Problem {
  readonly norm: IntegralNorm;
  readonly apex: RationalPoint;
  readonly foot: Rational;
  /** Of the right piece, and of the left one, for which it is negative. */
  readonly widths: readonly [Rational, Rational];
  readonly lean: Rational;
  readonly height: Rational;
}

/** A polynomial on the right piece, and one on the left. */
export type Piecewise = readonly Polynomial[];

/** The components of a scalar, a vector or a tensor (XX, XY, YX, YY). */
export type Components = readonly Piecewise[];

export const COORDINATES = ['x', 'y'] as const;
export const [X, Y] = COORDINATES.map((name) => Polynomial.variable(name));

/** For the triangle (0, 0), (1, 0), apex. The cut is the altitude, unless that leaves a sliver. */
export function createProblem(apex: RationalPoint, norm: IntegralNorm): Problem {
  const [offset, height] = apex;
  const foot = Q.max(offset, Q.mul(height, rational(1, 2)));
  if (sign(height) <= 0 || compare(foot, Q.one) >= 0) {
    throw new RangeError('the apex is not that of a normal triangle');
  }
  const widths = [Q.sub(Q.one, foot), Q.neg(foot)] as const;
  return { norm, apex, foot, widths, lean: Q.sub(offset, foot), height };
}

export function gradient({ widths, lean, height }: Problem, u: Piecewise): Components {
  const slopeX = u.map((p, piece) => p.derivative('x').scale(Q.inverse(widths[piece])));
  const slopeY = u.map((p, piece) =>
    p.derivative('y').sub(slopeX[piece].scale(lean)).scale(Q.inverse(height)),
  );
  return [slopeX, slopeY];
}

export function hessian(problem: Problem, u: Piecewise): Components {
  return gradient(problem, u).flatMap((slope) => gradient(problem, slope));
}

/** What the norm measures: b(u, v) is the product of these. */
export function measured(problem: Problem, u: Piecewise): Components {
  return problem.norm === 'l2' ? [u] : gradient(problem, u);
}

export function restrictToCut(p: Polynomial): Polynomial {
  return p.coefficientsIn('x')[0] ?? Polynomial.ZERO;
}

/**
 * A function in H² that vanishes at the vertices, and equals the given one if that does. The left
 * piece takes over the value and slope of the right one along the cut; then Πu is subtracted.
 */
export function admissible({ widths, foot }: Problem, [right, left]: Piecewise): Piecewise {
  const jump = restrictToCut(right.sub(left));
  const kink = restrictToCut(right.scale(Q.div(widths[1], widths[0])).sub(left).derivative('x'));
  const smooth = [right, left.add(jump).add(X.mul(kink))];
  const ends = smooth.map((p) => p.evaluate({ x: 1, y: 0 }));
  const atFoot = Q.add(ends[1], Q.mul(foot, Q.sub(ends[0], ends[1])));
  const rise = Y.scale(Q.sub(right.evaluate({ x: 0, y: 1 }), atFoot));
  return smooth.map((p, piece) =>
    p.sub(X.scale(Q.sub(ends[piece], atFoot)).add(rise).add(Polynomial.constant(atFoot))),
  );
}

/** The exact L2 product. */
export function product({ widths }: Problem, first: Components, second: Components): Rational {
  const integrands = widths.map((width, piece) => {
    const terms = first.map((component, index) => component[piece].mul(second[index][piece]));
    return Polynomial.sum(terms).scale(Q.abs(width));
  });
  return integrateOverUnitCell('simplex', Polynomial.sum(integrands), COORDINATES).constantTerm();
}
