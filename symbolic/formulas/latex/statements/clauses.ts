// Joins again the lists that commas have cut up, as in `m, n = 0, 1, \dots`.
import type { Scope } from '../grammar/scope.js';
import { holdsRelation, isSign, RELATION_SIGNS, type Items } from '../layout/item.js';
import { isName } from './conditions.js';
import type { Segment } from './segments.js';

/** A segment with the names and values around it that commas have cut off. */
export interface Clause extends Segment {
  readonly names: Items[];
  readonly values: Items[];
}

export function clausesOf(segments: readonly Segment[], isAllConditions: boolean): Clause[] {
  const clauses: Clause[] = [];
  let waiting: Segment[] = [];
  segments.forEach((segment, index) => {
    const { items, after } = segment;
    const last = clauses.at(-1);
    const isWhole = holdsRelation(items) || items.some(({ kind }) => kind === 'text');
    const isList =
      last &&
      isName(last.items.slice(0, 1)) &&
      isSign(last.items[1], '=') &&
      (index > 1 || last.after === 'keyword' || isAllConditions);
    const goesOn = segments[index + 1]?.after === 'comma';
    const isFinal = last?.values.length && isSign(last.values.at(-1)?.[0], '\\dots');
    if (!isWhole && isName(items) && goesOn && !(isFinal && after === 'comma'))
      waiting.push(segment);
    else if (!isWhole && isList && after === 'comma' && waiting.length === 0)
      last.values.push(items);
    else {
      clauses.push({
        items,
        after: waiting[0]?.after ?? after,
        names: waiting.map((one) => one.items),
        values: [],
      });
      waiting = [];
    }
  });
  return clauses;
}

/** `0 \le i, j \le n` bounds both variables on both sides. */
export function sharingBounds(scope: Scope, clauses: readonly Clause[]): Clause[] {
  const orderIn = ({ items }: Clause): number =>
    items.filter((item) => isSign(item, ...RELATION_SIGNS)).length === 1
      ? items.findIndex((item) => isSign(item, '<', '<='))
      : -1;
  const result = [...clauses];
  for (
    let index = scope.context.role === 'conditions' ? 0 : 1;
    index + 1 < result.length;
    index++
  ) {
    const [first, second] = [result[index], result[index + 1]];
    const [cut, next] = [orderIn(first), orderIn(second)];
    const fits =
      cut > 0 &&
      next === 1 &&
      second.after === 'comma' &&
      !isName(first.items.slice(0, cut)) &&
      isName(first.items.slice(cut + 1)) &&
      isName(second.items.slice(0, 1));
    if (
      !fits ||
      scope.choices.guess(
        'the bounds around a list hold for all of it',
        'each bound holds for its neighbour alone',
      ) === 1
    )
      continue;
    const all = [first.items.slice(cut + 1), ...second.names, second.items.slice(0, 1)];
    result.splice(
      index,
      2,
      ...all.map((name) => ({
        ...first,
        items: [...first.items.slice(0, cut + 1), ...name, ...second.items.slice(1)],
      })),
    );
  }
  return result;
}
