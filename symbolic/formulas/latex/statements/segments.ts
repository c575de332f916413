// Cuts a display at commas, wide spaces, words and the ends of rows.
import type { Choices } from '../choices.js';
import {
  hasScripts,
  holdsRelation,
  isRound,
  isSign,
  OPERATORS,
  RELATION_SIGNS,
  ROW_END,
  WIDE_GAP,
  type Item,
  type Items,
} from '../layout/item.js';

export interface Segment {
  readonly items: Item[];
  /** What sets it apart from the one before. A `keyword` such as "for" announces a condition. */
  readonly after: 'start' | 'comma' | 'space' | 'row' | 'keyword';
}

const KEYWORDS = ['for', 'if', 'when', 'whenever', 'where', 'with', 'provided', 'forall'];
const FILLERS = ['all', 'any', 'each', 'every', 'that', 'is', 'are', 'an', 'holds'];
/** Words that belong to the condition in which they stand. */
export const QUALITIES = ['odd', 'even', 'integer', 'integers', 'real'];

/** The least space before a condition, as in `x^n \; n \ge 1`. */
const MEDIUM_GAP = 5;

const isBreak = (item: Item | undefined): boolean => isSign(item, '&', ROW_END);
const isMark = (item: Item): boolean =>
  isSign(item, ',', ';', '.', ':', '\\forall') && !hasScripts(item);

/** Prose in one spelling, and conditions out of their brackets. */
function prepared(items: Items, choices: Choices): Items {
  return items.flatMap((item): Items => {
    if (isSign(item, '\\equiv')) {
      choices.assume('\\equiv is an equation', '\\equiv is a definition or a congruence', item);
      return [{ ...item, text: '=' }];
    }
    const word = item.text.toLowerCase();
    const isProse =
      item.kind === 'text' ||
      (item.kind === 'word' && [...KEYWORDS, ...QUALITIES, 'and', 'all'].includes(word));
    if (isProse && word === 'in') return [{ ...item, kind: 'sign', text: '\\in' }];
    if (isProse) return FILLERS.includes(word) ? [] : [{ ...item, kind: 'text', text: word }];
    const [content] = item.parts;
    const isAside =
      isRound(item) &&
      !hasScripts(item) &&
      (holdsRelation(content) || content.some(({ text }) => QUALITIES.includes(text)));
    return isAside ? [{ ...item, kind: 'sign', text: ';' }, ...prepared(content, choices)] : [item];
  });
}

/** Whether the items from `start` on, after a break, carry on the formula `current`. */
function continues(
  items: Items,
  start: number,
  current: Items,
  isNewRow: boolean,
  choices: Choices,
): boolean {
  const item = items[start];
  if (isSign(current.at(-1), ...OPERATORS)) return true;
  if (!isSign(item, ...OPERATORS)) return false;
  const end = items.findIndex(
    (later, at) =>
      at > start &&
      (isSign(later, ROW_END) || isMark(later) || later.kind === 'text' || later.gap >= WIDE_GAP),
  );
  const piece = items.slice(start, end < 0 ? undefined : end);
  if (!isSign(item, '-', '\\pm', '\\mp') || !holdsRelation(current) || !holdsRelation(piece))
    return true;
  if (!isNewRow || piece.some((part) => isSign(part, '&'))) return false;
  return choices.fork('row', item, 'end the row before it with a comma, or with the minus sign');
}

export function segmentsOf(formula: Items, choices: Choices): Segment[] {
  const [only] = formula.filter((item) => !isMark(item));
  const isArray =
    only?.text === 'matrix' &&
    holdsRelation(only.parts[0]) &&
    formula.filter((item) => !isMark(item)).length === 1;
  const items = prepared(isArray ? only.parts[0] : formula, choices);
  const segments: Segment[] = [];
  let after: Segment['after'] | undefined = 'start';
  let breaks: string[] = [];
  items.forEach((item, index) => {
    const current = segments.at(-1)?.items ?? [];
    if (isBreak(item) && !hasScripts(item)) breaks.push(item.text);
    else if (isSign(item, '\\forall') || (item.kind === 'text' && KEYWORDS.includes(item.text)))
      after = 'keyword';
    else if (isMark(item) || (item.kind === 'text' && item.text === 'and'))
      after ??= isSign(item, ',') ? 'comma' : 'space';
    else {
      const isNewRow = breaks.includes(ROW_END);
      // The next link of `a = b, \quad n = 0 \\ = c` does not continue `n = 0`, nor a second column.
      const hasColumns = segments.length > 1 && segments.at(-1)?.after !== 'row';
      if (isNewRow && hasColumns && isSign(item, ...RELATION_SIGNS, '+')) {
        const message =
          'this continues a row with a condition or a second formula, and is not read';
        throw choices.error('unsupported', message, item);
      }
      const isApart = breaks.length > 0 || item.gap >= WIDE_GAP;
      const isQuality = item.kind === 'text' && QUALITIES.includes(item.text);
      if (!after && isApart && !isQuality && !continues(items, index, current, isNewRow, choices))
        after = 'space';
      const looksLikeRange =
        !after &&
        item.gap >= MEDIUM_GAP &&
        holdsRelation(current) &&
        item.kind !== 'sign' &&
        !isSign(current.at(-1), ...OPERATORS) &&
        isSign(items[index + 1], ...RELATION_SIGNS.slice(1));
      if (
        looksLikeRange &&
        !choices.fork(
          'condition',
          item,
          'write a comma or \\quad before a condition, or \\cdot before a factor',
        )
      )
        after = 'space';
      if (after && after !== 'start' && after !== 'keyword')
        after = isNewRow ? 'row' : isApart ? 'space' : after;
      // A comma at the end of a row may stand before the next link of a chain.
      if (after && !(after === 'row' && isSign(item, ...RELATION_SIGNS)))
        segments.push({ items: [], after });
      segments[segments.length - 1].items.push(isApart ? { ...item, gap: WIDE_GAP } : item);
      [after, breaks] = [undefined, []];
    }
  });
  return segments;
}
