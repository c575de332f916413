import { closedFormOf } from '../../symbolic/claims/closed-forms.js';
import { plainValueOf } from '../../symbolic/claims/plain-value.js';
import type { Evaluation } from '../../symbolic/expression/evaluate.js';
import { readInput, withGuesses } from '../../symbolic/formulas/input.js';
import { printExpression } from './expressions.js';
import type { Formula } from './real.js';

/**
 * Like `evaluate`, and also finds and proves closed forms for symbolic degrees and limits.
 *
 * @example findClosedForm('sum(binomial(n, k), k, 0, n)').value // '2^n'
 */
export function findClosedForm(formula: Formula): Evaluation {
  const input = readInput(typeof formula === 'string' ? formula : printExpression(formula));
  const plain = plainValueOf(input.expression);
  return withGuesses((plain.isOpen && closedFormOf(input.expression)) || plain.evaluation(), input);
}
