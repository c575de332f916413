import { LimitError } from '../../../base/errors.js';
import type { Choices } from '../choices.js';
import { LATEX_LIMITS } from '../lexer.js';
import { groupOf, pairBars } from './bars.js';
import { isSign, ROW_END, type Item, type Items } from './item.js';

/** The closing brackets that fit each opening one. Mixed pairs are intervals, and `.` is no bracket. */
const CLOSERS: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries({
    '(': [')', ']'],
    '[': [']', ')'],
    '\\{': ['\\}', '.'],
    '\\lfloor': ['\\rfloor'],
    '\\lceil': ['\\rceil'],
    '\\langle': ['\\rangle'],
    '|': ['|'],
    '\\|': ['\\|'],
    '.': ['|', ']', '.'],
    cases: ['cases'],
    matrix: ['matrix'],
    determinant: ['determinant'],
  }),
);
const OPENING = ['(', '[', '\\{', '\\lfloor', '\\lceil', '\\langle'];
const CLOSING = [')', ']', '\\}', '\\rfloor', '\\rceil', '\\rangle'];

/** A bracket that spans two rows is closed by `\right.` and opened again by `\left.`. */
function withoutBreaks(items: Items): Items {
  const isNull = (item: Item | undefined, side: Item['side']): boolean =>
    isSign(item, '.') && item?.side === side;
  const dropped = new Set<Item>();
  items.forEach((item, index) => {
    if (!isNull(item, 'close')) return;
    const next = items.findIndex((later, at) => at > index && later.kind !== 'sign');
    const between = items.slice(index + 1, next);
    const again = between.find((later) => isNull(later, 'open') && !dropped.has(later));
    if (again && between.some((later) => isSign(later, ROW_END))) dropped.add(item).add(again);
  });
  return items.filter((item) => !dropped.has(item));
}

/** Turns what stands between brackets or bars into groups. */
export function pairBrackets(items: Items, choices: Choices): Items {
  const outermost: Item[] = [];
  const stack: { opener: Item; content: Item[] }[] = [];
  const add = (item: Item): unknown => (stack.at(-1)?.content ?? outermost).push(item);
  for (const item of withoutBreaks(items)) {
    const side = item.kind === 'sign' ? item.side : undefined;
    const top = stack.at(-1);
    if (isSign(item, ...OPENING) || (side === 'open' && CLOSERS.has(item.text))) {
      if (stack.push({ opener: item, content: [] }) > LATEX_LIMITS.nesting) {
        const message = `the formula is nested deeper than the limit of ${LATEX_LIMITS.nesting} levels`;
        throw new LimitError(message, choices.placeOf(item));
      }
    } else if (!isSign(item, ...CLOSING) && side !== 'close') add(item);
    else if (top && CLOSERS.get(top.opener.text)?.includes(item.text)) {
      stack.pop();
      const { opener, content } = top;
      const isTable = /^[a-z]/.test(opener.text) || item.text === '.';
      const shown = isTable ? content : content.filter((part) => !isSign(part, '&', ROW_END));
      add(groupOf(opener, pairBars(shown, choices), item, choices));
    } else if (isSign(item, '|')) add(item);
    else throw choices.error('syntax', 'this closes a bracket that is not open', item);
  }
  const unclosed = stack.at(-1)?.opener;
  if (unclosed) throw choices.error('syntax', 'this bracket is not closed', unclosed);
  return pairBars(outermost, choices);
}
