// What a document is cut into before any formula is read.
import type { InputError } from '../../base/errors.js';
import type { TexToken } from '../../formulas/latex/lexer.js';

/** Ends a comment within a line, as `-->` does in Markdown. */
export const END_OF_COMMENT = '\f';

export interface Location {
  readonly file: string;
  /** From 1. In a notebook it is the line of the .ipynb file. */
  readonly line: number;
  /** The cell of a notebook, from 1. */
  readonly cell?: number;
}

/** A file, or one cell of a notebook. */
export interface Source {
  readonly text: string;
  readonly isMarkdown: boolean;
  locate(offset: number): Location;
}

/** What follows `% exactfem:`. */
export interface Declaration {
  readonly kind: 'declaration';
  readonly text: string;
  readonly offset: number;
  readonly location: Location;
}

export interface Display {
  readonly kind: 'display';
  readonly source: Source;
  readonly start: number;
  readonly end: number;
  /** With its delimiters, and its macros expanded. */
  readonly tokens: readonly TexToken[] | InputError;
  /** The declarations that stand inside it. */
  readonly declarations: readonly Declaration[];
}

/** Running text without comments. Its formulas stand between dollars, with macros expanded. */
export interface Prose {
  readonly kind: 'prose';
  readonly text: string;
}

export type Passage = Declaration | Display | Prose | { readonly kind: 'heading' };

/** A remark on the document that concerns no one formula. */
export interface DocumentNotice extends Location {
  readonly message: string;
}

/** The line, from 1, of each offset of a text. */
export function lineFinder(text: string): (offset: number) => number {
  const breaks = Array.from(text.matchAll(/\n/g), ({ index }) => index);
  return (offset) => {
    let [low, high] = [0, breaks.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (breaks[middle] < offset) low = middle + 1;
      else high = middle;
    }
    return low + 1;
  };
}

export const withPlainLineEnds = (text: string): string =>
  text.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');

export function texSource(content: string, file: string): Source {
  const text = withPlainLineEnds(content);
  const lineAt = lineFinder(text);
  return { text, isMarkdown: false, locate: (offset) => ({ file, line: lineAt(offset) }) };
}
