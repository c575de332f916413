import type { Value } from './atoms.js';
import type { Condition } from './conditions.js';
import { rebuild, type Values } from './rebuild.js';
import type { Session } from './session.js';
import { rangeTotal } from './sums.js';

/**
 * Replaces variables in a normal form. That form may be singular where the expression behind it is
 * not, so this assumes that its denominator is not zero and that each of its atoms is defined.
 */
export function substitute(session: Session, value: Value, values: Values): Value {
  return rebuild(session, value, values, rangeTotal);
}

/** Records conditions that were collected for variables which now get values. */
export function substituteConditions(
  session: Session,
  conditions: readonly Condition[],
  values: Values,
): void {
  const names = Object.keys(values);
  const change = (value: Value): Value =>
    session.atoms.dependsOn(value, names) ? substitute(session, value, values) : value;
  for (const { anyOf, failure, ranges } of conditions) {
    const within = (depth: number): void => {
      if (depth === ranges.length) {
        session.requireAny(
          anyOf.map(({ value, test }) => ({ value: change(value), test })),
          failure,
        );
        return;
      }
      const { index, lower, upper } = ranges[depth];
      session.overRange({ index, lower: change(lower), upper: change(upper) }, () =>
        within(depth + 1),
      );
    };
    within(0);
  }
}
