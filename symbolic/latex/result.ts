import type { Claim } from '../claims/claim.js';
import type { Finding } from '../claims/findings.js';
import type { ProofSentence } from '../claims/view/proof.js';
import type { Location } from './source/passages.js';

export const FORMULA_VERDICTS = ['proved', 'refuted', 'doubtful', 'undecided', 'skipped'] as const;

/** A small change after which a false formula is proved. */
export interface Repair {
  /** Such as `2*n + 1 in place of 2*n - 1`. */
  readonly change: string;
  readonly statement: string;
  readonly domain: string;
  readonly latex: string;
}

/** What is found about a formula, wherever it stands. */
export interface Judgement extends Partial<Omit<Finding, 'verdict'>> {
  /** `doubtful` is a failure under a guess. `skipped` is no closed-form claim, or is not read. */
  readonly verdict: (typeof FORMULA_VERDICTS)[number];
  /** As it was read; for a formula that was not read, its LaTeX. */
  readonly statement: string;
  readonly domain?: string;
  /** Each guess that the verdict rests on. */
  readonly assumed: readonly string[];
  /** Why the formula is skipped. */
  readonly reason?: string;
  /** A comment that would have the formula checked, or checked without a guess. */
  readonly declaration?: string;
  readonly repair?: Repair;
  readonly proof?: readonly ProofSentence[];
}

export interface FormulaResult extends Location, Judgement {
  /** The label, or else `file:line`. */
  readonly name: string;
  /** The formula as written, with the author's macros expanded. */
  readonly latex: string;
}

/** A judgement with what was decided: one claim, or one for each sign of `\pm`. */
export interface Judged<Result = Judgement> {
  readonly result: Result;
  readonly claims: readonly Claim[];
  /** The formula gave a symbol its meaning. */
  readonly isDefinition?: boolean;
}

export function skipped(statement: string, reason: string, declaration?: string): Judged {
  const result = { verdict: 'skipped', statement, assumed: [], reason } as const;
  return { result: { ...result, ...(declaration && { declaration }) }, claims: [] };
}

export function withNote(judged: Judged, text: string): Judged {
  const note = [judged.result.note, text].filter(Boolean).join('; ');
  return { ...judged, result: { ...judged.result, note } };
}

/** Such as `a, b and c`. */
export function listOf(names: readonly string[]): string {
  const all = names.map((name) => name.replace('[]', '[...]'));
  return all.length > 1 ? `${all.slice(0, -1).join(', ')} and ${all.at(-1)}` : all.join('');
}
