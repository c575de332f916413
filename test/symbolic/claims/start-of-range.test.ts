import { expect } from 'chai';
import { verify } from '../../../symbolic/claims/verify.js';

const one = (claim: string) => verify(`claim c: ${claim}`)[0];

describe('a claim that fails at the start of its range', () => {
  for (const [claim, provedFor] of [
    ['2^n > n^2 for n >= 0', 'n >= 5'],
    ['integrate(chebyshev(n, x)^2/sqrt(1 - x^2), x, -1, 1) = pi/2 for n >= 0', 'n >= 1'],
    ['n*(11 - n) > 0 for n in 0..10', '1 <= n <= 10'],
    ['k*n >= k + 1 for k >= 1, n >= 0', 'n >= 2'],
  ]) {
    it(`${claim} is proved for ${provedFor}`, () => {
      const result = one(claim);
      expect(result).to.include({ verdict: 'refuted', provedFor });
      expect(result.note).to.contain(`is proved for ${provedFor}`);
    });
  }

  it('says nothing of a claim that fails again later', () => {
    expect(one('n*(n - 60)^2 > 0 for n >= 0')).to.not.have.property('provedFor');
    expect(one('n^2 = n for n >= 0')).to.not.have.property('provedFor');
  });

  it('blames P_(-1) only if reading it as 0 mends the claim', () => {
    const bonnet = '(n+1)*legendre(n+1, x) = (2n+1)*x*legendre(n, x) - n*legendre(n-1, x)';
    expect(one(`${bonnet} for n >= 0`).note).to.contain('P_(-1), counts as 0');
    const chebyshev = 'chebyshev(n+1, x) = 2x*chebyshev(n, x) - chebyshev(n-1, x)';
    const { note } = one(`${chebyshev} for n >= 0`);
    expect(note).to.contain('proved for n >= 1').and.not.contain('counts as 0');
  });
});
