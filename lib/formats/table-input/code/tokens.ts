import { blank, type Span } from '../source.js';
import type { Language } from './languages.js';

export interface Token extends Span {
  readonly kind: 'number' | 'name' | 'string' | 'symbol';
  /** Whether a blank or a comment stands before it. */
  readonly isSpaced: boolean;
}

export const CLOSERS: ReadonlyMap<string, string> = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
  ['(/', '/)'],
]);

const CLOSING = new Set(CLOSERS.values());

/** By how much a token changes the depth of brackets. */
export function nesting({ kind, text }: Token): number {
  if (kind !== 'symbol' || text === ',') return 0;
  return CLOSERS.has(text) ? 1 : CLOSING.has(text) ? -1 : 0;
}

export function endsValue(token: Token | undefined): boolean {
  return (
    token !== undefined && (token.kind !== 'symbol' || nesting(token) < 0 || /'$/.test(token.text))
  );
}

/** The pieces between those tokens outside all brackets that read `separator`. */
export function splitAt(tokens: readonly Token[], separator: string): Token[][] {
  const pieces: Token[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    depth += nesting(token);
    if (depth === 0 && token.text === separator) pieces.push([]);
    else pieces[pieces.length - 1].push(token);
  }
  return pieces;
}

/** The tokens without what stands between brackets. */
export function outline(tokens: readonly Token[]): Token[] {
  let depth = 0;
  return tokens.filter((token) => {
    const before = depth;
    depth += nesting(token);
    return Math.min(before, depth) <= 0;
  });
}

const STRING = /"""[^]*?"""|'''[^]*?'''|"(?:\\.|[^"\\\n])*"|'[^'\n]*'|`[^`]*`/y;
const SYMBOL = /\.\.\.|\*\*=?|::|\+\+(?=[a-z_;)])|--(?=[a-z_;)])|[-+*/^%&|<>=!~:]=|[^]/;

interface Patterns {
  /** What may stand between two tokens. */
  readonly gap: RegExp;
  readonly kinds: readonly (readonly [Token['kind'], RegExp])[];
}

function patternsOf({ name, ignored, symbols, hasMatrixSyntax }: Language): Patterns {
  // In `1./A` the point belongs to the operator.
  const point = hasMatrixSyntax ? String.raw`\.(?![*/^']|\.\.)` : String.raw`\.`;
  const suffix =
    name === 'Julia' ? String.raw`(?:_\d+)*(?:[ef][-+]?\d+)?` : String.raw`(?:[edq][-+]?\d+)?\w*`;
  const number = String.raw`0x[\da-f.]+(?:p[-+]?\d+)?\w*|(?:\d+(?:${point}\d*)?|\.\d+)${suffix}`;
  const word = String.raw`[\p{L}_][\p{L}\p{N}_]*${name === 'Julia' ? '!?' : ''}`;
  const directive = name === 'C' ? '' : '(?!)';
  return {
    gap: new RegExp(`${ignored.source}|(?!${directive}^[ \\t]*#)[^\\S\\n]+`, 'my'),
    kinds: [
      ['number', new RegExp(number, 'iy')],
      ['name', new RegExp(word, 'uy')],
      ['string', STRING],
      ['symbol', new RegExp(`${symbols?.source ?? '(?!)'}|${SYMBOL.source}`, 'my')],
    ],
  };
}

/** Blanks the comments and continuation marks of fixed-form Fortran. Every character keeps its place. */
function fromFixedForm(text: string): string {
  // Fixed form keeps the first five columns for labels and the marks of comments.
  const isFixed =
    /^ {6}\S/m.test(text) &&
    !/^(?![c*!]) {0,4}[a-z]|^(?:call \w+ ?\(|contains *$|c\w* *=[^=])|^[^!\n]{7,}& *(?:!.*)?$|^.*::.*\n {0,4}[^\s!c*\d]/im.test(
      text,
    );
  if (!isFixed) return text;
  return text.replace(/^[c*].*|!.*/gim, blank).replace(/\n(?: *\n)* {5}[^\s0]/g, blank);
}

/** The tokens of a text. A line end is the symbol `\n`, and Fortran comes in lower case. */
export function* tokenize(written: string, language: Language): Generator<Token> {
  const isFortran = language.name === 'Fortran';
  const text = (isFortran ? fromFixedForm(written) : written).replace(/[−–]/g, '-');
  const { gap, kinds } = patternsOf(language);
  let previous: Token | undefined;
  let [offset, isSpaced] = [0, false];
  while (offset < text.length) {
    gap.lastIndex = offset;
    if (gap.test(text)) {
      [offset, isSpaced] = [gap.lastIndex, true];
      continue;
    }
    const isTranspose =
      text[offset] === "'" && language.hasMatrixSyntax && !isSpaced && endsValue(previous);
    for (const [kind, pattern] of kinds) {
      pattern.lastIndex = offset;
      if ((kind === 'string' && isTranspose) || !pattern.test(text)) continue;
      const piece = text.slice(offset, pattern.lastIndex);
      previous = { kind, text: isFortran ? piece.toLowerCase() : piece, offset, isSpaced };
      [offset, isSpaced] = [pattern.lastIndex, piece === '\n'];
      yield previous;
      break;
    }
  }
}
