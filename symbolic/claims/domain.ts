import { RationalFunction } from '../algebra/polynomials/rational-function.js';
import type { Value } from '../expression/exact/atoms.js';
import type { Condition } from '../expression/exact/conditions.js';
import { Evaluator } from '../expression/exact/evaluator.js';
import { Session } from '../expression/exact/session.js';
import { toExpression } from '../expression/exact/to-expression.js';
import { roundDown } from '../expression/exact/piecewise.js';
import type { Expression } from '../expression/syntax.js';
import type { Bound, Domain, Variable } from './claim.js';

const { ONE } = RationalFunction;

export interface End {
  readonly value: Value;
  readonly isOpen: boolean;
}

/** A variable that is not fixed, with the values of its bounds. */
export interface Range {
  readonly name: string;
  readonly isInteger: boolean;
  readonly lower?: End;
  readonly upper?: End;
}

/** One domain, evaluated in a session of its own. */
export class Setting {
  readonly session: Session;
  readonly ranges: Range[] = [];
  readonly bindings = new Map<string, Value>();
  /** For each range, what the normal forms of its ends need beyond the earlier ones. */
  readonly conditionsOfEnds: Condition[][] = [];

  constructor(domain: Domain, valueOfFree?: (name: string) => Value) {
    this.session = new Session({
      valueOfFree,
      integers: domain.filter(({ isInteger }) => isInteger).map(({ name }) => name),
    });
    for (const variable of domain) {
      if (variable.fixed) this.bindings.set(variable.name, this.value(variable.fixed));
      else {
        this.ranges.push(this.rangeOf(variable));
        this.conditionsOfEnds.push(
          this.session.conditions.slice(this.conditionsOfEnds.flat().length),
        );
      }
    }
  }

  value(expression: Expression, bindings: ReadonlyMap<string, Value> = this.bindings): Value {
    return new Evaluator(this.session, bindings).value(expression);
  }

  expression(value: Value): Expression {
    const exact = value.asRational();
    return exact ? { kind: 'number', value: exact } : toExpression(this.session.atoms, value);
  }

  /** The ends of an integer variable are closed integers wherever we can make them so. */
  rangeOf({ name, isInteger, lower, upper }: Variable): Range {
    const end = (bound: Bound | undefined, inwards: 1 | -1): End | undefined => {
      if (!bound) return undefined;
      const value = this.value(bound.at);
      const canRound =
        isInteger && (this.session.atoms.isConstant(value) || this.session.isIntegerValued(value));
      if (!canRound) return { value, isOpen: bound.isOpen };
      const rounded = bound.isOpen
        ? roundDown(this.session, value.scale(inwards)).add(ONE).scale(inwards)
        : roundDown(this.session, value.scale(-inwards)).scale(-inwards);
      return { value: rounded, isOpen: false };
    };
    return { name, isInteger, lower: end(lower, 1), upper: end(upper, -1) };
  }

  /** The number of values of an integer range, if that is a constant. */
  countOf({ isInteger, lower, upper }: Range): number | undefined {
    if (!isInteger || !lower || !upper || !this.session.isIntegerValued(lower.value))
      return undefined;
    const gap = upper.value.sub(lower.value).asRational();
    return gap && this.session.isIntegerValued(upper.value)
      ? Math.max(0, Number(gap.s * gap.n) + 1)
      : undefined;
  }

  /** Whether a constant lies in a range with constant ends. */
  holds({ isInteger, lower, upper }: Range, value: Value): boolean {
    const isInside = (end: End | undefined, inwards: number): boolean =>
      !end ||
      this.session.isKnown(
        this.session.reduce(value.sub(end.value).scale(inwards)),
        end.isOpen ? 'positive' : 'nonnegative',
      );
    return (
      (!isInteger || this.session.isKnown(value, 'integer')) &&
      isInside(lower, 1) &&
      isInside(upper, -1)
    );
  }
}

export function changeVariable(domain: Domain, name: string, change: Partial<Variable>): Domain {
  return domain.map((variable) => (variable.name === name ? { ...variable, ...change } : variable));
}

/** The variables of a part of a domain whose ranges are not those of the whole. */
export function changedIn(part: Domain, whole: Domain): Domain {
  return part.filter((variable) => !whole.includes(variable));
}

/** Whether the values of a domain whose variables are all fixed lie within their original bounds. */
export function isPointOf(original: Domain, point: Domain): boolean {
  const setting = new Setting(point);
  return original.every((variable) =>
    setting.holds(setting.rangeOf(variable), setting.bindings.get(variable.name) as Value),
  );
}
