import { LimitError, type Place } from '../../base/errors.js';
import { formatCount } from '../../base/limits.js';

export const LATEX_LIMITS = {
  /** Characters of one text, and tokens after its macros are expanded. */
  length: 2_000_000,
  /** Uses of macros in one text. */
  expansions: 50_000,
  /** Groups, brackets and operators inside one another. */
  nesting: 150,
} as const;

/** A token as TeX sees it: a command, one character, or a blank for any run of white space. */
export interface TexToken {
  readonly text: string;
  /** Where it stands in the source; for the body of a macro, where the macro is used. */
  readonly offset: number;
}

const TOKEN = /(%[^\n]*\n?[ \t]*)|(\s+)|\\[A-Za-z]+|\\[^]|[^]/uy;

/** Splits `start.text` from `start.offset` to `end`, and leaves out comments. */
export function lex(start: Place, end = start.text.length): TexToken[] {
  if (end - start.offset > LATEX_LIMITS.length) {
    const limit = formatCount(LATEX_LIMITS.length);
    throw new LimitError(`the LaTeX is longer than the limit of ${limit} characters`);
  }
  const text = start.text.slice(0, end);
  const tokens: TexToken[] = [];
  TOKEN.lastIndex = start.offset;
  for (let match = TOKEN.exec(text); match; match = TOKEN.exec(text)) {
    const [typed, comment, blank] = match;
    if (!comment)
      tokens.push({ text: blank ? ' ' : typed.replace(/\s/, ' '), offset: match.index });
  }
  return tokens;
}

/** Text that splits into the same tokens again, but for blanks after commands. */
export function joinTokens(tokens: readonly TexToken[]): string {
  const wouldMerge = (index: number): boolean =>
    /^\\[A-Za-z]/.test(tokens[index].text) && /^[A-Za-z]/.test(tokens[index + 1]?.text ?? '');
  return tokens.map(({ text }, index) => (wouldMerge(index) ? `${text} ` : text)).join('');
}

/** Tokens that are taken from the front, and to whose front more can be put. */
export class TokenQueue {
  private readonly reversed: TexToken[];

  constructor(tokens: readonly TexToken[]) {
    this.reversed = tokens.toReversed();
  }

  peek(): string | undefined {
    return this.reversed.at(-1)?.text;
  }

  next(): TexToken | undefined {
    return this.reversed.pop();
  }

  putBack(tokens: readonly TexToken[]): void {
    for (const token of tokens.toReversed()) this.reversed.push(token);
  }

  /** Moves past `text`, and past blanks before it, if that comes next. */
  accept(text: string): boolean {
    const position = this.reversed.findLastIndex((token) => token.text !== ' ');
    if (this.reversed[position]?.text !== text) return false;
    this.reversed.length = position;
    return true;
  }

  /** All up to the first `closer` outside braces, which is dropped. Without one, all the rest. */
  until(closer: string): TexToken[] {
    const taken: TexToken[] = [];
    for (let depth = 0, token = this.next(); token; token = this.next()) {
      if (depth === 0 && token.text === closer) return taken;
      depth += token.text === '{' ? 1 : token.text === '}' ? -1 : 0;
      taken.push(token);
    }
    // The closer that was never opened keeps a reader from taking the cut text for whole.
    return [...taken, { text: '}', offset: taken.at(-1)?.offset ?? 0 }];
  }

  rest(): TexToken[] {
    return this.reversed.splice(0).reverse();
  }

  /** The argument of a command: one token, or what stands between braces. */
  argument(): TexToken[] {
    while (this.peek() === ' ') this.next();
    const token = this.next();
    return token?.text === '{' ? this.until('}') : token ? [token] : [];
  }

  /** What stands between square brackets, if they come next. */
  option(): TexToken[] | undefined {
    return this.accept('[') ? this.until(']') : undefined;
  }
}
