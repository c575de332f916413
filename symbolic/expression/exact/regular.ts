import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import { applyFunction } from './apply.js';
import type { Value } from './atoms.js';
import { choose, isBranchKind } from './branches.js';
import { assumption } from './conditions.js';
import type { Session } from './session.js';

export const SINGULAR = assumption('the closed form is singular here');

/** Assumes that the normal form itself, atom by atom, has a finite value. */
export function requireRegular(session: Session, value: Value): void {
  session.assuming(() => {
    for (const { kind, args, index, variables } of session.atoms.in(value)) {
      if (variables.size === 0) continue;
      if (isBranchKind(kind)) {
        const [u, ...branches] = args.map((arg) => () => {
          requireRegular(session, arg);
          return arg;
        });
        choose(session, kind, u(), branches);
        continue;
      }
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
