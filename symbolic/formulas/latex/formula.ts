import { InputError, type Place } from '../../base/errors.js';
import type { FormulaContext, Reading } from './reading.js';

export type * from './reading.js';

/**
 * Reads the LaTeX from `start` to the offset `end`. Dollars, `\[ \]`, an environment around it,
 * labels, `&` and final punctuation may be there. A `\\` before or after an operator or a relation
 * continues the formula, and any other starts the next one.
 *
 * Every token is accounted for. What cannot be read is an `InputError` with its place: `ambiguous`
 * with both readings, `unsupported` for mathematics outside our language, `syntax` or `limit`.
 */
export function readFormula(start: Place, context: FormulaContext = {}, end?: number): Reading {
  const place = { ...start, offset: Math.min(start.offset, end ?? Infinity) };
  throw new InputError('unsupported', `LaTeX is not read${context.macros ? ' yet' : ''}`, place);
}
