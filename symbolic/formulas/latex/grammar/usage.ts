import {
  hasScripts,
  isRound,
  isSign,
  isSum,
  onlyItem,
  type Item,
  type Items,
} from '../layout/item.js';

/** `a` and `a_n` are different symbols. */
export const symbolKey = ({ text, sub }: Item): string => (sub ? `${text}_` : text);

/** Whether brackets hold what nobody would bracket in a product, as in f(x), f(-1) and f(x, y). */
export function looksLikeArguments(group: Item, after: Item | undefined): boolean {
  const [content] = group.parts;
  if (content.some((item) => isSign(item, ',', ';')) || onlyItem(content)?.kind === 'letter')
    return true;
  const needsBrackets = hasScripts(group) || isSign(after, '!') || group.gap > 0;
  return onlyItem(content)?.kind === 'number' || (!needsBrackets && !isSum(content));
}

/** How a whole formula uses its letters, which tells what they are where one use does not. */
export class Usage {
  readonly letters = new Set<string>();
  /** The letters that stand outside subscripts. */
  readonly mainLetters = new Set<string>();
  /** Symbols that somewhere have no bracket after them. */
  readonly bare = new Set<string>();
  /** Symbols that somewhere have arguments or a prime. */
  readonly applied = new Set<string>();
  /** Letters with a subscript that varies, so that x_1 is a member of their family. */
  readonly families = new Set<string>();

  constructor(formula: Items) {
    this.visit(formula, false);
  }

  private visit(items: Items, isInSubscript: boolean): void {
    items.forEach((item, index) => {
      for (const part of [...item.parts, item.sup ?? []]) this.visit(part, isInSubscript);
      this.visit(item.sub ?? [], item.kind !== 'sign');
      if (item.kind !== 'letter' && item.kind !== 'word') return;
      const next = items[index + 1];
      const hasBracket = isRound(next) && !next.sub;
      this.letters.add(item.text);
      if (!isInSubscript) this.mainLetters.add(item.text);
      if (!hasBracket) this.bare.add(symbolKey(item));
      if (item.primes > 0 || (hasBracket && looksLikeArguments(next, items[index + 2])))
        this.applied.add(symbolKey(item));
      const varies = item.sub?.some(({ kind }) => kind === 'letter');
      if (item.sub && (varies || item.isBraced)) this.families.add(item.text);
    });
  }
}
