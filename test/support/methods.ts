import { withTimeLimit } from '../../symbolic/base/limits.js';
import { Decider } from '../../symbolic/claims/decide.js';
import { readClaims } from '../../symbolic/claims/reading/read-claims.js';

/** The comparison and the domain of a statement such as `a = b for n >= 0`. */
export function readStatement(statement, definitions = '') {
  const [{ comparisons, domain }] = readClaims(`${definitions}\nclaim c: ${statement}`).claims;
  return { comparison: comparisons[0], domain };
}

/** Runs one method on a comparison. What it hands on goes to the same method, then to the decider. */
export function runMethod(method, { comparison, domain }, seconds = 60) {
  const [reasons, suspects] = [[], []];
  const context = {
    prove: (goal, part) =>
      method(goal, part, context) ??
      (new Decider(goal, part, () => {}).decide().verdict === 'proved'
        ? { methods: [], steps: [] }
        : undefined),
    suspect: (point) => suspects.push(point),
    giveUp: (reason) => reasons.push(reason),
  };
  const proof = withTimeLimit(seconds, () => method(comparison, domain, context));
  return { proof, reasons, suspects };
}
