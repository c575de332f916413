import { InputError } from '../../../base/errors.js';
import type { Expression } from '../../../expression/syntax.js';
import { expandScalar } from '../../../expression/tensors/expansion.js';
import { holdsTensors } from '../../../expression/tensors/nodes.js';
import { tryRational } from '../../../expression/to-algebra.js';
import { holdsOrthogonalPolynomial } from '../../../recurrences/contiguous/reading/scope.js';
import { attempt, orNothing } from '../../attempt.js';
import type { Method } from '../method.js';
import { writeProof } from './explain.js';
import { proveIdentity, SIDES_DIFFER } from './identity.js';
import { proveByReplacement } from './replacement.js';

/** Statements on orthogonal polynomials of symbolic degree: see docs/proofs/polynomials.md. */
export const polynomialMethod: Method = (given, domain, context) => {
  if (![given.left, given.right].some(holdsOrthogonalPolynomial)) return undefined;
  const [left, right] = [given.left, given.right].map((side): Expression | undefined =>
    holdsTensors(side) ? orNothing(() => expandScalar(side, tryRational)) : side,
  );
  if (!left || !right) return undefined;
  const comparison = { ...given, left, right };
  if (comparison.relation === '=') {
    const pieces = attempt(() => proveIdentity(comparison, domain, context));
    if (!(pieces instanceof InputError)) return writeProof(pieces);
    context.giveUp(pieces.message);
    if (pieces.message === SIDES_DIFFER) return undefined;
  }
  return orNothing(() => proveByReplacement(comparison, domain, context));
};
