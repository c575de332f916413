import { withTimeLimit } from '../base/limits.js';
import { Q, sign } from '../algebra/rationals/rational.js';
import type { Condition } from './exact/conditions.js';
import { Evaluator } from './exact/evaluator.js';
import { Session } from './exact/session.js';
import { describeCondition, toExpression } from './exact/to-expression.js';
import { printLatex } from './latex.js';
import { parseExpression } from './parse.js';
import { printExpression } from './print.js';
import type { Expression } from './syntax.js';

/** Seconds for one evaluation, in case it passes no other limit first. */
export const EVALUATION_SECONDS = 60;

export interface Simplified {
  readonly expression: Expression;
  /** Where integrals converge and closed forms of sums apply, such as `d > 1/3`. */
  readonly conditions: string[];
}

/** Drops `d > 0` beside `d > 1/3`. */
function strongest(conditions: readonly Condition[]): Condition[] {
  const implies = (a: Condition, b: Condition): boolean => {
    const [[p], [q]] = [a.anyOf, b.anyOf];
    if (a.anyOf.length > 1 || a.ranges.length > 0 || p.test !== 'positive' || q.test === 'integer')
      return false;
    const [first, second] = [p, q].map(({ value }) => value.numerator.terms()[0].coefficient);
    const ratio = Q.div(second, first);
    const surplus = q.value.sub(p.value.scale(ratio)).asRational();
    return sign(ratio) > 0 && surplus !== undefined && sign(surplus) >= 0;
  };
  let kept: Condition[] = [];
  for (const condition of conditions) {
    if (kept.some((other) => implies(other, condition))) continue;
    kept = [...kept.filter((other) => !implies(condition, other)), condition];
  }
  return kept;
}

function simplifyWith(
  expression: Expression,
  expandsAngles: boolean,
): Simplified & { hasAngles: boolean } {
  const session = new Session({ expandsAngles });
  const value = new Evaluator(session).value(expression);
  const stated = strongest(session.conditions.filter(({ failure }) => failure.isStated));
  return {
    expression: toExpression(session.atoms, value),
    conditions: stated.map((condition) => describeCondition(session.atoms, condition)),
    hasAngles: session.atoms.ofKind('cos').length > 0,
  };
}

/** The exact value in normal form, with content and linear factors pulled out. */
export function simplify(expression: Expression): Simplified {
  return withTimeLimit(EVALUATION_SECONDS, () => {
    const plain = simplifyWith(expression, false);
    if (!plain.hasAngles) return plain;
    // Expanding angles finds identities, and otherwise only lengthens the result.
    const expanded = simplifyWith(expression, true);
    const [shorter, longer] = [expanded, plain].map(
      (result) => printExpression(result.expression).length,
    );
    return shorter < longer ? expanded : plain;
  });
}

export interface Evaluation {
  readonly kind: 'exact';
  /** Text that parses back. */
  readonly value: string;
  readonly latex: string;
  /** Where integrals converge and closed forms of sums apply. */
  readonly conditions: string[];
}

export function toEvaluation({ expression, conditions }: Simplified): Evaluation {
  return {
    kind: 'exact',
    value: printExpression(expression),
    latex: printLatex(expression),
    conditions,
  };
}

/**
 * Evaluates an expression exactly.
 *
 * @example
 * evaluate('integrate(t^a*(1-t), t, 0, 1)'); // value '1/((a + 1)*(a + 2))', conditions ['a > -1']
 */
export function evaluate(text: string): Evaluation {
  return toEvaluation(simplify(parseExpression(text)));
}
