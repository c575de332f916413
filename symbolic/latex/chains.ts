// Puts a chain together with what the document has said so far, and has it judged.
import { orNothing } from '../claims/attempt.js';
import type { Comparison } from '../claims/claim.js';
import { expandDefinitions } from '../claims/reading/definitions.js';
import { PLAIN, writeDefinition } from '../claims/notation.js';
import type { Clauses } from '../claims/reading/parse-domain.js';
import type { Reading } from '../formulas/latex/reading.js';
import { sidesIn, type Case } from './judge/case.js';
import { conventionsIn } from './judge/conventions.js';
import { boundIn, freeIn, hasOperation, heldConstant } from './judge/shape.js';
import { asCondition, symbolFixedBy, type Sentence } from './prose.js';
import type { Judged } from './result.js';
import { definitionsOf, isLetter, type Meaning, type Symbols } from './symbols.js';

/** A formula as read, in its place in the document. */
export interface Surroundings {
  readonly latex: string;
  readonly reading: Reading;
  readonly sentence: Sentence;
  readonly symbols: Symbols;
  /** The ranges of a comment. */
  readonly declared?: Clauses;
  readonly guesses: readonly string[];
  /** Standard notation was guessed for a symbol that the text seems to use for something else. */
  readonly isFarFetched: boolean;
  /** The formula's own sentence names the family that was guessed. */
  readonly isNamedHere: boolean;
  readonly needsProof?: boolean;
  judge(formula: Case): Judged;
}

export const isFailure = ({ result }: Judged): boolean =>
  result.verdict === 'refuted' || result.verdict === 'doubtful';

/** A comment's range of a variable replaces the one beside the formula. */
export function statedIn({ latex, reading, declared }: Surroundings): Clauses {
  const { domain = [], constraints = [] } = declared ?? {};
  // `m \ne n` gives two counts no range, unless they are said to be in Z.
  const beside = reading.ranges
    .filter(({ isInteger, lower, upper }) => !isInteger || lower || upper || /Z|ℤ/.test(latex))
    .filter(({ name }) => !domain.some((known) => known.name === name));
  return { domain: [...domain, ...beside], constraints: [...constraints, ...reading.constraints] };
}

function nearbyIn({ sentence, reading }: Surroundings): Clauses {
  const conditions = sentence.formulas.flatMap((latex) => asCondition(latex) ?? []);
  const { parity } = sentence;
  const [count, ...others] = reading.counts;
  const parities =
    parity && count && others.length === 0
      ? [{ of: { kind: 'variable', name: count } as const, parity }]
      : [];
  return {
    domain: [
      ...conditions.flatMap(({ domain }) => domain).filter(({ lower, upper }) => lower || upper),
      ...sentence.quantified.flatMap((latex) => asCondition(latex)?.domain ?? []),
    ],
    constraints: [...conditions.flatMap(({ constraints }) => constraints), ...parities],
  };
}

function caseOf(links: readonly Comparison[], used: readonly Meaning[], at: Surroundings): Case {
  const { latex, reading, sentence, symbols } = at;
  const definitions = definitionsOf(used);
  const free = freeIn(sidesIn(links).map((side) => expandDefinitions(side, definitions, [])));
  const isOld = ({ section }: Meaning): boolean => section !== symbols.section;
  const kept = used
    .filter((meaning) => meaning.origin === 'defined' && isLetter(meaning) && isOld(meaning))
    .map(({ definition }) => `${writeDefinition(definition, PLAIN)}, as in an earlier section`);
  const fixedHere = sentence.formulas.map(symbolFixedBy);
  const isFixed = (name: string): boolean =>
    fixedHere.includes(name) ||
    (!reading.counts.includes(name) && (symbols.fixedInWords.has(name) || !!symbols.get(name)));
  const places = Array.from(latex.matchAll(/\d\.(\d+)/g), ([, digits]) => digits.length);
  return {
    links,
    definitions,
    stated: statedIn(at),
    nearby: nearbyIn(at),
    counts: reading.counts,
    guesses: [...at.guesses, ...used.flatMap(({ guesses }) => guesses), ...kept],
    conventions: conventionsIn(latex),
    cues: sentence.cues,
    isDeclared: at.declared?.domain.some(({ name }) => free.includes(name)) ?? false,
    isQuantified: /\\forall|\bfor\b/.test(latex),
    fixed: free.filter(isFixed),
    fixedHere: free.filter((name) => fixedHere.includes(name)),
    isFarFetched: at.isFarFetched || used.some((one) => one.origin === 'inferred' && isOld(one)),
    needsProof: at.needsProof,
    decimals: places.length > 0 ? Math.min(...places) : undefined,
  };
}

/**
 * Authors use a letter again without notice. So a formula is first taken for any value of the
 * letters that displays have defined, and only then with their definitions.
 */
function judgeWithLetters(links: readonly Comparison[], at: Surroundings): Judged {
  const sides = sidesIn(links);
  const hidden = statedIn(at).domain.map(({ name }) => name);
  const functions = at.symbols.usedIn(sides, hidden).filter((meaning) => !isLetter(meaning));
  const bound = boundIn([...sides, ...functions.map(({ definition }) => definition.body)]);
  const used = at.symbols.usedIn(sides, [...hidden, ...bound]);
  const letters = used.filter(isLetter);
  const general = at.judge(caseOf(links, functions, at));
  // After `r := x^2`, a derivative or integral in x must not hold r constant.
  const held = heldConstant(sides);
  const varying = letters
    .filter(({ origin, section }) => origin === 'defined' && section === at.symbols.section)
    .map(({ definition }) => definition)
    .filter(
      ({ name, body }) => held.includes(name) && freeIn([body]).some((x) => bound.includes(x)),
    );
  if (varying.length > 0) {
    const guesses = [
      ...at.guesses,
      ...varying.map((one) => `${writeDefinition(one, PLAIN)}, as an earlier display says`),
    ];
    const moving = orNothing(() => caseOf(links, [...functions, ...letters], { ...at, guesses }));
    if (moving) return at.judge(moving);
  }
  if (general.result.verdict === 'proved' || letters.length === 0) return general;

  const formula = orNothing(() => caseOf(links, [...functions, ...letters], at));
  if (!formula) return general;
  const special = at.judge(formula);
  if (special.result.verdict === 'skipped') return isFailure(general) ? general : special;
  if (!isFailure(special)) return special;
  if (general.result.repair) return general;
  const isComputed = hasOperation([...sides, ...letters.map(({ definition }) => definition.body)]);
  const isSure = letters.every(
    ({ origin, section }) => origin === 'defined' && section === at.symbols.section,
  );
  const isMended = special.result.repair !== undefined && special.claims[0].domain.length > 0;
  const isPosed = at.sentence.cues.isPosed && !formula.isDeclared;
  return (isSure || isComputed || isMended || formula.isDeclared) && !isPosed ? special : general;
}

/** A row that fails on its own may be meant under the condition of the last row. */
export function judgeChain(links: readonly Comparison[], at: Surroundings): Judged {
  const alone = judgeWithLetters(links, at);
  const { shared, formulas } = at.sentence;
  if (shared === undefined || !isFailure(alone)) return alone;
  const sentence = { ...at.sentence, formulas: [...formulas, shared] };
  const guesses = [...at.guesses, 'the condition beside the last row belongs to its sentence'];
  const narrowed = judgeWithLetters(links, { ...at, sentence, guesses });
  return ['proved', 'undecided'].includes(narrowed.result.verdict) ? narrowed : alone;
}
