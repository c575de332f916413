import { exp, log, power, sqrt } from '../algebra/balls/functions.js';
import { pi } from '../algebra/balls/series.js';
import { atan, atan2, cos, sin, tan } from '../algebra/balls/trigonometry.js';
import { Ball } from '../algebra/balls/ball.js';
import { InputError } from '../base/errors.js';
import type { Rational } from '../algebra/rationals/rational.js';
import type { Interpretation } from './interpret.js';

const UNARY = { sqrt, sin, cos, tan, exp, log, atan, abs: (x: Ball): Ball => x.abs() };

export type BallPoint = Readonly<Record<string, Ball | Rational>>;

/** The operations of the language in ball arithmetic. */
export function ballMeaning(precision: number, point: BallPoint = {}): Interpretation<Ball> {
  return {
    number: (value) => Ball.from(value, precision),
    pi: () => pi(precision),
    variable(name) {
      if (Object.hasOwn(point, name)) return Ball.from(point[name], precision);
      throw new InputError('not-constant', `expected a number, but found the variable ${name}`);
    },
    add: (a, b) => a.add(b),
    mul: (a, b) => a.mul(b),
    div: (a, b) => a.div(b),
    neg: (a) => a.neg(),
    integerPower: (base, exponent) => base.pow(exponent),
    power: (base, exponent, exact) => power(base, exact ?? exponent),
    call: (name, [a, b]) => (name === 'atan2' ? atan2(a, b) : UNARY[name](a)),
  };
}
