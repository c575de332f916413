import type { Claim } from '../../../../../symbolic/claims/claim.js';
import { recurrenceMethod } from '../../../../../symbolic/claims/methods/recurrences/method.js';
import { readClaims, verifyClaim } from '../../../../../symbolic/claims/verify.js';
import { printExpression } from '../../../../../symbolic/expression/print.js';

export const claimOf = (statement: string): Claim => readClaims(`claim c: ${statement}`).claims[0];

/** Runs the method alone, with no search for counterexamples before it and no guard after it. */
export function byRecurrence(statement: string) {
  const claim = claimOf(statement);
  const [suspects, reasons]: string[][] = [[], []];
  const proof = recurrenceMethod(claim.comparisons[0], claim.domain, {
    prove: (comparison, domain) =>
      verifyClaim({ ...claim, comparisons: [comparison], domain }).verdict === 'proved'
        ? { methods: [], steps: [] }
        : undefined,
    suspect: (point) =>
      suspects.push(
        ...Object.entries(point).map(([name, at]) => `${name} = ${printExpression(at)}`),
      ),
    giveUp: (reason) => reasons.push(reason),
  });
  return { proof, suspects, reasons };
}
