// A recurrence shows two sides equal for almost all values of the parameters. This file shows that
// on the whole domain they are defined and continuous in the parameters, and so equal everywhere.
import type { Polynomial } from '../../../algebra/polynomials/polynomial.js';
import { isInteger, sign } from '../../../algebra/rationals/rational.js';
import { isOrthogonalFamily } from '../../../orthogonal/families.js';
import { printExpression } from '../../../expression/print.js';
import { build, children, type Call, type Expression } from '../../../expression/syntax.js';
import { tryPolynomial, tryRational } from '../../../expression/to-algebra.js';
import { freeVariables } from '../../../expression/variables.js';
import {
  boundName,
  labelOf,
  withoutBinders,
  type Scope,
} from '../../../recurrences/proof/reading/binders.js';
import { plus, Unjustified, type Region } from '../../../recurrences/proof/region.js';
import { avoidsIntegers } from '../../../recurrences/proof/regular.js';
import { orNothing } from '../../attempt.js';
import type { Domain } from '../../claim.js';
import { Setting } from '../../domain.js';
import { doubtAboutEnds, proverFor } from '../../goal.js';
import { unmetCondition } from '../../signs/conditions.js';
import type { ProofContext } from '../method.js';
import { fixedValues, integerNames, loosened, regionAround } from './region.js';

const { add, call, number, subtract } = build;
const [ZERO, ONE] = [number(0), number(1)];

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
];

/** Each method takes a part of the original expression, and reads it with the bindings of `scope`. */
class Inspector {
  private readonly region: Region;

  constructor(
    private readonly domain: Domain,
    private readonly context: ProofContext,
    private readonly scope: Scope,
    /** Below a derivative, a radicand must not even be zero. */
    private readonly isDifferentiated = false,
  ) {
    this.region = regionAround(domain, integerNames(domain));
  }

  inspect(node: Expression): void {
    if (node.kind === 'call' && ['sum', 'product', 'subs', 'diff'].includes(node.name))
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
    this.require(holds, node);
  }

  private require(holds: boolean, node: Expression): void {
    if (!holds)
      throw new Unjustified(
        `cannot show that ${printExpression(node)} is defined on the whole domain`,
      );
  }

  private plain(node: Expression): Expression {
    return withoutBinders(node, this.scope);
  }

  private inspectBinder(node: Call): void {
    const { domain, context, scope, isDifferentiated } = this;
    const [body, , ...others] = node.args;
    const name = boundName(node);
    for (const other of others) this.inspect(other);
    if (node.name === 'diff') {
      this.require(
        others.every((order) => this.isCount(order)),
        node,
      );
      return new Inspector(domain, context, scope, true).inspect(body);
    }
    if (node.name === 'subs')
      return new Inspector(
        domain,
        context,
        { ...scope, [name]: this.plain(others[0]) },
        isDifferentiated,
      ).inspect(body);

    const [lower, upper] = others.map((limit, side) => ({
      at: loosened(this.plain(limit), side === 1),
      isOpen: false,
    }));
    const index = `${labelOf(name)}′${domain.length}`;
    const inner = [...domain, { name: index, isInteger: true, lower, upper }];
    new Inspector(
      inner,
      context,
      { ...scope, [name]: build.variable(index) },
      isDifferentiated,
    ).inspect(body);
  }

  private hasValue(node: Call): boolean {
    const [a, b] = node.args;
    if (isOrthogonalFamily(node.name)) return this.isCount(a);
    switch (node.name) {
      case 'factorial':
        return this.hasGamma(add([a, ONE]));
      case 'gamma':
        return this.hasGamma(a);
      case 'binomial':
        return this.isWhole(b) || this.shows(add([a, ONE]), '>');
      case 'pochhammer':
        return this.isCount(b);
      case 'sqrt':
        return this.shows(a, this.isDifferentiated ? '>' : '>=');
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
    return this.shows(base, given && sign(given) > 0 && !this.isDifferentiated ? '>=' : '>');
  }

  private hasGamma(argument: Expression): boolean {
    const form = this.polynomial(argument);
    if (form && (this.region.isLinear(form) ? avoidsIntegers(form) : this.hasIndeterminate(form)))
      return true;
    return this.shows(argument, '>');
  }

  /** For a part that has been inspected. With an indeterminate in it, almost everywhere is enough. */
  private isNonzero(node: Expression): boolean {
    if (node.kind === 'negate' || node.kind === 'multiply' || node.kind === 'divide')
      return children(node).every((factor) => this.isNonzero(factor));
    if (node.kind === 'power') return this.isNonzero(node.base);
    if (node.kind === 'call') {
      const [a, b] = node.args;
      if (['factorial', 'gamma', 'exp', 'cosh'].includes(node.name)) return true;
      if (node.name === 'sqrt') return this.isNonzero(a);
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
      this.isPlainly(node, '>') || this.evaluates(build.divide(ONE, node)) || this.shows(node, '!=')
    );
  }

  private isWhole(node: Expression): boolean {
    const isOfIntegers = (part: Expression): boolean => {
      if (part.kind === 'number') return isInteger(part.value);
      if (part.kind === 'variable') return this.region.has(part.name);
      if (part.kind === 'call' && ['floor', 'ceil'].includes(part.name)) return true;
      const keepsIntegers =
        part.kind === 'call'
          ? ['min', 'max', 'abs', 'mod'].includes(part.name)
          : ['add', 'negate', 'multiply'].includes(part.kind);
      return keepsIntegers && children(part).every(isOfIntegers);
    };
    if (isOfIntegers(this.plain(node))) return true;
    const form = this.polynomial(node);
    return form !== undefined && this.region.isWhole(form);
  }

  private isCount(node: Expression): boolean {
    return this.isWhole(node) && this.shows(node, '>=');
  }

  private polynomial(node: Expression): Polynomial | undefined {
    return orNothing(() => tryPolynomial(this.plain(node)));
  }

  /** Whether the value moves with a variable that has no range. */
  private hasIndeterminate(form: Polynomial): boolean {
    const isFree = (name: string): boolean =>
      !this.domain.some((variable) => variable.name === name);
    return form.variables.some((name) => isFree(name) && form.derivative(name).isConstant());
  }

  /** By the linear bounds of the integer variables alone. */
  private isPlainly(node: Expression, relation: '>' | '>='): boolean {
    const form = this.polynomial(node);
    return (
      form !== undefined &&
      this.region.implies(plus(form.scale(form.denominator), relation === '>' ? -1 : 0))
    );
  }

  private shows(node: Expression, relation: '>' | '>=' | '!='): boolean {
    if (relation !== '!=' && this.isPlainly(node, relation)) return true;
    const left = this.plain(node);
    const hasRanges = freeVariables(left).every((name) =>
      this.domain.some((variable) => variable.name === name),
    );
    return (
      hasRanges && this.context.prove({ left, relation, right: ZERO }, this.domain) !== undefined
    );
  }

  /** Whether the conditions of the part's normal form hold. */
  private evaluates(node: Expression): boolean {
    const check = (): boolean => {
      const setting = new Setting(this.domain);
      if (doubtAboutEnds(setting)) return false;
      const prover = proverFor(setting);
      setting.value(this.plain(node));
      return !unmetCondition(prover, setting.session.conditions);
    };
    return orNothing(check) ?? false;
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
  new Inspector(ranges, context, scope).inspect(expression);
}
