import { substituteFunctions } from '../../algebra/polynomials/rational-function.js';
import { applyFunction } from './apply.js';
import type { AtomEntry, Value } from './atoms.js';
import { choose, isBranchKind } from './branches.js';
import { requireRegular, SINGULAR } from './regular.js';
import type { Session } from './session.js';

export type Values = Readonly<Record<string, Value>>;

/** A method that gives a sum or product its value. */
export type Summation = (
  session: Session,
  kind: 'sum' | 'product',
  lower: Value,
  upper: Value,
  termAt: (index: Value) => Value,
) => Value;

/** Computes a normal form again, atom by atom, with values for some of its variables. */
export function rebuild(session: Session, value: Value, values: Values, total: Summation): Value {
  const change = (arg: Value): Value => rebuild(session, arg, values, total);
  function rebuildAtom({ kind, args, index }: AtomEntry): Value {
    if (isBranchKind(kind)) {
      const branches = args.slice(1).map((arg) => () => change(arg));
      return choose(session, kind, change(args[0]), branches);
    }
    if (kind !== 'sum' && kind !== 'product') return applyFunction(session, kind, args.map(change));
    const [body, lower, upper] = args;
    return total(session, kind, change(lower), change(upper), (point) =>
      rebuild(session, body, { ...values, [index as string]: point }, total),
    );
  }

  return session.assuming(() => {
    const replacements = { ...values };
    for (const atom of session.atoms.in(value)) {
      if (session.atoms.dependsOn(atom.value, Object.keys(values))) {
        replacements[atom.symbol] = rebuildAtom(atom);
      } else requireRegular(session, atom.value);
    }
    const [top, bottom] = [value.numerator, value.denominator].map((part) =>
      session.reduce(substituteFunctions(part, replacements)),
    );
    session.require(bottom, 'nonzero', SINGULAR);
    return session.reduce(top.div(bottom));
  });
}
