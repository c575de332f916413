/** One thing that a reader of the typeset formula sees, with its subscript and superscript. */
export interface Item {
  /**
   * A `word` is a name of several letters, and `text` one word of prose. A `command` is a fraction,
   * a binomial coefficient or a root. A `group` stands between brackets or bars.
   */
  readonly kind: 'letter' | 'number' | 'word' | 'text' | 'sign' | 'command' | 'group';
  /** In one spelling for all that look alike. For a group, its opening bracket. */
  readonly text: string;
  readonly offset: number;
  /** The arguments of a command, or the one content of a group. */
  readonly parts: readonly Items[];
  /** The width of the explicit space before it, in eighteenths of a `\quad`. */
  readonly gap: number;
  /** Nothing at all stands before it in the source, not even a blank. */
  readonly isTight: boolean;
  readonly primes: number;
  readonly sub?: Items;
  readonly sup?: Items;
  readonly font?: 'upright' | 'italic' | 'bold' | 'operator';
  /** It stands alone between braces, as in `{x}_{1}`. */
  readonly isBraced?: boolean;
  /** A matrix that brings its own brackets. */
  readonly isFenced?: boolean;
  /** The closing bracket of a group. */
  readonly close?: string;
  /** The side of a bar or bracket, if the source tells it. A group keeps that of its opener. */
  readonly side?: 'open' | 'close';
  /** It comes from `\left`, `\right` or an environment, and so limits the reach of `\over`. */
  readonly isScope?: boolean;
}

export type Items = readonly Item[];

export const RELATION_SIGNS: readonly string[] = ['=', '!=', '<', '<=', '>', '>='];
export const ADDING_SIGNS: readonly string[] = ['+', '-', '\\pm', '\\mp'];
export const MULTIPLYING_SIGNS: readonly string[] = ['\\cdot', '\\times', '/', '\\bmod'];
/** Signs that need something on their right. */
export const OPERATORS = [
  ...RELATION_SIGNS,
  ':=',
  '=:',
  '\\in',
  ...ADDING_SIGNS,
  ...MULTIPLYING_SIGNS,
];
export const DOTS = '\\dots';
export const ROW_END = '\\\\';

/** The least gap that sets two formulas apart. */
export const WIDE_GAP = 10;

export function itemOf(
  kind: Item['kind'],
  text: string,
  offset: number,
  parts: Items[] = [],
): Item {
  return { kind, text, offset, parts, gap: 0, isTight: false, primes: 0 };
}

export function isSign(item: Item | undefined, ...signs: readonly string[]): boolean {
  return item?.kind === 'sign' && signs.includes(item.text);
}

export function isLetter(item: Item | undefined, ...letters: readonly string[]): boolean {
  return item?.kind === 'letter' && (letters.length === 0 || letters.includes(item.text));
}

export function isRound(item: Item | undefined): boolean {
  return item?.kind === 'group' && item.text === '(' && item.close === ')';
}

export function hasScripts({ sub, sup, primes }: Item): boolean {
  return sub !== undefined || sup !== undefined || primes > 0;
}

/** Whether a plus or minus joins two of these items. */
export function isSum(items: Items): boolean {
  return items.slice(1).some((item) => isSign(item, ...ADDING_SIGNS));
}

export function holdsRelation(items: Items): boolean {
  return items.some((item) => isSign(item, ...RELATION_SIGNS, ':=', '=:', '\\in'));
}

/** The one item of a list, if it has no scripts. */
export function onlyItem(items: Items | undefined): Item | undefined {
  return items?.length === 1 && !hasScripts(items[0]) ? items[0] : undefined;
}

export function splitAt(items: Items, ...signs: readonly string[]): Item[][] {
  const parts: Item[][] = [[]];
  for (const item of items) {
    if (isSign(item, ...signs) && !hasScripts(item)) parts.push([]);
    else parts[parts.length - 1].push(item);
  }
  return parts;
}

/** The items with all that stands in them and in their scripts. */
export function allItems(items: Items): Item[] {
  return items.flatMap((item) => [
    item,
    ...[...item.parts, item.sub ?? [], item.sup ?? []].flatMap(allItems),
  ]);
}

/** Reads a list of items one after another. */
export class Cursor {
  position = 0;

  /** `owner` gives the place for an error if the list is empty. */
  constructor(
    readonly items: Items,
    readonly owner: { readonly offset: number },
  ) {}

  peek(ahead = 0): Item | undefined {
    return this.items[this.position + ahead];
  }

  next(): Item {
    return this.items[this.position++];
  }

  accept(...signs: readonly string[]): Item | undefined {
    const item = this.peek();
    return item && isSign(item, ...signs) && !hasScripts(item) ? this.next() : undefined;
  }

  rest(): Items {
    return this.items.slice(this.position);
  }
}
