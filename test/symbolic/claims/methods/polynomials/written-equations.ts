import { factSteps } from '../../../../../symbolic/claims/methods/polynomials/explain-facts.js';
import { proveIdentity } from '../../../../../symbolic/claims/methods/polynomials/identity.js';
import { domainOf, frameOf } from '../../../../../symbolic/claims/methods/polynomials/regions.js';
import { PLAIN, writeChain } from '../../../../../symbolic/claims/notation.js';
import { Search } from '../../../../../symbolic/claims/refuting/search.js';
import { build } from '../../../../../symbolic/expression/syntax.js';
import { freeVariables } from '../../../../../symbolic/expression/variables.js';
import { readStatement } from '../../../../support/methods.js';
import { DEFINITIONS } from './identities.js';

/** Only the evaluation of the integrals is looked at, so lemmas are granted. */
const CONTEXT = { prove: () => ({ methods: [], steps: [] }), suspect() {}, giveUp() {} };

const [ZERO, ONE] = [0, 1].map((end) => ({ at: build.number(end), isOpen: true }));

/**
 * Evaluates each equation in the written evaluation of a statement's integrals at given degrees.
 * Gives those whose sides have different values, and the number of those that had values.
 */
export function checkWrittenEquations(statement, points) {
  const { comparison, domain } = readStatement(statement, DEFINITIONS);
  const wrong = [];
  let checked = 0;
  for (const piece of proveIdentity(comparison, domain, CONTEXT)) {
    const part = domainOf(frameOf(domain), piece.region);
    for (const formula of factSteps(piece).flat()) {
      // An equation for a variable is a substitution.
      if (!formula.relation || ['variable', 'indexed'].includes(formula.left.kind)) continue;
      const others = freeVariables(build.call('=', formula.left, formula.right))
        .filter((name) => !part.some((known) => known.name === name))
        .map((name) => ({ name, isInteger: false, lower: ZERO, upper: ONE }));
      const all = [...part, ...others];
      const search = new Search(formula, all, { shrinks: false });
      const found = search.sweep(all, points);
      if (found && 'value' in found.left && 'value' in found.right)
        wrong.push(writeChain([formula], PLAIN));
      if (search.pointsChecked > 0) checked++;
    }
  }
  return { wrong, checked };
}
