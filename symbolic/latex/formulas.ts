// Reads one formula of a document in the notation in force, and judges each of its statements.
import { InputError } from '../base/errors.js';
import { attempt, orNothing } from '../claims/attempt.js';
import { readFormula } from '../formulas/latex/formula.js';
import type { Chain, FormulaContext, Reading } from '../formulas/latex/reading.js';
import type { Surroundings } from './chains.js';
import { parseRanges, type Instructions } from './declarations.js';
import { headOf, headOfLatex } from './heads.js';
import { familiesIn, type Sentence } from './prose.js';
import { skipped, type Judged } from './result.js';
import { describeUnread, salvage } from './salvage.js';
import type { WrittenFormula } from './source/rows.js';
import { judgeDefinition, judgeStatement } from './statements.js';
import type { Head, Symbols } from './symbols.js';

/** What holds for all formulas of a document. */
export interface DocumentContext {
  readonly symbols: Symbols;
  /** The families of polynomials that its text names. */
  readonly families: ReadonlySet<string>;
  /** The families of which it has named a variant so far, which may bear the standard symbol. */
  readonly varied: ReadonlySet<string>;
  /** The symbols that its text has spoken of so far. */
  readonly mentioned: ReadonlySet<string>;
  readonly judge: Surroundings['judge'];
}

const WORST_FIRST = ['refuted', 'doubtful', 'skipped', 'undecided', 'proved'];

/** One verdict for both signs of `\pm`. */
function joinSigns(upper: Judged, lower: Judged): Judged {
  const [first, second] = [upper, lower].map(({ result }) => WORST_FIRST.indexOf(result.verdict));
  if (first !== second || upper.result.verdict !== 'proved') return first <= second ? upper : lower;
  const both = (key: 'statement' | 'domain'): string[] => [
    ...new Set([upper.result[key] ?? '', lower.result[key] ?? '']),
  ];
  const result = {
    ...upper.result,
    statement: both('statement').join(' and '),
    domain: both('domain').join('; with the lower signs, '),
    assumed: [...new Set([...upper.result.assumed, ...lower.result.assumed])],
    proof: upper.result.proof?.concat(lower.result.proof ?? []),
  };
  return { result, claims: [...upper.claims, ...lower.claims] };
}

/** A symbol that an earlier display defined may stand here in another role. */
function read(
  latex: string,
  variables: readonly string[],
  symbols: Symbols,
): { reading: Reading; context: FormulaContext } {
  const readIn = (context: FormulaContext): { reading: Reading; context: FormulaContext } => ({
    reading: readFormula({ text: latex, offset: 0 }, context),
    context,
  });
  const first = attempt(() =>
    readIn({ definitions: symbols.definitions(), variables: [...variables, ...symbols.letters()] }),
  );
  if (!(first instanceof InputError)) return first;
  const head = headOfLatex(latex);
  if (head?.isDefinition || (head && symbols.get(head.name)?.origin !== 'defined'))
    symbols.forget(head.name);
  if (head?.isDefinition) symbols.redefined.add(head.name);
  const definitions = symbols.definitions(({ origin }) => origin === 'declared');
  const second = orNothing(() => readIn({ definitions, variables, mayGuess: false }));
  if (!second) throw first;
  return second;
}

/** The other readings of standard notation, but for a family that the text speaks against. */
function rivalsOf({ guesses }: Reading, named: ReadonlySet<string>): Reading[] {
  const isNamed = (text: string): boolean => familiesIn(text).some((name) => named.has(name));
  return guesses.flatMap(({ text, rivals }) =>
    rivals
      .filter((rival) => isNamed(rival.text) || !isNamed(text))
      .flatMap((rival) => orNothing(rival.read) ?? []),
  );
}

/** The usual reading comes first. A rival takes its place if it is proved, or alone has a repair. */
function bestReading(
  [usual, ...rivals]: readonly { chain: Chain; at: Surroundings }[],
  guessedHead?: Head,
): Judged {
  let best = judgeStatement(usual.chain, usual.at);
  for (const { chain, at } of rivals) {
    if (best.result.verdict === 'proved' || best.isDefinition) break;
    const next = judgeStatement(chain, at);
    if (next.result.verdict === 'proved' || (next.result.repair && !best.result.repair))
      best = next;
  }
  // What is nowhere near the standard meaning of its left side gives that symbol a new one.
  const isStandard =
    best.result.verdict === 'proved' || (best.result.repair && !usual.at.isFarFetched);
  return guessedHead && !isStandard ? judgeStatement(usual.chain, usual.at, guessedHead) : best;
}

function judgeReadings(
  { latex, isJoinGuessed }: WrittenFormula,
  sentence: Sentence,
  instructions: Instructions,
  document: DocumentContext,
): Judged[] {
  const { symbols, families, varied, mentioned, judge } = document;
  const declared = instructions.ranges ? parseRanges(instructions.ranges, symbols) : undefined;
  const { reading, context } = read(latex, declared?.domain.map(({ name }) => name) ?? [], symbols);
  const plain =
    reading.guesses.length > 0
      ? orNothing(() => readFormula({ text: latex, offset: 0 }, { ...context, mayGuess: false }))
      : undefined;
  const guessed = (plain?.unknown ?? [])
    .map(({ name }) => name)
    .filter((name) => !reading.unknown.some((unknown) => unknown.name === name));
  const around = (one: Reading): Surroundings => {
    const guesses = one.guesses.map(({ text }) => text);
    const taken = familiesIn(guesses.join());
    const isUnnamed = taken.some((family) => !families.has(family));
    return {
      ...{ latex, reading: one, sentence, symbols, declared, judge },
      guesses: [...guesses, ...(isJoinGuessed ? ['its rows are one formula'] : [])],
      isNamedHere: taken.some((family) => sentence.families.includes(family)),
      isFarFetched:
        taken.some((family) => varied.has(family)) ||
        guessed.some(
          (name) => symbols.fixedInWords.has(name) || (isUnnamed && mentioned.has(name)),
        ),
    };
  };

  const results: Judged[] = [];
  const rivals = rivalsOf(reading, families);
  for (const [index, statement] of reading.statements.entries()) {
    if (statement.kind === 'definition') {
      results.push(judgeDefinition(statement, around(reading)));
      continue;
    }
    const own = guessed.find((name) => symbols.redefined.has(name));
    if (own) {
      const reason = `the document defines ${own} in a way that is not read`;
      return [skipped(latex, reason, `% exactfem: let ${own}(...) = ...`)];
    }
    const bare = plain?.statements[index];
    const head = plain && bare?.kind === 'chain' ? headOf(bare.sides[0], plain) : undefined;
    const guessedHead = head && guessed.includes(head.name.replace(/_\d.*/, '')) ? head : undefined;
    const readings = [reading, ...rivals].flatMap((one) => {
      const chain = one.statements[index];
      return chain?.kind === 'chain' ? [{ chain, at: around(one) }] : [];
    });
    const judged = bestReading(readings, guessedHead);
    results.push(statement.signs === 'lower' ? joinSigns(results.pop() as Judged, judged) : judged);
  }
  return results;
}

/** Whatever is wrong with a formula, it ends as a verdict and never as an error. */
export function judgeFormula(
  formula: WrittenFormula,
  sentence: Sentence,
  instructions: Instructions,
  document: DocumentContext,
): Judged[] {
  const { latex } = formula;
  if (instructions.isSkipped) return [skipped(latex, 'a comment says to skip it')];
  if (instructions.isBroken) return [skipped(latex, 'the comment before it has an error')];
  const judgePart = (part: string): Judged[] | Error => {
    try {
      return judgeReadings({ ...formula, latex: part }, sentence, instructions, document);
    } catch (error) {
      return error as Error;
    }
  };
  const whole = judgePart(latex);
  if (!(whole instanceof Error)) return whole;
  const lead =
    whole instanceof InputError ? describeUnread(latex) : 'exactfem has a fault of its own here';
  return (
    salvage(latex, judgePart) ?? [skipped(latex, `${lead}: ${whole.message.replace(/\s+/g, ' ')}`)]
  );
}
