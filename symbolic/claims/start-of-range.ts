// For a false claim, finds out whether only the first values of a range are at fault.
import { RationalFunction } from '../algebra/polynomials/rational-function.js';
import { ORTHOGONAL_FAMILIES } from '../orthogonal/families.js';
import { build, isCallOf, mapChildren, type Expression } from '../expression/syntax.js';
import type { Comparison, Domain, Variable } from './claim.js';
import { isProved } from './decide.js';
import { changeVariable, Setting } from './domain.js';
import { isShownEmpty } from './empty-range.js';
import { Search } from './refuting/search.js';

/** A claim that fails at more first values than this does not fail "only at the start". */
const MOST_FAILING_VALUES = 24;

/** Small points that must pass before a proof is tried. */
const TRIAL_POINTS = 12;

export interface LaterStart {
  readonly variable: Variable;
  /** The least value from which the claim is proved. */
  readonly start: Expression;
}

/** The values after the first of an integer range, up to its middle. */
function* laterValues(domain: Domain, { name }: Variable): Generator<Expression> {
  const setting = new Setting(domain);
  const range = setting.ranges.find((candidate) => candidate.name === name);
  if (!range?.isInteger || !range.lower || !setting.session.isIntegerValued(range.lower.value))
    return;
  const most = Math.min(MOST_FAILING_VALUES, (setting.countOf(range) ?? Infinity) / 2);
  for (let skipped = 1; skipped <= most; skipped++)
    yield setting.expression(range.lower.value.add(RationalFunction.of(skipped)));
}

/** A later start of one range from which every comparison is proved. */
export function findLaterStart(
  comparisons: readonly Comparison[],
  domain: Domain,
): LaterStart | undefined {
  for (const variable of domain) {
    for (const start of laterValues(domain, variable)) {
      const rest = changeVariable(domain, variable.name, { lower: { at: start, isOpen: false } });
      const fails = (comparison: Comparison): boolean =>
        new Search(comparison, rest, { shrinks: false }).sweep(rest, TRIAL_POINTS) !== undefined;
      if (comparisons.some(fails)) continue;
      if (!isShownEmpty(rest) && comparisons.every((link) => isProved(link, rest)))
        return { variable, start };
      break;
    }
  }
  return undefined;
}

/** Reads every orthogonal polynomial of negative degree as 0, as many authors do. */
function withZeroBelowDegreeZero(node: Expression): Expression {
  const changed = mapChildren(node, withZeroBelowDegreeZero);
  if (changed.kind !== 'call' || !isCallOf(changed, ...Object.keys(ORTHOGONAL_FAMILIES)))
    return changed;
  const zero = build.number(0);
  return build.call('if', build.call('<', changed.args[0], zero), zero, changed);
}

/** Whether the claim holds before its later start once polynomials of negative degree count as 0. */
export function needsOnlyNegativeDegrees(
  comparisons: readonly Comparison[],
  domain: Domain,
  { variable, start }: LaterStart,
): boolean {
  const extended = comparisons.map(({ left, relation, right }) => ({
    left: withZeroBelowDegreeZero(left),
    relation,
    right: withZeroBelowDegreeZero(right),
  }));
  const before = changeVariable(domain, variable.name, { upper: { at: start, isOpen: true } });
  return extended.every((link) => isProved(link, before));
}
