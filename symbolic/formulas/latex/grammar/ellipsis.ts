// Dots in a sum or a product.
import { printExpression } from '../../../expression/print.js';
import { build, type Expression } from '../../../expression/syntax.js';
import { isSign, type Item } from '../layout/item.js';
import { findPatterns, type Pattern } from './pattern.js';
import type { Factor, Scope } from './scope.js';

type Member = Expression | undefined;

const isGiven = (member: Member): member is Expression => member !== undefined;

/** The members with their dots written as one sum or product, or nothing if no pattern fits. */
function filled(
  scope: Scope,
  name: 'sum' | 'product',
  members: readonly Member[],
  at: Item,
): Expression[] | undefined {
  const gap = members.indexOf(undefined);
  const nextGap = members.indexOf(undefined, gap + 1);
  const before = members.slice(0, gap).filter(isGiven);
  const after = members.slice(gap + 1, nextGap < 0 ? undefined : nextGap).filter(isGiven);
  const index = scope.freshVariable('kjml', members.filter(isGiven));
  const isEndless = gap === members.length - 1;
  const patterns =
    isEndless && name === 'product' ? [] : findPatterns(before, after, index, isEndless);
  if (patterns.length === 0) return undefined;
  const written = ({ member, from, to }: Pattern): Expression =>
    scope.call(name, at, member, index, from, to);
  const advice = `write one more of the first members, or \\${name === 'sum' ? 'sum' : 'prod'}`;
  const pattern = patterns[Number(patterns.length > 1 && scope.choices.fork('dots', at, advice))];
  const meaning = `the dots stand for ${printExpression(written(pattern))}`;
  if (isEndless) scope.choices.assume(meaning, 'the dots stand for other terms', at);
  else scope.choices.guess(meaning);
  const result = [
    ...before.slice(0, before.length - pattern.leading),
    written(pattern),
    ...members.slice(gap + 1 + pattern.trailing),
  ];
  return result.every(isGiven) ? result : filled(scope, name, result, at);
}

function noPattern(scope: Scope, at: Item): Error {
  return scope.choices.error(
    'unsupported',
    'the dots follow no evident pattern; write \\sum or \\prod',
    at,
  );
}

/** The terms of a sum, among which dots are `undefined`. */
export function fillSum(scope: Scope, terms: readonly Member[], at: Item): readonly Expression[] {
  const result = terms.every(isGiven) ? terms : filled(scope, 'sum', terms, at);
  if (!result) throw noPattern(scope, at);
  return result;
}

export function fillProduct(scope: Scope, factors: readonly Factor[]): readonly Factor[] {
  const dots = factors.find(({ node }) => !node);
  if (!dots) return factors;
  const slash = factors.findIndex(({ joint }) => isSign(joint, '/', '\\bmod'));
  const [run, rest] = slash < 0 ? [factors, []] : [factors.slice(0, slash), factors.slice(slash)];
  if (rest.some(({ node }) => !node)) throw noPattern(scope, dots.item);
  // In 2 · 4 ⋯ 2n, a number and the factor beside it make one member.
  const members: Member[] = [];
  run.forEach(({ node, joint }, position) => {
    const last = members.at(-1);
    const isCoefficient = last?.kind === 'number' && position > run.indexOf(dots);
    if (node && isCoefficient && !joint) members.splice(-1, 1, build.multiply([last, node]));
    else members.push(node);
  });
  const result = filled(scope, 'product', members, dots.item);
  if (!result) throw noPattern(scope, dots.item);
  return [...result.map((node) => ({ node, item: dots.item, start: dots.start })), ...rest];
}
