// Elementary functions of models. Each throws unless it is defined on the whole range of the model.
import { UncertainError, type Ball } from '../../../../algebra/balls/ball.js';
import * as balls from '../../../../algebra/balls/functions.js';
import { atan as atanOfBall } from '../../../../algebra/balls/trigonometry.js';
import { isInteger, Q, rational, type Rational } from '../../../../algebra/rationals/rational.js';
import { unsupported } from '../../../../expression/exact/conditions.js';
import { ballOf, Constant } from './constant.js';
import { Cancelled, Model, type Term } from './model.js';
import { combine, compareMonomials, CONSTANT, LOGARITHM, powerOfH, raise, UNIT } from './scale.js';
import type { Monomial, Scale } from './scale.js';

const PLUS_MINUS_ONE = ballOf(-1).hull(1);

/** Whole powers up to this one are products, and so need no sign of their base. */
const LARGEST_PRODUCT = 64;

/**
 * g(s) by Taylor's theorem at 0 with Lagrange's remainder. `atZero(k)` is the k-th derivative of g
 * at 0, divided by k!, and `over(k, ball)` encloses the same quotient on a ball.
 */
function compose(
  s: Model,
  atZero: (k: number) => Constant,
  over: (k: number, ball: Ball) => Ball,
): Model {
  const { scale } = s;
  if (!s.enclosure()) return Model.constant(scale, atZero(0));
  if (s.smallness() <= 0) return Model.within(scale, over(0, s.range()));
  const order = s.terms.length > 0 ? scale.order : 1;
  let total = Model.within(scale, over(order, s.range().hull(0)));
  for (let k = order - 1; k >= 0; k--) total = total.mul(s).plus(atZero(k));
  return total;
}

function binomial(top: Rational, k: number): Rational {
  let value = Q.one;
  for (let j = 0; j < k; j++) value = Q.mul(value, Q.div(Q.sub(top, rational(j)), rational(j + 1)));
  return value;
}

function inverseFactorial(k: number): Rational {
  return k === 0 ? Q.one : Q.div(inverseFactorial(k - 1), rational(k));
}

function onePlus(ball: Ball): Ball {
  const sum = ball.add(1);
  if (sum.sign() !== 1) throw new UncertainError('cannot tell a value from zero');
  return sum;
}

function requirePositive(u: Model): void {
  if (u.strictSign() < 0) throw balls.outsideDomain('an argument is negative');
}

export function power(u: Model, exponent: Rational): Model {
  if (isInteger(exponent) && exponent.s > 0n && exponent.n <= LARGEST_PRODUCT) {
    if (exponent.n < 2n) return exponent.n === 1n ? u : Model.constant(u.scale, 1);
    const half = power(u, rational(exponent.n / 2n));
    // The square of a mere enclosure is not negative, which a product would forget.
    const square =
      half.terms.length === 0 && half.rest
        ? Model.within(u.scale, half.rest.ball.pow(2), raise(half.rest.monomial, rational(2)))
        : half.mul(half);
    return exponent.n % 2n === 0n ? square : square.mul(u);
  }
  if (!isInteger(exponent)) requirePositive(u);
  const { coefficient, monomial, ratio } = u.factor();
  return compose(
    ratio,
    (k) => Constant.of(binomial(exponent, k)),
    (k, ball) =>
      balls.power(onePlus(ball), Q.sub(exponent, rational(k))).mul(binomial(exponent, k)),
  ).times(coefficient.pow(u.scale.setting, exponent), raise(monomial, exponent));
}

export const inverse = (u: Model): Model => power(u, rational(-1));

function logOfMonomial(scale: Scale, { power: units, log: logs, decay }: Monomial): Model {
  if (logs !== 0) throw unsupported('it needs the logarithm of a logarithm');
  if (units !== 0) scale.leastLogarithm();
  const ofPower = Model.constant(scale, rational(-units, UNIT), LOGARITHM);
  if (!scale.exponential) return ofPower;
  const { rate, power: growth } = scale.exponential;
  const coefficient = rate.times(rational(-decay, UNIT));
  return ofPower.add(Model.constant(scale, coefficient, { ...CONSTANT, power: growth }));
}

export function log(u: Model): Model {
  requirePositive(u);
  const { coefficient, monomial, ratio } = u.factor();
  const alternating = (k: number): Rational => rational(k % 2 === 0 ? -1 : 1, k);
  return compose(
    ratio,
    (k) => Constant.of(k === 0 ? 0 : alternating(k)),
    (k, ball) => (k === 0 ? balls.log(onePlus(ball)) : onePlus(ball).pow(-k).mul(alternating(k))),
  )
    .plus(coefficient.apply(u.scale.setting, 'log'))
    .add(logOfMonomial(u.scale, monomial));
}

/** The exponential of a term that grows without bound, if it is a monomial. */
function expOfTerm(scale: Scale, { coefficient, monomial }: Term): Monomial | undefined {
  if (compareMonomials(monomial, LOGARITHM) === 0) {
    const exponent = coefficient.asRational(scale.setting);
    return exponent && raise(powerOfH(-1), exponent);
  }
  const side = coefficient.ball.sign();
  if (monomial.log !== 0 || monomial.decay !== 0 || !side) return undefined;
  scale.exponential ??= { rate: coefficient.times(side), power: monomial.power };
  if (scale.exponential.power !== monomial.power) return undefined;
  const multiple = coefficient.mul(scale.exponential.rate.inverse()).asRational(scale.setting);
  return multiple && raise({ ...CONSTANT, decay: -UNIT }, multiple);
}

/** If u ≤ k · log h, then exp(u) lies between 0 and h^k. */
function flatExp(u: Model): Model {
  const { scale } = u;
  if (u.terms.length === 0 && !u.signs().sign()) throw new Cancelled('an exponent has no sign');
  scale.leastLogarithm();
  if (u.strictSign() > 0) throw unsupported('an exponential grows in an unusual way');
  if (u.add(Model.constant(scale, scale.order, LOGARITHM)).strictSign() > 0)
    throw new UncertainError('an exponential falls too slowly');
  return Model.within(scale, ballOf(0).hull(1), powerOfH(scale.order));
}

export function exp(u: Model): Model {
  const { scale } = u;
  const { large, constant, small } = u.split();
  let monomial = CONSTANT;
  for (const term of large) {
    const factor = expOfTerm(scale, term);
    if (!factor) return flatExp(u);
    monomial = combine(monomial, factor);
  }
  if (small.smallness() < 0) return flatExp(u);
  return compose(
    small,
    (k) => Constant.of(inverseFactorial(k)),
    (k, ball) => balls.exp(ball).mul(inverseFactorial(k)),
  ).times(constant.apply(scale.setting, 'exp'), monomial);
}

/** sin(u + quarters · π/2). */
function wave(u: Model, quarters: number): Model {
  if (u.smallness() < 0) return Model.within(u.scale, PLUS_MINUS_ONE);
  const { constant, small } = u.split();
  const values = (['sin', 'cos'] as const).map((name) => constant.apply(u.scale.setting, name));
  return compose(
    small,
    (k) =>
      values[(k + quarters) % 2].times(inverseFactorial(k)).times((k + quarters) % 4 < 2 ? 1 : -1),
    (k) => PLUS_MINUS_ONE.mul(inverseFactorial(k)),
  );
}

export const sin = (u: Model): Model => wave(u, 0);
export const cos = (u: Model): Model => wave(u, 1);

export function atan(u: Model): Model {
  const { setting } = u.scale;
  if (u.smallness() < 0) {
    const reciprocal = inverse(u);
    const rightAngle = Constant.of(u.strictSign()).apply(setting, 'atan').times(2);
    return atan(reciprocal).times(-1).plus(rightAngle);
  }
  // atan u = atan c + atan((u - c) / (1 + c·u)) where that divisor is positive.
  const { constant, small } = u.split();
  const divisor = u.times(constant).plus(1);
  requirePositive(divisor);
  return compose(
    small.mul(inverse(divisor)),
    (k) => Constant.of(k % 2 === 0 ? 0 : rational(k % 4 === 1 ? 1 : -1, k)),
    (k, ball) => (k === 0 ? atanOfBall(ball) : PLUS_MINUS_ONE.div(k)),
  ).plus(constant.apply(setting, 'atan'));
}

export function abs(u: Model): Model {
  const whole = u.enclosure();
  if (!whole) return u;
  const side = whole.ball.sign();
  return side ? u.times(side) : Model.within(u.scale, whole.ball.abs(), whole.monomial);
}
