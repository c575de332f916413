import { InputError, LimitError, type Place } from '../../base/errors.js';
import { printExpression } from '../../expression/print.js';
import { Choices } from './choices.js';
import { functionNamed } from './grammar/functions.js';
import { Parser } from './grammar/parser.js';
import { Layout } from './layout/layout.js';
import type { TexToken } from './lexer.js';
import { Macros } from './macros.js';
import type { FormulaContext, Guess, Reading } from './reading.js';
import { readStatements } from './statements/statements.js';

export type * from './reading.js';

type Settled = ReadonlyMap<string, number>;

/** Characters of a reading that an error shows. */
const LONGEST_READING = 300;

/** Forks whose two ways give the same reading, after which a formula is refused all the same. */
const MOST_IDLE_FORKS = 20;

/** A reading in our own language. */
export function printReading({ statements, ranges }: Omit<Reading, 'guesses'>): string {
  const texts = statements.map((one) => {
    if (one.kind === 'definition') return `${one.name} := ${printExpression(one.written)}`;
    const [first, ...others] = one.sides.map((side) => printExpression(side));
    return [first, ...others.map((side, index) => `${one.relations[index]} ${side}`)].join(' ');
  });
  const names = ranges.map(({ name }) => name).join(', ');
  return texts.join(' and ') + (names && ` with a range for ${names}`);
}

class FormulaReader {
  constructor(
    private readonly tokens: readonly TexToken[],
    private readonly start: Place,
    private readonly context: FormulaContext,
  ) {}

  private pass(choices: Choices): Omit<Reading, 'guesses'> {
    const { definitions, variables = [] } = this.context;
    const isName = (letters: string): boolean =>
      (definitions?.has(letters) ?? false) ||
      (letters.length > 2 && (variables.includes(letters) || functionNamed(letters) !== undefined));
    const formula = new Layout(choices, isName).items(this.tokens);
    return readStatements(new Parser(choices, this.context, formula), formula);
  }

  /** The text of one way at a fork, or why there is none. */
  private way(settled: Settled): string | InputError {
    try {
      return printReading(this.pass(new Choices(this.start, settled)));
    } catch (error) {
      if (error instanceof InputError && !(error instanceof LimitError)) return error;
      throw error;
    }
  }

  read(settled: Settled = new Map()): Reading {
    const choices = new Choices(this.start, settled);
    const reading = this.pass(choices);
    const [fork] = choices.forks;
    if (fork) {
      const taking = (way: number): Settled => new Map(settled).set(fork.key, way);
      const [first, second] = [printReading(reading), this.way(taking(1))];
      if (first === second && settled.size < MOST_IDLE_FORKS) return this.read(taking(0));
      const shown = [first, second].map((way) => {
        if (typeof way !== 'string') return `a formula that is not read (${way.message})`;
        return way.length > LONGEST_READING ? `${way.slice(0, LONGEST_READING)}...` : way;
      });
      const message = `this can be read in two ways, as ${shown.join(' or as ')}; ${fork.advice}`;
      throw new InputError('ambiguous', message, fork.place);
    }
    const guesses = [...choices.assumptions.values()].map(({ key, meanings, taken }): Guess => ({
      text: meanings[taken],
      rivals: meanings.flatMap((text, way) =>
        way === taken || settled.has(key)
          ? []
          : [{ text, read: () => this.read(new Map(settled).set(key, way)) }],
      ),
    }));
    return { ...reading, guesses };
  }
}

/**
 * Reads the LaTeX from `start` to the offset `end`. Dollars, `\[ \]`, an environment around it,
 * labels, `&` and final punctuation may be there. A `\\` before or after an operator or a relation
 * continues the formula, and any other starts the next one.
 *
 * Every token is accounted for. What cannot be read is an `InputError` with its place: `ambiguous`
 * with both readings, `unsupported` for mathematics outside our language, `syntax` or `limit`.
 */
export function readFormula(start: Place, context: FormulaContext = {}, end?: number): Reading {
  const tokens = new Macros(context.macros).expand(start, end);
  return new FormulaReader(tokens, start, context).read();
}
