import { expect } from 'chai';
import { printExpression } from '../../../../../symbolic/expression/print.js';
import { orNothing } from '../../../../../symbolic/claims/attempt.js';
import { analyticMethod } from '../../../../../symbolic/claims/methods/analytic/method.js';
import { writeProof } from '../../../../../symbolic/claims/view/proof.js';
import { readStatement, runMethod } from '../../../../support/methods.js';

const run = (statement) => orNothing(() => runMethod(analyticMethod, readStatement(statement)));

describe('the analytic method proves', () => {
  for (const statement of [
    'sin(t) >= 2t/pi for real t in [0,pi/2]',
    'coth(z) - 1/z <= z/3 for real z > 0',
    '2*sin(x) + tan(x) > 3x for real x in (0,pi/2)',
    'log(1+x) <= x*(6+x)/(6+4x) for real x > -1',
    'x*log(x) >= -1/exp(1) for real x > 0',
    'acos(x) >= sqrt(2-2x) for real x in [-1,1]',
    'sin(x) + cos(x) <= sqrt(2) for real x',
    'n! >= sqrt(2*pi*n)*(n/exp(1))^n for n >= 1',
    'sum(1/k,k,1,n) <= 1 + log(n) for n >= 1',
    'sum(1/k^2,k,n,infinity) <= 1/(n-1/2) for n >= 1',
    'product((2k-1)/(2k),k,1,n) < 1/sqrt(pi*n) for n >= 1',
    '(1+x)^a >= 1 + a*x for real a >= 1, real x > -1',
    '(1+x/n)^n <= exp(x) for n >= 1, real x >= 0',
    'sin(k*h) >= 2*k*h/pi for real k > 0, real h in [0,pi/(2k)]',
  ])
    it(statement, () => expect(run(statement)?.proof).not.to.equal(undefined));
});

describe('the analytic method does not prove a statement that fails', () => {
  for (const [where, statement] of [
    ['at a closed end', 'sin(t) > 2t/pi for real t in (0,pi/2]'],
    ['at an inner contact', 'x*log(x) > -1/exp(1) for real x > 0'],
    ['very near an end', 'sin(x) <= x - x^3/6 + x^5/120 - x^4/10^9 for real x in [0,1]'],
    ['at a removable singularity', 'sin(x)/x <= 1 for real x in [-1,1]'],
    ['at an irrational pole', '1/(x^2-exp(x)/5)^2 >= 0 for real x in [0,1]'],
    ['in a factor of 0', '0*log(x-1/3) + exp(x) >= 1 for real x in [0,1]'],
    ['far out', 'log(x) >= x^(1/10) for real x >= 4'],
    ['for a divergent series', 'sum(1/k,k,n,infinity) >= 0 for n >= 1'],
    ['at a pole of a term', 'sum(1/(k-70)^2,k,1,n) < 4 for n >= 1'],
    [
      'for a sum that starts past the largest float',
      'sum(1/k^2,k,10^400,infinity) < sum(1/k^2,k,n+10^400,infinity) for n >= 1',
    ],
    ['by less than the precision', 'sin(x) <= x - (exp(10^(-50)) - 1)*x for real x in [0,1]'],
    ['beyond the first period', 'sin(x + 0*log(20-x)) < 2 for real x >= 0'],
    ['for a parameter at its end', 'a*tanh(x) < x for real a in [0,1], real x >= 0'],
  ])
    it(where, () => expect(run(statement)?.proof).to.equal(undefined));
});

describe('the analytic method', () => {
  it('names the first n at which a bound fails', () => {
    // OEIS A002387: the harmonic sum first exceeds 7 at n = 616.
    const { suspects } = run('sum(1/k,k,1,n) < 7 for n >= 1');
    expect(suspects.map(({ n }) => printExpression(n))).to.include('616');
  });

  it('writes the order of a contact', () => {
    const { proof } = run('tan(x) > x for real x in (0,1)');
    expect(
      writeProof(proof)
        .map(({ text }) => text)
        .join(' '),
    ).to.include('D is h^3 times');
  });
});
