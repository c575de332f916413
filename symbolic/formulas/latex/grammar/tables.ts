// Cases and matrices.
import { printExpression } from '../../../expression/print.js';
import { build, type Expression } from '../../../expression/syntax.js';
import { LIST } from '../../../expression/tensors/nodes.js';
import {
  isSign,
  RELATION_SIGNS,
  ROW_END,
  splitAt,
  WIDE_GAP,
  type Item,
  type Items,
} from '../layout/item.js';
import type { Scope } from './scope.js';

const OPPOSITES = ['!= =', '< >=', '<= >'];
const FILLERS = ['if', 'for', 'when', 'is'];

function rowsOf(items: Items): Item[][] {
  return splitAt(items, ROW_END).filter((row) => row.length > 0);
}

/** A matrix. One column is a vector. */
export function readMatrix(scope: Scope, group: Item): Expression {
  const rows = rowsOf(group.parts[0]).map((row) =>
    splitAt(row, '&').map((cell) => scope.expression(cell, group)),
  );
  if (rows.length === 0 || rows.some((row) => row.length !== rows[0].length))
    throw scope.choices.error(
      'syntax',
      'the rows of this matrix differ in length, or are missing',
      group,
    );
  const isVector = rows[0].length === 1 && group.text === 'matrix';
  return scope.call(
    LIST,
    group,
    ...rows.map((row) => (isVector ? row[0] : build.call(LIST, ...row))),
  );
}

/** The comparisons that make up `0 < x \le 1`, `x \in [0, 1)` or `n even`. */
function comparisonsIn(scope: Scope, items: Items, owner: Item): Expression[] {
  const read = (part: Items): Expression => scope.expression(part, items[0] ?? owner);
  const parity = items.find(
    ({ kind, text }) => kind !== 'letter' && (text === 'odd' || text === 'even'),
  );
  if (parity && (parity === items[0] || parity === items.at(-1))) {
    const remainder = scope.call(
      'mod',
      parity,
      read(items.filter((item) => item !== parity)),
      build.number(2),
    );
    return [build.call(parity.text === 'even' ? '=' : '!=', remainder, build.number(0))];
  }
  const interval = items.at(-1);
  if (isSign(items.at(-2), '\\in') && interval?.kind === 'group' && '(['.includes(interval.text)) {
    const [x, ends] = [read(items.slice(0, -2)), splitAt(interval.parts[0], ',').map(read)];
    if (ends.length === 2)
      return [
        build.call(interval.text === '(' ? '<' : '<=', ends[0], x),
        build.call(interval.close === ')' ? '<' : '<=', x, ends[1]),
      ];
  }
  const relations = items.filter((item) => isSign(item, ...RELATION_SIGNS));
  if (relations.length === 0)
    throw scope.choices.error(
      'unsupported',
      'the condition of this case is not read',
      items[0] ?? owner,
    );
  const sides = splitAt(items, ...RELATION_SIGNS).map(read);
  return relations.map(({ text }, index) => build.call(text, sides[index], sides[index + 1]));
}

/** The alternatives of a condition, each a list of comparisons that must all hold. */
function conditionOf(scope: Scope, items: Items, owner: Item): Expression[][] {
  const asSigns = items.map((item): Item =>
    item.kind !== 'letter' && ['and', 'or'].includes(item.text) ? { ...item, kind: 'sign' } : item,
  );
  return splitAt(asSigns, 'or').map((alternative) =>
    splitAt(alternative, 'and', ',')
      .filter((part, index) => index === 0 || part.length > 0)
      .flatMap((part) => comparisonsIn(scope, part, owner)),
  );
}

function areOpposite(conditions: Expression[][][]): boolean {
  const comparisons = conditions.flat(2);
  if (conditions.length !== 2 || comparisons.length !== 2) return false;
  const [first, second] = comparisons.map((node) => ('args' in node ? node : undefined));
  const sides = [first, second].map((node) => node?.args.map((arg) => printExpression(arg)).join());
  return sides[0] === sides[1] && OPPOSITES.includes([first?.name, second?.name].sort().join(' '));
}

export function readCases(scope: Scope, group: Item, content: Items): Expression {
  const isPunctuation = (item: Item | undefined): boolean => isSign(item, ',', '.', ';', ':', '&');
  const trimmed = (items: Items): Items =>
    items.slice(
      Math.max(
        0,
        items.findIndex((item) => !isPunctuation(item)),
      ),
      items.findLastIndex((item) => !isPunctuation(item)) + 1,
    );
  const cases = rowsOf(content).map((given) => {
    const row = trimmed(given);
    const cut = row.findIndex(
      (item, index) =>
        index > 0 && (isSign(item, '&', ',') || item.kind === 'text' || item.gap >= WIDE_GAP),
    );
    if (cut < 0) throw scope.choices.error('unsupported', 'this case has no condition', given[0]);
    const words = trimmed(
      row
        .slice(cut)
        .filter(
          (item) => !isSign(item, '&') && (item.kind === 'letter' || !FILLERS.includes(item.text)),
        ),
    );
    const isRest = words.length === 1 && /^(otherwise|else|elsewhere)$/i.test(words[0].text);
    return {
      value: scope.expression(row.slice(0, cut), group),
      condition: isRest ? [] : conditionOf(scope, words, group),
    };
  });
  const last = cases.at(-1);
  if (
    !last ||
    cases.length < 2 ||
    cases.slice(0, -1).some(({ condition }) => condition.length === 0)
  )
    throw scope.choices.error(
      'unsupported',
      'cases need two rows or more, and "otherwise" only in the last',
      group,
    );
  if (last.condition.length > 0 && !areOpposite(cases.map(({ condition }) => condition)))
    scope.choices.guess('the last of the cases holds wherever no other does');
  return cases
    .slice(0, -1)
    .reduceRight(
      (otherwise, { value, condition }) =>
        condition.reduceRight(
          (next, all) =>
            all.reduceRight(
              (inner, comparison) => scope.call('if', group, comparison, inner, next),
              value,
            ),
          otherwise,
        ),
      last.value,
    );
}
