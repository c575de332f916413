import { UncertainError } from '../../../symbolic/algebra/balls/ball.js';
import { Q, rational, type Rational } from '../../../symbolic/algebra/rationals/rational.js';
import { interpret, type Interpretation } from '../../../symbolic/expression/interpret.js';
import type { ElementaryFunction, Expression } from '../../../symbolic/expression/syntax.js';
import { upperProduct, upperSum } from '../ball-vector.js';
import { toInterval } from '../handover.js';
import { F, intersect, PI } from '../interval-functions.js';
import { I, interval, type Interval } from '../interval.js';
import {
  constantModel,
  linearCombination,
  makeModel,
  multiply,
  type TaylorModel as Model,
} from './model.js';
import {
  atanSeries,
  expSeries,
  logSeries,
  powerSeries,
  sineSeries,
  type Series,
} from './series.js';

const UNIT = constantModel(I.one);
/** Lagrange's remainder is crude near a singularity, so it may be put off to this multiple of the order. */
const LOOK_AHEAD = 3;
const HALF = rational(1, 2);

/** factor · model + offset. */
function affine(factor: Interval, model: Model, offset: Interval): Model {
  return linearCombination([
    [factor, model],
    [offset, UNIT],
  ]);
}

class TaylorArithmetic implements Interpretation<Model> {
  constructor(
    private readonly variables: ReadonlyMap<string, Model>,
    private readonly order: number,
  ) {}

  number(value: Rational): Model {
    return constantModel(toInterval(value));
  }

  pi(): Model {
    return constantModel(PI);
  }

  variable(name: string): Model {
    const model = this.variables.get(name);
    if (!model) throw new RangeError(`no value for ${name}`);
    return model;
  }

  add(a: Model, b: Model): Model {
    return linearCombination([
      [I.one, a],
      [I.one, b],
    ]);
  }

  neg(a: Model): Model {
    return { ...a, coefficients: a.coefficients.map((c) => -c), range: I.neg(a.range) };
  }

  mul(a: Model, b: Model): Model {
    return multiply(a, b, this.order);
  }

  div(a: Model, b: Model): Model {
    if (I.contains(b.range, 0)) throw new UncertainError('a divisor may be zero');
    const reciprocal = powerSeries(interval(-1), (x) => I.div(I.one, x));
    return this.mul(a, this.compose(reciprocal, b));
  }

  integerPower(base: Model, exponent: number): Model {
    if (exponent < 0) return this.integerPower(this.div(UNIT, base), -exponent);
    if (exponent <= 1) return exponent === 0 ? UNIT : base;
    const root = this.integerPower(base, Math.floor(exponent / 2));
    const square = this.mul(root, root);
    const power = exponent % 2 === 0 ? square : this.mul(square, base);
    return makeModel(power, intersect(power.range, F.integerPower(base.range, exponent)));
  }

  power(base: Model, exponent: Model, exact?: Rational): Model {
    const { lower } = base.range;
    if (lower < 0)
      throw new UncertainError(
        'a root or power may be taken of a negative number; if that only touches zero, put abs() around it',
      );
    if (lower === 0 && exponent.range.lower <= 0) throw new UncertainError('a base may be zero');
    if (lower > 0 && exponent.degree > 0) {
      return this.compose(expSeries, this.mul(exponent, this.compose(logSeries, base)));
    }
    const isRoot = exact !== undefined && Q.equals(exact, HALF);
    const range = (x: Interval): Interval => (isRoot ? I.sqrt(x) : F.power(x, exponent.range));
    return this.compose(powerSeries(exponent.range, range), base);
  }

  call(name: ElementaryFunction, [a, b]: readonly Model[]): Model {
    switch (name) {
      case 'sqrt':
        return this.power(a, this.number(HALF), HALF);
      case 'exp':
        return this.compose(expSeries, a);
      case 'log':
        if (a.range.lower > 0) return this.compose(logSeries, a);
        throw new UncertainError('a logarithm may be taken of zero or less');
      case 'sin':
        return this.compose(sineSeries(0), a);
      case 'cos':
        return this.compose(sineSeries(1), a);
      case 'tan':
        return this.div(this.call('sin', [a]), this.call('cos', [a]));
      case 'atan':
        return this.compose(atanSeries, a);
      case 'atan2':
        return this.angle(a, b);
      case 'abs':
        return this.abs(a);
    }
  }

  /** |g| − g is at most twice the depth of g below zero. */
  private abs(model: Model): Model {
    const upright = I.midpoint(model.range) < 0 ? this.neg(model) : model;
    const gap = upperProduct(2, Math.max(0, -upright.range.lower));
    const remainder = upperSum(upright.remainder, gap);
    return makeModel({ ...upright, remainder }, I.abs(model.range));
  }

  private angle(y: Model, x: Model): Model {
    const arc = (top: Model, bottom: Model): Model => this.call('atan', [this.div(top, bottom)]);
    const clearance = ({ range }: Model): number => I.abs(range).lower;
    if (clearance(y) > clearance(x)) {
      return affine(interval(-1), arc(x, y), I.scale(PI, Math.sign(y.range.lower) / 2));
    }
    if (x.range.lower > 0) return arc(y, x);
    if (x.range.upper < 0 && y.range.lower >= 0) return affine(I.one, arc(y, x), PI);
    if (x.range.upper < 0 && y.range.upper < 0) return affine(I.one, arc(y, x), I.neg(PI));
    return constantModel(I.hull(PI, I.neg(PI)));
  }

  /** g(inner), by Taylor's formula about a value in the range, with Lagrange's remainder. */
  private compose(series: Series, inner: Model): Model {
    const { range } = inner;
    const centre = interval(Math.min(Math.max(inner.coefficients[0], range.lower), range.upper));
    const step = I.magnitude(I.sub(range, centre));
    const last = inner.degree === 0 ? 0 : LOOK_AHEAD * this.order;
    const overRange = series(range, step, last);
    const plain = constantModel(overRange[0]);
    if (last === 0 || !Number.isFinite(4 / step)) return plain;

    const terms = series(centre, step, last);
    let [tail, omitted] = [Infinity, 0];
    for (let k = this.order + 1; k <= last; k++) {
      tail = Math.min(tail, upperSum(omitted, I.magnitude(overRange[k])));
      omitted = upperSum(omitted, I.magnitude(terms[k]));
    }
    if (tail >= plain.remainder) return plain;

    const shifted = affine(I.one, inner, I.neg(centre));
    const offset = linearCombination([[I.div(I.one, interval(step)), shifted]]);
    const sum = terms
      .slice(0, this.order + 1)
      .reduceRight(
        (total, term) => affine(I.one, this.mul(total, offset), term),
        constantModel(I.zero),
      );
    return makeModel({ ...sum, remainder: upperSum(sum.remainder, tail) }, plain.range);
  }
}

/**
 * A Taylor model of degree at most `order` ≥ 1 of an elementary expression, from models of its
 * variables. Where it is bounded but not smooth, the model is true but wide. An UncertainError says
 * that it may be undefined somewhere; a smaller triangle may help.
 *
 * @example
 * const x = linearModel([interval(0), interval(0.1), interval(0)]);
 * expand(parseExpression('exp(x)'), new Map([['x', x]]), 6).remainder; // below 1e-12
 */
export function expand(
  expression: Expression,
  variables: ReadonlyMap<string, Model>,
  order: number,
): Model {
  return interpret(expression, new TaylorArithmetic(variables, order));
}
