// Names that are plain variables here, but something else in print or in other programs.
import type { Place } from '../base/errors.js';
import { FUNCTION_ALIASES, FUNCTIONS } from './functions.js';
import { printExpression } from './print.js';
import { children, isCallOf, type Expression } from './syntax.js';
import { CALCULUS_FUNCTIONS } from './tensors/nodes.js';
import { boundName, findNode, freeVariables, isBinder } from './variables.js';

const POLAR = { r: 'radius', phi: 'polar angle' };

/** An indexed variable that is spelt like a call in Mathematica, such as `Gamma[n + 1]`. */
export function findBracketCall(
  expressions: readonly Expression[],
): { message: string; place?: Place } | undefined {
  const functionOf = (node: Expression): string | undefined => {
    if (node.kind !== 'indexed' || !/^[A-Z]/.test(node.name)) return undefined;
    const name = FUNCTION_ALIASES.get(node.name.toLowerCase()) ?? node.name.toLowerCase();
    return FUNCTIONS.get(name)?.parameters.length === 1 ? name : undefined;
  };
  const node = expressions
    .map((expression) => findNode(expression, (part) => functionOf(part) !== undefined))
    .find(Boolean);
  if (node?.kind !== 'indexed') return undefined;
  const call = `${functionOf(node)}(${printExpression(node.index).replaceAll(' ', '')})`;
  return {
    message: `${printExpression(node)} is an indexed variable; for the function, write ${call}`,
    place: node.place,
  };
}

/** Whether a derivative or integral over a coordinate takes `name` for a constant. */
function isHeldFixed(expression: Expression, name: string): boolean {
  const holdsFixed = (node: Expression): boolean =>
    (isCallOf(node, ...CALCULUS_FUNCTIONS) ||
      (isBinder(node) &&
        ['diff', 'integrate'].includes(node.name) &&
        /^([xyz]|x\d+|x\[\])$/.test(boundName(node)))) &&
    freeVariables(children(node)[0]).includes(name);
  return findNode(expression, holdsFixed) !== undefined;
}

/** What a reader should know of how the expressions were read. `declared` names need no note. */
export function readingNotes(
  expressions: readonly Expression[],
  declared: readonly string[] = [],
): string[] {
  const free = expressions.flatMap(freeVariables).filter((name) => !declared.includes(name));
  const notes = Object.entries(POLAR)
    .filter(([name]) => free.includes(name) && expressions.some((part) => isHeldFixed(part, name)))
    .map(
      ([name, meaning]) =>
        `${name} does not depend on the coordinates here, whereas solve reads ${name} as the ${meaning}`,
    );
  if (free.includes('e'))
    notes.push('e is a variable here; write exp(1) for the number, and exp(x) for its powers');
  const call = findBracketCall(expressions);
  return call ? [...notes, call.message] : notes;
}
