import type { Value } from '../expression/exact/atoms.js';
import { orNothing } from './attempt.js';
import type { Domain } from './claim.js';
import { changeVariable, Setting, type Range } from './domain.js';
import { trustedRanges } from './goal.js';
import type { Suspect } from './refuting/samples.js';

/** A cut may leave at most this many integers below it, since they are then checked one by one. */
const MOST_CASES_BELOW = 500;

/**
 * Three pieces that cover the range: below a value, at it, and above it. Each keeps the other
 * bound, so a piece may be empty, or for dependent bounds reach past the domain, but none is missed.
 */
function cutAt(setting: Setting, part: Domain, range: Range, value: Value): Domain[] {
  const at = setting.expression(value);
  const beyond = { at, isOpen: true };
  return [
    ...(range.lower?.value.equals(value)
      ? []
      : [changeVariable(part, range.name, { upper: beyond })]),
    changeVariable(part, range.name, { fixed: at }),
    ...(range.upper?.value.equals(value)
      ? []
      : [changeVariable(part, range.name, { lower: beyond })]),
  ];
}

/** The largest rational value of a variable among the suspects that lies in its range. */
function lastSuspect(
  setting: Setting,
  range: Range,
  suspects: readonly Suspect[],
): Value | undefined {
  let last: Value | undefined;
  for (const suspect of suspects) {
    const value = Object.hasOwn(suspect, range.name)
      ? orNothing(() => setting.value(suspect[range.name]))
      : undefined;
    if (!value?.asRational() || !setting.holds(range, value)) continue;
    const below = setting.countOf({ ...range, upper: { value, isOpen: false } }) ?? 0;
    if (
      below <= MOST_CASES_BELOW &&
      (!last || setting.session.isKnown(value.sub(last), 'positive'))
    )
      last = value;
  }
  return last;
}

/**
 * Cuts a domain where a proof got stuck without a counterexample, as where a closed form has a
 * removable singularity. Failing that, it takes one end off a range, each in its turn.
 */
export function splitDomain(
  part: Domain,
  suspects: readonly Suspect[],
  turn: number,
): Domain[] | undefined {
  const setting = new Setting(part);
  const ranges = trustedRanges(setting);
  for (const range of ranges) {
    const value = lastSuspect(setting, range, suspects);
    if (value) return cutAt(setting, part, range, value);
  }
  const ends = ranges.flatMap((range) =>
    [range.lower, range.upper].flatMap((end) =>
      end && !end.isOpen && (!range.isInteger || setting.session.isIntegerValued(end.value))
        ? [{ range, value: end.value }]
        : [],
    ),
  );
  if (ends.length === 0) return undefined;
  const { range, value } = ends[turn % ends.length];
  return cutAt(setting, part, range, value);
}
