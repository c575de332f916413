import { expect } from 'chai';
import { byNewArgument } from '../../../../../symbolic/claims/methods/positivity/argument.js';
import { problemOf } from '../../../../../symbolic/claims/methods/inequality.js';
import { readStatement } from '../../../../support/methods.js';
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
    'sum(tan(x)-x,k,1,n) >= 0 for n >= 0, real x in [0,1]',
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
    [
      'at m = 1001, where n starts at -1',
      'abs(legendre(n,x)) <= 1 for m >= 0, n >= 1000 - m - sum(1,i,1,1000-m), real x in [-1,1]',
    ],
    ['where a limit has no value', 'sum(tan(x)-x,k,1,n*n^(-1)) >= 0 for n >= 0, real x in [0,1]'],
    [
      'beside a sum that does not grow',
      'sum(1/k^2,k,1,n) >= 2*subs(sum(1/k^3,k,1,n),n,1) for n >= 1',
    ],
    [
      'for one value of a parameter',
      'abs(gegenbauer(n,a,x)) < gegenbauer(n,a,1) for n >= 2, real a in [0,1], real x in (-1,1)',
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

describe('a new variable for an argument', () => {
  it('differs from an earlier one, also after another variable has left the domain', () => {
    const change = (problem, argument) => {
      let last;
      const prove = (goal, part) => ((last = problemOf(goal, part)), { methods: [], steps: [] });
      byNewArgument(problem, argument, { prove });
      return last;
    };
    const { comparison, domain } = readStatement(
      'legendre(n,cos(x)) <= legendre(n,cos(y)) for n >= 0, real x, real y',
    );
    const first = change(problemOf(comparison, domain), comparison.left.args[1]);
    const fewer = { ...first, domain: first.domain.filter(({ name }) => name !== 'x') };
    const { larger, smaller } = change(fewer, comparison.right.args[1]).inequality;
    expect(larger.args[1].name).not.to.equal(smaller.args[1].name);
  });
});
