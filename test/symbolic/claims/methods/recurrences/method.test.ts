import { expect } from 'chai';
import { printExpression } from '../../../../../symbolic/expression/print.js';
import { byRecurrence } from './prove.js';

describe('recurrences prove', () => {
  for (const statement of [
    'sum(binomial(n,k)^2,k,0,n) = binomial(2n,n) for n >= 0',
    'sum((-1)^k*binomial(n,k),k,0,n) = 0 for n >= 1',
    'sum(k*q^k,k,0,n) = q*(1-(n+1)*q^n+n*q^(n+1))/(1-q)^2 for n >= 0, real q in (0,1)',
    'sum(sum(1/j,j,1,k),k,1,n) = (n+1)*sum(1/j,j,1,n) - n for n >= 1',
    'sum(binomial(n,2k),k,0,n/2) = 2^(n-1) for n >= 1',
    'sum((2k+1)*legendre(k,x),k,0,n) = (n+1)*jacobi(n,1,0,x) for n >= 0',
    'product(2k-1,k,1,n) = (2n)!/(2^n*n!) for n >= 0',
    'binomial(n,k) = binomial(n-1,k) + binomial(n-1,k-1) for integer n, integer k',
    'det(matrix(min(i,j),i,j,n)) = 1 for n >= 1',
    'det(matrix(kronecker(i,j),i,j,n,n)) = 1 for n >= 1',
    'diff(sqrt(a)*x^n,x,n) = sqrt(a)*n! for n >= 0, real a >= 0',
    'product(q^k,k,0,n) = q^(n*(n+1)/2) for n >= 0, real q',
    '(1/k)^d*product((k-d)/k - j/k,j,0,k-d-1) = (k-d)!/k^k for d >= 2, k >= d + 1',
    'chebyshev(n,cos(t)) = cos(n*t) for n >= 0',
    'legendre(n,x) = diff((x^2-1)^n,x,n)/(2^n*n!) for n >= 0',
  ])
    it(statement, () => expect(byRecurrence(statement).proof).not.to.equal(undefined));
});

describe('recurrences do not prove a statement that fails', () => {
  for (const [where, statement] of [
    ['at n = 0', 'sum((-1)^k*binomial(n,k),k,0,n) = 0 for n >= 0'],
    ['at n = 1', 'sum((-1)^k*k*binomial(n,k),k,0,n) = 0 for n >= 0'],
    ['at n = 0, by parity', 'sum(binomial(n,2k),k,0,n/2) = 2^(n-1) for n >= 0'],
    ['by its last term', 'sum(binomial(n,k),k,0,n-1) = 2^n for n >= 1'],
    ['where a sum runs backwards', 'sum(2^k,k,3,n) = 2^(n+1) - 8 for n >= 0'],
    ['for a negative top', 'binomial(n,k) = binomial(n,n-k) for integer n, k >= 0'],
    ['at binomial(-1, -1)', 'binomial(n-1,n-1) = 1 for n >= 0'],
    ['at a pole in the range', 'sum(1/((k-40)*(k-39)),k,0,n) = -1/40 - 1/(n-39) for n >= 40'],
    ['at q = 1', 'sum(q^k,k,0,n) = (1-q^(n+1))/(1-q) for n >= 0, real q > 0'],
    ['at m = 1', 'sum(m^k,k,0,n) = (1-m^(n+1))/(1-m) for n >= 0, m >= 0'],
    ['at x = 0', 'sum(binomial(n,k)*x^(k-1),k,0,n)*x = (1+x)^n for n >= 0, real x'],
    [
      'at x = -3',
      'sum((-1)^k*binomial(n,k)/(x+k),k,0,n) = 1/(x*binomial(x+n,n)) for n >= 0, real x in (-7/2,-5/2)',
    ],
    ['through a negative degree', '0*legendre(n-1,x) = 0 for n >= 0'],
    ['through a dropped constant', 'diff(x^n + 1/(n-30),x) = n*x^(n-1) for n >= 0'],
    ['at a kink', 'diff(sqrt(x^2)*x^n,x)*x = (n+1)*sqrt(x^2)*x^n for n >= 0, real x'],
    ['at a multiple root', 'subs(diff((x^2-1)^n,x,n+1),x,1) = 0 for n >= 1'],
    ['through a divergent sum', '0*sum(1/k,k,1,infinity) + binomial(n,n) = 1 for n >= 0'],
    ['at floor(x) = -1', 'binomial(floor(x),floor(x))*2^n = 2^n for n >= 0, real x'],
    ['for no polynomial', 'coefficient(1/(1-x),x,n) = 1 for n >= 0'],
    ['in one branch', 'if(n < 40, 0*n, 0/(n-50)) + 2^n = 2^n for n >= 0'],
    [
      'at size 60',
      'det(matrix(kronecker(i,j)+kronecker(i,60)*kronecker(j,60),i,j,n)) = 1 for n >= 1',
    ],
    ['at m = n', 'sum((-1)^k*binomial(n,k)*k^m,k,0,n) = 0 for m >= 0, n >= m'],
    ['at a hidden pole of a limit', 'sum(2^k,k,0,n*(n-70)/(n-70)) = 2^(n+1) - 1 for n >= 0'],
    [
      'at a hidden pole of a base',
      'sum((-1)^(n-k)*binomial(n,k)*(k*(n-70)/(n-70))^n,k,0,n) = n! for n >= 0',
    ],
    [
      'where a bound is an empty sum',
      'binomial(n,k) = binomial(n,n-k) for integer n, 0 <= k <= sum(1,i,1,n)',
    ],
    ['for a matrix that is not square', 'det(matrix(kronecker(i,j),i,j,n,n+1)) = 1 for n >= 1'],
    ['for too few columns', 'det(matrix(min(i,j),i,j,n,min(n,500))) = 1 for n >= 1'],
    [
      'at an undefined entry of a singular matrix',
      'det(matrix(if(i=j,(i-1)/(i-500),0),i,j,n)) = 0 for n >= 1',
    ],
    [
      'at an undefined base with the exponent 0',
      '(1/(n-500))^0*product(2^k,k,1,n) = product(2^j,j,1,n) for n >= 0',
    ],
    ['for a sum over an indexed variable', 'sum(x[1],x[1],1,n) = n*x[1] for n >= 0'],
    ['for a product over an indexed variable', 'product(x[1],x[1],1,n) = x[1]^n for n >= 0'],
    ['for a sum over a coordinate', 'sum(grad(x^2)[j],x,1,m) = 0 for j in 1..1, m >= 0'],
    [
      'next to x = 1, in a part that drops out of a derivative',
      'diff(subs(diff(1/floor(z),y),z,x),x,n) = 0 for n >= 0, real x >= 1',
    ],
    ['at q = 0, in one factor', 'product(q^(k-1),k,0,n) = q^((n+1)*(n-2)/2) for n >= 2, real q'],
    ['for q < 0, in one factor', 'product(q^(k/2),k,0,4n) = q^(n*(4n+1)) for n >= 0, real q'],
    ['at a hidden pole of a factor', 'product(j*n*(n-500)/(n-500),j,1,n) = n!*n^n for n >= 1'],
    ['where a product runs backwards', 'product(n+1,j,3,n) = (n+1)^(n-2) for n >= 1'],
    ['for a negative x', 'sqrt(x^2)^n = x^n for n >= 0, real x'],
  ])
    it(where, () => expect(byRecurrence(statement).proof).to.equal(undefined));

  it('and name the n at which a leading coefficient vanishes', () => {
    const { proof, suspects } = byRecurrence(
      'sum(binomial(n,k),k,0,n) = 2^n + binomial(n,137) for n >= 0',
    );
    expect(proof).to.equal(undefined);
    expect(suspects).to.deep.equal(['n = 137']);
  });
});

describe('an integer too large for a double', () => {
  it('is not rounded', () => {
    const statement = 'legendre(n,1) = 1 + if(n >= 1000, mod(2^53, 2^53 + 1), 0) for n >= 0';
    expect(byRecurrence(statement).proof).to.equal(undefined);
  });
});

describe('a written proof by recurrence', () => {
  it('gives the certificate, the recurrence and the first value', () => {
    const steps = byRecurrence('sum(binomial(n,k),k,0,n) = 2^n for n >= 0').proof?.steps ?? [];
    const text = steps.flat().map((part) => {
      if (typeof part === 'string') return part;
      return 'relation' in part
        ? `${printExpression(part.left)} ${part.relation} ${printExpression(part.right)}`
        : printExpression(part);
    });
    expect(text.join('')).to.include('The certificate G(k) = ');
    expect(text).to.include('D(n + 1) - 2*D(n) = 0');
    expect(text.join('')).to.include('For n = 0, both sides are 1.');
  });
});
