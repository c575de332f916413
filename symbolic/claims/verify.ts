import { InputError } from '../base/errors.js';
import { formatCount, withTimeLimit } from '../base/limits.js';
import type { Progress } from '../base/progress.js';
import { attempt, orNothing } from './attempt.js';
import type { Claim, ClaimFile, Comparison } from './claim.js';
import type { Counterexample, SideValue } from './counterexample.js';
import { Decider } from './decide.js';
import { requireSomePoint } from './empty-range.js';
import { describeMismatch } from './mismatch.js';
import { parseClaims } from './parse-claims.js';

export const DEFAULT_CLAIM_SECONDS = 30;

const HINT_SECONDS = 2;

export interface VerifyOptions {
  /** Seconds after which one claim is undecided. */
  readonly timeLimit?: number;
  readonly progress?: Progress;
}

export interface ClaimResult {
  readonly name: string;
  readonly verdict: 'proved' | 'refuted' | 'undecided';
  /** How the verdict was reached; for `undecided`, why not and what was checked. */
  readonly method: string;
  readonly expected: 'proved' | 'refuted';
  /** Each variable's exact value. */
  readonly counterexample?: Readonly<Record<string, string>>;
  /** The exact values of the sides at the counterexample; null where a side has none. */
  readonly left?: string | null;
  readonly right?: string | null;
  /** Why a side has no value, or by what factor or sign an identity is off. */
  readonly note?: string;
}

type Finding = Omit<ClaimResult, 'name' | 'expected'>;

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

const counted = (count: number, noun: string): string =>
  `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;

function decideComparison(comparison: Comparison, claim: Claim, options: VerifyOptions): Finding {
  const { timeLimit = DEFAULT_CLAIM_SECONDS, progress } = options;
  const decider = new Decider(comparison, claim.domain, (done, total) =>
    progress?.(claim.name, done, total),
  );
  const outcome = attempt(() =>
    withTimeLimit(timeLimit / claim.comparisons.length, () => decider.decide()),
  );
  const decision =
    outcome instanceof InputError
      ? ({ verdict: 'undecided', reason: outcome.message } as const)
      : outcome;
  const { cases, methods, search } = decider;
  if (decision.verdict === 'refuted') return refuted(comparison, claim, decision.counterexample);
  if (decision.verdict === 'proved') {
    return {
      verdict: 'proved',
      method: [...(cases > 1 ? [counted(cases, 'case')] : []), ...methods].join(', '),
    };
  }
  const checked = [
    decision.reason,
    ...(cases > 0 ? [`${counted(cases, 'case')} proved`] : []),
    ...(search.pointsChecked > 1
      ? [`no counterexample at ${counted(search.pointsChecked, 'point')}`]
      : []),
  ];
  return { verdict: 'undecided', method: checked.join('; ') };
}

/** Decides one claim of a parsed file. */
export function verifyClaim(claim: Claim, options: VerifyOptions = {}): ClaimResult {
  if (!((options.timeLimit ?? 1) > 0))
    throw new InputError('out-of-range', 'the time limit must be positive');
  const findings: Finding[] = [];
  for (const comparison of claim.comparisons) {
    findings.push(decideComparison(comparison, claim, options));
    if (findings[findings.length - 1].verdict === 'refuted') break;
  }
  const worst =
    findings.find(({ verdict }) => verdict === 'refuted') ??
    findings.find(({ verdict }) => verdict === 'undecided');
  const method = [...new Set(findings.flatMap((finding) => finding.method.split(', ')))].join(', ');
  return {
    name: claim.name,
    ...(worst ?? { verdict: 'proved', method }),
    expected: claim.expected,
  };
}

/** Parses a claim file and checks its ranges, so that every error shows before any work is done. */
export function readClaims(text: string, origin?: string): ClaimFile {
  const file = parseClaims(text, origin);
  for (const claim of file.claims) requireSomePoint(claim.domain);
  return file;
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
