import { MAX_NESTING } from '../array.js';
import { CODE_LIMITS } from './limits.js';
import { Refusal } from './refusal.js';
import type { Token } from './tokens.js';

/**
 * Does the part of C's preprocessor that needs no other file. A macro is replaced by its text, so
 * `#define A 1.0/6` makes `1/A` a sixth. Conditions come out as the tokens `#if` and `#endif`.
 */
export function* expandMacros(tokens: Iterable<Token>): Generator<Token> {
  /** A macro that has parameters, or is defined under a condition, has no text. */
  const macros = new Map<string, readonly Token[] | undefined>();
  /** For each open condition, whether it is more than the guard of a header or of `extern "C"`. */
  const conditions: boolean[] = [];
  let line: Token[] | undefined;
  let isFirst = true;

  function expand(token: Token, open: readonly string[] = []): readonly Token[] {
    if (token.kind !== 'name' || !macros.has(token.text) || open.includes(token.text))
      return [token];
    const text = macros.get(token.text);
    if (!text || open.length > MAX_NESTING) return [{ ...token, text: `macro ${token.text}` }];
    const expanded = text.flatMap((part) => expand(part, [...open, token.text]));
    if (expanded.length > CODE_LIMITS.macroTokens)
      throw new Refusal('this macro is too long', token);
    return expanded;
  }

  function* obey([mark, name, ...text]: readonly Token[]): Generator<Token> {
    const directive = mark.text.replace(/[#\s]/g, '');
    if (directive.startsWith('if')) {
      const isGuard = isFirst && directive === 'ifndef' && /_H/i.test(name?.text ?? '');
      conditions.push(!isGuard && !(directive === 'ifdef' && name?.text === '__cplusplus'));
      if (conditions.at(-1)) yield { ...mark, text: '#if' };
    } else if (directive === 'endif') {
      if (conditions.pop()) yield { ...mark, text: '#endif' };
    } else if (directive.startsWith('el')) {
      if (conditions.splice(-1, 1, true)[0] === false) yield { ...mark, text: '#if' };
    } else if (name && (directive === 'define' || directive === 'undef')) {
      const hasParameters = text[0]?.text === '(' && !text[0].isSpaced;
      const isKnown = directive === 'define' && !hasParameters && !conditions.includes(true);
      macros.set(name.text, isKnown ? text : undefined);
    } else if (directive === 'include') {
      yield { ...mark, text: '#include' };
    }
  }

  for (const token of tokens) {
    if (line && token.text !== '\n') line.push(token);
    else if (line) {
      yield* obey(line);
      line = undefined;
    } else if (token.kind === 'symbol' && /^\s*#\s*\w/.test(token.text)) line = [token];
    else {
      isFirst &&= token.text === '\n';
      if (token.kind === 'name') yield* expand(token);
      else yield token;
    }
  }
}
