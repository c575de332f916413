// A bar looks the same on both sides, so every way to pair the bars of a list is weighed.
import type { Choices } from '../choices.js';
import {
  ADDING_SIGNS,
  hasScripts,
  holdsRelation,
  isSign,
  OPERATORS,
  RELATION_SIGNS,
  type Item,
  type Items,
} from './item.js';

/** A bar that stands `alone` is that of a substitution, as in f|_{x=0}. */
type Role = 'open' | 'close' | 'alone';

const MOST_STEPS = 20_000;

const isBar = (item: Item | undefined): boolean => isSign(item, '|', '\\|');

/** The group between two brackets, with the scripts of the second. */
export function groupOf(opener: Item, content: Items, closer: Item, choices: Choices): Item {
  if (hasScripts(opener))
    throw choices.error('syntax', 'an opening bracket takes no script', opener);
  const { text, offset, gap, isTight, side, isFenced } = opener;
  const { sub, sup, primes } = closer;
  return {
    kind: 'group',
    text,
    offset,
    gap,
    isTight,
    sub,
    sup,
    primes,
    parts: [content],
    close: closer.text,
    side,
    isFenced,
  };
}

/** The ways to pair the bars that strain the eye least. */
function bestPairings(items: Items): Role[][] {
  const bars = items.flatMap((item, index) => (isBar(item) ? [index] : []));
  let best: Role[][] = [];
  let [least, steps] = [Infinity, 0];
  const extend = (roles: Role[], open: number[], strain: number): void => {
    if (strain > least || ++steps > MOST_STEPS) return;
    if (roles.length === bars.length) {
      if (open.length === 0) [best, least] = [strain < least ? [roles] : [...best, roles], strain];
      return;
    }
    const at = bars[roles.length];
    const [before, bar, after] = [items[at - 1] as Item | undefined, items[at], items[at + 1]];
    const followsValue = isBar(before)
      ? roles.at(-1) !== 'open'
      : before !== undefined && !isSign(before, ...OPERATORS, ',');
    const partner = open.at(-1);
    if (partner !== undefined && holdsRelation(items.slice(partner, at))) return;
    const substitutes = bar.sub?.some((item) => isSign(item, ...RELATION_SIGNS));
    if (followsValue && !substitutes && partner !== undefined && items[partner].text === bar.text)
      extend([...roles, 'close'], open.slice(0, -1), strain);
    if (followsValue && bar.sub && bar.text === '|') extend([...roles, 'alone'], open, strain + 1);
    // In |x| - 2|y| nobody sees |-2|.
    const looksClosed = followsValue && isSign(after, ...ADDING_SIGNS);
    if (!hasScripts(bar) && bar.side !== 'close')
      extend([...roles, 'open'], [...open, at], strain + Number(looksClosed));
  };
  if (bars.length < 1000) extend([], [], 0);
  return steps > MOST_STEPS ? [] : best;
}

export function pairBars(items: Items, choices: Choices): Items {
  const first = items.find(isBar);
  if (!first) return items;
  const pairings = bestPairings(items);
  const advice = 'write \\lvert and \\rvert, or \\left| and \\right|';
  if (pairings.length === 0)
    throw choices.error('syntax', `these bars do not pair up; ${advice}`, first);
  const roles = [...pairings[Number(pairings.length > 1 && choices.fork('bars', first, advice))]];
  const stack: Item[][] = [[]];
  for (const item of items) {
    const role = isBar(item) ? roles.shift() : undefined;
    if (role === 'open') stack.push([item]);
    else if (role === 'close') {
      const [opener, ...content] = stack.pop() as Item[];
      stack[stack.length - 1].push(groupOf(opener, content, item, choices));
    } else stack[stack.length - 1].push(item);
  }
  return stack[0];
}
