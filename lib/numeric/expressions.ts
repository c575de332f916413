/** The expression language as users call it: on text or trees, without the parser's own settings. */
import { InputError } from '../../symbolic/base/errors.js';
import { requireCount } from '../../symbolic/base/limits.js';
import type { Rational } from '../../symbolic/algebra/rationals/rational.js';
import { encloseInDecimals as encloseTree } from '../../symbolic/expression/enclose.js';
import { simplify, toEvaluation, type Evaluation } from '../../symbolic/expression/evaluate.js';
import { printLatex as treeToLatex } from '../../symbolic/expression/latex.js';

import { printExpression as treeToText } from '../../symbolic/expression/print.js';
import type { Expression } from '../../symbolic/expression/syntax.js';
import { toRational as treeToRational } from '../../symbolic/expression/to-algebra.js';
import { freeNames } from '../../symbolic/expression/variables.js';
import { readInput, withGuesses, withoutGuesses } from '../../symbolic/formulas/input.js';
import type { Enclosure } from './enclosure.js';
import { toExpression, toNumber, type Formula, type Real } from './real.js';

const MOST_DIGITS = 10_000;

/** Fails with an `InputError` that holds the place of the mistake. */
export function parseExpression(text: string): Expression {
  return withoutGuesses(readInput(text));
}

function treeOf(value: Real): Expression {
  return typeof value === 'string' ? parseExpression(value) : toExpression(value, 'the value');
}

/** A bare number has no place for conditions, so `binomial(n, n)` is not taken for 1. */
function valueOf(constant: Real): Expression {
  const { expression, conditions } = simplify(treeOf(constant));
  const [condition] = freeNames(expression).length === 0 ? conditions() : [];
  if (condition !== undefined)
    throw new InputError('not-constant', `this is a constant only provided ${condition}`);
  return expression;
}

/** Text that parses back. */
export function printExpression(formula: Formula): string {
  return treeToText(treeOf(formula));
}

/** LaTeX for math mode. */
export function printLatex(formula: Formula): string {
  return treeToLatex(treeOf(formula));
}

/**
 * Evaluates a formula exactly. LaTeX stands between dollars, and `notes` states each guess about it.
 *
 * @example evaluate('integrate(t^a*(1-t), t, 0, 1)').conditions // ['a > -1']
 */
export function evaluate(formula: Formula): Evaluation {
  const input = readInput(typeof formula === 'string' ? formula : printExpression(formula));
  return withGuesses(toEvaluation(input.expression, simplify(input.expression)), input);
}

/**
 * Decimals of `digits` significant digits on either side of a constant.
 *
 * @example encloseInDecimals('pi', 5) // lower '3.1415', upper '3.1416'
 */
export function encloseInDecimals(constant: Real, digits: number): Enclosure {
  requireCount('the number of digits', digits, 1, MOST_DIGITS);
  return { kind: 'certified', ...encloseTree(valueOf(constant), digits) };
}

/** Fails unless the constant is rational. */
export function toRational(constant: Real): Rational {
  return treeToRational(valueOf(constant));
}

/** The nearest double to a rational constant, and to 100 correct bits of any other. */
export function toDouble(constant: Real): number {
  return toNumber(valueOf(constant), 'the value');
}
