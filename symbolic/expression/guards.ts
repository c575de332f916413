// A rewriting may widen the domain of a formula, as from log(x)' to 1/x. A guard is a term 0·w that
// narrows it again: it changes no value, but there is none where w has none.
import { isInteger, sign } from '../algebra/rationals/rational.js';
import { build, children, isCallOf, type Expression } from './syntax.js';
import { findNode } from './variables.js';

function mayLackValue(expression: Expression): boolean {
  const isRisky = (node: Expression): boolean => {
    if (isCallOf(node, 'sin', 'cos', 'exp', 'atan', 'abs')) return false;
    if (node.kind !== 'power' && node.kind !== 'divide')
      return node.kind === 'call' || node.kind === 'indexed';
    const [, last] = children(node);
    if (last.kind !== 'number') return true;
    return node.kind === 'divide'
      ? sign(last.value) === 0
      : !isInteger(last.value) || sign(last.value) < 0;
  };
  return findNode(expression, isRisky) !== undefined;
}

/** `value`, but without one where any of the witnesses has none. */
export function keepingDomain(value: Expression, witnesses: readonly Expression[]): Expression {
  const guards = witnesses
    .filter(mayLackValue)
    .map((witness): Expression => ({ kind: 'multiply', factors: [build.number(0), witness] }));
  return build.add([value, ...guards]);
}
