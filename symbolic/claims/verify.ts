import { InputError } from '../base/errors.js';
import type { Progress } from '../base/progress.js';
import { findBracketCall, readingNotes } from '../expression/reading-notes.js';
import { attempt } from './attempt.js';
import type { Claim } from './claim.js';
import { decideClaim, type Finding } from './findings.js';
import { decideUnderGuesses } from './guesses.js';
import { describeClaim, sidesOf } from './notation.js';
import { readClaims, type ErrorHandler } from './reading/read-claims.js';
import { writeProof, type ProofSentence } from './view/proof.js';

export const DEFAULT_CLAIM_SECONDS = 30;

export interface VerifyOptions {
  /** Seconds after which one claim is undecided. */
  readonly timeLimit?: number;
  /** Also gives the proof of each proved claim. */
  readonly explain?: boolean;
  readonly progress?: Progress;
}

export interface ClaimResult extends Finding {
  readonly name: string;
  /** The claim as it was read, with the names of definitions in it. */
  readonly statement: string;
  /** Each variable as `integer` or `real` with its range, or as an `indeterminate`. */
  readonly domain: string;
  readonly expected: 'proved' | 'refuted';
  /** The guesses that the LaTeX of the claim was read with, if there are any. */
  readonly assumed?: readonly string[];
  /** The proof in sentences, if `explain` is set and the claim is proved. */
  readonly proof?: readonly ProofSentence[];
}

function requirePositiveTime({ timeLimit = 1 }: VerifyOptions): void {
  if (!(timeLimit > 0)) throw new InputError('out-of-range', 'the time limit must be positive');
}

/** Decides one claim of a parsed file. */
export function verifyClaim(claim: Claim, options: VerifyOptions = {}): ClaimResult {
  requirePositiveTime(options);
  const { timeLimit = DEFAULT_CLAIM_SECONDS, explain, progress } = options;
  const {
    proof,
    note: remark,
    ...finding
  } = decideUnderGuesses(claim, (reading) =>
    decideClaim(reading, timeLimit, (done, total) => progress?.(claim.name, done, total)),
  );
  const sides = sidesOf(claim);
  // What holds for every family Gamma[n] stands. Any other verdict would be about the wrong claim.
  const call = finding.verdict === claim.expected ? undefined : findBracketCall(sides);
  if (call)
    throw new InputError('ambiguous', `${call.message}, or else rename the variable`, call.place);
  const declared = claim.domain.map(({ name }) => name);
  const note = [remark, ...readingNotes(sides, declared)].filter(Boolean).join('; ');
  return {
    name: claim.name,
    ...describeClaim(claim),
    ...finding,
    ...(note !== '' && { note }),
    expected: claim.expected,
    ...(explain && proof && { proof: writeProof(proof) }),
  };
}

/** Like `verifyClaim`, but a claim that turns out to be bad input goes to `onError`. */
export function tryClaim(
  claim: Claim,
  options: VerifyOptions,
  onError: ErrorHandler,
): ClaimResult | undefined {
  requirePositiveTime(options);
  const result = attempt(() => verifyClaim(claim, options));
  if (!(result instanceof InputError)) return result;
  onError(result, claim.name);
  return undefined;
}

/**
 * Proves or refutes each claim in the text of a claim file.
 *
 * @example
 * verify('claim bump: x*(1 - x) <= 1/4 for real x in [0, 1]')[0].verdict; // 'proved'
 */
export function verify(
  text: string,
  options: VerifyOptions & { readonly origin?: string } = {},
): ClaimResult[] {
  return readClaims(text, options.origin).claims.map((claim) => verifyClaim(claim, options));
}
