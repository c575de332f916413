import { toElementary } from '../../symbolic/expression/elementary.js';
import { parseExpression } from '../../symbolic/expression/parse.js';
import type { Expression } from '../../symbolic/expression/syntax.js';
import { freeVariables } from '../../symbolic/expression/variables.js';
import { toExpression, type Formula } from '../numeric/real.js';

export function parseFormula(u: Formula): Expression {
  if (typeof u !== 'string') return toExpression(u, '--u');
  return parseExpression(u, { origin: '--u', variables: ['x', 'y', 'z', 'r', 'phi'] });
}

/** The least dimension that has all the coordinates in a formula. */
export function dimensionUsed(formula: Expression): number {
  const axes = freeVariables(toElementary(formula)).map((name) =>
    name === 'phi'
      ? 2
      : Number(/^x\[?(\d+)\]?$/.exec(name)?.[1] ?? ['x', 'y', 'z'].indexOf(name) + 1),
  );
  return Math.max(1, ...axes);
}
