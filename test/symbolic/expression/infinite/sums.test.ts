import { expect } from 'chai';
import { evaluate } from '../../../../symbolic/expression/evaluate.js';
import { itDecides, itMatchesFloats, itRefuses } from '../../../support/closed-forms.js';

describe('infinite sums', () => {
  itMatchesFloats({ p: 3, q: -0.6, t: 0.9, x: 0.7 }, [
    'sum(1/k^6, k, 1, infinity)',
    'sum(1/(k^2*(2k - 5)), k, 1, infinity)',
    'sum((-1)^k/(2k + 1)^3, k, 0, infinity)',
    'sum((-1)^k/(3k + 1), k, 2, infinity)',
    'sum(1/((5k + 1)*(k + 1)), k, 0, infinity)',
    'sum(1/(k*(k + p)), k, 1, infinity)',
    'sum(1/((k + x)*(k + x + 2)), k, 0, infinity)',
    'sum(k^2*q^k*sin(k*t), k, p, infinity)',
    'sum(k*exp(-x*k), k, 1, infinity)',
    'sum(k^2*x^k/(k + 1)!, k, 2, infinity)',
    'sum((-1)^k*x^(2k)/(2k + 3)!, k, 0, infinity)',
    'sum(x^k/(k + 2), k, 1, infinity)',
  ]);

  it('states where a series converges', () =>
    expect(evaluate('sum(q^k, k, 0, infinity)').conditions).to.have.members(['q < 1', 'q > -1']));

  itDecides('proved', [
    'sum(1/(k*(k + 1)), k, p, infinity) = 1/p for p >= 1',
    'sum(1/(2k + 1)^2, k, -infinity, infinity) = pi^2/4',
    'sum(k*q^(k - 1), k, 1, infinity) = 1/(1 - q)^2 for real q in (-1, 1)',
    'sum((-1)^k*x^(2k + 1)/(2k + 1)!, k, 0, infinity) = sin(x) for real x',
  ]);
  itDecides('refuted', [
    'sum(2^k, k, 0, infinity) = -1',
    'sum((-1)^k, k, 0, infinity) = 1/2',
    'sum(q^k, k, 0, infinity) = 1/(1 - q) for real q in [-1, 1)',
    'sum(1/(k*(k + 1)), k, p, infinity) = 1/p for p >= 0',
  ]);
  itRefuses([
    ['sum(1/k, k, 1, infinity)', 'the sum diverges'],
    ['sum(1/k^3, k, 1, infinity)', 'no closed form'],
    ['sum(1/(k*(k + pi)), k, 1, infinity)', 'no closed form'],
    ['sum((k - 900)/(k - 900)/2^k, k, 1, infinity)', 'division by zero'],
    ['sum(cos(k), k, 1, infinity)', 'cannot show that the sum converges'],
  ]);
});
