// Decides the comparisons of one claim on each part of its domain, and words the outcome.
import { InputError } from '../base/errors.js';
import { withTimeLimit } from '../base/limits.js';
import { attempt, orNothing } from './attempt.js';
import type { Claim, Comparison, Domain } from './claim.js';
import type { SideValue } from './refuting/counterexample.js';
import { Decider, type Decision, type DeciderOptions, type Refutation } from './decide.js';
import { changedIn } from './domain.js';
import { inOneDimension, requireFittingShapes } from './entries.js';
import type { Proof } from './methods/method.js';
import { describeMismatch } from './refuting/mismatch.js';
import { PLAIN, writeRange } from './notation.js';
import { joinCases, joinProofs, labelled, type ProvedCase } from './proofs.js';
import { findLaterStart, needsOnlyNegativeDegrees } from './start-of-range.js';
import { counted, describeUndecided } from './undecided.js';

/** Seconds for each remark on a false claim. */
const HINT_SECONDS = 3;

/** The first points of an unbounded range at which a proved claim is also evaluated. */
const GUARD_POINTS = 6;

export interface Finding {
  readonly verdict: 'proved' | 'refuted' | 'undecided';
  /** How the verdict was reached; for `undecided`, why not, what was checked and what to try. */
  readonly method: string;
  /** Each variable's exact value. */
  readonly counterexample?: Readonly<Record<string, string>>;
  /** The exact values of the sides at the counterexample; null where a side has none. */
  readonly left?: string | null;
  readonly right?: string | null;
  /** For a claim that fails only at the start of a range: the range on which it is proved. */
  readonly provedFor?: string;
  /** Why a side has no value, by what factor or sign an identity is off, or how a name was read. */
  readonly note?: string;
}

const hint = <Result>(work: () => Result): Result | undefined =>
  orNothing(() => withTimeLimit(HINT_SECONDS, work));

function describeStart({
  comparisons,
  domain,
  constraints,
}: Claim): Pick<Finding, 'provedFor' | 'note'> {
  const later = constraints.length === 0 && hint(() => findLaterStart(comparisons, domain));
  if (!later) return {};
  const rest = { ...later.variable, lower: { at: later.start, isOpen: false } };
  const provedFor = writeRange(rest, { ...PLAIN, range: (bounded) => bounded });
  const note = hint(() => needsOnlyNegativeDegrees(comparisons, domain, later))
    ? `it fails only through a polynomial of negative degree: it is proved for ${provedFor}, ` +
      'and on the whole range if such a polynomial, as P_(-1), counts as 0'
    : `it fails only at the start of its range, and is proved for ${provedFor}`;
  return { provedFor, note };
}

function refuted(
  claim: Claim,
  comparison: Comparison,
  region: Domain,
  { counterexample: { point, left, right }, entry }: Refutation,
): Finding {
  const valueOf = (side: SideValue): string | null => ('value' in side ? side.value : null);
  const gaps = Object.entries({ left, right }).flatMap(([name, side]) =>
    'reason' in side
      ? [`the ${name} side is ${side.isUndefined ? 'undefined' : 'not evaluated'}: ${side.reason}`]
      : [],
  );
  const start = describeStart(claim);
  const mismatch =
    gaps.length > 0 || start.note ? undefined : hint(() => describeMismatch(comparison, region));
  const where = [entry, comparison.label].filter(Boolean).join(' of ');
  const isOurs = (name: string): boolean =>
    region.some((variable) => variable.name === name) &&
    !claim.domain.some((variable) => variable.name === name);
  return {
    verdict: 'refuted',
    method: `counterexample${where ? ` to ${where}` : ''}, evaluated exactly`,
    counterexample: Object.fromEntries(Object.entries(point).filter(([name]) => !isOurs(name))),
    left: valueOf(left),
    right: valueOf(right),
    ...start,
    note: [...gaps, mismatch, start.note].filter(Boolean).join('; '),
  };
}

/** The last guard: a proof for infinitely many points must agree with evaluation at the first. */
function guarded(decision: Decision, decider: Decider, region: Domain): Decision {
  const isUnbounded = region.some(({ lower, upper, fixed }) => !fixed && !(lower && upper));
  if (decision.verdict !== 'proved' || !isUnbounded) return decision;
  const counterexample = decider.search.sweep(region, GUARD_POINTS);
  return counterexample ? { verdict: 'refuted', counterexample } : decision;
}

/** @param seconds The time limit of the whole claim. */
export function decideClaim(
  claim: Claim,
  seconds: number,
  onCase: DeciderOptions['onCase'],
): Finding & { readonly proof?: Proof } {
  const { regions } = claim;
  const comparisons = claim.comparisons.map((link) => inOneDimension(link, claim.domain));
  for (const comparison of comparisons) requireFittingShapes(comparison, claim.domain);
  const share = seconds / comparisons.length / regions.length;
  const proofs: Proof[] = [];
  let [cases, undecided]: [number, Finding?] = [0];
  for (const comparison of comparisons) {
    const parts: ProvedCase[] = [];
    let casesOfLink = 0;
    for (const region of regions) {
      const decider = new Decider(comparison, region, { methodSeconds: share / 2, onCase });
      const outcome = attempt(() => withTimeLimit(share, () => decider.decide()));
      const decision: Decision =
        outcome instanceof InputError
          ? { verdict: 'undecided', impasse: { kind: 'error', error: outcome } }
          : guarded(outcome, decider, region);
      if (decision.verdict === 'refuted')
        return refuted({ ...claim, comparisons }, comparison, region, decision);
      casesOfLink += decider.cases;
      if (decision.verdict === 'proved') {
        parts.push({ variables: changedIn(region, claim.domain), proof: decision.proof });
      } else {
        const evidence = { cases: decider.cases, points: decider.search.pointsChecked };
        const method = describeUndecided(claim, decision.impasse, evidence);
        undecided ??= { verdict: 'undecided', method };
      }
    }
    cases = Math.max(cases, casesOfLink);
    if (!undecided) proofs.push(labelled(comparison, joinCases(parts)));
  }
  if (undecided) return undecided;
  const proof = joinProofs(...proofs);
  const method = [...(cases > 1 ? [counted(cases, 'case')] : []), ...proof.methods].join(', ');
  return { verdict: 'proved', method, proof };
}
