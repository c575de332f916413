import { orNothing } from '../../../../../symbolic/claims/attempt.js';
import { isProved } from '../../../../../symbolic/claims/decide.js';
import { positivityMethod } from '../../../../../symbolic/claims/methods/positivity/method.js';
import { readStatement } from '../../../../support/methods.js';

/** The method alone, so that no counterexample hides a wrong proof. Its lemmas go to the decider. */
export function proofOf(statement) {
  const { comparison, domain } = readStatement(statement);
  const context = {
    prove: (goal, part) => (isProved(goal, part) ? { methods: [], steps: [] } : undefined),
    suspect() {},
    giveUp() {},
  };
  return orNothing(() => positivityMethod(comparison, domain, context));
}
