import { closedFormOf } from '../../symbolic/claims/closed-forms.js';
import { plainValueOf } from '../../symbolic/claims/plain-value.js';
import type { Evaluation } from '../../symbolic/expression/evaluate.js';
import { parseExpression, printExpression } from './expressions.js';
import type { Formula } from './real.js';

/**
 * Like `evaluate`, and also finds and proves closed forms for symbolic degrees and limits.
 *
 * @example findClosedForm('sum(binomial(n, k), k, 0, n)').value // '2^n'
 */
export function findClosedForm(formula: Formula): Evaluation {
  const input = parseExpression(typeof formula === 'string' ? formula : printExpression(formula));
  const plain = plainValueOf(input);
  return (plain.isOpen && closedFormOf(input)) || plain.evaluation();
}
