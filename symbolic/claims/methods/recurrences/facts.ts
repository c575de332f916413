import type { Polynomial } from '../../../algebra/polynomials/polynomial.js';
import { isInteger } from '../../../algebra/rationals/rational.js';
import { build, children, type Expression } from '../../../expression/syntax.js';
import { freeVariables } from '../../../expression/variables.js';
import { withoutBinders, type Scope } from '../../../recurrences/proof/reading/binders.js';
import { writtenPolynomial } from '../../../recurrences/proof/reading/values.js';
import { plus, type Region } from '../../../recurrences/proof/region.js';
import { avoidsIntegers } from '../../../recurrences/proof/regular.js';
import { orNothing } from '../../attempt.js';
import type { Domain } from '../../claim.js';
import { Setting } from '../../domain.js';
import { doubtAboutEnds, proverFor } from '../../goal.js';
import { unmetCondition } from '../../signs/conditions.js';
import type { ProofContext } from '../method.js';
import { integerNames, regionAround } from './region.js';

/** Where a part of an expression stands. */
export interface Surroundings {
  /** With the indices of the enclosing sums. */
  readonly domain: Domain;
  readonly scope: Scope;
  /** Linear forms that the enclosing `if`s make ≥ 0. */
  readonly assumed: readonly Polynomial[];
  /** The variables, as written, that move with the variable of an enclosing derivative. */
  readonly differentiated: readonly string[];
  /** The variable of an enclosing `coefficient`. */
  readonly polynomialIn?: string;
}

/** What can be shown of the parts that stand in one place. A false answer means "not shown". */
export class Facts {
  protected readonly region: Region;

  constructor(
    protected readonly context: ProofContext,
    protected readonly place: Surroundings,
  ) {
    this.region = regionAround(place.domain, integerNames(place.domain)).where(...place.assumed);
  }

  protected plain(node: Expression): Expression {
    return withoutBinders(node, this.place.scope);
  }

  protected hasGamma(argument: Expression): boolean {
    const form = this.polynomial(argument);
    if (form && (this.region.isLinear(form) ? avoidsIntegers(form) : this.hasIndeterminate(form)))
      return true;
    return this.shows(argument, '>');
  }

  protected isWhole(node: Expression): boolean {
    const isOfIntegers = (part: Expression): boolean => {
      if (part.kind === 'number') return isInteger(part.value);
      if (part.kind === 'variable') return this.region.has(part.name);
      if (part.kind === 'call' && ['floor', 'ceil'].includes(part.name)) {
        const value = this.polynomial(part.args[0], {});
        return value !== undefined && this.region.isLinear(value);
      }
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

  protected isCount(node: Expression): boolean {
    return this.isWhole(node) && this.shows(node, '>=');
  }

  protected polynomial(node: Expression, scope = this.place.scope): Polynomial | undefined {
    return orNothing(() => writtenPolynomial(withoutBinders(node, scope)));
  }

  /** Whether the value moves with a variable that has no range. */
  private hasIndeterminate(form: Polynomial): boolean {
    const isFree = (name: string): boolean =>
      !this.place.domain.some((variable) => variable.name === name);
    return form.variables.some((name) => isFree(name) && form.derivative(name).isConstant());
  }

  /** By the linear bounds of the integer variables alone. */
  protected isPlainly(node: Expression, relation: '>' | '>='): boolean {
    const form = this.polynomial(node);
    return (
      form !== undefined &&
      this.region.implies(plus(form.scale(form.denominator), relation === '>' ? -1 : 0))
    );
  }

  protected shows(node: Expression, relation: '>' | '>=' | '!='): boolean {
    if (relation !== '!=' && this.isPlainly(node, relation)) return true;
    const left = this.plain(node);
    const hasRanges = freeVariables(left).every((name) =>
      this.place.domain.some((variable) => variable.name === name),
    );
    return (
      hasRanges &&
      this.context.prove({ left, relation, right: build.number(0) }, this.place.domain) !==
        undefined
    );
  }

  /** Whether the conditions of the part's normal form hold. */
  protected evaluates(node: Expression): boolean {
    const check = (): boolean => {
      const setting = new Setting(this.place.domain);
      if (doubtAboutEnds(setting)) return false;
      const prover = proverFor(setting);
      setting.value(this.plain(node));
      return !unmetCondition(prover, setting.session.conditions);
    };
    return orNothing(check) ?? false;
  }
}
