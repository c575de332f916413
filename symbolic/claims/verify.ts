import { InputError } from '../base/errors.js';
import { withTimeLimit } from '../base/limits.js';
import type { Progress } from '../base/progress.js';
import { findBracketCall, readingNotes } from '../expression/reading-notes.js';
import { attempt, orNothing } from './attempt.js';
import type { Claim, Comparison } from './claim.js';
import type { Counterexample, SideValue } from './counterexample.js';
import { Decider } from './decide.js';
import { describeMismatch } from './mismatch.js';
import { describeClaim, sidesOf } from './notation.js';
import { readClaims, type ErrorHandler } from './read-claims.js';
import { counted, describeUndecided } from './undecided.js';

export { readClaims };

export const DEFAULT_CLAIM_SECONDS = 30;

const HINT_SECONDS = 2;

export interface VerifyOptions {
  /** Seconds after which one claim is undecided. */
  readonly timeLimit?: number;
  readonly progress?: Progress;
}

export interface ClaimResult {
  readonly name: string;
  /** The claim as it was read, with the names of definitions in it. */
  readonly statement: string;
  /** Each variable as `integer` or `real` with its range, or as an `indeterminate`. */
  readonly domain: string;
  readonly verdict: 'proved' | 'refuted' | 'undecided';
  /** How the verdict was reached; for `undecided`, why not, what was checked and what to try. */
  readonly method: string;
  readonly expected: 'proved' | 'refuted';
  /** Each variable's exact value. */
  readonly counterexample?: Readonly<Record<string, string>>;
  /** The exact values of the sides at the counterexample; null where a side has none. */
  readonly left?: string | null;
  readonly right?: string | null;
  /** Why a side has no value, by what factor or sign an identity is off, or how a name was read. */
  readonly note?: string;
}

type Finding = Omit<ClaimResult, 'name' | 'statement' | 'domain' | 'expected'>;

function refuted(
  comparison: Comparison,
  claim: Claim,
  { point, left, right }: Counterexample,
): Finding {
  const valueOf = (side: SideValue): string | null => ('value' in side ? side.value : null);
  const gaps = Object.entries({ left, right }).flatMap(([name, side]) =>
    'reason' in side
      ? [`the ${name} side is ${side.isUndefined ? 'undefined' : 'not evaluated'}: ${side.reason}`]
      : [],
  );
  const link =
    claim.comparisons.length > 1
      ? ` to link ${claim.comparisons.indexOf(comparison) + 1} of the chain`
      : '';
  const note =
    gaps.join('; ') ||
    orNothing(() => withTimeLimit(HINT_SECONDS, () => describeMismatch(comparison, claim.domain)));
  const method = `counterexample${link}, evaluated exactly`;
  return {
    verdict: 'refuted',
    method,
    counterexample: point,
    left: valueOf(left),
    right: valueOf(right),
    note,
  };
}

function decideComparison(comparison: Comparison, claim: Claim, options: VerifyOptions): Finding {
  const { timeLimit = DEFAULT_CLAIM_SECONDS, progress } = options;
  const decider = new Decider(comparison, claim.domain, {
    methodSeconds: timeLimit / claim.comparisons.length / 2,
    onCase: (done, total) => progress?.(claim.name, done, total),
  });
  const outcome = attempt(() =>
    withTimeLimit(timeLimit / claim.comparisons.length, () => decider.decide()),
  );
  const decision =
    outcome instanceof InputError
      ? ({ verdict: 'undecided', impasse: { kind: 'error', error: outcome } } as const)
      : outcome;
  const { cases, search } = decider;
  if (decision.verdict === 'refuted') return refuted(comparison, claim, decision.counterexample);
  if (decision.verdict === 'proved') {
    return {
      verdict: 'proved',
      method: [...(cases > 1 ? [counted(cases, 'case')] : []), ...decision.proof.methods].join(
        ', ',
      ),
    };
  }
  const evidence = { cases, points: search.pointsChecked };
  return { verdict: 'undecided', method: describeUndecided(claim, decision.impasse, evidence) };
}

function requirePositiveTime({ timeLimit = 1 }: VerifyOptions): void {
  if (!(timeLimit > 0)) throw new InputError('out-of-range', 'the time limit must be positive');
}

/** Decides one claim of a parsed file. */
export function verifyClaim(claim: Claim, options: VerifyOptions = {}): ClaimResult {
  requirePositiveTime(options);
  const findings: Finding[] = [];
  for (const comparison of claim.comparisons) {
    findings.push(decideComparison(comparison, claim, options));
    if (findings[findings.length - 1].verdict === 'refuted') break;
  }
  const worst =
    findings.find(({ verdict }) => verdict === 'refuted') ??
    findings.find(({ verdict }) => verdict === 'undecided');
  const method = [...new Set(findings.flatMap((finding) => finding.method.split(', ')))].join(', ');
  const finding = worst ?? { verdict: 'proved', method };
  const sides = sidesOf(claim);
  // What holds for every family Gamma[n] stands. Any other verdict would be about the wrong claim.
  const call = finding.verdict === claim.expected ? undefined : findBracketCall(sides);
  if (call)
    throw new InputError('ambiguous', `${call.message}, or else rename the variable`, call.place);
  const declared = claim.domain.map(({ name }) => name);
  const note = [finding.note, ...readingNotes(sides, declared)].filter(Boolean).join('; ');
  return {
    name: claim.name,
    ...describeClaim(claim),
    ...finding,
    ...(note !== '' && { note }),
    expected: claim.expected,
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
