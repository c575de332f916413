import { expect } from 'chai';
import { isProved } from '../../../symbolic/claims/decide.js';
import { readPaper } from '../../../symbolic/claims/catalogue.js';
import { verifyClaim } from '../../../symbolic/claims/verify.js';
import { withTimeLimit } from '../../../symbolic/base/limits.js';
import { orNothing } from '../../../symbolic/claims/attempt.js';
import { parseExpression } from '../../../symbolic/expression/parse.js';
import { build } from '../../../symbolic/expression/syntax.js';

const { claims } = readPaper('classical');

/** Terms in n that are zero up to n = 100 at least, and not zero for some larger n. */
const LATE_TERMS = [
  (n) => `binomial(${n}, 101)`,
  (n) => `kronecker(${n}, 137) + kronecker(${n}, 138)`,
  (n) => `floor(${n}/150)`,
  (n) => `max(${n} - 120, 0)`,
  (n) => `sum(kronecker(late, 111), late, 0, ${n})`,
];

describe('the classical claims', () => {
  for (const claim of claims) {
    it(`${claim.name} is ${claim.expected}`, () => {
      const { verdict, provedFor } = verifyClaim(claim, { timeLimit: 120 });
      expect(verdict).to.equal(claim.expected);
      if (verdict === 'refuted') expect(provedFor).to.match(/^n >= [12]$/);
    });
  }

  it('are not proved with an added term that vanishes on the first hundred n', () => {
    let tried = 0;
    for (const { name, comparisons, domain, regions, expected } of claims) {
      const n = domain.findLast(({ isInteger, upper }) => isInteger && !upper);
      const [identity] = comparisons;
      if (!n || expected !== 'proved' || identity.relation !== '=') continue;
      const term = parseExpression(LATE_TERMS[tried++ % LATE_TERMS.length](n.name));
      const variant = { ...identity, right: build.add([identity.right, term]) };
      const proves = () => regions.every((region) => isProved(variant, region));
      expect(
        orNothing(() => withTimeLimit(3, proves)),
        name,
      ).to.not.equal(true);
    }
    expect(tried).to.be.above(40);
  });
});
