import { checkpoint, requireAtMost } from '../../../base/limits.js';
import { Polynomial } from '../../../algebra/polynomials/polynomial.js';
import { RationalFunction } from '../../../algebra/polynomials/rational-function.js';
import { floor, rational } from '../../../algebra/rationals/rational.js';
import { isOrthogonalFamily } from '../../../orthogonal/families.js';
import { fromPolynomial } from '../../../expression/from-algebra.js';
import { build, children, type Call, type Expression } from '../../../expression/syntax.js';
import { tryRational } from '../../../expression/to-algebra.js';
import { freeVariables, substituteVariables } from '../../../expression/variables.js';
import { RECURRENCE_LIMITS } from '../limits.js';
import { NormalForm } from '../normal-form.js';
import { asInteger, NeedsCases, plus, type Region } from '../region.js';
import { requireNonzero, requireThat, withoutVanishing } from '../regular.js';
import {
  add,
  constant,
  gamma,
  member,
  multiply,
  scale,
  subtract,
  sum,
  UNIT,
  type Sequence,
} from '../terms.js';
import { boundVariable, labelOf } from './binders.js';
import { binomial, pochhammer, product, valueAtEnd } from './factorials.js';
import { IMAGINARY_UNIT, PI, Powers } from './powers.js';
import { AS_PARAMETER, changeToAngle, NeedsOtherChoices, type Choices } from './radicals.js';
import { cutSum, pairedRoots } from './rewriting.js';
import {
  asPolynomial,
  asRationalFunction,
  asWholeForm,
  parameterFor,
  regular,
  requireWholeSlopes,
} from './values.js';

const { ONE, of } = RationalFunction;
const HALF = of(rational(1, 2));

class Reader {
  private readonly powers: Powers;

  constructor(
    private readonly region: Region,
    private readonly choices: Choices,
  ) {
    this.powers = new Powers(
      region,
      choices,
      () => choices.change && this.read(choices.change.root),
    );
  }

  read(node: Expression): Sequence {
    checkpoint();
    switch (node.kind) {
      case 'number':
        return constant(of(node.value));
      case 'pi':
        return constant(PI);
      case 'variable':
        return node.name === this.choices.change?.variable
          ? this.read(this.choices.change.value)
          : constant(RationalFunction.variable(node.name));
      case 'indexed':
        return this.parameter(node);
      case 'negate':
        return scale(this.read(node.operand), ONE.neg());
      case 'add':
        return add(...node.terms.map((term) => this.read(term)));
      case 'call':
        return this.call(node);
      default:
        return this.product(node);
    }
  }

  private value(node: Expression): RationalFunction {
    return asRationalFunction(this.read(node));
  }

  private polynomial(node: Expression): Polynomial {
    return asPolynomial(this.read(node));
  }

  private whole(node: Expression): Polynomial {
    return asWholeForm(this.read(node), this.region);
  }

  private isFixed(node: Expression): boolean {
    return !freeVariables(node).some((name) => this.region.has(name));
  }

  private parameter(node: Expression): Sequence {
    const what = node.kind === 'call' ? node.name : 'an indexed variable';
    requireThat(this.isFixed(node), `${what} satisfies no known recurrence`);
    const exact = tryRational(node);
    return constant(exact ? of(exact) : parameterFor(node));
  }

  /** The expression is defined, so the factors after a zero need not be read. */
  private product(node: Expression): Sequence {
    let total: Sequence = [UNIT];
    for (const { base, exponent } of pairedRoots(node)) {
      const factor = this.powers.power(this.read(base), this.value(exponent));
      total = withoutVanishing(multiply(total, factor), this.region);
      if (total.length === 0) break;
    }
    return total;
  }

  private floor(value: Polynomial): Polynomial {
    requireWholeSlopes(value, this.region);
    const offset = value.constantTerm();
    return plus(value.sub(Polynomial.constant(offset)), floor(offset));
  }

  private holds({ name, args }: Call): boolean {
    const gap = this.polynomial(build.subtract(args[0], args[1]));
    const isAtLeast = (): boolean => this.region.decide(gap);
    const isAtMost = (): boolean => this.region.decide(gap.neg());
    if (name === '=' || name === '!=') return (isAtLeast() && isAtMost()) === (name === '=');
    if (name === '>=' || name === '<') return isAtLeast() === (name === '>=');
    return isAtMost() === (name === '<=');
  }

  private call(node: Call): Sequence {
    const { region, powers } = this;
    const { name, args } = node;
    const [a, b] = args;
    if (name === 'chebyshev' && b.kind === 'call' && b.name === 'cos' && !this.isFixed(b))
      return this.read(build.call('cos', build.multiply([a, b.args[0]])));
    if (isOrthogonalFamily(name)) {
      const atom = {
        kind: 'member',
        family: name,
        degree: this.whole(a),
        parameters: args.slice(1, -1).map((arg) => this.polynomial(arg)),
        argument: this.value(args[args.length - 1]),
      } as const;
      requireThat(region.decide(atom.degree), 'a degree may be negative');
      return regular(valueAtEnd(atom, region) ?? member(atom), region);
    }
    switch (name) {
      case 'sum':
      case 'product':
        return this.total(node, 0);
      case 'factorial':
      case 'gamma':
        return regular(gamma(plus(this.polynomial(a), name === 'gamma' ? 0 : 1)), region);
      case 'binomial':
        return binomial(this.polynomial(a), this.polynomial(b), region);
      case 'pochhammer':
        return pochhammer(this.polynomial(a), this.whole(b), region);
      case 'sqrt':
        return this.product(node);
      case AS_PARAMETER:
        return constant(parameterFor(a));
      case 'acos': {
        const { change } = this.choices;
        const hasAngle = change?.value.kind === 'call';
        if (a.kind !== 'variable' || region.has(a.name) || hasAngle) break;
        throw new NeedsOtherChoices({ change: changeToAngle(a.name) });
      }
      case 'exp':
        return powers.exponential(this.value(a));
      case 'cosh':
      case 'sinh': {
        const [up, down] = [1, -1].map((sign) => powers.exponential(this.value(a).scale(sign)));
        return scale(name === 'cosh' ? add(up, down) : subtract(up, down), HALF);
      }
      case 'cos':
      case 'sin': {
        const [up, down] = [1, -1].map((sign) => powers.rotation(this.value(a).scale(sign)));
        return scale(
          name === 'cos' ? add(up, down) : multiply(IMAGINARY_UNIT, subtract(down, up)),
          HALF,
        );
      }
    }
    const isNumber = (arg: Expression): boolean => tryRational(arg) !== undefined;
    const compared = name === 'if' ? children(a) : args;
    if (this.isFixed(node) && !compared.every(isNumber)) return this.parameter(node);
    const isAtLeast = (x: Expression, y: Expression): boolean =>
      region.decide(this.polynomial(build.subtract(x, y)));
    switch (name) {
      case 'if':
        return this.read(this.holds(a as Call) ? b : args[2]);
      case 'floor':
        return constant(of(this.floor(this.polynomial(a))));
      case 'ceil':
        return constant(of(this.floor(this.polynomial(a).neg()).neg()));
      case 'mod': {
        const modulus = asInteger(this.polynomial(b)) ?? 0;
        requireThat(modulus > 0, 'a modulus is not a given positive integer');
        const value = this.polynomial(a);
        return constant(
          of(value.sub(this.floor(value.scale(rational(1, modulus))).scale(modulus))),
        );
      }
      case 'abs':
        return this.read(isAtLeast(build.number(0), a) ? build.negate(a) : a);
      case 'max':
      case 'min': {
        const isFirstLarger =
          region.implies(this.polynomial(build.subtract(a, b))) || !isAtLeast(b, a);
        return this.read(isFirstLarger === (name === 'max') ? a : b);
      }
      default:
        return this.parameter(node);
    }
  }

  private total(node: Call, cuts: number): Sequence {
    const { region } = this;
    const [isSum, index, body] = [node.name === 'sum', boundVariable(node), node.args[0]];
    const lower = this.floor(this.polynomial(node.args[2]).neg()).neg();
    const upper = this.floor(this.polynomial(node.args[3]));
    const combine = isSum ? add : multiply;
    const count = plus(upper.sub(lower), 1);
    if (region.implies(count.neg()) || !region.decide(count)) return combine();
    const length = asInteger(count);
    if (length !== undefined) {
      requireAtMost(`the length of a ${node.name}`, length, RECURRENCE_LIMITS.writtenOut);
      const termAt = (step: number): Sequence =>
        this.read(substituteVariables(body, { [index]: fromPolynomial(plus(lower, step)) }));
      return combine(...Array.from({ length }, (_, step) => termAt(step)));
    }
    try {
      const range = region.over(index, lower, upper);
      const terms = new Reader(range, this.choices).read(body);
      if (!isSum) {
        const normalForm = new NormalForm((divisor) => requireNonzero(divisor, range));
        return product(regular(normalForm.of(terms), range), index, lower, count, region);
      }
      return sum({ kind: 'sum', index, label: labelOf(index), lower, upper, body: terms });
    } catch (error) {
      const pieces = error instanceof NeedsCases && cutSum(node, error.cut);
      if (!pieces) throw error;
      requireAtMost('the number of cuts in one sum', cuts, RECURRENCE_LIMITS.cutsOfOneSum);
      return combine(...pieces.map((piece) => this.total(piece, cuts + 1)));
    }
  }
}

/**
 * Regular terms that equal an expression from `withoutBinders` wherever it is defined on the
 * region, for almost all values of the parameters. Throws `NeedsCases` if the region must be cut.
 */
export function readSequence(expression: Expression, region: Region): Sequence {
  for (let choices: Choices = { parts: 1n }; ;) {
    try {
      return regular(new Reader(region, choices).read(expression), region);
    } catch (error) {
      if (!(error instanceof NeedsOtherChoices)) throw error;
      choices = { ...choices, ...error.choices };
      if (choices.parts > RECURRENCE_LIMITS.exponentDenominator) throw error;
    }
  }
}
