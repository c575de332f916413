// Finds the LaTeX in a text of our own language.
import { InputError, type Place } from '../base/errors.js';
import { tokenize, type Token } from '../expression/tokens.js';
import { ACCENTS, letterName } from './latex/layout/spellings.js';
import { lex } from './latex/lexer.js';

/** LaTeX with its dollars, and with any macros that are defined before them. */
export interface Span {
  readonly start: Place;
  readonly end: number;
  readonly isClosed: boolean;
}

/** A comment of ours, Maple's `x$2` or Mathematica's `\[Alpha]`; or else the start of LaTeX. */
const START =
  /#[^\n]*|, *\w+ *\$(?= *[\w(])|\\\[[A-Z][a-z]+\]|(\$|\\[[(]|\\(?:begin|(?:re)?newcommand|def|Declare[A-Za-z]+)\b)/g;
const PIECE = /\\(?:begin|end)\s*\{[^{}]*\}|\\[^]|[{}]|\$(?:\s*\$)*/g;

function endOfLatex(text: string, start: number): number | undefined {
  let [braces, environments, dollars] = [0, 0, 0];
  PIECE.lastIndex = start;
  for (let match = PIECE.exec(text); match; match = PIECE.exec(text)) {
    const [piece] = match;
    if (piece === '{' || piece === '}') braces = Math.max(0, braces + (piece === '{' ? 1 : -1));
    else if (braces > 0) continue;
    else if (piece.startsWith('$')) {
      const offsets = [...piece.matchAll(/\$/g)].map(({ index }) => index);
      if (dollars > 0) return match.index + offsets[Math.min(dollars, offsets.length) - 1] + 1;
      dollars = offsets.length;
    } else if (dollars === 0 && /^\\(begin|[[(])/.test(piece)) environments++;
    else if (dollars === 0 && /^\\(end|[\])])/.test(piece) && --environments === 0)
      return PIECE.lastIndex;
  }
  return undefined;
}

export function findSpans(start: Place, end = start.text.length): Span[] {
  const text = start.text.slice(0, end);
  const spans: Span[] = [];
  START.lastIndex = start.offset;
  for (let match = START.exec(text); match; match = START.exec(text)) {
    if (!match[1]) continue;
    const close = endOfLatex(text, match.index);
    spans.push({
      start: { ...start, offset: match.index },
      end: close ?? end,
      isClosed: close !== undefined,
    });
    START.lastIndex = close ?? end;
  }
  return spans;
}

/** The name that stands for a span among the tokens. No user can type it. */
export const spanName = (position: number): string => `$${position}`;

/** The tokens of a text, in which each span is one name. `split` cuts up the text between them. */
export function tokensAround(
  start: Place,
  end: number,
  spans: readonly Span[],
  split: (from: Place, to: number) => Token[] = tokenize,
): Token[] {
  let offset = start.offset;
  const tokens = spans.flatMap((span, position): Token[] => {
    if (!span.isClosed)
      throw new InputError(
        'syntax',
        'this LaTeX does not end; a closing $ or brace is missing',
        span.start,
      );
    const before = split({ ...start, offset }, span.start.offset).slice(0, -1);
    offset = span.end;
    return [
      ...before,
      { kind: 'name', text: spanName(position), place: span.start, end: span.end },
    ];
  });
  return [...tokens, ...split({ ...start, offset }, end)];
}

/** Whether LaTeX holds the letters of a name, apart from its subscript and its accent. */
export function mayHoldName(start: Place, end: number, name: string): boolean {
  const suffix = new RegExp(`(?<=.)(${[...ACCENTS.values()].join('|')}|[_\\d]).*`);
  const letters = lex(start, end).map(({ text }) => letterName(text) ?? ' ');
  const stem = name.replace(suffix, '');
  return stem.length === 1 ? letters.includes(stem) : letters.join('').includes(stem);
}
