import { InputError, LimitError } from '../base/errors.js';
import { withTimeLimit } from '../base/limits.js';
import type { Value } from './exact/atoms.js';
import type { Requirement } from './exact/conditions.js';
import { Evaluator } from './exact/evaluator.js';
import { provisos } from './exact/provisos.js';
import { Session } from './exact/session.js';
import { describeCondition, toExpression } from './exact/to-expression.js';
import { confirmWithNumbers } from './exact/undefined.js';
import { printLatex } from './latex.js';
import { parseExpression } from './parse.js';
import { printExpression } from './print.js';
import { readingNotes } from './reading-notes.js';
import type { Expression } from './syntax.js';
import { expandTensors } from './tensors/expansion.js';
import { toList } from './tensors/nodes.js';

/** Seconds for one evaluation, in case it passes no other limit first. */
export const EVALUATION_SECONDS = 60;

export interface Simplified {
  readonly expression: Expression;
  /** All that the result rests on, such as `d > 1/3`. Most callers want none, so it is put off. */
  conditions(): string[];
}

interface WithProvisos extends Simplified {
  /** The same conditions, for a program. */
  provisos(): Proviso[];
}

/** One of the alternatives must pass its test. */
export interface Proviso {
  readonly text: string;
  readonly anyOf: readonly { readonly value: Expression; readonly test: Requirement['test'] }[];
  /** It must hold for each index of a sum. */
  readonly hasIndex: boolean;
}

function simplifyIn(session: Session, expression: Expression): WithProvisos {
  const evaluator = new Evaluator(session);
  const [{ shape, entries }] = expandTensors([expression], evaluator.givenNumber);
  const valuesBy = (one: Evaluator): Value[] => entries.map((entry) => one.value(entry));
  const values = confirmWithNumbers(
    () => valuesBy(evaluator),
    (valueOfFree) => valuesBy(new Evaluator(new Session({ valueOfFree }))),
  );
  return {
    expression: toList(
      shape,
      values.map((value) => toExpression(session.atoms, session.reduce(value))),
    ),
    conditions: () => [
      ...new Set(provisos(session).map((condition) => describeCondition(session.atoms, condition))),
    ],
    provisos: () =>
      provisos(session).map((condition) => ({
        text: describeCondition(session.atoms, condition),
        anyOf: condition.anyOf.map(({ value, test }) => ({
          value: toExpression(session.atoms, value),
          test,
        })),
        hasIndex: condition.ranges.length > 0,
      })),
  };
}

/** The exact value in normal form, with content and linear factors pulled out. */
export function simplify(expression: Expression): WithProvisos {
  return withTimeLimit(EVALUATION_SECONDS, () => {
    const session = new Session({ expandsAngles: false, takesProvisos: true });
    const hasAngles = (): boolean => session.atoms.ofKind('cos').length > 0;
    // Expanding angles finds identities, and otherwise only lengthens the result.
    const expand = (): WithProvisos => simplifyIn(new Session({ takesProvisos: true }), expression);
    let plain: WithProvisos;
    try {
      plain = simplifyIn(session, expression);
    } catch (error) {
      if (error instanceof InputError && !(error instanceof LimitError) && hasAngles())
        return expand();
      throw error;
    }
    if (!hasAngles()) return plain;
    const expanded = expand();
    const length = (result: Simplified): number => printExpression(result.expression).length;
    return length(expanded) < length(plain) ? expanded : plain;
  });
}

export interface Evaluation {
  readonly kind: 'exact';
  /** Text that parses back. */
  readonly value: string;
  readonly latex: string;
  /** Every condition that the value rests on. Where all of them hold, the expression has it. */
  readonly conditions: string[];
  /** Where a name may not mean what its writer had in mind, such as `e`. */
  readonly notes?: string[];
}

/** The result of simplifying `input`, as text. */
export function toEvaluation(
  input: Expression,
  { expression, conditions }: Simplified,
): Evaluation {
  const notes = readingNotes([input]);
  return {
    kind: 'exact',
    value: printExpression(expression),
    latex: printLatex(expression),
    conditions: withTimeLimit(EVALUATION_SECONDS, conditions),
    ...(notes.length > 0 && { notes }),
  };
}

/**
 * Evaluates an expression exactly.
 *
 * @example
 * evaluate('integrate(t^a*(1-t), t, 0, 1)'); // value '1/((a + 1)*(a + 2))', conditions ['a > -1']
 */
export function evaluate(text: string): Evaluation {
  const input = parseExpression(text);
  return toEvaluation(input, simplify(input));
}
