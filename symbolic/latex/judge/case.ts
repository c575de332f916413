import type { Claim, Comparison } from '../../claims/claim.js';
import type { Definitions } from '../../claims/reading/definitions.js';
import { PLAIN, writeChain, writeClauses } from '../../claims/notation.js';
import type { Clauses } from '../../claims/reading/parse-domain.js';
import { parseClaim } from '../../claims/reading/parse-statement.js';
import { printExpression } from '../../expression/print.js';
import type { Expression } from '../../expression/syntax.js';
import type { Cues } from '../prose.js';

/** A chain of a document, with everything that its verdict depends on. */
export interface Case {
  readonly links: readonly Comparison[];
  readonly definitions: Definitions;
  /** What stands beside the formula, or in a comment before it. */
  readonly stated: Clauses;
  /** The conditions in its sentence. */
  readonly nearby: Clauses;
  /** The variables that stand where only an integer can. */
  readonly counts: readonly string[];
  readonly guesses: readonly string[];
  /** Conventions that a proof bears out, and that only a failure has to list. */
  readonly conventions: readonly string[];
  readonly cues: Cues;
  /** A comment gives its ranges, and so says that it is a claim. */
  readonly isDeclared: boolean;
  /** The display itself says "for" or "for all". */
  readonly isQuantified: boolean;
  /** Its symbols that the document fixes in words, or that its own sentence does. */
  readonly fixed: readonly string[];
  readonly fixedHere: readonly string[];
  /** It rests on a guess of what a symbol means, for which the document gives no ground. */
  readonly isFarFetched: boolean;
  /** It counts as a claim only if it is proved at once. */
  readonly needsProof?: boolean;
  /** The fewest places of a decimal number in it. */
  readonly decimals?: number;
}

export const sidesIn = (links: readonly Comparison[]): Expression[] => [
  links[0].left,
  ...links.map(({ right }) => right),
];

export const writeConditions = (clauses: Clauses): string[] =>
  writeClauses({ ...clauses, comparisons: [] }, PLAIN);

/** Goes through the text of a claim file, so that what is shown is what is decided. */
export function claimOf(
  links: readonly Comparison[],
  clauses: Clauses,
  definitions: Definitions,
): Claim {
  const conditions = writeConditions(clauses).join(', ');
  const text = `formula: ${writeChain(links, PLAIN)}${conditions && ` for ${conditions}`}`;
  const place = { text, offset: 0 };
  return parseClaim(
    { keyword: 'claim', place, start: 0, end: text.length, comment: '' },
    definitions,
  );
}

/** Equal for two cases only if they get the same verdict. */
export function keyOf({ links, definitions, stated, nearby, ...rest }: Case): string {
  const meanings = [...definitions.values()].map(({ name, parameters, body }) => [
    name,
    parameters,
    printExpression(body),
  ]);
  const conditions = [stated, nearby].map(writeConditions);
  return JSON.stringify([writeChain(links, PLAIN), meanings, conditions, rest]);
}
