import { expect } from 'chai';
import { polynomialMethod } from '../../../../../symbolic/claims/methods/polynomials/method.js';
import { readStatement, runMethod } from '../../../../support/methods.js';

const run = (statement) => runMethod(polynomialMethod, readStatement(statement));

describe('the method for orthogonal polynomials', () => {
  for (const statement of [
    'legendre(n,1) = 1 for n >= 0',
    'diff(jacobi(n,a,b,x),x) = (n+a+b+1)/2*jacobi(n-1,a+1,b+1,x) for n >= 1',
    'integrate(diff(legendre(n,x),x)^2,x,-1,1) = n*(n+1) for n >= 0',
    'abs(subs(diff(legendre(n,x),x),x,-1)) <= n^2 for n >= 0',
  ]) {
    it(`proves ${statement}`, () => expect(run(statement).proof).to.be.an('object'));
  }

  it('does not prove what fails at the degree 0', () => {
    const statement = 'integrate(chebyshev(n,x)^2/sqrt(1-x^2),x,-1,1) = pi/2 for n >= 0';
    expect(run(statement).proof).to.equal(undefined);
  });
});
