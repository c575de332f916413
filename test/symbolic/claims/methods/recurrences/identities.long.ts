import { expect } from 'chai';
import fc from 'fast-check';
import { InputError } from '../../../../../symbolic/base/errors.js';
import { withTimeLimit } from '../../../../../symbolic/base/limits.js';
import { IDENTITIES } from './identities.js';
import { byRecurrence, firstFailure } from './prove.js';

for (const [kind, statements] of Object.entries(IDENTITIES)) {
  describe(`recurrences prove ${kind}`, () => {
    for (const statement of statements) {
      it(statement, () => {
        const { proof, reasons } = byRecurrence(statement);
        expect(proof?.steps.length, reasons.join()).to.be.above(0);
        expect(firstFailure(statement, 6)).to.equal(undefined);
      });
    }
  });
}

/** A variant that takes long or is malformed is not proved, which is all that matters here. */
function isProved(statement: string): boolean {
  try {
    return withTimeLimit(1, () => byRecurrence(statement).proof !== undefined);
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

describe('recurrences prove no false variant of an identity', () => {
  const statements = Object.values(IDENTITIES).flat();
  const numRuns = Number(process.env.RUNS ?? 15);

  it('with a further term that vanishes on the first hundred n', () => {
    const terms = [
      'binomial(n,101)',
      'kronecker(n,137)',
      'max(n-150,0)',
      'floor(n/120)',
      'sum(1/j,j,200,n)',
    ];
    const unbounded = statements.filter((statement) => / for n >= \d/.test(statement));
    const variants = fc.tuple(fc.constantFrom(...unbounded), fc.constantFrom(...terms));
    for (const [statement, term] of fc.sample(variants, { seed: 14, numRuns })) {
      const variant = statement.replace(' for ', ` + ${term} for `);
      expect(isProved(variant), variant).to.equal(false);
    }
  });

  it('with a number, a limit or a range changed by 1', () => {
    const variants = fc.tuple(fc.constantFrom(...statements), fc.nat(), fc.constantFrom(1, -1));
    for (const [statement, choice, step] of fc.sample(variants, {
      seed: 14,
      numRuns: 2 * numRuns,
    })) {
      const places = [...statement.matchAll(/\d+|(?<=[(,])[nk](?=[),])/g)];
      const { 0: old, index } = places[choice % places.length];
      const changed = /\d/.test(old) ? `(${Number(old) + step})` : `${old}+(${step})`;
      const variant = statement.slice(0, index) + changed + statement.slice(index + old.length);
      if (isProved(variant)) expect(firstFailure(variant, 40), variant).to.equal(undefined);
    }
  });
});
