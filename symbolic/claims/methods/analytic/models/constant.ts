import { Ball } from '../../../../algebra/balls/ball.js';
import { exp, log, power } from '../../../../algebra/balls/functions.js';
import { atan, cos, sin } from '../../../../algebra/balls/trigonometry.js';
import type { Scalar } from '../../../../algebra/polynomials/polynomial.js';
import { RationalFunction } from '../../../../algebra/polynomials/rational-function.js';
import { isInteger, numerator, type Rational } from '../../../../algebra/rationals/rational.js';
import type { Value } from '../../../../expression/exact/atoms.js';
import { unsupported } from '../../../../expression/exact/conditions.js';
import { encloseValue } from '../../../../expression/exact/constant-sign.js';
import { build, type Expression } from '../../../../expression/syntax.js';
import { orNothing } from '../../../attempt.js';
import type { Setting } from '../../../domain.js';
import { ANALYTIC_LIMITS } from '../limits.js';

const PRECISION = ANALYTIC_LIMITS.precision;

const BALL_FUNCTIONS = { exp, log, sin, cos, atan };

const evaluated = new WeakMap<Setting, Map<Expression, Constant>>();

export const ballOf = (value: Scalar): Ball => Ball.from(value, PRECISION);

/** The normal form of an expression, if it needs no condition. */
export function plainValue(setting: Setting, node: Expression): Value | undefined {
  const found = orNothing(() => setting.session.collect(() => setting.value(node)));
  return found?.conditions.length === 0 ? found.result : undefined;
}

/**
 * A real number in a ball. Its exact value is costly, and is computed only when asked for: that is
 * mostly to tell whether a ball around 0 stands for 0 itself. A coefficient without an exact value
 * may even vary within its ball from point to point, since every rule for models holds pointwise.
 */
export class Constant {
  private value?: Value;
  private images?: Partial<Record<keyof typeof BALL_FUNCTIONS, Constant>>;

  constructor(
    readonly ball: Ball,
    private find?: () => Value | undefined,
  ) {}

  static of(value: Scalar): Constant {
    return new Constant(ballOf(value), () => RationalFunction.of(value));
  }

  /** The value of an expression without variables. */
  static from(setting: Setting, node: Expression): Constant {
    const known = evaluated.get(setting) ?? new Map<Expression, Constant>();
    const constant = known.get(node) ?? Constant.evaluate(setting, node);
    evaluated.set(setting, known.set(node, constant));
    return constant;
  }

  private static evaluate(setting: Setting, node: Expression): Constant {
    const value = plainValue(setting, node);
    if (!value || !setting.session.atoms.isConstant(value))
      throw unsupported('a constant has no normal form');
    const exact = value.asRational();
    if (exact) return Constant.of(exact);
    const ball = encloseValue(setting.session.atoms, value, 2 * PRECISION);
    return new Constant(Ball.from(ball, PRECISION), () => value);
  }

  exact(): Value | undefined {
    this.value ??= this.find?.();
    this.find = undefined;
    return this.value;
  }

  private get mayBeExact(): boolean {
    return this.find !== undefined || this.value !== undefined;
  }

  private map(ball: Ball, change: (value: Value) => Value | undefined): Constant {
    if (!this.mayBeExact) return new Constant(ball);
    return new Constant(ball, () => {
      const value = this.exact();
      return value && change(value);
    });
  }

  add(other: Constant): Constant {
    const ball = this.ball.add(other.ball);
    if (!other.mayBeExact) return new Constant(ball);
    return this.map(ball, (value) => other.exact()?.add(value));
  }

  mul(other: Constant): Constant {
    const ball = this.ball.mul(other.ball);
    if (!other.mayBeExact) return new Constant(ball);
    return this.map(ball, (value) => other.exact()?.mul(value));
  }

  times(factor: Scalar): Constant {
    return this.map(this.ball.mul(factor), (value) => value.scale(factor));
  }

  inverse(): Constant {
    return this.map(this.ball.pow(-1), (value) => value.inverse());
  }

  pow(setting: Setting, exponent: Rational): Constant {
    return this.map(power(this.ball, exponent), (value) =>
      isInteger(exponent)
        ? value.pow(Number(numerator(exponent)))
        : plainValue(setting, build.power(written(setting, value), build.number(exponent))),
    );
  }

  apply(setting: Setting, name: keyof typeof BALL_FUNCTIONS): Constant {
    this.images ??= {};
    return (this.images[name] ??= this.map(BALL_FUNCTIONS[name](this.ball), (value) =>
      plainValue(setting, build.call(name, written(setting, value))),
    ));
  }

  /** True is a proof. */
  isZero(setting: Setting): boolean {
    const side = this.ball.sign();
    if (side !== undefined) return side === 0;
    const value = this.exact();
    return value !== undefined && setting.session.reduce(value).isZero();
  }

  asRational(setting: Setting): Rational | undefined {
    const value = this.exact();
    return value && setting.session.reduce(value).asRational();
  }
}

export function written(setting: Setting, value: Value): Expression {
  return setting.expression(setting.session.reduce(value));
}
