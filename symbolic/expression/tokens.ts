import { InputError, LimitError, type Place } from '../base/errors.js';
import { formatCount } from '../base/limits.js';

export const SYNTAX_LIMITS = {
  /** Brackets, signs and operators inside one another. */
  nesting: 200,
  /** Characters of one expression or statement. */
  length: 5_000_000,
} as const;

export interface Token {
  readonly kind: 'number' | 'name' | 'symbol' | 'end';
  /** In plain ASCII, however it was typed. */
  readonly text: string;
  readonly place: Place;
  /** The offset after its last character. */
  readonly end: number;
}

/** The names of α to ω, in the order of Unicode; ς and σ are both sigma. */
export const GREEK_NAMES = (
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho ' +
  'sigma sigma tau upsilon phi chi psi omega'
).split(' ');

/** What a paste from a PDF brings, and the plain symbol that it stands for. */
const LOOKALIKES = new Map(
  Object.entries({
    '-': '−–‐‑‒',
    '*': '×·⋅∙∗•',
    '/': '÷⁄∕',
    '<=': '≤⩽≦',
    '>=': '≥⩾≧',
    '!=': '≠',
    '^': 'ˆ',
    '..': '…',
  }).flatMap(([plain, forms]) => [...forms].map((form) => [form, plain])),
);
const WORD_SYMBOLS = new Map([
  ['∈', 'in'],
  ['∞', 'infinity'],
]);

const BLANK = /(?:[\s\u00ad\u200b-\u200f\u2060]|#[^\n]*)+/y;
const NUMBER = /(?:\d+(?:\.(?!\.)\d*)?|\.\d+)(?:[eE][+\-−]?\d+)?/y;
/** A whole run is one exponent, so `x²ⁿ⁺¹` is x^(2n+1). */
const SUPERSCRIPT = /[⁰¹²³⁴-⁹⁺⁻⁽⁾ⁿⁱᵈʲᵏᵐᵖ]+/y;
const GREEK = String.raw`\p{Script=Greek}µ\u{1d6a8}-\u{1d7cb}`;
/** A Greek letter is a name of its own, so `2πx` is a product. */
const GREEK_NAME = new RegExp(String.raw`[${GREEK}][\d₀-₉]*(?:_\w+)?`, 'uy');
const LATIN_NAME = /[A-Za-zﬀ-ﬆℎℓ\u{1d400}-\u{1d6a3}][\w₀-₉ﬀ-ﬆℎℓ\u{1d400}-\u{1d6a3}]*/uy;
/** `n!=3` compares, and `n!==3` or `n! = 3` holds a factorial. */
const SYMBOL = /\*\*|<=|>=|!=(?!=)|==|\.{2,3}|[-+*/^!()[\],<>=:]/y;
/** Three dots are one symbol, or `0...5` would end at .5. */
const SPELLINGS = new Map(Object.entries({ '**': '^', '==': '=', '...': '..' }));

export const INFINITIES = ['infinity', 'inf', 'oo'];

function spellGreek(typed: string): string | undefined {
  const [letter, ...rest] = typed.normalize('NFKC');
  const name = GREEK_NAMES[letter.toLowerCase().charCodeAt(0) - 'α'.charCodeAt(0)] as
    string | undefined;
  if (name === undefined) return undefined;
  const isCapital = letter !== letter.toLowerCase();
  return (isCapital ? name[0].toUpperCase() + name.slice(1) : name) + rest.join('');
}

/** Splits `start.text` from `start.offset` to `end`. The last token has the kind `end`. */
export function tokenize(start: Place, end = start.text.length): Token[] {
  if (end - start.offset > SYNTAX_LIMITS.length) {
    throw new LimitError(
      `the text is longer than the limit of ${formatCount(SYNTAX_LIMITS.length)} characters`,
    );
  }
  const text = start.text.slice(0, end);
  const tokens: Token[] = [];
  let offset = start.offset;
  let typed = '';
  const sees = (pattern: RegExp): boolean => {
    pattern.lastIndex = offset;
    typed = pattern.exec(text)?.[0] ?? '';
    return typed !== '';
  };
  /** The number of tokens up to the end of the last superscript. */
  let afterSuperscript = -1;
  const push = (kind: Token['kind'], plain: string): void => {
    // The operator would otherwise act on the exponent alone.
    if (tokens.length === afterSuperscript && (plain === '!' || plain === '^')) {
      const [outer, inner] = plain === '!' ? ['(a^b)!', 'a^(b!)'] : ['(a^b)^c', 'a^(b^c)'];
      const message = `after a superscript this can be read in two ways; write ${outer} or ${inner}`;
      throw new InputError('ambiguous', message, { ...start, offset });
    }
    tokens.push({ kind, text: plain, place: { ...start, offset }, end: offset + typed.length });
  };

  for (; offset < end; offset += typed.length) {
    if (sees(BLANK)) continue;
    if (sees(NUMBER)) push('number', typed.replace('−', '-'));
    else if (sees(SUPERSCRIPT)) {
      const parts = typed.normalize('NFKC').replaceAll('−', '-').match(/\d+|./g) ?? [];
      for (const part of ['^', '(', ...parts, ')']) {
        push(/\d/.test(part) ? 'number' : /\w/.test(part) ? 'name' : 'symbol', part);
      }
      afterSuperscript = tokens.length;
    } else if (sees(LATIN_NAME)) push('name', typed.normalize('NFKC'));
    else if (sees(GREEK_NAME) && spellGreek(typed)) push('name', spellGreek(typed) as string);
    else if (sees(SYMBOL)) push('symbol', SPELLINGS.get(typed) ?? typed);
    else {
      typed = String.fromCodePoint(text.codePointAt(offset) as number);
      const [symbol, word] = [LOOKALIKES.get(typed), WORD_SYMBOLS.get(typed)];
      if (symbol) push('symbol', symbol);
      else if (word) push('name', word);
      else if (typed === '√') push('name', 'sqrt');
      else throw new InputError('syntax', unexpectedCharacter(typed), { ...start, offset });
    }
  }
  [offset, typed] = [tokens.at(-1)?.end ?? start.offset, ''];
  push('end', '');
  return tokens;
}

function unexpectedCharacter(character: string): string {
  const code = (character.codePointAt(0) as number).toString(16).toUpperCase().padStart(4, '0');
  if (/\p{C}/u.test(character)) return `unexpected character U+${code}`;
  const hint =
    character === '|'
      ? '; write abs(x) for |x|'
      : '{}'.includes(character)
        ? '; use round brackets'
        : '';
  return `unexpected character "${character}"${hint}`;
}

/** Reads tokens one after another. */
export class TokenCursor {
  private position = 0;

  constructor(readonly tokens: readonly Token[]) {}

  peek(ahead = 0): Token {
    return this.tokens[Math.min(this.position + ahead, this.tokens.length - 1)];
  }

  next(): Token {
    const token = this.peek();
    this.position++;
    return token;
  }

  /** Moves past the next token if it is `text`. */
  accept(text: string): boolean {
    if (this.peek().text !== text) return false;
    this.position++;
    return true;
  }

  expect(text: string): void {
    if (!this.accept(text)) throw this.unexpected(`"${text}"`);
  }

  unexpected(wanted: string): InputError {
    const { kind, text, place } = this.peek();
    const found = kind === 'end' ? 'the text ends' : `found "${text.slice(0, 40)}"`;
    return new InputError('syntax', `syntax error: expected ${wanted}, but ${found}`, place);
  }
}
