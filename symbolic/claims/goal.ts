import type { Value } from '../expression/exact/atoms.js';
import type { Condition } from '../expression/exact/conditions.js';
import type { Comparison } from './claim.js';
import type { Range, Setting } from './domain.js';
import { unmetCondition } from './signs/conditions.js';
import { SignProver } from './signs/prover.js';
import type { SignTest } from './signs/univariate.js';

/** A comparison as a test of one value. */
export interface Goal {
  readonly value: Value;
  readonly test: SignTest | 'zero';
}

const TESTS = {
  '=': 'zero',
  '!=': 'nonzero',
  '<': 'positive',
  '>': 'positive',
  '<=': 'nonnegative',
  '>=': 'nonnegative',
} as const;

export function goalOf(
  setting: Setting,
  { relation }: Comparison,
  left: Value,
  right: Value,
): Goal {
  const value = relation.startsWith('<') ? right.sub(left) : left.sub(right);
  return { value: setting.session.reduce(value), test: TESTS[relation] };
}

export function evaluateGoal(
  setting: Setting,
  comparison: Comparison,
  bindings = setting.bindings,
): Goal {
  return goalOf(
    setting,
    comparison,
    setting.value(comparison.left, bindings),
    setting.value(comparison.right, bindings),
  );
}

/** A prover for the setting's domain, which from now on also resolves abs and roots during evaluation. */
export function proverFor(setting: Setting): SignProver {
  const adviser = new SignProver(setting.session, setting.ranges);
  setting.session.knows = ({ value, test }) => test !== 'integer' && adviser.shows(value, test);
  return new SignProver(setting.session, setting.ranges);
}

/**
 * A condition of the ends of a range that we cannot show. Only the earlier ranges may serve for that:
 * the closed form n of sum(1, i, 1, n) needs n ≥ 0, and `k in 0..n` would then seem to imply it.
 */
export function doubtAboutEnds({
  session,
  ranges,
  conditionsOfEnds,
}: Setting): Condition | undefined {
  for (const [position, conditions] of conditionsOfEnds.entries()) {
    if (conditions.length === 0) continue;
    const unmet = unmetCondition(new SignProver(session, ranges.slice(0, position)), conditions);
    if (unmet) return unmet;
  }
  return undefined;
}

/** The ranges whose ends may be used. Those of the first are constants, and so never in doubt. */
export function trustedRanges(setting: Setting): readonly Range[] {
  return doubtAboutEnds(setting) ? setting.ranges.slice(0, 1) : setting.ranges;
}

export function showsGoal(prover: SignProver, { value, test }: Goal): boolean {
  if (test !== 'zero') return prover.shows(value, test);
  return (
    value.isZero() ||
    (prover.shows(value, 'nonnegative') && prover.shows(value.neg(), 'nonnegative'))
  );
}
