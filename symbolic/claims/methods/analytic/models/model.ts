import { UncertainError, type Ball } from '../../../../algebra/balls/ball.js';
import type { Scalar } from '../../../../algebra/polynomials/polynomial.js';
import { checkpoint } from '../../../../base/limits.js';
import { ballOf, Constant } from './constant.js';
import { combine, compareMonomials, CONSTANT, type Monomial, type Scale } from './scale.js';

export interface Term {
  readonly coefficient: Constant;
  readonly monomial: Monomial;
}

/** The monomial times some function of h whose values lie in the ball. */
export interface Enclosure {
  readonly ball: Ball;
  readonly monomial: Monomial;
}

/** All terms of a model have cancelled, so a higher order may help. */
export class Cancelled extends UncertainError {}

const byMonomial = (a: Term | Enclosure, b: Term | Enclosure): number =>
  compareMonomials(a.monomial, b.monomial);

const loosen = ({ coefficient, monomial }: Term): Enclosure => ({
  ball: coefficient.ball,
  monomial,
});

/** Encloses a sum by a multiple of its largest monomial. The empty sum has no enclosure. */
function enclose(scale: Scale, parts: readonly Enclosure[]): Enclosure | undefined {
  if (parts.length < 2) return parts[0];
  const { monomial } = parts.reduce((a, b) => (byMonomial(a, b) <= 0 ? a : b));
  const balls = parts.map((part) =>
    part.ball.mul(scale.range(combine(part.monomial, monomial, -1))),
  );
  return { ball: balls.reduce((sum, ball) => sum.add(ball)), monomial };
}

function collect(terms: readonly Term[]): Term[] {
  const merged: Term[] = [];
  for (const term of terms.toSorted(byMonomial)) {
    const last = merged.at(-1);
    if (!last || byMonomial(last, term) !== 0) merged.push(term);
    else
      merged[merged.length - 1] = { ...last, coefficient: last.coefficient.add(term.coefficient) };
  }
  return merged.filter(({ coefficient }) => coefficient.ball.sign() !== 0);
}

/**
 * A Taylor model in a wide sense. It stands for a function that is defined for all h of the scale,
 * and equals there the sum of the terms and the rest. Each term is of a larger order than the next
 * as h tends to 0, and the last is of a larger order than the rest.
 */
export class Model {
  private constructor(
    readonly scale: Scale,
    readonly terms: readonly Term[],
    readonly rest?: Enclosure,
  ) {}

  static of(
    scale: Scale,
    terms: readonly Term[],
    rests: readonly (Enclosure | undefined)[] = [],
  ): Model {
    const small = rests.filter((rest): rest is Enclosure => !!rest && rest.ball.sign() !== 0);
    const kept: Term[] = [];
    for (const term of collect(terms)) {
      if (kept.length === scale.order || small.some((rest) => byMonomial(rest, term) <= 0))
        small.push(loosen(term));
      else if (!term.coefficient.isZero(scale.setting)) kept.push(term);
    }
    return new Model(scale, kept, enclose(scale, small));
  }

  static constant(scale: Scale, value: Constant | Scalar, monomial = CONSTANT): Model {
    const coefficient = value instanceof Constant ? value : Constant.of(value);
    return new Model(scale, coefficient.isZero(scale.setting) ? [] : [{ coefficient, monomial }]);
  }

  static within(scale: Scale, ball: Ball, monomial = CONSTANT): Model {
    return Model.of(scale, [], [{ ball, monomial }]);
  }

  add(other: Model): Model {
    return Model.of(this.scale, [...this.terms, ...other.terms], [this.rest, other.rest]);
  }

  plus(value: Constant | Scalar): Model {
    return this.add(Model.constant(this.scale, value));
  }

  sub(other: Model): Model {
    return this.add(other.times(-1));
  }

  times(value: Constant | Scalar, monomial = CONSTANT): Model {
    return this.mul(Model.constant(this.scale, value, monomial));
  }

  mul(other: Model): Model {
    checkpoint();
    const products = this.terms.flatMap((a) =>
      other.terms.map((b) => ({
        coefficient: a.coefficient.mul(b.coefficient),
        monomial: combine(a.monomial, b.monomial),
      })),
    );
    const times = (a: Enclosure, b?: Enclosure): Enclosure | undefined =>
      b && { ball: a.ball.mul(b.ball), monomial: combine(a.monomial, b.monomial) };
    return Model.of(this.scale, products, [
      this.rest && times(this.rest, other.enclosure()),
      other.rest && times(other.rest, enclose(this.scale, this.terms.map(loosen))),
    ]);
  }

  /** The whole function as a multiple of its largest monomial, unless it is exactly 0. */
  enclosure(): Enclosure | undefined {
    return enclose(this.scale, [...this.terms.map(loosen), ...(this.rest ? [this.rest] : [])]);
  }

  /** All values of the function divided by a monomial, which must be at least of its order. */
  range(divisor = CONSTANT): Ball {
    const whole = this.enclosure();
    if (!whole) return ballOf(0);
    return whole.ball.mul(this.scale.range(combine(whole.monomial, divisor, -1)));
  }

  /** A ball that holds the quotient of the function by some positive function. */
  signs(): Ball {
    return this.enclosure()?.ball ?? ballOf(0);
  }

  /** The sign, which must be the same for all h and not 0. */
  strictSign(): 1 | -1 {
    const side = this.signs().sign();
    if (side) return side;
    throw new (this.terms.length > 0 ? UncertainError : Cancelled)('cannot tell a value from zero');
  }

  /** The terms that grow without bound, the constant term, and all that remains. */
  split(): { large: Term[]; constant: Constant; small: Model } {
    const ofSize = (size: number): Term[] =>
      this.terms.filter(({ monomial }) => Math.sign(compareMonomials(monomial, CONSTANT)) === size);
    return {
      large: ofSize(-1),
      constant: ofSize(0)[0]?.coefficient ?? Constant.of(0),
      small: new Model(this.scale, ofSize(1), this.rest),
    };
  }

  /** Positive if the function tends to 0, negative if the model does not bound it, and else 0. */
  smallness(): number {
    const first = this.terms[0] ?? this.rest;
    return first ? compareMonomials(first.monomial, CONSTANT) : 1;
  }

  /** Writes a function without zeros as coefficient · monomial · (1 + ratio), with ratio > -1. */
  factor(): Term & { ratio: Model } {
    this.strictSign();
    const [first, ...others] = this.terms;
    const { coefficient, monomial } = first ?? {
      coefficient: Constant.of(this.signs().midpoint()),
      monomial: this.rest?.monomial,
    };
    const ratio = new Model(this.scale, others, this.rest).times(
      coefficient.inverse(),
      combine(CONSTANT, monomial, -1),
    );
    return { coefficient, monomial, ratio: first ? ratio : ratio.plus(-1) };
  }
}
