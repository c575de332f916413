import { expect } from 'chai';
import fc from 'fast-check';
import {
  REFEREES,
  secondOpinion,
} from '../../../../symbolic/claims/second-opinion/second-opinion.js';
import { readClaims } from '../../../../symbolic/claims/reading/read-claims.js';
import { polynomials } from '../../../support/arbitraries.js';

const BUILT_POOL = new URL('../../../../dist/lib/cli/referees/pool.js', import.meta.url).href;

const claimOf = (text) => readClaims(`claim c: ${text}`).claims[0];

describe('the second opinion', () => {
  let RefereePool, pool;
  before(async () => {
    // Worker threads run compiled code.
    ({ RefereePool } = await import(BUILT_POOL));
    pool = new RefereePool(120);
  });
  after(() => pool.close());

  async function expectAgreement(text) {
    const opinions = await secondOpinion(claimOf(text), pool.run);
    for (const referee of REFEREES)
      expect(opinions[referee].opinion, `${referee}: ${text}`).to.equal('agree');
  }

  it('has both referees confirm random integrals and derivatives', async () => {
    for (const p of fc.sample(polynomials(['d', 'x'], 3, 4), { seed: 7, numRuns: 6 })) {
      await expectAgreement(`integrate(${p}, x, -1/2, 2) = 0`);
      await expectAgreement(`diff((${p})*(x + 1), x, 2) = 0`);
    }
  });

  it('has both referees confirm J, a simplex integral and the named polynomials', async () => {
    await expectAgreement('integrate((1-t)^(3d-2)*product(t-i/(d+1),i,0,1),t,0,1) < 0 for d >= 1');
    await expectAgreement('integrate_simplex(x[0]*x[1]^2, x, 2) = 0');
    await expectAgreement('legendre(n, x) + chebyshev(n, x) + jacobi(n, 1, 2, x) = 0 for n >= 2');
  });

  it('steers clear of the faults of nerdamer with signs, roots and long integers', async () => {
    await expectAgreement('integrate(3*(-2*(x + 1)), x, 0, 1) = -9');
    await expectAgreement('subs(diff(x, x) - v*diff(x*(b + t), x), v, -1) = 0');
    await expectAgreement('sqrt(integrate(x^5, x, 0, 1))^2 = 1/6');
    const long = claimOf('integrate((1-t)^10*product(t-i/11,i,0,7),t,0,1) < 0');
    expect((await secondOpinion(long, pool.run)).nerdamer.opinion).to.not.equal('disagree');
  });

  it('gives values to many indeterminates, on both sides alike', async () => {
    await expectAgreement('diff((X[1]*x + X[2]*y + a)^4/(a - b), x, 2) = 0');
  });

  it('sends no name that the user wrote, and reports a different value', async () => {
    const recipes = [];
    const wrong = async (_, recipe) => (recipes.push(JSON.stringify(recipe)), '7*v0');
    const { nerdamer } = await secondOpinion(
      claimOf('diff(process*alert, alert) = process'),
      wrong,
    );
    expect(nerdamer.opinion).to.equal('disagree');
    expect(recipes.join()).to.not.match(/process|alert/);
  });

  it('has no answer without anything to recompute, or when time runs out', async () => {
    expect((await secondOpinion(claimOf('1 < 2'), pool.run)).algebrite.opinion).to.equal(
      'no answer',
    );
    const hasty = new RefereePool(0.001);
    const { nerdamer, algebrite } = await secondOpinion(claimOf('diff(x^2, x) = 2x'), hasty.run);
    await hasty.close();
    expect([nerdamer.opinion, algebrite.opinion]).to.deep.equal(['no answer', 'no answer']);
  });
});
