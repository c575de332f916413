import { InputError } from '../../../symbolic/base/errors.js';

export interface ReadTableOptions {
  /** The decimal mark, for a file that leaves it open. */
  readonly decimal?: 'point' | 'comma';
  /** Which variable, or which key of a JSON object, holds the table. `x,y,w` joins several as columns. */
  readonly variable?: string;
  /** How many columns the caller expects. It only decides whether `0,5` is one number or two. */
  readonly columns?: number;
}

/** A piece of the file's text. */
export interface Span {
  readonly text: string;
  readonly offset: number;
}

/** The text being read. */
export class Source {
  readonly warnings: string[] = [];

  constructor(
    readonly text: string,
    readonly origin: string,
    readonly options: ReadTableOptions,
  ) {}

  error(code: string, message: string, at?: Span): InputError {
    const { text, origin } = this;
    if (!at) return new InputError(code, `${origin}: ${message}`);
    return new InputError(code, message, { text, origin, offset: at.offset });
  }

  warn(message: string, at: Span): void {
    const line = this.text.slice(0, at.offset).split('\n').length;
    const warning = `${this.origin}:${line}: ${message}`;
    if (warning !== this.warnings.at(-1)) this.warnings.push(warning);
  }

  /** The lines that are not blank. */
  lines(): Span[] {
    return matches({ text: this.text, offset: 0 }, /.+/g).filter(({ text }) => text.trim() !== '');
  }
}

export function matches({ text, offset }: Span, pattern: RegExp): Span[] {
  return Array.from(text.matchAll(pattern), (match) => ({
    text: match[0],
    offset: offset + match.index,
  }));
}

/** As many blanks, so that the rest of the text keeps its place. */
export const blank = (piece: string): string => ' '.repeat(piece.length);

export function words(line: Span): Span[] {
  return matches(line, /\S+/g);
}

/** A marker followed by a word starts a comment, unless it is a spreadsheet's error value. */
const COMMENT = /(?:^\s*"?(?:[#%!]|\/\/)|(?<=[\s,;])(?:[#!]|\/\/|%(?=\s*\p{L}))|#(?= ))/u;
const SPREADSHEET_ERROR = /^\s*"?#(?:DIV\/0!|N\/A|NUM!|VALUE!|REF!|NAME\?)/;

export function withoutComment(line: Span): Span {
  const start = line.text.search(COMMENT);
  if (start < 0 || SPREADSHEET_ERROR.test(line.text.slice(start))) return line;
  return { ...line, text: line.text.slice(0, start) };
}
