/** Reads a triangle as the user gives it. */
import { UncertainError, withRisingPrecision } from '../../symbolic/algebra/balls/ball.js';
import { sign } from '../../symbolic/algebra/rationals/rational.js';
import { InputError } from '../../symbolic/base/errors.js';
import { build, type Expression } from '../../symbolic/expression/syntax.js';
import { toExpression, toPoints, type Points, type Real } from '../numeric/real.js';
import { bracket, reduceTriangle, type NormalTriangle } from './proof/triangle.js';

/** Three vertices, or Liu and Kikuchi's (0, 0), (h, 0), αh(cos θ, sin θ), where α = h = 1 by default. */
export type TriangleInput =
  | { readonly vertices: Points }
  | { readonly theta: Real; readonly alpha?: Real; readonly h?: Real };

const [FIRST_PRECISION, LAST_PRECISION] = [128, 4096];

/** The text before `deg` or a degree sign, if the angle ends in one. */
function degreesOf(value: Real): string | undefined {
  return typeof value === 'string' ? /^(.+?)(?:°|deg(?:rees?)?)\s*$/i.exec(value)?.[1] : undefined;
}

function fromDegrees(text: string): Expression {
  const halfTurns = build.divide(toExpression(text, '--theta'), build.number(180));
  // The tree keeps no brackets, but only a sum without them stays a sum under a trailing division.
  if (toExpression(`${text}/180`, '--theta').kind === 'add') {
    const message =
      '--theta: deg after a sum could mean all of it or its last term; ' +
      'write (180-1)deg or pi-pi/180';
    throw new InputError('bad-triangle', message);
  }
  return build.multiply([halfTurns, { kind: 'pi' }]);
}

function requirePositive(value: Expression, precision: number, message: string): void {
  const [lower, upper] = bracket(value, precision);
  if (sign(upper) <= 0) throw new InputError('bad-triangle', message);
  if (sign(lower) <= 0) throw new UncertainError(message);
}

function coordinates(input: TriangleInput, precision: number): Expression[][] {
  if ('vertices' in input) {
    const { theta, alpha, h } = input as Partial<Record<string, unknown>>;
    if ([theta, alpha, h].some((value) => value !== undefined)) {
      throw new InputError('usage', 'theta, alpha and h do not go with vertices');
    }
    const vertices = toPoints(input.vertices, '--vertices');
    if (vertices.length !== 3 || vertices.some((vertex) => vertex.length !== 2)) {
      const message =
        'a triangle needs three vertices of two coordinates each, as in "0,0 1,0 0,1"';
      throw new InputError('bad-triangle', message);
    }
    return vertices;
  }
  const degrees = degreesOf(input.theta);
  const theta = degrees ? fromDegrees(degrees) : toExpression(input.theta, '--theta');
  const alpha = toExpression(input.alpha ?? 1, '--alpha');
  const h = toExpression(input.h ?? 1, '--h');
  requirePositive(alpha, precision, 'alpha must be positive');
  requirePositive(h, precision, 'h must be positive');
  const flat = `theta must lie strictly between 0 and ${degrees ? '180deg' : 'pi'}, or the triangle is flat`;
  requirePositive(theta, precision, flat);
  const tooWide = degrees ? flat : `${flat}. It is in radians; for degrees, write 60deg`;
  requirePositive(build.subtract({ kind: 'pi' }, theta), precision, tooWide);
  const zero = build.number(0);
  const apex = ['cos', 'sin'].map((name) => build.multiply([alpha, h, build.call(name, theta)]));
  return [[zero, zero], [h, zero], apex];
}

/**
 * Throws an InputError for a flat triangle.
 *
 * @example normalizeTriangle({ theta: 'pi/2' }) // apex (1/2, 1/2), size √2
 */
export function normalizeTriangle(input: TriangleInput): NormalTriangle {
  return withRisingPrecision(FIRST_PRECISION, LAST_PRECISION, (precision) =>
    reduceTriangle(coordinates(input, precision), precision),
  );
}
