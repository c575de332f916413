// Reads an expression as a function of models. Every part of it is evaluated, also one that is
// multiplied by 0, so a model of the whole shows that the expression is defined.
import { UncertainError } from '../../../../algebra/balls/ball.js';
import { floor, rational, type Rational } from '../../../../algebra/rationals/rational.js';
import { unsupported } from '../../../../expression/exact/conditions.js';
import { printExpression } from '../../../../expression/print.js';
import { build, infiniteEnd, type Call, type Expression } from '../../../../expression/syntax.js';
import { tryPolynomial } from '../../../../expression/to-algebra.js';
import { freeNames, substituteVariables } from '../../../../expression/variables.js';
import { orNothing } from '../../../attempt.js';
import type { Setting } from '../../../domain.js';
import { ANALYTIC_LIMITS } from '../limits.js';
import { Constant } from './constant.js';
import { abs, atan, cos, exp, inverse, log, power, sin } from './functions.js';
import { Model } from './model.js';
import { PartialSums, type ModelFunction } from './partial-sums.js';
import { logGamma } from './stirling.js';
import { exactTotal } from './totals.js';

const HALF = rational(1, 2);

/** Up to these indices, in turn, the terms of a sum are added one by one. */
const CUTS = [64, ANALYTIC_LIMITS.lastIndex];

/** Integers near 0 are checked exactly, but real arguments of Γ must be moved up by this much. */
const GAMMA_SHIFT = 6;

const asin: ModelFunction = (u) =>
  atan(u.mul(inverse(power(u.mul(u).times(-1).plus(1), HALF).plus(1)))).times(2);

const UNARY: ReadonlyMap<string, ModelFunction> = new Map<string, ModelFunction>([
  ...Object.entries({ sin, cos, atan, asin, abs }),
  ['tan', (u) => sin(u).mul(inverse(cos(u)))],
  ['cot', (u) => cos(u).mul(inverse(sin(u)))],
  ['acos', (u) => atan(Model.constant(u.scale, 1)).times(2).sub(asin(u))],
  [
    'sinh',
    (u) =>
      exp(u)
        .sub(exp(u.times(-1)))
        .times(HALF),
  ],
  [
    'cosh',
    (u) =>
      exp(u)
        .add(exp(u.times(-1)))
        .times(HALF),
  ],
  [
    'tanh',
    (u) =>
      inverse(exp(u.times(2)).plus(1))
        .times(-2)
        .plus(1),
  ],
  [
    'coth',
    (u) =>
      inverse(exp(u.times(2)).plus(-1))
        .times(2)
        .plus(1),
  ],
]);

/** The product of the factors and of the exponentials, whose large parts may cancel in a sum. */
interface Product {
  readonly factors: readonly ModelFunction[];
  readonly exponents: readonly ModelFunction[];
}

const plain = (factor: ModelFunction): Product => ({ factors: [factor], exponents: [] });
const exponential = (...exponents: ModelFunction[]): Product => ({ factors: [], exponents });

function sumOf(parts: readonly ModelFunction[]): ModelFunction {
  return (x) => parts.reduce((sum, part) => sum.add(part(x)), Model.constant(x.scale, 0));
}

function productOf(parts: readonly ModelFunction[]): ModelFunction {
  return (x) => parts.map((part) => part(x)).reduce((product, part) => product.mul(part));
}

function joined(parts: readonly Product[]): Product {
  return {
    factors: parts.flatMap(({ factors }) => factors),
    exponents: parts.flatMap(({ exponents }) => exponents),
  };
}

function raised({ factors, exponents }: Product, exponent: Rational): Product {
  return {
    factors: factors.length > 0 ? [(x) => power(productOf(factors)(x), exponent)] : [],
    exponents: exponents.map((part) => (x) => part(x).times(exponent)),
  };
}

export class Compiler {
  /** @param sums The sums read so far, by their terms. */
  constructor(
    private readonly setting: Setting,
    private readonly variable: { readonly name: string; readonly isInteger: boolean },
    readonly sums = new Map<string, PartialSums>(),
  ) {}

  value(node: Expression): ModelFunction {
    const { factors, exponents } = this.product(node);
    const exponent = sumOf(exponents);
    return productOf(exponents.length > 0 ? [...factors, (x) => exp(exponent(x))] : factors);
  }

  logarithm(node: Expression): ModelFunction {
    const { factors, exponents } = this.product(node);
    const factor = productOf(factors);
    return sumOf(factors.length > 0 ? [...exponents, (x) => log(factor(x))] : exponents);
  }

  private constant(node: Expression): Constant | undefined {
    if (freeNames(node).length > 0) return undefined;
    return orNothing(() => Constant.from(this.setting, node));
  }

  private product(node: Expression): Product {
    const constant = this.constant(node);
    if (constant) return plain((x) => Model.constant(x.scale, constant));
    switch (node.kind) {
      case 'negate':
        return joined([this.product(build.number(-1)), this.product(node.operand)]);
      case 'add':
        return plain(sumOf(node.terms.map((term) => this.value(term))));
      case 'multiply':
        return joined(node.factors.map((factor) => this.product(factor)));
      case 'divide':
        return joined([
          this.product(node.dividend),
          raised(this.product(node.divisor), rational(-1)),
        ]);
      case 'power': {
        const exponent = this.constant(node.exponent)?.asRational(this.setting);
        if (exponent) return raised(this.product(node.base), exponent);
        return exponential(productOf([this.value(node.exponent), this.logarithm(node.base)]));
      }
      case 'call':
        return this.call(node);
      default:
        if (node.kind === 'variable' && node.name === this.variable.name) return plain((x) => x);
        throw unsupported('there is another variable');
    }
  }

  private logGamma(argument: Expression, offset: number, sign = 1): ModelFunction {
    const [z, shift] = [this.value(argument), this.variable.isInteger ? 0 : GAMMA_SHIFT];
    return (x) => logGamma(z(x).plus(offset), shift).times(sign);
  }

  private call(node: Call): Product {
    const [a, b] = node.args;
    const unary = UNARY.get(node.name);
    if (unary) {
      const argument = this.value(a);
      return plain((x) => unary(argument(x)));
    }
    switch (node.name) {
      case 'sqrt':
        return raised(this.product(a), HALF);
      case 'exp':
        return exponential(this.value(a));
      case 'log':
        return plain(this.logarithm(a));
      case 'gamma':
      case 'factorial':
        return exponential(this.logGamma(a, node.name === 'gamma' ? 0 : 1));
      case 'binomial': {
        const below = [b, build.subtract(a, b)].map((part) => this.logGamma(part, 1, -1));
        return exponential(this.logGamma(a, 1), ...below);
      }
      case 'min':
      case 'max': {
        const [first, second] = [this.value(a), this.value(b)];
        return plain((x) => {
          const [u, v] = [first(x), second(x)];
          const spread = abs(u.sub(v)).times(node.name === 'max' ? 1 : -1);
          return u.add(v).add(spread).times(HALF);
        });
      }
      case 'sum':
        return plain(this.sum(a, node));
      case 'product':
        return exponential(this.sum(build.call('log', a), node));
      default:
        throw unsupported(`${node.name} has no Taylor model`);
    }
  }

  /** A limit of a sum, which must be an integer. */
  private limit(node: Expression): ModelFunction {
    const form = tryPolynomial(node);
    if (form?.denominator !== 1n || !(form.isConstant() || this.variable.isInteger))
      throw unsupported('a limit of a sum is not an integer');
    return this.value(node);
  }

  private sum(body: Expression, { args: [, index, from, to] }: Call): ModelFunction {
    if (index.kind !== 'variable' || freeNames(body).some((name) => name !== index.name))
      throw unsupported('the terms of a sum hold another variable');
    const [lower, upper] = [this.limit(from), infiniteEnd(to) > 0 ? undefined : this.limit(to)];
    const start = this.constant(from)?.ball.lower();
    const sums = this.partialSums(body, index.name, start ? Number(floor(start)) : 1);
    return (x) => {
      const [before, last] = [lower(x).plus(-1), upper?.(x)];
      if (last && last.sub(before).plus(HALF).strictSign() < 0)
        throw new UncertainError('the limits of a sum are in the wrong order');
      return (last ? sums.at(last) : Model.constant(x.scale, sums.atInfinity())).sub(
        sums.at(before),
      );
    };
  }

  private partialSums(body: Expression, name: string, from: number): PartialSums {
    const { setting } = this;
    const key = printExpression(substituteVariables(body, { [name]: build.variable('#') }));
    let sums = this.sums.get(key);
    if (sums) return sums;
    const term = new Compiler(setting, { name, isInteger: true }, this.sums).value(body);
    const total = {
      from,
      value: (converges: boolean) => exactTotal(setting, body, name, from, converges),
    };
    for (const cut of CUTS)
      sums ??= orNothing(() => new PartialSums(setting, term, cut, `C′${this.sums.size}`, total));
    if (!sums) throw unsupported('the terms of a sum have no expansion at infinity');
    this.sums.set(key, sums);
    return sums;
  }
}
