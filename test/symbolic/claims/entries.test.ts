import { expect } from 'chai';
import { verify } from '../../../symbolic/claims/verify.js';

const one = (claim: string) => verify(`claim c: ${claim}`)[0];

describe('an equation between vectors or matrices', () => {
  for (const claim of [
    'inverse([[a, b], [c, d]]) = [[d, -b], [-c, a]]/(a*d - b*c)',
    'det(hessian(x^2 + y^2)) = 0*z',
    'curl(grad(x^2*y*z^3)) = [0, 0, 0]',
    'transpose(matrix(i + 2j, i, j, n)) = matrix(j + 2i, i, j, n) for n in 1..3',
    '[legendre(n, 1), legendre(n, -1)] = [1, (-1)^n] for n >= 0',
  ]) {
    it(`proves ${claim}`, () => expect(one(claim).verdict).to.equal('proved'));
  }

  it('names the entry that differs', () => {
    const result = one('[[1, n], [n^2, 4]] = [[1, n], [n, 4]] for n >= 0');
    expect(result).to.include({ verdict: 'refuted', left: '4', right: '2' });
    expect(result.method).to.contain('entry (2, 1)');
  });

  it('is an error if the shapes do not fit, and so is an inequality', () => {
    for (const claim of ['[1, 2] = [1, 2, 3]', '[0, 0] = 0', '[1, 2] <= [3, 4]'])
      expect(() => one(claim), claim)
        .to.throw()
        .with.property('code', 'shape');
  });

  it('takes no constant for a coordinate', () => {
    expect(() => verify('let y = 1\nclaim c: laplace(x*y^2) = 0')).to.throw(/coordinate|two ways/);
  });
});
