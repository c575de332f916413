import {
  RationalFunction,
  substituteFunctions,
} from '../../algebra/polynomials/rational-function.js';
import { applyFunction } from './apply.js';
import type { AtomEntry, Value } from './atoms.js';
import { assumption, type Condition } from './conditions.js';
import type { Session } from './session.js';
import { rangeTotal } from './sums.js';

const SINGULAR = assumption('the closed form is singular here');

type Values = Readonly<Record<string, Value>>;

function rebuild(session: Session, atom: AtomEntry, values: Values): Value {
  const change = (arg: Value): Value => substitute(session, arg, values);
  if (atom.kind !== 'sum' && atom.kind !== 'product')
    return applyFunction(session, atom.kind, atom.args.map(change));
  const [body, lower, upper] = atom.args;
  return rangeTotal(session, atom.kind, change(lower), change(upper), (index) =>
    substitute(session, body, { ...values, [atom.index as string]: index }),
  );
}

/**
 * Replaces variables in a normal form. That form may be singular where the expression behind it is
 * not, so this assumes that its denominator is not zero and that each of its atoms is defined.
 */
export function substitute(session: Session, value: Value, values: Values): Value {
  return session.assuming(() => {
    const replacements = { ...values };
    for (const atom of session.atoms.in(value)) {
      if (session.atoms.dependsOn(atom.value, Object.keys(values))) {
        replacements[atom.symbol] = rebuild(session, atom, values);
      } else requireRegular(session, atom.value);
    }
    const [top, bottom] = [value.numerator, value.denominator].map((part) =>
      session.reduce(substituteFunctions(part, replacements)),
    );
    session.require(bottom, 'nonzero', SINGULAR);
    return session.reduce(top.div(bottom));
  });
}

/** Assumes that the normal form itself, atom by atom, has a finite value. */
export function requireRegular(session: Session, value: Value): void {
  session.assuming(() => {
    for (const { kind, args, index, variables } of session.atoms.in(value)) {
      if (variables.size === 0) continue;
      if (index === undefined) {
        for (const arg of args) requireRegular(session, arg);
        applyFunction(session, kind, args);
        continue;
      }
      const [body, lower, upper] = args;
      for (const end of [lower, upper]) requireRegular(session, end);
      session.require(upper.sub(lower).add(RationalFunction.ONE), 'nonnegative', SINGULAR);
      session.overRange({ index, lower, upper }, () => requireRegular(session, body));
    }
    session.require(RationalFunction.of(value.denominator), 'nonzero', SINGULAR);
  });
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
