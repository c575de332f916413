// What the words around a display tell about it. They may add a listed guess or withhold an alarm,
// and never make a formula refuted.
import { orNothing } from '../claims/attempt.js';
import type { Clauses } from '../claims/reading/parse-domain.js';
import { readFormula } from '../formulas/latex/formula.js';

/** Characters on each side of a display in which its sentence is looked for. */
export const SENTENCE_REACH = 400;

const INLINE = /\$([^$]+)\$/g;
const FULL_STOP = /(?<!\b(?:e\.g|i\.e|cf|[Ee]qs?|resp))[.?!]\s|\n\s*\n/g;

const CUES = {
  /** The formula is to be solved, or is a hypothesis. */
  isPosed:
    /\b(?:solv\w+|solutions?|roots?|zero(?:e?s)|such that|so (?:large |small )?that|need|want|if|iff|whenever|unless|conditions?|constrain\w+|requir\w+|impos\w+|suppose|assum\w+|determin(?:e[ds]?|ing)|find|subject to|must|nodes|eigenvalues?)\b/i,
  isDefining:
    /\b(?:let|set(?:ting)?|put|defin\w+|denot\w+|take|cho(?:ose|sen)|introduc\w+|consider)\b/i,
  /** The author does not claim the formula as it stands. */
  isDisowned:
    /\b(?:contradict\w+|absurd|false|wrong\w*|incorrect\w*|erroneous\w*|mistake\w*|misprint|fails?|not (?:true|hold)|approximat(?:ely|ion)|asymptotic\w*|formally|modulo|characteristic \d|is it true|(?:trapezoid\w*|midpoint|Simpson\S*|quadrature) rule (?:gives|yields))\b/i,
  /** Words narrow the range of a variable. */
  isRestricted:
    /\b(?:odd|even(?! (?:if|though|when|more))|(?:sufficiently|for) (?:large|small)|enough|primes?|distinct|different|multiple of|divisible|power of|positive|negative|except)\b/i,
} as const;

export type Cues = Readonly<Record<keyof typeof CUES, boolean>>;

/** The sentence that a display stands in. */
export interface Sentence {
  readonly cues: Cues;
  /** Its inline formulas. */
  readonly formulas: readonly string[];
  /** The sets after "for all", such as `x \in R` for "for all real $x$". */
  readonly quantified: readonly string[];
  /** The condition beside the last row of the display. */
  readonly shared?: string;
  readonly parity?: 'odd' | 'even';
  /** The families of polynomials that it names. */
  readonly families: readonly string[];
}

const inlineFormulas = (text: string): string[] =>
  Array.from(text.matchAll(INLINE), ([, formula]) => formula);

/** In F_2 and Z/7Z, numbers follow other rules. */
const FINITE_RING = /\\(?:mathbb|mathbf|Bbb)\s*\{?(?:F\}?_|Z\}?\s*(?:\/|_\{?[1-9p]))/;

const QUANTIFIED =
  /\b(?:all|every|any|each)\s+(real|natural|non-?negative integers?)?\s*(?:numbers?\s+)?\$([^$]+)\$/g;

function quantifiedIn(text: string): string[] {
  return Array.from(text.matchAll(QUANTIFIED)).flatMap(([, kind, names]) => {
    if (!kind) return /\\in\s*\\mathbb\s*\{?R\}?\s*$/.test(names) ? [names] : [];
    return [`${names} \\in ${kind === 'real' ? 'R' : kind === 'natural' ? 'N' : 'N_0'}`];
  });
}

/** `isClosed` says that the display ends with a full stop. */
export function sentenceAround(before: string, after: string, isClosed: boolean): Sentence {
  const lead = before.trimEnd().split(FULL_STOP).at(-1) ?? '';
  const goesOn = /^\s*(?:Here|This holds)\b/.test(after) || (!isClosed && !/^\s*[A-Z]/.test(after));
  const text = `${lead} ${goesOn ? after.split(FULL_STOP)[0] : ''}`;
  const words = text.replace(INLINE, ' ').replace(/\\[A-Za-z]+|\s+/g, ' ');
  const cues = Object.entries(CUES).map(([cue, pattern]) => [cue, pattern.test(words)]);
  const found = Object.fromEntries(cues) as Cues;
  const parities = (['odd', 'even'] as const).filter((word) => words.split(/\W/).includes(word));
  return {
    cues: { ...found, isDisowned: found.isDisowned || FINITE_RING.test(text) },
    quantified: quantifiedIn(text),
    formulas: inlineFormulas(text),
    families: familiesIn(text),
    parity: parities.length === 1 ? parities[0] : undefined,
  };
}

/** An inline formula such as `n \ge 1`, read as if it stood beside a display. */
export function asCondition(latex: string): Clauses | undefined {
  if (latex.length > 100 || !/[<>]|odd|even|\\(?:[lgn]eq?|in|[lc]?dots)/.test(latex))
    return undefined;
  const text = `0 = 0 \\qquad \\text{for } ${latex}`;
  const reading = orNothing(() => readFormula({ text, offset: 0 }, { mayGuess: false }));
  return reading?.statements.length === 1 && reading.unknown.length === 0
    ? { domain: [...reading.ranges], constraints: [...reading.constraints] }
    : undefined;
}

const WIDE_SPACE = /\\q?quad(?![A-Za-z])|&\s*&/;

/** A condition beside the last row of a display may be meant for the rows without one. */
export function withSharedCondition(sentence: Sentence, row: string, lastRow: string): Sentence {
  const condition = lastRow.split(WIDE_SPACE).slice(1).join(' \\quad ');
  const isShared = !WIDE_SPACE.test(row) && asCondition(condition) !== undefined;
  return isShared ? { ...sentence, shared: condition } : sentence;
}

const SYMBOL = /^\s*(?:\\(tilde|hat|bar)\s*\{?\s*)?\\?([A-Za-z]+)/;

/** The name of the symbol that a piece of LaTeX starts with, as in `Lhat` for `\hat L_n`. */
export function leadingSymbol(latex: string): string | undefined {
  const match = SYMBOL.exec(latex);
  return match ? match[2] + (match[1] ?? '') : undefined;
}

/** The symbol that an inline formula such as `h = 1/n` gives a value. */
export function symbolFixedBy(latex: string): string | undefined {
  const [left, right] = latex.split(/:?=|\\coloneqq?/);
  const isLone = right !== undefined && /^[^-+]*$/.test(left) && !/dots/.test(right);
  return isLone ? leadingSymbol(left) : undefined;
}

/** Each inline formula, and whether words such as "let" give its symbol a meaning afresh. */
export function symbolsSpokenOf(text: string): { latex: string; isIntroduced: boolean }[] {
  return Array.from(text.matchAll(INLINE), ({ 1: latex, index }) => ({
    latex,
    isIntroduced: /\b(?:let|set|put|take|choose|any|every|each|arbitrary)\s+(?:\w+\s+)?$/i.test(
      text.slice(Math.max(0, index - 30), index),
    ),
  }));
}

const FAMILIES = /Legendre|Laguerre|Chebyshev|Hermite|Jacobi|Gegenbauer/g;

/** The families of polynomials that a text names. */
export const familiesIn = (text: string): string[] =>
  text.replace(/T?[sc]+heb[yi]s?c?he(?:v|ff)/gi, 'Chebyshev').match(FAMILIES) ?? [];

const VARIANT =
  /\b(?:shifted|associated|(?:re)?normali[sz]ed|(?:re)?scaled|monic|orthonormal)\s+\S+/gi;

/** The families of which a text names a variant, as in "the shifted Legendre polynomials". */
export const variedFamiliesIn = (text: string): string[] =>
  (text.match(VARIANT) ?? []).flatMap(familiesIn);
