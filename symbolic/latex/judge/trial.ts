// Decides claims within the time that one formula has.
import { InputError } from '../../base/errors.js';
import { withTimeLimit } from '../../base/limits.js';
import type { Claim } from '../../claims/claim.js';
import type { SideValue } from '../../claims/refuting/counterexample.js';
import type { Finding } from '../../claims/findings.js';
import { Search } from '../../claims/refuting/search.js';
import { verifyClaim } from '../../claims/verify.js';
import type { ProofSentence } from '../../claims/view/proof.js';

/** Most false formulas, and nearly all that are no claims, fail at one of so many small points. */
const FIRST_POINTS = 5;

export interface Outcome extends Finding {
  readonly proof?: readonly ProofSentence[];
  /** The index of the comparison that fails. */
  readonly link?: number;
}

/** The result of `work`, or the InputError that ended it, also if that is its time limit. */
export function within<Result>(seconds: number, work: () => Result): Result | InputError {
  try {
    return withTimeLimit(seconds, work);
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** A counterexample among the first points. It spends no time on remarks. */
function failEarly({ comparisons, regions, domain }: Claim): Outcome | undefined {
  for (const [link, comparison] of comparisons.entries()) {
    for (const region of regions) {
      const found = new Search(comparison, region, { shrinks: false }).sweep(region, FIRST_POINTS);
      if (!found) continue;
      const valueOf = (side: SideValue): string | null => ('value' in side ? side.value : null);
      const gaps = (['left', 'right'] as const).flatMap((name) => {
        const side = found[name];
        return 'reason' in side ? [`the ${name} side has no value: ${side.reason}`] : [];
      });
      const isHelper = (name: string): boolean =>
        region.some((v) => v.name === name) && !domain.some((v) => v.name === name);
      return {
        verdict: 'refuted',
        method: `counterexample${comparison.label ? ` to ${comparison.label}` : ''}, evaluated exactly`,
        counterexample: Object.fromEntries(
          Object.entries(found.point).filter(([name]) => !isHelper(name)),
        ),
        left: valueOf(found.left),
        right: valueOf(found.right),
        ...(gaps.length > 0 && { note: gaps.join('; ') }),
        link,
      };
    }
  }
  return undefined;
}

export class Trial {
  private readonly deadline: number;

  constructor(
    readonly seconds: number,
    private readonly explain = false,
  ) {
    this.deadline = performance.now() + 1000 * seconds;
  }

  get secondsLeft(): number {
    return (this.deadline - performance.now()) / 1000;
  }

  /** A failure at one of the first points, if there is one. */
  probe(claim: Claim): Outcome | undefined {
    const failure = within(Math.min(this.secondsLeft, this.seconds / 4), () => failEarly(claim));
    return failure instanceof InputError ? undefined : failure;
  }

  /** `share` is the part of the remaining time that it may take. */
  decide(claim: Claim, share = 1): Outcome {
    const failure = this.probe(claim);
    if (failure) return failure;
    const timeLimit = Math.floor(10 * share * this.secondsLeft) / 10;
    const late = { verdict: 'undecided', method: 'the time limit has passed' } as const;
    if (timeLimit <= 0) return late;
    const result = within(2 * timeLimit, () =>
      verifyClaim(claim, { timeLimit, explain: this.explain }),
    );
    if (result instanceof InputError)
      return /time limit/.test(result.message) ? late : { ...late, method: result.message };
    const { verdict, method, counterexample, left, right, note, provedFor, proof } = result;
    const link = claim.comparisons.findIndex(({ label }) => !label || method.includes(label));
    return { verdict, method, counterexample, left, right, note, provedFor, proof, link };
  }
}

/** Whether a failure is one of a side without a value, and not of two values that differ. */
export const isGap = ({ left, right }: Outcome): boolean => left === null || right === null;
