import { expect } from 'chai';
import { evaluate } from '../../../symbolic/expression/evaluate.js';
import { verify } from '../../../symbolic/claims/verify.js';

const DEFINITIONS = `
let J(d, k) = integrate((1 - t)^(3*d - 2) * product(t - i/k, i, 0, k - d), t, 0, 1)
let F(a) = integrate(a*t, t, 0, 1)
let norm(f, x) = integrate(diff(f,x)^2, x, 0, 1)
let L(n, x) = diff((x^2-1)^n, x, n)/(2^n*n!)
let u = x^2
let H(n) = sum(1/i, i, 1, n)
`;

const decide = (claim: string, options = {}) =>
  verify(`${DEFINITIONS}claim c: ${claim}`, options)[0];

describe('true claims are proved', () => {
  for (const claim of [
    'J(d, d + 1) = -(d - 1) / ((d + 1) * (3*d - 1) * 3*d * (3*d + 1)) for d >= 2',
    '(-1)^(k - d) * J(d, k) > 0 for d >= 2, k in d + 1..d + 5',
    'x * (1 - x) <= 1/4 for real x in [0, 1]',
    'L(n, 1) = 1 for n in 0..8',
    'F(s) = s/2',
    'sum(binomial(n,2k),k,0,n/2) = 2^(n-1) for n in 1..10',
    'sum(i,i,1/2,n+1/2) = n(n+1)/2 for n >= 0',
    'sum(1,i,1,n/2) = floor(n/2) for n >= 0',
    'norm(y^2, y) = 4/3',
    'integrate(u, x, 0, 1) = 1/3',
    '(d^2-9)/(d-3) = d+3 for d >= 4',
    '(d^2-9)/(d-3) = d+3',
    '(2n-1)*(2n-1) > 0 for n',
    '(3n-1)*(3n-2) > 0 for n >= 0',
    'sum((j+1)(j+2)/3^j,j,2,d-1)*3^(1-q) = (11*3^d-6d^2-24d-27)/(4*3^(d+q-1)) for d >= 3, q >= 9',
    '(11*3^d-6d^2-24d-27)/(4*3^(d+q-1)) <= 1/3^7 for d >= 3, q >= 9',
    'sum(1/(i(i+1)),i,1,n) = n/(n+1) for n >= 0',
    'sum(i*i!,i,1,n) = (n+1)!-1 for n >= 0',
    'product(i,i,1,n) = n! for n >= 0',
    'product(1-1/i^2,i,2,n) = (n+1)/(2n) for n >= 1',
    'product(2/((3i-1)(3i)(3i+1)),i,1,j) = 2^j/(3j+1)! for j >= 0',
    'sum(x^i,i,0,n) = (1-x^(n+1))/(1-x) for n >= 0',
    '(1-x)*sum(x^i,i,0,n) = 1-x^(n+1) for n >= 0, real x in [0,1]',
    'sum(H(i),i,1,n) = (n+1)*H(n) - n for n >= 1',
    'binomial(n+1,k+1) = binomial(n,k)+binomial(n,k+1) for n >= 0, k in 0..n',
    'binomial(2n,n) = (2n)!/n!^2 for n >= 0',
    'n! = n*(n-1)! for n >= 1',
    '2^n > n^2 for n >= 5',
    '2^n >= n^2 for n >= 4',
    'n! >= 2^(n-1) for n >= 1',
    'sum(1/i^2,i,1,n) <= 2-1/n for n >= 1',
    '(1+x)^n >= 1+n*x for real x >= 0, n >= 0',
    '4^n = 2^(2n) for n',
    'product(2^i,i,1,n) = 2^(n(n+1)/2) for n >= 0',
    '2^(n/2) > 0 for n',
    '(-1)^(2n) = 1 for n',
    '(-1)^(n(n+1)) = 1 for n',
    'sqrt(2)*sqrt(0.49293*sqrt(2)+0.49293^2) < 1.3712',
    'pi < 355/113',
    'sqrt(2)*sqrt(3) = sqrt(6)',
    'sqrt(x^2) = x for real x >= 0',
    'x^2+y^2 >= 2x*y for real x, real y',
    'x^2+y^2+z^2 >= x*y+y*z+z*x for real x, real y, real z',
    'x*y*(1-x-y) <= 1/26 for real x in [0,1], real y in [0,1-x]',
    'x*y*(1-x-y) <= 1/27 for real x in [0,1], real y in [0,1-x]',
    '6(q+1)/((3d-1)(q-3)) <= 4/d for d >= 3, q >= 9',
    '(3d-2)(3d-3)(3d-4)(3d-5)(q-1)^3/(24q*d^4) >= 9 for d >= 3, q >= 9',
    'sqrt(x*y) <= (x+y)/2 for real x >= 0, real y >= 0',
    'abs(x+y) <= abs(x)+abs(y) for real x, real y',
    'abs(chebyshev(n,x)) <= 1 for n in 0..8, real x in [-1,1]',
    'integrate(t^a,t,0,1) = 1/(a+1) for real a > -1',
    'integrate(t^m*(1-t)^n,t,0,1) = m!*n!/(m+n+1)! for m >= 0, n >= 0',
    'integrate((1-x^2)^n,x,-1,1) = 2^(2n+1)*n!^2/(2n+1)! for n >= 0',
    'integrate(sin(n*pi*x)^2,x,0,1) = 1/2 for n >= 1',
    'diff(log(x^2+y^2),x,2)+diff(log(x^2+y^2),y,2) = 0',
    'diff(x^n,x) = n*x^(n-1) for n >= 0',
    'n^2 >= n for n in 1..10^9',
    '0 <= k*(n-k) <= n^2/4 for n >= 0, k in 0..n',
    'x*(pi-x) >= 0 for real x in [0,pi]',
    'n^2 != 2 for n',
    'x²ⁿ⁺¹ = x^(2n+1) for n >= 0',
    'integrate((x^2-2)/(x-sqrt(2)),x,0,2) = 2+2sqrt(2)',
    'integrate((x^3-2)/(x-2^(1/3)),x,0,2) = 8/3+2*2^(1/3)+2*2^(2/3)',
    'sum((-1)^(i+1)/i,i,1,2n) = sum(1/i,i,n+1,2n) for n >= 1',
    'sum(1/i,i,n+1,2n) >= 1/2 for n >= 1',
    'H(n) = 1+sum(1/i,i,2,n) for n >= 1',
    'k <= n for n >= 0, k in 0..sum(1,i,1,n)',
    'k <= 3 for n in -3..3, k in 0..sum(1,i,1,n)',
    'integrate(1/sqrt(t),t,0,x) = 2sqrt(x) for real x >= 0',
    'integrate((t^2-1)/(t-1),t,1,x) = x^2/2+x-3/2 for real x >= 1',
    'coefficient((x^2-1)/(x-1),x,0) = 1 for real x in [0,2]',
  ]) {
    it(claim, () => expect(decide(claim).verdict).to.equal('proved'));
  }
});

describe('false claims are refuted at their smallest counterexample', () => {
  for (const [claim, point] of [
    ['J(d, d + 1) = (d - 1) / ((d + 1) * (3*d - 1) * 3*d * (3*d + 1)) for d >= 2', { d: '2' }],
    ['x * (1 - x) < 1/4 for real x in [0, 1]', { x: '1/2' }],
    ['legendre(n, x) = diff((1 - x^2)^n, x, n) / (2^n * n!) for n in 0..8', { n: '1' }],
    ['(d^2-9)/(d-3) = d+3 for d >= 2', { d: '3' }],
    ['(d-1000003)/(d-1000003) = 1 for d >= 2', { d: '1000003' }],
    ['(3n-1)*(3n-2) > 0 for real n >= 0', { n: '1/3' }],
    ['(x^2-2)^2 > 0 for real x in [0,2]', { x: 'sqrt(2)' }],
    ['(x^3-x-1)^2 > 0 for real x in [0,2]', {}],
    ['1/(x^5-x-1)^2 > 0 for real x', {}],
    ['(n-1000)^2 > 0 for n >= 0', { n: '1000' }],
    ['n^2 - 2000001n + 1000001000000 >= 1 for n >= 0', { n: '1000000' }],
    ['sum(1/(i(i+1)),i,1,n) = n/(n+1) + 1 for n >= 0', { n: '0' }],
    ['sum(1/(i(i+1)),i,0,n) = n/(n+1) for n >= 0', { n: '0' }],
    ['sum(x^i,i,0,n) = (1-x^(n+1))/(1-x) for n >= 0, real x in [0,1]', { n: '0', x: '1' }],
    ['sum(i,i,1,n) = n(n+1)/2 for n >= -5', { n: '-5' }],
    ['sum(1/n,i,1,n) = 1 for n >= 0', { n: '0' }],
    ['sum(1/(i-100),i,1,n+1) = sum(1/(i-100),i,1,n) + 1/(n-99) for n >= 0', { n: '99' }],
    ['n! = n*(n-1)! for n >= 0', { n: '0' }],
    ['2^n > n^2 for n >= 1', { n: '2' }],
    ['(-1)^n = 1 for n', { n: '1' }],
    ['exp(pi*sqrt(163)) = 262537412640768744', {}],
    ['sqrt(x^2) = x', { x: '-1' }],
    ['x*y*(1-x-y) <= 1/27 - 1/10^9 for real x in [0,1], real y in [0,1-x]', {}],
    ['integrate(t^(d-3),t,0,1) = 1/(d-2) for d >= 1', { d: '1' }],
    ['integrate(sin(n*pi*x)^2,x,0,1) = 1/2 for n >= 0', { n: '0' }],
    ['product(n-i,i,0,100) = 0 for n >= 0', { n: '101' }],
    ['x^2 != 2 for real x', {}],
    ['0^n = 0 for n >= 0', { n: '0' }],
    ['lobatto(a*x/a,x,2) = x for real a >= 0', { a: '0' }],
    ['legendre(n,1) = 2 for n >= 0', { n: '0' }],
    ['n >= 0 for n >= -5, k in 0..sum(1,i,1,n)', { n: '-5', k: '0' }],
    ['k = n for n >= -5, k in n..sum(1,i,1,n)', { n: '-5', k: '-4' }],
    ['sum(1,i,1,n/2) = n/2 for n >= 0', { n: '1' }],
    ['n < 3 for n in 0...5', { n: '3' }],
    ['H(n) = 1+sum(1/i,i,2,n) for n >= 0', { n: '0' }],
    ['sum(1/i,i,2,n) = H(n)-1 for n >= 0', { n: '0' }],
    ['integrate(x/(x-sqrt(2)),x,0,2) = 0', {}],
    ['2^n < n^10 for n >= 2', { n: '59' }],
    ['H(n) < 5 for n >= 1', { n: '83' }],
    ['2^n > 10^(-30) for n <= 0', { n: '-100' }],
    ['(n-500)*(n-700)/(n-2000)^2 > 0 for n >= 0', { n: '500' }],
  ]) {
    it(claim, () => {
      const { verdict, counterexample } = decide(claim);
      expect(verdict).to.equal('refuted');
      expect(counterexample).to.include(point);
    });
  }
});

describe('what no method covers is undecided, however many points agree', () => {
  for (const claim of [
    '(-1)^q * J(d, d+q) > 0 for d >= 2, q >= 1',
    '4*atan(1/5)-atan(1/239) = pi/4',
    'sqrt(3+2sqrt(2)) = 1+sqrt(2)',
    'sqrt(x)^2 = x',
    'diff(x + 0*log(floor(x)),x) = 1 for real x >= 1',
    'diff(x + 0*sqrt(atan2(x,-1)),x) = 1 for real x >= 0',
    'integrate((sqrt(3+2sqrt(2))-1-sqrt(2))/x,x,0,1) = 0',
    'integrate((sqrt(3+2sqrt(2))-1-sqrt(2))/x,x,-1,1) = 0',
    'integrate((x-sqrt(2))/(x^2-2),x,0,2) > 0',
    'realroot(x - realroot(y - 3x + 1, y, -9, 9), x, 0, 1) = 1/2',
    'integrate(t^a,t,0,1) = 1/(a+1)',
    'lobatto(sqrt(x)^2,x,2) = x for real x > 0',
    'lobatto(0^abs(x),x,2) = 0 for real x > 0',
  ]) {
    it(claim, () => expect(decide(claim).verdict).to.equal('undecided'));
  }
});

describe('an end of a range whose closed form holds only in part', () => {
  // For m > 1000 the sum is empty, so the range starts below 0.
  const range = 'for m >= 0, n >= 1000 - m - sum(1, i, 1, 1000 - m)';
  for (const claim of ['sum(1, k, 1, n) = n', 'sum(binomial(n, k), k, 0, n) = 2^n']) {
    it(`does not prove ${claim}`, () => {
      expect(decide(`${claim} ${range}`).verdict).to.not.equal('proved');
    });
  }
});

describe('a refutation', () => {
  it('gives both values, and says which side is undefined', () => {
    expect(decide('n^2 < 2^n for n >= 0')).to.include({ left: '4', right: '4' });
    const pole = decide('(d^2-9)/(d-3) = d+3 for d >= 2');
    expect(pole).to.include({ left: null, right: '6' });
    expect(pole.note).to.match(/^the left side is undefined: division by zero; .* for d >= 4$/);
  });

  it('names a wrong sign or factor', () => {
    expect(decide('(x-1)^3 = (1-x)^3').note).to.contain('sign');
    expect(decide('sum(i, i, 1, n) = n*(n+1) for n >= 0').note).to.contain('left = (1/2) * right');
    expect(decide('(x+1)^2 = x^2 + 1').note).to.equal(undefined);
  });

  it('gives an algebraic counterexample as text that evaluates', () => {
    const { x } = decide('(x^3-x-1)^2 > 0 for real x').counterexample;
    expect(evaluate(`subs(x^3 - x, x, ${x})`).value).to.equal('1');
  });
});

describe('limits', () => {
  it('leave one claim undecided, and the rest still run', () => {
    const text = `claim large: 9^9^9^9 > 0
claim slow: sin(n!) != 0 for n in 0..9000
claim fine: 1 < 2`;
    const results = verify(text, { timeLimit: 0.5 });
    expect(results.map(({ verdict }) => verdict)).to.deep.equal([
      'undecided',
      'undecided',
      'proved',
    ]);
    expect(results[0].method).to.contain('limit');
    expect(results[1].method).to.contain('time limit');
  });

  it('report the progress of a finite range', () => {
    const reports = [];
    decide('n < 5 for n in 1..3', { progress: (...report) => reports.push(report) });
    expect(reports).to.deep.equal([1, 2, 3].map((done) => ['c', done, 3]));
  });
});

describe('a result says what was decided', () => {
  for (const [claim, statement, domain] of [
    ['x² = x for 0 <= x <= 1', 'x^2 = x', 'integer 0 <= x <= 1'],
    ['0 <= 2x < n for n > 2, real x in [0, 1)', '0 <= 2*x < n', 'integer n > 2, real 0 <= x < 1'],
    ['u = c[1] for real y', 'u = c[1]', 'real y, indeterminate x, indeterminate c[...]'],
    ['H(2) = 3/2', 'H(2) = 3/2', 'no variables'],
  ]) {
    it(claim, () => expect(decide(claim)).to.include({ statement, domain }));
  }
});

describe('verify with a bad claim', () => {
  const text = 'claim a: nosuch(1) = 1\nclaim b: Sin[0] = 0\nclaim c: 1 < 2';

  it('throws the first error', () => {
    expect(() => verify(text)).to.throw('unknown function "nosuch"');
  });
});
