// The small changes that may undo a slip of the pen.
import { Q, isInteger, rational, type Rational } from '../../algebra/rationals/rational.js';
import type { Comparison, Relation } from '../../claims/claim.js';
import { printExpression } from '../../expression/print.js';
import { build, children, mapChildren, type Expression } from '../../expression/syntax.js';
import { isBinder } from '../../expression/variables.js';

export interface Change {
  readonly link: Comparison;
  readonly text: string;
}

/** A tree with one part changed, and that part before and after. */
interface Edit {
  readonly tree: Expression;
  readonly parts: readonly [Expression, Expression];
}

type Editor = (node: Expression, parent?: Expression) => Expression[];

const { add, number, negate, multiply, power, divide, variable } = build;

/** Drops the terms 0 and the factors and exponents 1 that a change leaves. */
function tidy(node: Expression): Expression {
  if (node.kind === 'add') return add(node.terms);
  if (node.kind === 'multiply') return multiply(node.factors);
  if (node.kind === 'negate') return negate(node.operand);
  if (node.kind === 'divide') return divide(node.dividend, node.divisor);
  return node.kind === 'power' ? power(node.base, node.exponent) : node;
}

function* editsOf(node: Expression, editor: Editor, parent?: Expression): Generator<Edit> {
  for (const tree of editor(node, parent)) yield { tree, parts: [node, tree] };
  for (const [position, child] of children(node).entries()) {
    if (position === 1 && isBinder(node)) continue;
    for (const edit of editsOf(child, editor, node)) {
      let index = 0;
      const tree = tidy(mapChildren(node, (old) => (index++ === position ? edit.tree : old)));
      // A lone number or letter does not say where it stands.
      const [part] = edit.parts;
      const isVague = children(part.kind === 'negate' ? part.operand : part).length === 0;
      yield { tree, parts: isVague ? [node, tree] : edit.parts };
    }
  }
}

const signs: Editor = (node, parent) => {
  if (!parent) return [negate(node)];
  if (node.kind !== 'add')
    return node.kind === 'negate' && parent.kind !== 'add' ? [node.operand] : [];
  return flipsOf(node.terms);
};

const flipsOf = (terms: readonly Expression[]): Expression[] =>
  terms.map((term, index) => add(terms.with(index, negate(term)))).reverse();

const terms: Editor = (node, parent) => (!parent && node.kind === 'add' ? flipsOf(node.terms) : []);

const numbers: Editor = (node, parent) => {
  if (node.kind !== 'number' || !isInteger(node.value)) return [];
  // A factor or an exponent 0 would remove a part of the formula.
  const mayVanish = !parent || !['multiply', 'divide', 'power'].includes(parent.kind);
  const near = [Q.add(node.value, Q.one), Q.sub(node.value, Q.one), Q.mul(node.value, rational(2))];
  const half = Q.div(node.value, rational(2));
  return [...near, ...(isInteger(half) ? [half] : [])]
    .filter((value: Rational) => value.s > 0 && (value.n > 0n || mayVanish))
    .map(number);
};

const shifts =
  (integers: readonly string[]): Editor =>
  (node, parent) => {
    const isCount = (part: Expression): boolean =>
      part.kind === 'variable' && integers.includes(part.name);
    const isMultiple =
      node.kind === 'multiply' && node.factors.length === 2 && isCount(node.factors[1]);
    if ((!isCount(node) && !isMultiple) || parent?.kind === 'add') return [];
    return [add([node, number(1)]), add([node, negate(number(1))])];
  };

const inversions: Editor = (node) =>
  node.kind === 'divide' ? [divide(node.divisor, node.dividend)] : [];

const OTHER_RELATIONS: Readonly<Partial<Record<Relation, readonly Relation[]>>> = {
  '<': ['<=', '>', '>='],
  '>': ['>=', '<', '<='],
  '<=': ['>='],
  '>=': ['<='],
};

export function withFactor(link: Comparison, factor: Expression): Change {
  const text = `a factor ${printExpression(factor)} on the right`;
  return { link: { ...link, right: multiply([factor, link.right]) }, text };
}

/** Any number can be moved until an inequality holds, so only its relation is changed. */
export function relationChanges(link: Comparison): Change[] {
  return (OTHER_RELATIONS[link.relation] ?? []).map((relation) => ({
    link: { ...link, relation },
    text: `${relation} in place of ${link.relation}`,
  }));
}

/** The changes of one side of an equation, the likelier first. `integers` may be off by one. */
export function* sideChanges(
  link: Comparison,
  side: 'left' | 'right',
  integers: readonly string[],
): Generator<Change> {
  for (const editor of [signs, terms, numbers, shifts(integers), inversions]) {
    for (const { tree, parts } of editsOf(link[side], editor)) {
      const [before, after] = parts.map((part) => printExpression(part));
      const text = `${after} in place of ${before} on the ${side}`;
      yield { link: { ...link, [side]: tree }, text };
    }
  }
}

export const signFactor = (count: string): Expression => power(negate(number(1)), variable(count));
