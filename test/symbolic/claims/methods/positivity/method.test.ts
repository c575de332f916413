import { expect } from 'chai';
import { proofOf } from './prove.js';

describe('the positivity method proves', () => {
  for (const statement of [
    'legendre(n,x)^2 >= legendre(n-1,x)*legendre(n+1,x) for n >= 1, real x in [-1,1]',
    'hermite(n,x)^2 > hermite(n-1,x)*hermite(n+1,x) for n >= 1, real x',
    'laguerre(n,a,x)^2 >= laguerre(n-1,a,x)*laguerre(n+1,a,x) for n >= 1, real a >= 0, real x >= 0',
    'abs(legendre(n,cos(t))) <= 1 for n >= 0, real t',
    'abs(diff(legendre(n,x),x)) <= n*(n+1)/2 for n >= 0, real x in [-1,1]',
    'sqrt(1-x^2)*legendre(n,x)^2 <= 2/(pi*n) for n >= 1, real x in [-1,1]',
    'chebyshev(n,x) >= 1 + n^2*(x-1) for n >= 0, real x >= 1',
    'sum((2k+1)*legendre(k,x)^2,k,0,n) <= (n+1)^2 for n >= 0, real x in [-1,1]',
  ])
    it(statement, () => expect(proofOf(statement)).not.to.equal(undefined));
});

describe('the positivity method does not prove a statement that fails', () => {
  for (const [where, statement] of [
    [
      'at the ends',
      'legendre(n,x)^2 > legendre(n-1,x)*legendre(n+1,x) for n >= 1, real x in [-1,1]',
    ],
    ['at n = 0', 'abs(legendre(n,x)) < 1 for n >= 0, real x in (-1,1)'],
    ['at inner extrema', 'abs(chebyshev(n,x)) < 1 for n >= 1, real x in (-1,1)'],
    ['just outside', 'abs(legendre(n,x)) <= 1 for n >= 0, real x in [-1,1.000001]'],
    ['at the other end', 'abs(jacobi(n,0,1,x)) <= 1 for n >= 0, real x in (-1,1)'],
    ['for large n', 'abs(chebyshev_u(n,x)) <= 1000 for n >= 0, real x in (-1,1)'],
    [
      'for a missing degree',
      'legendre(n,x)^2 >= legendre(n-1,x)*legendre(n+1,x) for n >= 0, real x in [-1,1]',
    ],
  ])
    it(where, () => expect(proofOf(statement)).to.equal(undefined));
});
