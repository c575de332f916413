// The rule behind `1 + 3 + \dots + (2n - 1)`. Some part of the last member must be the index, so each
// part is tried in turn, and kept if it gives the other members exactly.
import { InputError } from '../../../base/errors.js';
import { checkpoint } from '../../../base/limits.js';
import { simplify } from '../../../expression/evaluate.js';
import { printExpression } from '../../../expression/print.js';
import { build, children, mapChildren, type Expression } from '../../../expression/syntax.js';
import {
  findNode,
  freeVariables,
  isBinder,
  substituteVariables,
} from '../../../expression/variables.js';
import { COUNTING_LETTERS } from './scope.js';

export interface Pattern {
  /** The general member, in the index. */
  readonly member: Expression;
  readonly from: Expression;
  readonly to: Expression;
  /** How many of the members before and after the dots it covers. */
  readonly leading: number;
  readonly trailing: number;
}

/** Members with more parts, or further from the dots, are not looked at. */
const MOST_PARTS = 40;
const MOST_MEMBERS = 8;

const { number, subtract } = build;
const show = (node: Expression): string => printExpression(node);
const partsOf = (node: Expression): Expression[] => [node, ...children(node).flatMap(partsOf)];
const plus = (node: Expression, by: number): Expression => build.add([node, number(by)]);

/** The normal form, in which a call of a definition is a variable of its own. */
function normal(node: Expression): Expression | undefined {
  const opaque = (part: Expression): Expression =>
    part.kind === 'call' && (part.isDefinition || findNode(part, isBinder))
      ? build.variable(`${part.name}(${part.args.map((arg) => show(normal(arg) ?? arg)).join()})`)
      : mapChildren(part, opaque);
  try {
    return simplify(opaque(node)).expression;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    checkpoint();
    return undefined;
  }
}

function areEqual(a: Expression, b: Expression): boolean {
  if (show(a) === show(b)) return true;
  const difference = normal(subtract(a, b));
  return difference !== undefined && show(difference) === '0';
}

/** Each way to see `last` as a general member at some value of the index. */
function generalisations(
  last: Expression,
  index: Expression,
): { member: Expression; value: Expression }[] {
  const parts = partsOf(last);
  const replaced = (isIndex: (part: Expression) => boolean): Expression => {
    const visit = (part: Expression): Expression =>
      isIndex(part) ? index : mapChildren(part, visit);
    return visit(last);
  };
  const all =
    parts.length > MOST_PARTS
      ? []
      : parts.flatMap((value) => [
          { value, member: replaced((part) => show(part) === show(value)) },
          { value, member: replaced((part) => part === value) },
        ]);
  return [...new Map(all.map((one) => [show(one.member), one])).values()];
}

const isWhole = (node: Expression): boolean =>
  !/[/^]|pi|\w\(/.test(show(node)) &&
  freeVariables(node).every((name) => COUNTING_LETTERS.includes(name));

/** Whether a run of this length could hold the members that are shown. */
function isLongEnough(length: Expression, shown: number): boolean {
  const names = freeVariables(length);
  return (names.length > 0 ? names : ['']).some((large) => {
    const value = normal(
      substituteVariables(
        length,
        Object.fromEntries(names.map((name) => [name, number(name === large ? 720 : 1)])),
      ),
    );
    return (
      value?.kind === 'number' &&
      value.value.d === 1n &&
      value.value.s * value.value.n >= BigInt(shown)
    );
  });
}

interface Candidate extends Pattern {
  /** The members as they are written rank a candidate, before the direction of its index does. */
  readonly rank: number;
  /** The number of members and the first that is not shown, which tell two patterns apart. */
  readonly marks: readonly Expression[];
}

function candidatesFor(
  before: readonly Expression[],
  after: readonly Expression[],
  index: Expression,
): Candidate[] {
  const nearest = before[before.length - 1];
  const small = Array.from({ length: before.length + 4 }, (_, value) => number(value - 1));
  const starts = [
    ...new Map(
      [...partsOf(nearest).slice(0, MOST_PARTS), ...small].map((node) => [show(node), node]),
    ).values(),
  ];
  return generalisations(after[0], index).flatMap(({ member, value }) => {
    const at = (point: Expression): Expression =>
      substituteVariables(member, { [show(index)]: point });
    const matching = (members: readonly Expression[], origin: Expression, step: number): number => {
      const miss = members.findIndex(
        (one, position) => !areEqual(one, at(plus(origin, step * position))),
      );
      return miss < 0 ? members.length : miss;
    };
    return starts
      .filter((start) => areEqual(nearest, at(start)))
      .flatMap((start) =>
        [1, -1].flatMap((step): Candidate[] => {
          const [leading, trailing] = [
            matching(before.toReversed(), start, -step),
            matching(after, value, step),
          ];
          const isAlike = show(at(start)) === show(nearest) && member !== index;
          const neighbour = before[before.length - 1 - leading] as Expression | undefined;
          // 1 + 3 + ⋯ + n is not 1 + (3 + 4 + ⋯ + n).
          const skips =
            neighbour &&
            [1, 2, 3].some((more) =>
              areEqual(neighbour, at(plus(start, -step * (leading + more)))),
            );
          const isForeign =
            neighbour &&
            (skips ||
              (leading === 1 && !isAlike) ||
              (neighbour.kind === 'number' && nearest.kind === 'number'));
          const ends = [plus(start, -step * (leading - 1)), plus(value, step * (trailing - 1))];
          const [from, to] = (step > 0 ? ends : ends.reverse()).map((end) => normal(end) ?? end);
          const length = plus(subtract(to, from), 1);
          if (isForeign || !isLongEnough(length, leading + trailing)) return [];
          const rank = 4 * (leading + trailing) + 2 * Number(isAlike) + Number(step > 0);
          const marks = [length, at(plus(start, step))];
          if (isWhole(from)) return [{ member, from, to, leading, trailing, rank, marks }];
          // In x(x + 1) ⋯ (x + n - 1) the index counts from 0, since x need not be an integer.
          const [shifted, last] = [at(build.add([from, index])), subtract(to, from)];
          return [
            {
              member: shifted,
              from: number(0),
              to: normal(last) ?? last,
              leading,
              trailing,
              rank,
              marks,
            },
          ];
        }),
      );
  });
}

/** The different patterns that fit best. An endless one must fit three members or more, and all. */
export function findPatterns(
  before: readonly Expression[],
  after: readonly Expression[],
  index: Expression,
  isEndless: boolean,
): Pattern[] {
  if (before.length < (isEndless ? 3 : 1) || (after.length === 0 && !isEndless)) return [];
  const candidates = isEndless
    ? candidatesFor(before.slice(0, -1), before.slice(-1), index)
        .filter(
          ({ leading, marks, rank }) =>
            leading === before.length - 1 &&
            rank % 2 === 1 &&
            areEqual(marks[0], number(before.length)),
        )
        .map((one) => ({
          ...one,
          leading: before.length,
          trailing: 0,
          to: build.call('infinity'),
          marks: [substituteVariables(one.member, { [show(index)]: plus(one.to, 1) })],
        }))
    : candidatesFor(before.slice(-MOST_MEMBERS), after.slice(0, MOST_MEMBERS), index);
  const best = candidates.filter(({ rank }) => candidates.every((other) => other.rank <= rank));
  // Of the spellings of one pattern, that with the shortest member is the plainest.
  best.sort((a, b) => show(a.member).length - show(b.member).length);
  const agree = (a: Candidate, b: Candidate): boolean =>
    a.marks.every((mark, at) => areEqual(mark, b.marks[at]));
  return best.filter(
    (one, position) => !best.slice(0, position).some((other) => agree(one, other)),
  );
}
