/** The forms in which entry points take numbers, formulas and points. `origin` names the option. */
import { InputError } from '../../symbolic/base/errors.js';
import type { Rational } from '../../symbolic/algebra/rationals/rational.js';
import {
  parseConstant,
  parseFunction,
  parseList,
  parsePoints,
  toCoordinateFunction,
} from '../../symbolic/expression/arguments.js';
import { approximate } from '../../symbolic/expression/enclose.js';
import { build, type Expression } from '../../symbolic/expression/syntax.js';
import { exactValue, toDouble } from './handover.js';

/** Text such as `sqrt(3)/2` is an expression; a `number` stands for its exact binary value. */
export type Real = string | number | Rational | Expression;

/** Text such as `sin(pi*x)*y`, a tree, or a constant. */
export type Formula = string | number | Expression;

/** Text such as `1/2,sqrt(3)/2`, or the coordinates. */
export type Point = string | readonly Real[];

/** Text such as `0,0 1,0 1/2,sqrt(3)/2`, or the coordinates of each point. */
export type Points = string | readonly (readonly Real[])[];

export function toExpression(value: Real, origin: string): Expression {
  if (typeof value === 'string') return parseConstant(value, origin);
  if (typeof value === 'number') return build.number(exactValue(value));
  return 'kind' in value ? value : build.number(value);
}

export function toNumber(value: Real, origin: string): number {
  return typeof value === 'number' ? value : toDouble(approximate(toExpression(value, origin)));
}

export function toTolerance(value: Real): number {
  const tolerance = toNumber(value, '--tol');
  if (tolerance > 0 && tolerance < Infinity) return tolerance;
  throw new InputError('tolerance', `the tolerance must be a positive number, not ${tolerance}`);
}

/** An elementary expression in `coordinateNames(dimension)`. */
export function toFunction(formula: Formula, origin: string, dimension: number): Expression {
  return typeof formula === 'string'
    ? parseFunction(formula, origin, dimension)
    : toCoordinateFunction(toExpression(formula, origin), dimension);
}

export function toPoint(point: Point, origin: string): Expression[] {
  if (typeof point === 'string') return parseList(point, origin);
  return point.map((value) => toExpression(value, origin));
}

export function toPoints(points: Points, origin: string): Expression[][] {
  if (typeof points === 'string') return parsePoints(points, origin);
  return points.map((point) => toPoint(point, origin));
}
