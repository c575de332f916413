// Spellings that some authors use in another sense, so that a failure with one is not certain.
import { build, isCallOf, mapChildren, type Expression } from '../../expression/syntax.js';

const CONVENTIONS: readonly (readonly [RegExp, string])[] = [
  // Beside a sum, an integral, a limit or a derivative, log is the natural logarithm.
  [
    /^(?![^]*(?:\\(?:int|sum|lim|partial|exp)|d\s*[xt]|e\^))[^]*\\log(?![_A-Za-z])/,
    'log is the natural logarithm',
  ],
  [
    /\\(?:sin|cos|tan|cot)(?:\^\{?\d\}?|\\left|[\s({])*\d\d+(?![\d\s]*[A-Za-z\\])/,
    'angles are in radians',
  ],
  [/=[^]*\\bmod/, 'mod gives a remainder, and marks no congruence'],
];

export const conventionsIn = (latex: string): string[] =>
  CONVENTIONS.filter(([pattern]) => pattern.test(latex)).map(([, text]) => text);

/** The tree if each sum or derivative acted on all later terms, as in `\sum_k 2k - 1`. */
export function withWiderReach(root: Expression): Expression {
  const node = mapChildren(root, withWiderReach);
  if (node.kind !== 'add') return node;
  const at = node.terms.findIndex((term) => isCallOf(term, 'sum', 'diff'));
  const call = node.terms[at];
  if (at < 0 || call.kind !== 'call') return node;
  const operand = build.add([call.args[0], ...node.terms.slice(at + 1)]);
  return build.add([...node.terms.slice(0, at), { ...call, args: call.args.with(0, operand) }]);
}
