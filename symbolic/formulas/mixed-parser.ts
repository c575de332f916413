// Our own language, with LaTeX between dollars wherever a value may stand.
import { InputError } from '../base/errors.js';
import { ExpressionParser, type Vocabulary } from '../expression/parse.js';
import { printExpression } from '../expression/print.js';
import { mapChildren, type Expression } from '../expression/syntax.js';
import type { Token, TokenCursor } from '../expression/tokens.js';
import {
  printReading,
  readFormula,
  type FormulaContext,
  type Guess,
  type Reading,
} from './latex/formula.js';
import { spanName, type Span } from './spans.js';

/** In place of the guess with the first text, its rival with the second is taken. */
export type Switch = readonly [guess: string, rival: string];

/** A symbol that nothing defines has no value, so a formula with it has none either. */
function requireKnown({ unknown }: Reading): void {
  const symbol = unknown.find(({ isIndexed }) => !isIndexed);
  if (!symbol) return;
  const { name, args, place } = symbol;
  const shown = args.map((arg) => printExpression(arg)).join(', ');
  const parameters =
    args.length <= 4
      ? [['x'], ['n', 'x'], ['n', 'a', 'x'], ['n', 'a', 'b', 'x']][args.length - 1]
      : undefined;
  const definition = `"let ${name}(${parameters?.join(', ') ?? 'x'}) = ..." in a claim file`;
  const mayBeProduct =
    args.length === 1 && place.text.slice(place.offset).search(/^\\?\w+\s*(\\left)?\(/) === 0;
  if (!mayBeProduct)
    throw new InputError(
      'unknown-function',
      `${name} is not defined; define it by ${definition}`,
      place,
    );
  const message = `this can be read in two ways, as the product ${name}*(${shown}) or as the function ${name} at ${shown}; write \\cdot, or ${definition}`;
  throw new InputError('ambiguous', message, place);
}

/** The LaTeX of one statement or expression. It collects the guesses of all that it has read. */
export class LatexParts {
  readonly guesses: Guess[] = [];

  constructor(
    readonly spans: readonly Span[],
    private readonly switches: readonly Switch[] = [],
  ) {}

  spanOf({ text }: { readonly text: string }): Span | undefined {
    return text.startsWith('$') ? this.spans[Number(text.slice(1))] : undefined;
  }

  read(span: Span, context: FormulaContext): Reading {
    let reading = readFormula(span.start, context, span.end);
    for (const [guess, rival] of this.switches) {
      const rivals = reading.guesses.find(({ text }) => text === guess)?.rivals;
      reading = rivals?.find(({ text }) => text === rival)?.read() ?? reading;
    }
    requireKnown(reading);
    const families = reading.unknown.map(({ name }) => ({
      text: `${name} with a subscript is a variable`,
      rivals: [],
    }));
    for (const guess of [...reading.guesses, ...families]) {
      if (!this.guesses.some(({ text }) => text === guess.text)) this.guesses.push(guess);
    }
    return reading;
  }

  value(span: Span, context: FormulaContext): Expression {
    const reading = this.read(span, context);
    const [first, ...others] = reading.statements;
    const isBare = reading.ranges.length + reading.constraints.length === 0;
    if (first.kind !== 'chain' || first.relations.length > 0 || !isBare)
      throw new InputError(
        'syntax',
        'a value is expected here, without a relation or a condition',
        first.place,
      );
    if (others.length === 0) return first.sides[0];
    const message = `this has two values, ${printReading(reading)}; choose one sign, or put a whole claim between the dollars`;
    throw new InputError('ambiguous', message, first.place);
  }
}

/** The names that the plain part of a text uses as variables. */
export function variablesAmong(
  tokens: readonly Token[],
  { definitions, variables = [], keywords }: Vocabulary,
): string[] {
  const names = tokens.flatMap(({ kind, text }, index) => {
    const next = tokens[index + 1]?.text;
    if (kind !== 'name' || next === '(' || definitions?.has(text) || keywords?.includes(text))
      return [];
    return next === '[' ? `${text}[]` : text;
  });
  return [...variables, ...names];
}

export class MixedParser extends ExpressionParser {
  readonly context: FormulaContext;
  private readonly resolved = new Set<Expression>();

  constructor(
    cursor: TokenCursor,
    private readonly latex: LatexParts,
    vocabulary: Vocabulary = {},
  ) {
    const names = latex.spans.map((_, position) => spanName(position));
    super(cursor, { ...vocabulary, variables: [...(vocabulary.variables ?? []), ...names] });
    const { definitions, variables: parameters } = vocabulary;
    this.context = {
      definitions,
      parameters,
      variables: variablesAmong(cursor.tokens, vocabulary),
    };
  }

  override expression(): Expression {
    const node = super.expression();
    return this.latex.spans.length > 0 ? this.resolve(node) : node;
  }

  private resolve(node: Expression): Expression {
    if (this.resolved.has(node)) return node;
    const span = 'name' in node ? this.latex.spanOf({ text: node.name }) : undefined;
    if (span && node.kind !== 'variable')
      throw new InputError('syntax', 'LaTeX takes no index in square brackets', node.place);
    const result = span
      ? this.latex.value(span, this.context)
      : mapChildren(node, (child) => this.resolve(child));
    this.resolved.add(result);
    return result;
  }
}
