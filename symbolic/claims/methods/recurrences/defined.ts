// A recurrence shows two sides equal for almost all values of the parameters. This file shows that
// on the whole domain they are defined and continuous in the parameters, and so equal everywhere.
import { sign } from '../../../algebra/rationals/rational.js';
import { isOrthogonalFamily } from '../../../orthogonal/families.js';
import { printExpression } from '../../../expression/print.js';
import { build, children, type Call, type Expression } from '../../../expression/syntax.js';
import { tryRational } from '../../../expression/to-algebra.js';
import { freeVariables } from '../../../expression/variables.js';
import {
  boundVariable,
  labelOf,
  withoutBinders,
} from '../../../recurrences/proof/reading/binders.js';
import { plus, Unjustified } from '../../../recurrences/proof/region.js';
import { orNothing } from '../../attempt.js';
import type { Domain } from '../../claim.js';
import type { ProofContext } from '../method.js';
import { Facts, type Surroundings } from './facts.js';
import { fixedValues, loosened } from './region.js';

const { add, call, number, subtract } = build;
const ONE = number(1);

const EVERYWHERE_DEFINED = [
  'exp',
  'sin',
  'cos',
  'sinh',
  'cosh',
  'abs',
  'floor',
  'ceil',
  'min',
  'max',
  'kronecker',
  'tanh',
  'sign',
];

/** Each method takes a part of the original expression. */
class Inspector extends Facts {
  private within(change: Partial<Surroundings>): Inspector {
    return new Inspector(this.context, { ...this.place, ...change });
  }

  inspect(node: Expression): void {
    this.requireSmooth(node);
    if (node.kind === 'call' && node.name === 'if') return this.inspectChoice(node);
    if (
      node.kind === 'call' &&
      ['sum', 'product', 'subs', 'diff', 'coefficient'].includes(node.name)
    )
      return this.inspectBinder(node);
    for (const child of children(node)) this.inspect(child);
    const holds =
      node.kind === 'divide'
        ? this.isNonzero(node.divisor)
        : node.kind === 'power'
          ? this.hasPower(node.base, node.exponent)
          : node.kind === 'indexed'
            ? this.isWhole(node.index)
            : node.kind !== 'call' || this.hasValue(node);
    this.require(holds && this.keepsPolynomials(node), node);
  }

  /** Below a derivative, a radicand must not even be zero. */
  private isDifferentiated(node: Expression): boolean {
    return freeVariables(node).some((name) => this.place.differentiated.includes(name));
  }

  /**
   * A derivative needs its function near the point, too. So each part must have a rule of
   * differentiation, even one that drops out, as floor(x) does from diff(diff(1/floor(x), y), x).
   */
  private requireSmooth(node: Expression): void {
    if (node.kind !== 'call' && node.kind !== 'power' && node.kind !== 'indexed') return;
    for (const name of freeVariables(node))
      if (this.place.differentiated.includes(name))
        withoutBinders(call('diff', node, build.variable(name)));
  }

  /** Whether the part holds the variable of an enclosing `coefficient`. */
  private moves(node: Expression): boolean {
    const { polynomialIn } = this.place;
    return polynomialIn !== undefined && freeVariables(this.plain(node)).includes(polynomialIn);
  }

  /** Whether the part is a polynomial in that variable if its children are. */
  private keepsPolynomials(node: Expression): boolean {
    if (node.kind === 'divide') return !this.moves(node.divisor);
    if (node.kind === 'power') return !this.moves(node) || this.isCount(node.exponent);
    return node.kind !== 'call' || isOrthogonalFamily(node.name) || !this.moves(node);
  }

  private require(holds: boolean, node: Expression): void {
    if (!holds)
      throw new Unjustified(
        `cannot show that ${printExpression(node)} is defined on the whole domain`,
      );
  }

  /** A branch need only be defined where it is taken. */
  private inspectChoice({ args: [condition, ...branches] }: Call): void {
    const [relation, [left, right]] = [(condition as Call).name, children(condition)];
    for (const side of [left, right]) this.inspect(side);
    this.require(!this.moves(condition), condition);
    const value = this.polynomial(subtract(left, right));
    if (!value || !this.region.isLinear(value))
      return branches.forEach((branch) => this.inspect(branch));
    const gap = value.scale(value.denominator);
    const cases = { '<': [plus(gap.neg(), -1)], '=': [gap, gap.neg()], '>': [plus(gap, -1)] };
    for (const [order, forms] of Object.entries(cases)) {
      const isTrue = relation === '!=' ? order !== '=' : relation.includes(order);
      const inner = this.within({ assumed: [...this.place.assumed, ...forms] });
      if (!inner.region.isEmpty()) inner.inspect(branches[isTrue ? 0 : 1]);
    }
  }

  private inspectBinder(node: Call): void {
    const { domain, scope } = this.place;
    const name = boundVariable(node);
    const differentiated = this.place.differentiated.filter((other) => other !== name);
    const [body, , ...others] = node.args;
    const binding = (value: Expression, isMoving = false): Partial<Surroundings> => ({
      scope: { ...scope, [name]: value },
      differentiated: isMoving ? [...differentiated, name] : differentiated,
    });
    for (const other of others) this.inspect(other);
    if (node.name === 'diff') {
      this.require(
        others.every((order) => this.isCount(order)),
        node,
      );
      return this.within({ differentiated: [...differentiated, name] }).inspect(body);
    }
    if (node.name === 'coefficient') {
      this.require(this.isCount(others[0]), node);
      const polynomialIn = `${name}″`;
      this.require(this.place.polynomialIn === undefined, node);
      return this.within({ ...binding(build.variable(polynomialIn)), polynomialIn }).inspect(body);
    }
    if (node.name === 'subs')
      return this.within(binding(this.plain(others[0]), this.isDifferentiated(others[0]))).inspect(
        body,
      );
    this.require(!others.some((limit) => this.moves(limit)), node);
    const [lower, upper] = others.map((limit, side) => ({
      at: loosened(this.plain(limit), side === 1),
      isOpen: false,
    }));
    let index = `${labelOf(name)}′`;
    while (domain.some((other) => other.name === index)) index += '′';
    const inner = [...domain, { name: index, isInteger: true, lower, upper }];
    this.within({ ...binding(build.variable(index)), domain: inner }).inspect(body);
  }

  private hasValue(node: Call): boolean {
    const [a, b] = node.args;
    if (isOrthogonalFamily(node.name)) return this.isCount(a);
    switch (node.name) {
      case 'infinity':
        return false;
      case 'factorial':
        return this.hasGamma(add([a, ONE]));
      case 'gamma':
        return this.hasGamma(a);
      case 'binomial':
        return this.isWhole(b) || this.shows(add([a, ONE]), '>');
      case 'pochhammer':
        return this.isCount(b);
      case 'sqrt':
        return this.shows(a, this.isDifferentiated(a) ? '>' : '>=');
      case 'coth':
        return this.isNonzero(a);
      case 'log':
        return this.shows(a, '>');
      case 'tan':
      case 'cot':
        return this.isNonzero(call(node.name === 'tan' ? 'cos' : 'sin', a));
      default:
        return EVERYWHERE_DEFINED.includes(node.name) || this.evaluates(node);
    }
  }

  private hasPower(base: Expression, exponent: Expression): boolean {
    if (this.isWhole(exponent))
      return this.isPlainly(exponent, '>=') || this.isNonzero(base) || this.shows(exponent, '>=');
    const given = tryRational(this.plain(exponent));
    return this.shows(base, given && sign(given) > 0 && !this.isDifferentiated(base) ? '>=' : '>');
  }

  /** For a part that has been inspected. With an indeterminate in it, almost everywhere is enough. */
  private isNonzero(node: Expression): boolean {
    if (node.kind === 'negate' || node.kind === 'multiply' || node.kind === 'divide')
      return children(node).every((factor) => this.isNonzero(factor));
    if (node.kind === 'power') return this.isNonzero(node.base);
    if (node.kind === 'call') {
      const [a, b] = node.args;
      if (['factorial', 'gamma', 'exp', 'cosh'].includes(node.name)) return true;
      if (node.name === 'sqrt' || node.name === 'sinh') return this.isNonzero(a);
      if (node.name === 'sin' && this.shows(a, '>') && this.shows(subtract({ kind: 'pi' }, a), '>'))
        return true;
      if (node.name === 'pochhammer')
        return this.hasGamma(a) || this.shows(subtract(ONE, add([a, b])), '>');
      if (node.name === 'binomial')
        return this.shows(b, '>=') && this.hasGamma(add([subtract(a, b), ONE]));
      if (node.name === 'product') {
        const reciprocals = { ...node, args: node.args.with(0, build.divide(ONE, a)) };
        return orNothing(() => (this.inspect(reciprocals), true)) ?? false;
      }
    }
    return (
      this.isPlainly(node, '>') ||
      this.isPlainly(build.negate(node), '>') ||
      this.evaluates(build.divide(ONE, node)) ||
      this.shows(node, '!=')
    );
  }
}

/** Throws an InputError unless it shows that the expression has a value on the whole domain. */
export function requireDefined(
  expression: Expression,
  domain: Domain,
  context: ProofContext,
): void {
  const scope = fixedValues(domain);
  const ranges = domain
    .filter(({ fixed }) => !fixed)
    .map((variable) => {
      const [lower, upper] = [variable.lower, variable.upper].map(
        (bound) => bound && { ...bound, at: withoutBinders(bound.at, scope) },
      );
      return { ...variable, lower, upper };
    });
  new Inspector(context, { domain: ranges, scope, assumed: [], differentiated: [] }).inspect(
    expression,
  );
}
