import { InputError } from '../base/errors.js';
import { simplify, toEvaluation, type Evaluation } from '../expression/evaluate.js';
import { isCallOf, type Expression } from '../expression/syntax.js';
import { findNode } from '../expression/variables.js';
import { attempt } from './attempt.js';

export interface PlainValue {
  /** The normal form is missing or still holds a sum, so a closed form is worth a search. */
  readonly isOpen: boolean;
  /** Throws the error of the evaluation, if there was one. */
  evaluation(): Evaluation;
}

/** What normal forms alone make of an expression. This needs none of the provers. */
export function plainValueOf(input: Expression): PlainValue {
  const plain = attempt(() => simplify(input));
  return {
    isOpen:
      plain instanceof InputError
        ? plain.code === 'unsupported'
        : findNode(plain.expression, (node) => isCallOf(node, 'sum', 'product')) !== undefined,
    evaluation() {
      if (plain instanceof InputError) throw plain;
      return toEvaluation(input, plain);
    },
  };
}
