import { expect } from 'chai';
import { polynomialMethod } from '../../../../../symbolic/claims/methods/polynomials/method.js';
import { printExpression } from '../../../../../symbolic/expression/print.js';
import { readStatement, runMethod } from '../../../../support/methods.js';
import { DEFINITIONS, IDENTITIES } from './identities.js';

const run = (statement) => runMethod(polynomialMethod, readStatement(statement, DEFINITIONS));

const show = (part) => {
  if (typeof part === 'string') return part;
  return part.relation
    ? `${show(part.left)} ${part.relation} ${show(part.right)}`
    : printExpression(part);
};

const NOT_TRUE = {
  'fails only at a small degree': [
    'integrate(T(n,x)^2/sqrt(1-x^2),x,-1,1) = pi/2 for n >= 0',
    'coefficient(T(n,x),x,n) = 2^(n-1) for n >= 0',
    'L(n,1) = 0 for n >= 1',
    'integrate(L(n,x)^2,x,-1,1) = 4/((2n-3)*(2n-1)*(2n+1)) for n >= 1',
    'integrate(exp(-t^2)*hermite(n,t),t,-infinity,infinity) = 0 for n >= 0',
    'integrate((P(k,x)-P(k+2,x))*(P(j,x)-P(j+2,x)),x,-1,1) = 0 for k >= 0, j >= k+2',
  ],
  'holds only if a large integer is rounded': [
    'P(n,1) = 1 + if(n >= 1000, mod(2^53, 2^53 + 1), 0) for n >= 0',
  ],
  'misuses a sum or a derivative': [
    'integrate(P(m,x)*sum(P(k,x),k,0,p),x,-1,1) = 2/(2m+1) for p >= 0, 0 <= m <= p+1',
    'integrate(P(n,x)*sum(P(k,x)/(k-1),k,0,n),x,-1,1) = 2/((n-1)*(2n+1)) for n >= 2',
    'integrate(sum(P(k,x),k,1,n)/(1-x),x,-1,1) = 0 for n >= 0',
    'subs(laplace(P(n,x)*y),x,1) <= 0 for n >= 0, real y in [0,1]',
  ],
  'has a side without a value somewhere': [
    '(n+1)*P(n+1,x) = (2n+1)*x*P(n,x) - n*P(n-1,x) for n >= 0',
    'integrate(T(n,x),x,-1,1) = (1+(-1)^n)/(1-n^2) for n >= 0',
    'P(n,1)*(n-7)/(n-7) = 1 for n >= 0',
    'P(n/2,1) = 1 for n >= 0',
    'P(n,1) = 1 for real n >= 0',
    'P(n,1) + 0*log(n) = 1 for n >= 0',
    'J(n,1,0,x) = (P(n,x) - P(n+1,x))/(1-x) for n >= 0, real x in [-1,1]',
    'J(n,a-1,0,x) = ((a+n)*J(n,a,0,x) - n*J(n-1,a,0,x))/(a+2n) for n >= 1, real a',
    'P(n,x)/P(n,x) = 1 for n >= 0, real x in [-1,1]',
    'P(n,0)/P(n,0) = 1 for n >= 0',
    'J(n,a,0,1)/J(n,a,0,1) = 1 for n >= 0, real a > -2',

    'diff(sqrt(1-x^2)^2*P(n,x),x) = diff((1-x^2)*P(n,x),x) for n >= 0, real x in [-1,1]',
    'coefficient(exp(x)*P(n,x),x,0) = P(n,0) for n >= 0',
    'integrate((1-x)^a*(1+x)^b*J(n,a,b,x)^2,x,-1,1) = 2^(a+b+1)/(2n+a+b+1)*gamma(n+a+1)*gamma(n+b+1)/(n!*gamma(n+a+b+1)) for n >= 0, real a > -1, real b > -1',
  ],
  'has an integral that diverges': [
    'integrate((1-x)^a*J(n,a,0,x),x,-1,1) = 0 for n >= 1, real a >= -1',
    'integrate((1-x)^a*J(n,a,0,x),x,-1,1) = 0 for n >= 1',
    'integrate(P(2n+1,x)/(1-x^2),x,-1,1) = 0 for n >= 0',
    'integrate(P(2n,x)/x,x,-1,1) = 0 for n >= 0',
    'integrate(hermite(2n+1,x),x,-infinity,infinity) = 0 for n >= 0',
    'integrate(exp(-s*x)*laguerre(n,x),x,0,infinity) = (s-1)^n/s^(n+1) for n >= 0, real s < 0',
    'integrate_simplex(P(n,2*x[1]/(1-x[2])-1)/(1-x[2])^5,x,2) = 0 for n >= 1',
  ],
  'fails only at one value of a real variable': [
    'P(n,1)*sign(a)^2 = 1 for n >= 0, real a',
    'P(n,1) + 0^a = 1 for n >= 0, real a >= 0',
    'P(n,1)*kronecker(a,b) = 0 for n >= 0, real a in [0,1], real b in [0,a]',
    'integrate(P(n,1)*a/(x+a)^2,x,0,1) = 1/(1+a) for n >= 0, real a >= 0',
    'integrate(P(n,1)/sqrt(a^2-x^2),x,-a,a) = pi for n >= 0, real a >= 0',
    'integrate(P(n,2x/h-1)^2/h,x,0,h) = 1/(2n+1) for n >= 0, real h >= 0',
    'integrate(P(n,1)*x^(a-1)*a,x,0,1) = 1 for n >= 0, real a >= 0',
    'gegenbauer(n,l,1) > 0 for n >= 0, real l >= 0',
  ],
};

describe('the method for orthogonal polynomials', () => {
  // The long test proves them all.
  for (const statement of Object.values(IDENTITIES)
    .flat()
    .filter((_, index) => index % 11 === 0)) {
    it(`proves ${statement}`, () => expect(run(statement).proof).to.be.an('object'));
  }

  for (const statement of [
    'abs(subs(diff(P(n,x),x),x,-1)) <= n^2 for n >= 0',
    'integrate(T(n,x)^2/sqrt(1-x^2),x,-1,1) <= pi for n >= 0',
    'integrate((1-x)^a*(1+x)^b*J(n,a,b,x)^2,x,-1,1) > 0 for n >= 0, real a > -1, real b > -1',
    'sum(integrate(diff(P(k,x),x)^2,x,-1,1),k,0,p) = p*(p+1)*(p+2)/3 for p >= 0',
    'integrate(sum(c[k]*P(k,x),k,0,p)^2,x,-1,1) = sum(c[k]^2*2/(2k+1),k,0,p) for p >= 0',
    'integrate(P(m,x)*sum((2k+1)/2*P(k,y)*P(k,x),k,0,p),x,-1,1) = P(m,y) for p >= 0, 0 <= m <= p',
    'integrate(integrate(laplace(P(i,x)*y^2),x,-1,1),y,0,1) = 4*kronecker(i,0) + (1+(-1)^i)*i*(i+1)/6 for i >= 0',
  ]) {
    it(`puts closed forms into ${statement}`, () =>
      expect(run(statement).proof).to.be.an('object'));
  }

  for (const [fault, statements] of Object.entries(NOT_TRUE)) {
    it(`proves nothing that ${fault}`, () => {
      for (const statement of statements)
        expect(run(statement).proof, statement).to.equal(undefined);
    });
  }

  it('names the one large degree at which a claim fails', () => {
    const { proof, suspects } = run('P(n,1) = 1 + kronecker(n,1000) for n >= 0');
    expect(proof).to.equal(undefined);
    expect(suspects.map(({ n }) => show(n))).to.include('1000');
  });

  it('leaves other statements alone', () => {
    expect(run('sum(k,k,1,n) = n*(n+1)/2 for n >= 0')).to.eql({
      proof: undefined,
      reasons: [],
      suspects: [],
    });
  });

  it('writes each case with its closed form', () => {
    const { proof } = run(
      'integrate(T(n,x)^2/sqrt(1-x^2),x,-1,1) = pi/2*(1 + kronecker(n,0)) for n >= 0',
    );
    const text = proof.steps.map((step) => step.map(show).join('')).join(' ');
    const integral = 'integrate(chebyshev(n, x)^2/sqrt(1 - x^2), x, -1, 1)';
    expect(proof.methods).to.eql(['orthogonality']);
    expect(text).to.include(`Let n = 0. Multiplying out gives ${integral} = pi.`);
    expect(text).to.include(`Hence ${integral} = pi/2.`);
  });
});
