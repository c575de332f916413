// The comments `% exactfem: ...`, and the lines of `--with`.
import { InputError } from '../base/errors.js';
import { markParities, parseEntry, type Clauses } from '../claims/reading/parse-domain.js';
import { splitStatements, type Statement } from '../claims/reading/statements.js';
import { ExpressionParser } from '../expression/parse.js';
import { TokenCursor, tokenize } from '../expression/tokens.js';
import type { Symbols } from './symbols.js';

/** What comments say about the next formula. */
export interface Instructions {
  readonly isSkipped?: boolean;
  /** The text after each `for`, joined by commas. */
  readonly ranges?: string;
  /** A comment that was meant for the formula has an error. */
  readonly isBroken?: boolean;
}

export function parseRanges(text: string, symbols: Symbols): Clauses {
  const definitions = symbols.definitions();
  const tokens = markParities(tokenize({ text, offset: 0 }), (name) => definitions.has(name));
  const cursor = new TokenCursor(tokens);
  const keywords = ['real', 'integer', 'in', 'and'];
  const parser = new ExpressionParser(cursor, { definitions, keywords });
  const clauses: Clauses = { domain: [], constraints: [] };
  do parseEntry(cursor, parser, clauses);
  while (cursor.accept(',') || cursor.accept('and'));
  if (cursor.peek().kind !== 'end') throw cursor.unexpected('a comma');
  return clauses;
}

/** The `let` statements of a claim file. Its claims are no notation, and are passed over. */
export function notationIn(text: string, origin: string): Statement[] {
  return splitStatements(text, origin).statements.filter(({ keyword }) => keyword === 'let');
}

export const isLet = (text: string): boolean => /^let\b/i.test(text);

/** Acts on one comment, and gives the instructions for the next formula after it. */
export function obey(text: string, pending: Instructions, symbols: Symbols): Instructions {
  if (/^skip\b/i.test(text)) return { ...pending, isSkipped: true };
  if (isLet(text)) {
    notationIn(text, 'the comment').forEach((statement) => symbols.declare(statement));
    return pending;
  }
  if (!/^for\b/i.test(text))
    throw new InputError('syntax', 'after "exactfem:" stands "let", "for" or "skip"');
  const ranges = [pending.ranges, text.slice('for'.length)].filter(Boolean).join(',');
  parseRanges(ranges, symbols);
  return { ...pending, ranges };
}
