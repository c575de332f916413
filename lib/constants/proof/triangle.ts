/**
 * Reduces any triangle to a rational one with vertices (0, 0), (1, 0) and an apex. Rigid motions
 * leave the constants alone, scaling is exact, and what remains is a certified, tiny distortion.
 */
import { UncertainError } from '../../../symbolic/algebra/balls/ball.js';
import { bitLength } from '../../../symbolic/algebra/rationals/integer.js';
import {
  compare,
  floor,
  Q,
  rational,
  type Rational,
} from '../../../symbolic/algebra/rationals/rational.js';
import { InputError, LimitError } from '../../../symbolic/base/errors.js';
import { enclose } from '../../../symbolic/expression/enclose.js';
import type { Expression } from '../../../symbolic/expression/syntax.js';
import { tryRational } from '../../../symbolic/expression/to-algebra.js';
import { toDouble, toInterval } from '../../numeric/handover.js';
import { I, type Interval } from '../../numeric/interval.js';
import { dot } from '../../../symbolic/algebra/matrices/matrix.js';

export type RationalPoint = readonly [Rational, Rational];

export type FloatPoint = readonly [number, number];

export const NORMS = ['max', 'l2', 'h1'] as const;

export type Norm = (typeof NORMS)[number];

export const TRIANGLE_LIMITS = {
  /** The longest edge lies between the inverse of this and this. */
  size: 1e100,
  /** The longest edge over the height above it. */
  aspect: 1e30,
} as const;

export interface NormalTriangle {
  /** (0, 0), (1, 0) and the apex. The base stands for the longest edge. */
  readonly vertices: readonly RationalPoint[];
  /** (a, b) with 0 ≤ a ≤ 1/2 and b > 0. */
  readonly apex: RationalPoint;
  /** The length that the base stands for. */
  readonly size: Interval;
  /** The square of `size`, if the given triangle is exactly similar to this one. */
  readonly exactSizeSquared?: Rational;
  /** Holds the given triangle's constant over that of this one at the same size, in every norm. */
  readonly distortion: Interval;
  /** Where `vertices` lie in the given triangle, in floats. */
  readonly placed: readonly FloatPoint[];
}

/** Bits of the height that a moved apex keeps. */
const APEX_BITS = 52;
const HALF = rational(1, 2);

const minus = (p: RationalPoint, q: RationalPoint): RationalPoint => [
  Q.sub(p[0], q[0]),
  Q.sub(p[1], q[1]),
];
const taxicab = (p: RationalPoint): Rational => Q.add(Q.abs(p[0]), Q.abs(p[1]));

/** Orders the vertices so that the longest edge comes first and the shortest one meets its start. */
function orderVertices(vertices: readonly RationalPoint[]): RationalPoint[] {
  const [shortest, middle, longest] = vertices
    .map((vertex, index) => {
      const edge = minus(vertices[(index + 1) % 3], vertices[(index + 2) % 3]);
      return { vertex, opposite: dot(Q, edge, edge) };
    })
    .sort((first, second) => compare(first.opposite, second.opposite));
  return [middle.vertex, shortest.vertex, longest.vertex];
}

/**
 * If x ↦ (1 + E)x with ‖E‖ ≤ δ maps one triangle onto another, its singular values s ≥ t lie within
 * δ of 1. The constants grow by at most s^(3/2)/t^(1/2) (max), s² (L2) and s²/t (H1), and the
 * inverse map bounds how far they shrink.
 */
function affineDistortion(delta: Rational): Interval {
  const stretch = I.widen(I.one, toDouble(delta, 'up'));
  return Q.isZero(delta) ? I.one : I.div(I.square(stretch), stretch);
}

/** The nearest point on a binary grid that is fine compared with the height. */
function roundApex(apex: RationalPoint): RationalPoint {
  const bits = APEX_BITS + bitLength(apex[1].d) - bitLength(apex[1].n);
  const grid = rational(1n << BigInt(bits));
  const round = (value: Rational): Rational =>
    rational(floor(Q.add(Q.mul(value, grid), HALF)), grid.n);
  return [round(apex[0]), round(apex[1])];
}

function requireWithinLimits(sizeSquared: Rational, height: Rational): void {
  const { size, aspect } = TRIANGLE_LIMITS;
  const length = Math.sqrt(toDouble(sizeSquared));
  if (!(length <= size && length >= 1 / size)) {
    throw new LimitError(`the longest edge must lie between ${1 / size} and ${size}`);
  }
  if (toDouble(height) * aspect < 1) {
    throw new LimitError(`the triangle is nearly flat: more than ${aspect} times as long as high`);
  }
}

/** Rationals below and above a constant. */
export function bracket(value: Expression, precision: number): [Rational, Rational] {
  const exact = tryRational(value);
  if (exact) return [exact, exact];
  const ball = enclose(value, precision);
  return [ball.lower(), ball.upper()];
}

/** Throws an UncertainError if `precision` bits cannot tell the triangle from a flat one. */
export function reduceTriangle(vertices: Expression[][], precision: number): NormalTriangle {
  const brackets = vertices.map((vertex) => vertex.map((value) => bracket(value, precision)));
  const widths = brackets.flat().map(([lower, upper]) => Q.sub(upper, lower));
  const error = widths.reduce(Q.max);
  const ordered = orderVertices(brackets.map(([x, y]) => [x[0], y[0]]));
  const [base, side] = [minus(ordered[1], ordered[0]), minus(ordered[2], ordered[0])];
  const doubleArea = Q.abs(dot(Q, [Q.neg(base[1]), base[0]], side));
  if (Q.isZero(doubleArea) && Q.isZero(error)) {
    throw new InputError('flat-triangle', 'the triangle is flat: its vertices lie on one line');
  }
  // With J = (base, side), the true triangle is the image under E = ΔJ·J⁻¹, and ‖ΔJ‖ ≤ 4·error.
  const drift = Q.mul(Q.mul(rational(4), error), Q.add(taxicab(base), taxicab(side)));
  if (compare(Q.mul(drift, rational(2n ** 64n)), doubleArea) >= 0) {
    throw new UncertainError('the triangle is flat, or too thin to tell from a flat one');
  }
  const sizeSquared = dot(Q, base, base);
  const exact: RationalPoint = [
    Q.div(dot(Q, base, side), sizeSquared),
    Q.div(doubleArea, sizeSquared),
  ];
  requireWithinLimits(sizeSquared, exact[1]);

  const isKept = Q.isZero(error) && exact.every((value) => bitLength(value.d) <= APEX_BITS);
  const apex = isKept ? exact : roundApex(exact);
  const shear = Q.div(taxicab(minus(exact, apex)), apex[1]);
  return {
    vertices: [[Q.zero, Q.zero], [Q.one, Q.zero], apex],
    apex,
    size: I.sqrt(toInterval(sizeSquared)),
    exactSizeSquared: isKept ? sizeSquared : undefined,
    distortion: I.mul(affineDistortion(Q.div(drift, doubleArea)), affineDistortion(shear)),
    placed: ordered.map(([x, y]) => [toDouble(x), toDouble(y)]),
  };
}

/** From an enclosure of the constant of `triangle.vertices` to one for the given triangle. */
export function rescaleConstant(
  triangle: NormalTriangle,
  norm: Norm,
  constant: Interval,
): Interval {
  const scale = norm === 'l2' ? I.square(triangle.size) : triangle.size;
  return I.mul(I.mul(constant, triangle.distortion), scale);
}
