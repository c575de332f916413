import { InputError } from '../../../base/errors.js';
import { holdsOrthogonalPolynomial } from '../../../recurrences/contiguous/reading/scope.js';
import { attempt, orNothing } from '../../attempt.js';
import type { Method } from '../method.js';
import { writeProof } from './explain.js';
import { proveIdentity, SIDES_DIFFER } from './identity.js';
import { proveByReplacement } from './replacement.js';

/** Statements on orthogonal polynomials of symbolic degree: see docs/proofs/polynomials.md. */
export const polynomialMethod: Method = (comparison, domain, context) => {
  if (![comparison.left, comparison.right].some(holdsOrthogonalPolynomial)) return undefined;
  if (comparison.relation === '=') {
    const pieces = attempt(() => proveIdentity(comparison, domain, context));
    if (!(pieces instanceof InputError)) return writeProof(pieces);
    context.giveUp(pieces.message);
    if (pieces.message === SIDES_DIFFER) return undefined;
  }
  return orNothing(() => proveByReplacement(comparison, domain, context));
};
