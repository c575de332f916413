import { InputError, LimitError, type Place } from '../base/errors.js';
import type { Evaluation } from '../expression/evaluate.js';
import type { Expression } from '../expression/syntax.js';
import { TokenCursor, type Token } from '../expression/tokens.js';
import type { Guess } from './latex/formula.js';
import { LatexParts, MixedParser } from './mixed-parser.js';
import { translatePaste } from './pastes/translate.js';
import { findSpans, tokensAround, type Span } from './spans.js';

/**
 * Gives the tokens of a text to `parse`. Only if that fails is the text taken for a paste from
 * another system, so that whatever our own language reads keeps its meaning.
 */
export function parseText<Result>(
  start: Place,
  end: number,
  isDefined: (name: string) => boolean,
  parse: (tokens: Token[], spans: readonly Span[]) => Result,
): Result {
  const spans = findSpans(start, end);
  try {
    return parse(tokensAround(start, end, spans), spans);
  } catch (error) {
    if (!(error instanceof InputError) || error instanceof LimitError) throw error;
    const tokens = translatePaste(start, end, spans, isDefined);
    if (tokens) return parse(tokens, spans);
    if (error.message === 'unexpected character "\\"')
      error.message += '; LaTeX stands between dollars, as in $\\frac{1}{2}$';
    throw error;
  }
}

export interface Input {
  readonly expression: Expression;
  readonly guesses: readonly Guess[];
}

/** An expression in our language, in LaTeX between dollars, or from SymPy, Maple or Mathematica. */
export function readInput(text: string): Input {
  return parseText(
    { text, offset: 0, origin: undefined },
    text.length,
    () => false,
    (tokens, spans) => {
      const [cursor, latex] = [new TokenCursor(tokens), new LatexParts(spans)];
      const expression = new MixedParser(cursor, latex).expression();
      if (cursor.peek().kind !== 'end') throw cursor.unexpected('an operator');
      return { expression, guesses: latex.guesses };
    },
  );
}

/** The value of an input, with a note for each guess that it rests on. */
export function withGuesses(evaluation: Evaluation, { guesses }: Input): Evaluation {
  const notes = [
    ...guesses.map(({ text }) => `it is assumed that ${text}`),
    ...(evaluation.notes ?? []),
  ];
  return notes.length > 0 ? { ...evaluation, notes } : evaluation;
}

/** For a result that has no place for a note: a guess with a rival is an error. */
export function withoutGuesses({ expression, guesses }: Input): Expression {
  const guess = guesses.find(({ rivals }) => rivals.length > 0);
  if (!guess) return expression;
  const message = `this can be read in two ways: ${guess.text}, or ${guess.rivals[0].text}. Use evaluate, which states its guesses, or our own spelling`;
  throw new InputError('ambiguous', message, expression.place);
}
