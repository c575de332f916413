import { UncertainError, type Ball } from '../../../../algebra/balls/ball.js';
import { RationalFunction } from '../../../../algebra/polynomials/rational-function.js';
import { floor, rational } from '../../../../algebra/rationals/rational.js';
import { unsupported } from '../../../../expression/exact/conditions.js';
import type { Value } from '../../../../expression/exact/atoms.js';
import { orNothing } from '../../../attempt.js';
import type { Setting } from '../../../domain.js';
import { ANALYTIC_LIMITS } from '../limits.js';
import { Constant } from './constant.js';
import { log, power } from './functions.js';
import { Model, type Term } from './model.js';
import { compareMonomials, powerOfH, Scale, UNIT } from './scale.js';

/** Turns a model of the variable into a model of a function of it. */
export type ModelFunction = (x: Model) => Model;

/** The terms are expanded up to this power of 1/k, in models of this order. */
const [HIGHEST_POWER, ORDER] = [11, 14];

/** The leading term of an antiderivative of c · k^-p · log(k)^q. */
function antiderivative({ coefficient, monomial }: Term): ModelFunction {
  const exponent = rational(UNIT - monomial.power, UNIT);
  const isReciprocal = monomial.power === UNIT;
  const logs = monomial.log + (isReciprocal ? 1 : 0);
  if (isReciprocal && logs === 0) throw unsupported('it needs the logarithm of a logarithm');
  const factor = coefficient.times(isReciprocal ? rational(1, logs) : exponent.inverse());
  return (k) => {
    const main = power(k, exponent).times(factor);
    return logs === 0 ? main : main.mul(power(log(k), rational(logs)));
  };
}

/**
 * The sums S(m) with S(cut) = 0 and S(m) - S(m - 1) = f(m), for integers m.
 *
 * Below the cut they are added up. Above it, an elementary A is built term by term so that
 * r(k) = f(k) - A(k) + A(k - 1) is small, and a model shows r(k) ∈ R · k^-p with p ≥ 2. That model
 * is all that the proof needs: S(m) = C + A(m) - Σ_{k>m} r(k), for a constant C.
 */
export class PartialSums {
  private readonly scale: Scale;
  /** S(cut), S(cut - 1), and so on. */
  private readonly below = [Constant.of(0)];
  private readonly parts: ModelFunction[] = [];
  private readonly residual: { readonly ball: Ball; readonly power: number };
  private readonly constant: Constant;
  private converges = true;

  /**
   * @param symbol Stands for C in exact values, so that C cancels between two sums.
   * @param total The exact limit of the sum from an index up to m, less A(m), if that is known.
   */
  constructor(
    setting: Setting,
    private readonly term: ModelFunction,
    private readonly cut: number,
    symbol: string,
    total: { readonly from: number; value(converges: boolean): Value | undefined },
  ) {
    this.scale = new Scale(setting, rational(1, cut), ORDER);
    this.residual = this.expand();
    const atCut = this.withoutConstant(Model.constant(this.scale, cut));
    this.constant = new Constant(atCut.range().neg(), () => {
      const tail = this.isNear(total.from - 1) ? total.value(this.converges) : undefined;
      const head = tail && orNothing(() => this.upTo(total.from - 1).exact());
      return head ? head.add(tail) : RationalFunction.variable(symbol);
    });
  }

  private expand(): { ball: Ball; power: number } {
    const k = Model.constant(this.scale, 1, powerOfH(-1));
    const isLarge = ({ coefficient, monomial }: Term): boolean =>
      compareMonomials(monomial, powerOfH(HIGHEST_POWER)) < 0 && coefficient.exact() !== undefined;
    let rest = this.term(k);
    while (rest.terms.length > 0 && isLarge(rest.terms[0]) && this.parts.length < 2 * ORDER) {
      const [first] = rest.terms;
      if (first.monomial.decay !== 0) throw unsupported('the terms of a sum grow exponentially');
      this.converges &&= first.monomial.power > UNIT;
      const part = antiderivative(first);
      this.parts.push(part);
      rest = rest.sub(part(k).sub(part(k.plus(-1))));
    }
    const monomial = rest.enclosure()?.monomial ?? powerOfH(HIGHEST_POWER);
    for (let p = HIGHEST_POWER; p >= 2; p--) {
      if (compareMonomials(monomial, powerOfH(p)) >= 0)
        return { ball: rest.range(powerOfH(p)), power: p };
    }
    throw unsupported('the terms of a sum have no expansion at infinity');
  }

  /** S(m) - C for m ≥ cut, since 0 ≤ Σ_{k>m} k^-p ≤ m^(1-p) / (p - 1). */
  private withoutConstant(m: Model): Model {
    const { ball, power: p } = this.residual;
    const tail = power(m, rational(1 - p)).times(new Constant(ball.hull(0).div(1 - p)));
    return this.parts.reduce((sum, part) => sum.add(part(m)), tail);
  }

  private isNear(m: number): boolean {
    return m >= -ANALYTIC_LIMITS.negativeIndex - 1 && m <= this.cut;
  }

  private upTo(m: number): Constant {
    if (!this.isNear(m)) throw unsupported('a sum starts too far from 0');
    while (this.below.length <= this.cut - m) {
      const value = this.term(Model.constant(this.scale, this.cut + 1 - this.below.length));
      const term = value.rest ? new Constant(value.range()) : value.split().constant;
      this.below.push(this.below[this.below.length - 1].add(term.times(-1)));
    }
    return this.below[this.cut - m];
  }

  /** S(m). The model holds at those h where m is an integer. */
  at(m: Model): Model {
    if (m.plus(-this.cut).signs().sign() === 1) return this.withoutConstant(m).plus(this.constant);
    const index = m.smallness() < 0 ? undefined : m.range();
    if (!index?.isExact()) throw new UncertainError('the first sums are taken one by one');
    return Model.constant(m.scale, this.upTo(Number(floor(index.lower()))));
  }

  /** The limit of S(m). */
  atInfinity(): Constant {
    if (!this.converges) throw unsupported('a series is not shown to converge');
    return this.constant;
  }
}
