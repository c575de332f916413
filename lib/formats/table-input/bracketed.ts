import type { FloatEntry } from './float-table.js';
import { fromNested, MAX_NESTING, type Nested, type TableBody } from './array.js';
import { parseEntry, readEntry } from './entry.js';
import { matches, withoutComment, type Source, type Span } from './source.js';

/** A bracket before the first number, at the start of a line or after `A =`, `M:` or `array(`. */
const OPENING =
  /(?<=(?:^|[=:(])[ \t]{0,80})[[{](?=[\s[{(]*(?:["']?[-+−]?(?:\.?\d|nan|inf)|np\.|array\())/im;

const BARE_ROW = /^[ \t]*[-+]?\.?\d[\d \t.,;/ed+-]*$/im;

const TOKEN = /[[\]{}();,\n]|"[^"\n]*"|'[^'\n]*'|[^\s[\]{}();,]+/g;
const CLOSERS: Readonly<Record<string, string | undefined>> = { '[': ']', '{': '}', '(': ')' };

/** What NumPy, PyTorch and Julia print around the numbers. */
const WRAPPER = /^(?:(?:np|numpy)\.)?(?:array|matrix|tensor|float\d+|int\d+)$|^(?:dtype|device)=/;

/** NumPy wraps a vector only when its line is longer than this. */
const SHORTEST_WRAPPED_LINE = 45;

/** The text without comments, every character still in its place. */
function blankComments(text: string): string {
  return text.replace(/.+/g, (line) =>
    withoutComment({ text: line, offset: 0 }).text.padEnd(line.length),
  );
}

/** The text from the first bracket on, if the numbers stand in brackets. */
export function findBracketed(source: Source): Span | undefined {
  if (!/[[{]/.test(source.text)) return undefined;
  const text = blankComments(source.text);
  const offset = text.search(OPENING);
  if (offset < 0) return undefined;
  // Brackets in a title, such as "Cell: [0, 1]", or in R's row labels, leave the rows outside.
  const [before, after] = [text.slice(0, offset), text.slice(text.search(/[\]}][^\]}]*$/) + 1)];
  const isClosed = text.split(/[[{]/).length === text.split(/[\]}]/).length;
  if (BARE_ROW.test(before) || (isClosed && BARE_ROW.test(after))) return undefined;
  return { text: text.slice(offset), offset };
}

class BracketReader {
  private next = 0;

  constructor(
    private readonly source: Source,
    private readonly tokens: readonly Span[],
  ) {}

  /** Several lists in a row, as from printing one row at a time, are the rows. */
  readAll(): Nested {
    const lists: Nested[] = [];
    while (this.next < this.tokens.length) {
      const token = this.tokens[this.next++];
      if ('[{'.includes(token.text)) lists.push(this.readList(token, 1));
      else if (token.text === '=' || parseEntry(token.text) || /^[\]}*/]/.test(token.text)) {
        const message = 'the brackets are closed here, but more follows; keep one table in a file';
        throw this.source.error('ambiguous-table', message, token);
      }
    }
    return lists.length === 1 ? lists[0] : lists;
  }

  private readList(opening: Span, depth: number): Nested {
    if (depth > MAX_NESTING) {
      throw this.source.error('table-shape', 'the brackets nest too deeply for a table', opening);
    }
    const isCall = opening.text === '(' && WRAPPER.test(this.tokens[this.next - 2]?.text ?? '');
    const lines: Nested[][] = [[]];
    const breaks: Span[] = [];
    while (this.next < this.tokens.length) {
      const token = this.tokens[this.next++];
      const { text } = token;
      if (text === CLOSERS[opening.text]) {
        const items = lines.flat();
        if (isCall && items.length === 1) return items[0];
        return depth === 1 && this.areRows(opening, lines, breaks)
          ? lines.filter((line) => line.length > 0)
          : items;
      }
      if (text === '\n' || text === ';') {
        lines.push([]);
        breaks.push(token);
      } else if (text === ',') this.requireItemBefore(token);
      else if (Object.hasOwn(CLOSERS, text))
        lines[lines.length - 1].push(this.readList(token, depth + 1));
      else if (!WRAPPER.test(text)) lines[lines.length - 1].push(this.readNumber(token));
    }
    throw this.source.error('table-shape', 'this bracket is never closed', opening);
  }

  private requireItemBefore(comma: Span): void {
    if (!',[{('.includes(this.tokens[this.next - 2].text)) return;
    throw this.source.error('table-entry', 'an entry is missing', comma);
  }

  private readNumber(token: Span): FloatEntry {
    return readEntry(this.source, { ...token, text: token.text.replace(/^(["'])(.*)\1$/, '$2') });
  }

  /** In one pair of brackets, MATLAB and Julia end rows by `;` or a line end; NumPy wraps a vector. */
  private areRows(opening: Span, lines: readonly Nested[][], breaks: readonly Span[]): boolean {
    if (breaks.length === 0 || lines.flat().some((item) => Array.isArray(item))) return false;
    if (breaks.some(({ text }) => text === ';')) return true;
    const firstLine = this.source.text.slice(opening.offset, breaks[0].offset);
    return firstLine.length < SHORTEST_WRAPPED_LINE && !firstLine.trimEnd().endsWith(',');
  }
}

/** Arrays as NumPy prints them, and literals of Python, C, MATLAB and Julia. */
export function readBracketed(source: Source, body: Span): TableBody {
  return fromNested(new BracketReader(source, matches(body, TOKEN)).readAll(), source.origin);
}
