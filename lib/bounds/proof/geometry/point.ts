import { InputError, LimitError } from '../../../../symbolic/base/errors.js';
import {
  Q,
  rational,
  ZERO,
  type Rational,
} from '../../../../symbolic/algebra/rationals/rational.js';
import { enclose } from '../../../../symbolic/expression/enclose.js';
import { printExpression } from '../../../../symbolic/expression/print.js';
import type { Expression } from '../../../../symbolic/expression/syntax.js';
import { tryRational } from '../../../../symbolic/expression/to-algebra.js';
import { describePoint } from '../../../mesh/mesh.js';
import { upperProduct, upperSum } from '../../../numeric/ball-vector.js';
import { toDouble, toInterval } from '../../../numeric/handover.js';
import { I, type Interval } from '../../../numeric/interval.js';
import { BOUND_LIMITS } from '../limits.js';
import { boxMagnitude, type Box } from '../../../numeric/box.js';

/** A real number within `radius` of a rational. The radius is 0 if it is that rational. */
export interface Coordinate {
  readonly centre: Rational;
  readonly radius: number;
  /** The formula of an irrational number: equal formulas prove equal numbers. */
  readonly formula?: string;
}

/** A point of the plane, with far more digits than a double, so that differences stay accurate. */
export interface PlanePoint {
  readonly coordinates: readonly Coordinate[];
  readonly box: Box;
}

const IRRATIONAL_BITS = 256;
const HALF = rational(1, 2);

function toRange({ centre, radius }: Coordinate): Interval {
  return I.widen(toInterval(centre), radius);
}

function makePoint(coordinates: readonly Coordinate[]): PlanePoint {
  return { coordinates, box: coordinates.map(toRange) };
}

export function rationalPoint(coordinates: readonly Rational[]): PlanePoint {
  return makePoint(coordinates.map((centre) => ({ centre, radius: 0 })));
}

function encloseCoordinate(expression: Expression): Coordinate {
  const exact = tryRational(expression);
  if (exact) return { centre: exact, radius: 0 };
  const ball = enclose(expression, IRRATIONAL_BITS);
  const radius = toDouble(Q.sub(ball.upper(), ball.lower()), 'up');
  return { centre: ball.lower(), radius, formula: printExpression(expression) };
}

export function requireModerate(point: PlanePoint): void {
  if (boxMagnitude(point.box) <= BOUND_LIMITS.coordinate) return;
  throw new LimitError(`coordinates are limited to ${BOUND_LIMITS.coordinate} in size`);
}

/** The point with these constant expressions as coordinates. */
export function enclosePoint(coordinates: readonly Expression[]): PlanePoint {
  if (coordinates.length !== 2) {
    const message = `a point of the plane has 2 coordinates, not ${coordinates.length}`;
    throw new InputError('dimension', message, coordinates[0]?.place);
  }
  const point = makePoint(coordinates.map(encloseCoordinate));
  requireModerate(point);
  return point;
}

export function isRational({ coordinates }: PlanePoint): boolean {
  return coordinates.every(({ radius }) => radius === 0);
}

/** Doubles next to the coordinates. */
export function toFloats({ coordinates }: PlanePoint): number[] {
  return coordinates.map(({ centre }) => toDouble(centre));
}

export function describe(point: PlanePoint): string {
  return describePoint(toFloats(point));
}

function haveSameFormula(a: Coordinate, b: Coordinate): boolean {
  return a.formula !== undefined && a.formula === b.formula;
}

function subtract(a: PlanePoint, b: PlanePoint): Coordinate[] {
  return a.coordinates.map((own, axis) => {
    const other = b.coordinates[axis];
    if (own === other || haveSameFormula(own, other)) return { centre: ZERO, radius: 0 };
    return { centre: Q.sub(own.centre, other.centre), radius: upperSum(own.radius, other.radius) };
  });
}

/** The vector a − b, without cancellation. */
export function difference(a: PlanePoint, b: PlanePoint): Interval[] {
  return subtract(a, b).map(toRange);
}

/** True only if the points are certainly equal. */
export function isSamePoint(a: PlanePoint, b: PlanePoint): boolean {
  return subtract(a, b).every(({ centre, radius }) => radius === 0 && Q.isZero(centre));
}

export function midpoint(a: PlanePoint, b: PlanePoint): PlanePoint {
  return makePoint(
    a.coordinates.map((own, axis) => {
      const other = b.coordinates[axis];
      if (haveSameFormula(own, other)) return own;
      const centre = Q.mul(HALF, Q.add(own.centre, other.centre));
      return { centre, radius: Math.max(own.radius, other.radius) };
    }),
  );
}

function productError(a: Coordinate, b: Coordinate): number {
  const share = (radius: number, factor: Coordinate): number =>
    radius === 0 ? 0 : upperProduct(radius, I.magnitude(toRange(factor)));
  return upperSum(share(a.radius, b), share(b.radius, a));
}

/** (b − a) × (c − a), twice the signed area of the triangle, without cancellation. */
export function cross(a: PlanePoint, b: PlanePoint, c: PlanePoint): Interval {
  const [[ux, uy], [vx, vy]] = [subtract(b, a), subtract(c, a)];
  return toRange({
    centre: Q.sub(Q.mul(ux.centre, vy.centre), Q.mul(uy.centre, vx.centre)),
    radius: upperSum(productError(ux, vy), productError(uy, vx)),
  });
}

/** As `cross`, from the boxes alone: quick, but wide for a small or flat triangle. */
export function roughCross(a: Box, b: Box, c: Box): Interval {
  const side = (point: Box, axis: number): Interval => I.sub(point[axis], a[axis]);
  return I.sub(I.mul(side(b, 0), side(c, 1)), I.mul(side(b, 1), side(c, 0)));
}

/** 1 if a, b, c turn left, −1 if right, 0 if they lie on a line; undefined if the radii leave it open. */
export function turn(a: PlanePoint, b: PlanePoint, c: PlanePoint): -1 | 0 | 1 | undefined {
  const rough = roughCross(a.box, b.box, c.box);
  const { lower, upper } = I.contains(rough, 0) ? cross(a, b, c) : rough;
  if (lower > 0) return 1;
  if (upper < 0) return -1;
  return lower === upper ? 0 : undefined;
}
