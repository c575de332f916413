import { Decider } from '../../../../../symbolic/claims/decide.js';
import { recurrenceMethod } from '../../../../../symbolic/claims/methods/recurrences/method.js';
import { printExpression } from '../../../../../symbolic/expression/print.js';
import { readStatement } from '../../../../support/methods.js';

/** Runs the method alone, with no search for counterexamples before it and no guard after it. */
export function byRecurrence(statement: string) {
  const { comparison, domain } = readStatement(statement);
  const [suspects, reasons]: string[][] = [[], []];
  const decider = new Decider(comparison, domain);
  const proof = recurrenceMethod(comparison, domain, {
    prove: (lemma, part) => decider.proveLemma(lemma, part),
    suspect: (point) =>
      suspects.push(
        ...Object.entries(point).map(([name, at]) => `${name} = ${printExpression(at)}`),
      ),
    giveUp: (reason) => reasons.push(reason),
  });
  return { proof, suspects, reasons };
}

/** A point among the first few at which direct evaluation shows that the statement fails. */
export function firstFailure(statement: string, points: number) {
  const { comparison, domain } = readStatement(statement);
  return new Decider(comparison, domain).search.sweep(domain, points);
}
