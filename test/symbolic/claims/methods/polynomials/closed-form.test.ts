import { expect } from 'chai';
import { polynomialClosedForm } from '../../../../../symbolic/claims/methods/polynomials/closed-form.js';
import { polynomialMethod } from '../../../../../symbolic/claims/methods/polynomials/method.js';
import { printExpression } from '../../../../../symbolic/expression/print.js';
import { readStatement, runMethod } from '../../../../support/methods.js';
import { DEFINITIONS } from './identities.js';

const read = (text) => readStatement(`${text} = 0`, DEFINITIONS).comparison.left;

const describeRange = ({ name, isInteger, lower }) =>
  `${isInteger ? '' : 'real '}${name} ${lower.isOpen ? '>' : '>='} ${printExpression(lower.at)}`;

describe('closed forms with orthogonal polynomials', () => {
  for (const [text, expected, ranges] of [
    ['integrate(diff(P(n,x),x)^2,x,-1,1)', 'n*(n + 1)', 'n >= 0'],
    ['integrate(P(m,x)*P(n,x),x,-1,1)', '2/(2*m + 1)*kronecker(n, m)', 'm >= 0, n >= 0'],
    ['J(n,a,b,1)', 'pochhammer(a + 1, n)/n!', 'n >= 0'],
    ['coefficient(T(n,x),x,n)', 'if(n = 0, 1, 2^(n - 1))', 'n >= 0'],
    ['subs(diff(P(n,x),x,k),x,1)', 'if(n >= k, (k + n)!/((n - k)!*k!*2^k), 0)', 'k >= 0, n >= 0'],
    [
      'integrate(x^a*exp(-x)*laguerre(n,a,x)^2,x,0,infinity)',
      'gamma(a + n + 1)/n!',
      'n >= 0, real a > -1',
    ],
    ['(2n+1)*x*P(n,x) - n*P(n-1,x) - (n+1)*P(n+1,x)', '0', 'n >= 1'],
  ]) {
    it(`finds ${text}`, () => {
      const { value, domain } = polynomialClosedForm(read(text));
      expect(printExpression(value)).to.equal(expected);
      expect(domain.map(describeRange).join(', ')).to.equal(ranges);
    });
  }

  for (const text of [
    'integrate(T(n,x),x,-1,1)',
    'integrate(T(n,t),t,-1,x)',
    'P(n,0)',
    'integrate((1-x)^a*P(n,x),x,-1,1)',
    'integrate((1-x)^a*(1+x)^b*J(n,a,b,x)^2,x,-1,1)',
    'integrate((1-x^2)^(l-1/2)*gegenbauer(n,l,x)^2,x,-1,1)',
  ]) {
    it(`keeps the exceptional cases of ${text}`, () => {
      const { value, domain } = polynomialClosedForm(read(text));
      const comparison = { left: read(text), relation: '=', right: value };
      expect(runMethod(polynomialMethod, { comparison, domain }).proof).to.be.an('object');
    });
  }

  it('finds none where there is none', () => {
    expect(polynomialClosedForm(read('integrate(exp(x)*P(n,x),x,-1,1)'))).to.equal(undefined);
    expect(polynomialClosedForm(read('x^n'))).to.equal(undefined);
  });
});
