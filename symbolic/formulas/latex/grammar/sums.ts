// Sums, products and limits. Each acts on the rest of its term.
import { build, type Expression } from '../../../expression/syntax.js';
import {
  hasScripts,
  isSign,
  onlyItem,
  splitAt,
  type Cursor,
  type Item,
  type Items,
} from '../layout/item.js';
import { COUNTING_LETTERS, type Scope } from './scope.js';
import { variableOf } from './names.js';

interface Run {
  readonly index: Expression;
  readonly from: Expression;
  readonly to: Expression;
}

/** The end of a sum, an integral or a limit, which may be infinite. */
export function endOf(scope: Scope, items: Items, owner: Item): Expression {
  const signs = isSign(items[0], '+', '-') ? 1 : 0;
  if (!isSign(onlyItem(items.slice(signs)), '\\infty')) return scope.expression(items, owner);
  const infinity = scope.call('infinity', items[signs]);
  return isSign(items[0], '-') ? build.negate(infinity) : infinity;
}

function rangeError(scope: Scope, owner: Item): Error {
  const message = `${owner.text} is read only with the range of each index, as in _{k=0}^n or _{0 \\le k < n}`;
  return scope.choices.error('unsupported', message, owner);
}

function indexOf(scope: Scope, items: Items, owner: Item): Expression {
  const [item] = items;
  if (
    items.length === 1 &&
    (item.kind === 'letter' || item.kind === 'word') &&
    !item.sup &&
    item.primes === 0
  )
    return variableOf(scope, item);
  throw rangeError(scope, owner);
}

const shifted = (node: Expression, by: number): Expression =>
  node.kind === 'call' && node.name === 'infinity'
    ? node
    : build.add([node, by < 0 ? build.negate(build.number(-by)) : build.number(by)]);

/** The indices under a sum, the outermost first. */
function runsOf(scope: Scope, item: Item): Run[] {
  const sub = item.sub ?? [];
  const relations = sub
    .filter((part) => isSign(part, '=', '<', '<=', '>', '>='))
    .map(({ text }) => text);
  const parts = splitAt(sub, '=', '<', '<=', '>', '>=');
  const indicesIn = (part: Items): Expression[] =>
    splitAt(part, ',').map((one) => indexOf(scope, one, item));
  const end = (part: Items): Expression => endOf(scope, part, item);
  if (relations.join() === '=' && item.sup) {
    const upper = splitAt(item.sup, '=');
    const repeats = upper.length === 2 && onlyItem(upper[0])?.text === onlyItem(parts[0])?.text;
    const [from, to] = [end(parts[1]), end(repeats ? upper[1] : item.sup)];
    return indicesIn(parts[0]).map((index) => ({ index, from, to }));
  }
  if (!item.sup && /^>=?$/.test(relations.join())) {
    const from = shifted(end(parts[1]), Number(relations[0] === '>'));
    return indicesIn(parts[0]).map((index) => ({ index, from, to: scope.call('infinity', item) }));
  }
  if (item.sup || relations.length < 2 || !relations.every((relation) => relation.startsWith('<')))
    throw rangeError(scope, item);
  // In 0 ≤ i < j ≤ n each index runs up to the next, and starts as far up as the chain forces it.
  const runs: Run[] = [];
  const [lowest, top] = [end(parts[0]), end(parts[parts.length - 1])];
  for (let position = parts.length - 2; position > 0; position--) {
    const strict = relations.slice(0, position).filter((relation) => relation === '<').length;
    const to = shifted(runs.at(-1)?.index ?? top, -Number(relations[position] === '<'));
    const indices =
      parts.length === 3 ? indicesIn(parts[1]) : [indexOf(scope, parts[position], item)];
    runs.push(...indices.map((index) => ({ index, from: shifted(lowest, strict), to })));
  }
  return runs;
}

/** The rest of the term, or of the whole sum if its later terms hold the variable too. */
function operandOf(
  scope: Scope,
  item: Item,
  variables: readonly Expression[],
  cursor: Cursor,
): Expression {
  for (const variable of variables) {
    if (variable.kind === 'variable') scope.reaching.push({ name: variable.name, item });
  }
  return scope.binding(variables, false, () => {
    if (scope.choices.isTurned('reach', item)) return scope.sum(cursor);
    const dividesBySum = (): boolean =>
      isSign(cursor.peek(), '/') && isSign(cursor.peek(1), '\\sum', '\\prod', '\\int');
    const factors = scope.factors(cursor, dividesBySum);
    // A factor without the index changes its value by standing inside a product.
    const kept = factors.findLastIndex(
      ({ node }) => !node || variables.some((variable) => scope.mayDependOn(node, variable)),
    );
    const outside = item.text === '\\prod' ? factors[Math.max(kept, 0) + 1] : undefined;
    const advice = 'put brackets around all that \\prod acts on';
    if (
      !outside ||
      (!isSign(outside.item, '\\prod', '\\sum', '\\int') &&
        scope.choices.fork('factor', item, advice))
    )
      return scope.product(factors);
    cursor.position = outside.start;
    return scope.product(factors.slice(0, factors.indexOf(outside)));
  });
}

export function readSum(scope: Scope, item: Item, cursor: Cursor): Expression {
  if (item.primes > 0)
    throw scope.choices.error('unsupported', 'a sum with a prime is not read', item);
  const runs = runsOf(scope, item);
  const name = item.text === '\\sum' ? 'sum' : 'product';
  return runs.reduceRight(
    (body, { index, from, to }) => scope.call(name, item, body, index, from, to),
    operandOf(
      scope,
      item,
      runs.map(({ index }) => index),
      cursor,
    ),
  );
}

export function readLimit(scope: Scope, item: Item, cursor: Cursor): Expression {
  const parts = splitAt(item.sub ?? [], '\\to');
  const isOneSided =
    parts[1]?.some((part) => isSign(onlyItem(part.sup ?? part.sub), '+', '-')) ||
    /[+-] ?0?$/.test(
      parts[1]
        ?.slice(1)
        .map(({ text }) => text)
        .join(''),
    );
  if (parts.length !== 2 || isOneSided || hasScripts({ ...item, sub: undefined }))
    throw scope.choices.error(
      'unsupported',
      'a limit is read only from both sides, as in \\lim_{x \\to 0}',
      item,
    );
  const variable = indexOf(scope, parts[0], item);
  const { text: name } = parts[0][0];
  if (COUNTING_LETTERS.includes(name))
    scope.choices.assume(
      `the limit is over all real ${name}`,
      `it is over the integers ${name} alone`,
      item,
    );
  return scope.call(
    'limit',
    item,
    operandOf(scope, item, [variable], cursor),
    variable,
    endOf(scope, parts[1], item),
  );
}
