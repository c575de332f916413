import { expect } from 'chai';
import { encloseError, encloseValue } from '../../../../lib/bounds/certified.js';
import { readValueProblem } from '../../../../lib/bounds/problem.js';
import { parseExpression } from '../../../../symbolic/expression/parse.js';
import { expectInside, SQUARE_CENTRE } from '../../../support/poisson.js';

const LEFT = { polygon: '-3,0 -2,0 -2,1 -3,1', at: '-5/2,1/2' };
const UNIT = { at: '1/2,1/2' };

describe('the right-hand side as it is written', () => {
  it('is refused where a closed form has a value and the formula has none', () => {
    for (const f of [
      'integrate(t^x, t, 0, 1)',
      'integrate(1/(t - x - 3)^2, t, -4, 4)',
      '1 + sum(integrate(t^(k + x1), t, 0, 1), k, 0, 0)',
      'subs(integrate(t^s, t, 0, 1), s, x)',
      'laplace(integrate(t^x, t, 0, 1))',
      'max(sqrt(x)^2, -9)',
      'sum(max(sqrt(k*x)^2, -9), k, 1, 2)',
      'diff(max(sqrt(x)^2, -9), x)',
      'subs(min(sqrt(t)^2, 9), t, x)',
      'if(x < 0, sqrt(-1), 1)',
      parseExpression('integrate(t^x, t, 0, 1)'),
    ]) {
      expect(() => encloseValue({ f, ...LEFT })).to.throw(/closed form where .* not proved/);
    }
    const f = 'integrate(t^(x - 3), t, 0, 1)';
    expect(() => encloseError({ f, mesh: 'kuhn', n: 1 })).to.throw('where x > 2');
  });

  it('is refused where a differentiated function has no value', () => {
    for (const f of ['diff(log(x), x)', 'diff(y + sqrt(x), y)', 'laplace(log(x))'])
      expect(() => encloseValue({ f, ...LEFT }), f).to.throw('must be defined and bounded');
    expect(readValueProblem({ f: 'diff(log(-x), x)', ...LEFT }).sourceSize).to.be.within(0.5, 1);
  });

  it('is taken where the conditions hold, or fail only on a line', () => {
    const f = '(x + 1) * integrate(t^x, t, 0, 1)';
    expectInside(encloseValue({ f, ...UNIT, tolerance: 1e-2 }), SQUARE_CENTRE);
    for (const f of [
      'integrate(sqrt(t), t, 0, x)',
      'integrate(1/t, t, 1, x + 1/2)',
      'max(sqrt(x), y)',
      'sum(integrate(t*sin(k*pi*t), t, 0, 1) * sin(k*pi*x), k, 1, 2)',
      'diff(sum(floor(k/2) * x^k, k, 0, 3), x)',
    ]) {
      expect(readValueProblem({ f, ...UNIT }).sourceSize, f).to.be.within(0, 100);
    }
  });

  it('is refused if it jumps, or is the derivative of a jump', () => {
    for (const f of ['floor(2*x)', 'sign(x - y)', 'if(x < y, 1, 2)'])
      expect(() => encloseValue({ f, ...UNIT }), f).to.throw('no function of x or y that jumps');
    for (const f of [
      'diff(floor(2*x), x)',
      'laplace(2*x - floor(2*x))',
      'subs(diff(floor(t), t), t, 2*x)',
    ]) {
      expect(() => encloseValue({ f, ...UNIT }), f).to.throw('may jump');
    }
  });
});
