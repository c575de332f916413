import type { Choices } from '../choices.js';
import { pairBrackets } from './brackets.js';
import {
  hasScripts,
  holdsRelation,
  isLetter,
  isRound,
  isSign,
  isSum,
  itemOf,
  OPERATORS,
  RELATION_SIGNS,
  ROW_END,
  type Item,
  type Items,
} from './item.js';

interface Position {
  readonly offset: number;
}

/** Two signs that are one if they stand side by side. */
const LIGATURES = [':=', '=:', '<=', '>='];

const INFIX = new Map([
  ['\\over', '\\frac'],
  ['\\choose', '\\binom'],
]);

/** Collects the items of one group of braces from left to right. */
export class Row {
  private items: Item[] = [];
  private gap = 0;
  private isTight = false;

  constructor(
    private readonly choices: Choices,
    private readonly isName: (letters: string) => boolean,
  ) {}

  space(width: number): void {
    this.gap += width;
    this.isTight = false;
  }

  add(item: Item): void {
    const last = this.items.at(-1);
    const joined = last?.kind === 'sign' && item.kind === 'sign' ? last.text + item.text : '';
    const before = this.items.findLast((known) => !isSign(known, '&', ROW_END));
    // Some authors repeat the sign at which they break a line.
    const isRepeated =
      isSign(item, ...OPERATORS) &&
      isSign(before, item.text) &&
      isSign(
        this.items.findLast((known) => !isSign(known, '&')),
        ROW_END,
      );
    if (last && LIGATURES.includes(joined)) this.items.splice(-1, 1, { ...last, text: joined });
    else if (!isRepeated)
      this.items.push({ ...item, gap: this.gap + item.gap, isTight: this.isTight || item.isTight });
    [this.gap, this.isTight] = [0, true];
  }

  /** Braces stay as a group until it is known whether they hide anything. */
  addBraced(items: Items, at: Position): void {
    if (items.length === 1) this.add({ ...items[0], isBraced: true });
    else this.add(itemOf('group', '{', at.offset, [items]));
  }

  addPrimes(count: number, at: Position): void {
    const last = this.items.at(-1);
    // In P^{(a)}{}' the empty braces only carry the prime.
    if (last?.text === '{' && last.parts[0].length === 0 && this.items.length > 1) this.items.pop();
    const base = this.takeBase(({ sup }) => sup !== undefined && !isRound(sup[0]), at);
    this.items.push({ ...base, primes: base.primes + count });
  }

  addScript(position: 'sub' | 'sup', script: Items, at: Position): void {
    // In {x^2}_1 the power is taken first.
    const clashes = (base: Item): boolean => base[position] !== undefined;
    const base = this.takeBase(clashes, at);
    if (clashes(base))
      throw this.choices.error('syntax', 'this is a double script; add brackets', at);
    this.items.push({ ...base, [position]: script });
    this.gap = 0;
  }

  /** The item that a script belongs to. In `{x^2}^3` that is a group around x^2. */
  private takeBase(clashes: (base: Item) => boolean, at: Position): Item {
    const base = this.items.pop();
    if (!base) throw this.choices.error('syntax', 'this script or prime stands on nothing', at);
    if (!base.isBraced || !clashes(base) || base.kind === 'sign') return base;
    return { ...itemOf('group', '{', base.offset, [[base]]), close: '}', gap: base.gap };
  }

  finish(): Items {
    this.items = this.items.flatMap((item, index) =>
      item.kind === 'group' && item.text === '{' && !item.close ? this.unbraced(item, index) : item,
    );
    for (let at = 0; at < this.items.length; at++) {
      if (isSign(this.items[at], ...INFIX.keys())) at = this.applyInfix(at);
    }
    return this.withNames();
  }

  /** Braces around a sum look like brackets in the source, and like nothing in print. */
  private unbraced(group: Item, index: number): Items {
    const [content] = group.parts;
    const [before, after] = [this.items[index - 1], this.items[index + 1]] as (Item | undefined)[];
    const endsTerm = (item: Item | undefined, ...signs: string[]): boolean =>
      !item ||
      item.kind === 'text' ||
      isSign(item, ...RELATION_SIGNS, '+', ',', '&', ROW_END, ...signs);
    const isInside = !endsTerm(before, '(', '[', ':=') || !endsTerm(after, '-', ')', ']', '.');
    const paired = (): Items => pairBrackets(content, this.choices);
    const isBalanced = content.filter(opens).length === content.filter(closes).length;
    const isIntegrand = isSign(before, '\\int') && isLetter(content.at(-2), 'd');
    const matters =
      isBalanced &&
      !holdsRelation(content) &&
      !isIntegrand &&
      (hasScripts(group) || isSign(after, '!') ? paired().length > 1 : isInside && isSum(paired()));
    const isCall =
      matters &&
      paired().length === 2 &&
      paired()[1].kind === 'group' &&
      paired()[0].kind === 'letter';
    const advice = 'braces do not show in print, so write brackets or leave them out';
    const last = content.at(-1);
    const clashes = (group.sup && last?.sup) || (group.sub && last?.sub);
    if (clashes || (matters && !isCall && !this.choices.fork('braces', group, advice)))
      return [{ ...group, close: '}', parts: [paired()] }];
    if (!last && hasScripts(group))
      throw this.choices.error(
        'unsupported',
        'a script on the left of a symbol is not read',
        group,
      );
    return content.map((item, position) => ({
      ...item,
      ...(position === 0 && { gap: group.gap + item.gap }),
      ...(item === last && {
        sub: group.sub ?? item.sub,
        sup: group.sup ?? item.sup,
        primes: group.primes + item.primes,
      }),
    }));
  }

  /** `a \over b` takes all of its group. Gives the position of the fraction. */
  private applyInfix(at: number): number {
    const reach = (step: 1 | -1, end: Item['side']): number => {
      let [position, depth] = [at + step, 0];
      for (; this.items[position]; position += step) {
        const item = this.items[position];
        if (item.isScope) depth += item.side === end ? -1 : 1;
        if (depth < 0 || (depth === 0 && isSign(item, '&', ROW_END))) break;
      }
      return position;
    };
    const [start, end] = [reach(-1, 'open') + 1, reach(1, 'close')];
    const parts = [this.items.slice(start, at), this.items.slice(at + 1, end)];
    const { text, offset } = this.items[at];
    const paired = parts.map((part) => pairBrackets(part, this.choices));
    this.items.splice(
      start,
      end - start,
      itemOf('command', INFIX.get(text) as string, offset, paired),
    );
    return start;
  }

  /** Joins the letters of `sin` without its backslash, or of a name that the user has defined. */
  private withNames(): Items {
    const result: Item[] = [];
    let run: Item[] = [];
    const flush = (): void => {
      const letters = run.map(({ text }) => text).join('');
      const { offset, gap } = run[0] ?? {};
      const hidden = /sin|cos|tan|log|exp|sqrt|max|min/.exec(letters)?.[0];
      if (run.length > 1 && this.isName(letters))
        result.push({ ...run[run.length - 1], kind: 'word', text: letters, offset, gap });
      else if (hidden) {
        const message = `this can be read in two ways; write \\${hidden} for the function, or ${[...hidden].join(' ')} for a product`;
        throw this.choices.error('ambiguous', message, run[0]);
      } else for (const letter of run) result.push(letter);
      run = [];
    };
    for (const item of this.items) {
      const isPlain = isLetter(item) && item.text.length === 1 && !item.font;
      if (!isPlain || !item.isTight) flush();
      (isPlain ? run : result).push(item);
      if (hasScripts(item)) flush();
    }
    flush();
    return result;
  }
}

const opens = (item: Item): boolean =>
  item.kind === 'sign' && (item.side === 'open' || isSign(item, '(', '[', '\\{'));
const closes = (item: Item): boolean =>
  item.kind === 'sign' && (item.side === 'close' || isSign(item, ')', ']', '\\}'));
