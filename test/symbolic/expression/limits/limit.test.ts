import { expect } from 'chai';
import { evaluate } from '../../../../symbolic/expression/evaluate.js';
import { itDecides, itRefuses } from '../../../support/closed-forms.js';

describe('limits and series', () => {
  for (const [text, value] of [
    ['limit((1 + z/n)^n, n, infinity)', 'exp(z)'],
    ['limit(x*log(x) + x*sin(1/x) + exp(-1/x^2)/x^5, x, 0)', '0'],
    ['limit(tanh(x) + x^3/exp(x) + atan(x), x, infinity)', '1 + pi/2'],
    ['limit(sqrt(x^2 + x) + x, x, -infinity)', '-1/2'],
    ['limit(log(x)/sqrt(x), x, infinity)', '0'],
    ['limit((coth(p) - 1/p)/p, p, 0)', '1/3'],
    ['limit(floor(cos(x)) + if(x = 0, 5, 1), x, 0)', '1'],
    ['limit((tan(sin(x)) - sin(tan(x)))/x^7, x, 0)', '1/30'],
    ['series(tan(x), x, 0, 8)', 'x + x^3/3 + 2x^5/15 + 17x^7/315'],
    ['series(6*(1 - cos(t))/(2 + cos(t)), t, 0, 7)', 't^2 + t^4/12 + t^6/360'],
    ['series(x/(exp(x) - 1), x, 0, 5)', '1 - x/2 + x^2/12 - x^4/720'],
    ['series(abs(x)^3, x, 0, 3)', '0'],
  ]) {
    it(`${text} is ${value}`, () => expect(evaluate(`${text} - (${value})`).value).to.equal('0'));
  }

  it('agrees with derivatives', () => {
    for (const f of ['asin(x)*atan(x + 1)', 'log(1 + x)^2/sqrt(x)', 'x^x', 'atan2(x, x - 1)']) {
      const taylor = `sum(subs(diff(${f}, x, k), x, 1/2)*(x - 1/2)^k/k!, k, 0, 3)`;
      expect(evaluate(`series(${f}, x, 1/2, 4) - ${taylor}`).value, f).to.equal('0');
    }
  });

  it('states what it assumes of parameters', () => {
    expect(evaluate('limit((1 + z)/(1 + a*z), z, infinity)').conditions).to.deep.equal(['a != 0']);
    expect(evaluate('limit(x^(-p), x, infinity)').conditions).to.deep.equal(['p > 0']);
  });

  it('leaves out a side only if the function certainly has no value there', () => {
    expect(evaluate('limit(integrate(log(t), t, h, 1), h, 0)').value).to.equal('-1');
    // For a = 0 this is sign(x).
    expect(evaluate('limit(sign(x) + integrate(sqrt(x), t, 0, a), x, 0)').conditions).to.deep.equal(
      ['a != 0'],
    );
    // Each of these is 1 on the right and 0 on the left.
    for (const f of [
      'integrate(max(x, 0)*t^(x - 1), t, 0, 1)',
      'integrate(max(x, 0)/(t + x)^2, t, 0, 1)*(1 + x)',
      'if(x > 0, 1, 0) + 0*integrate(sqrt(x), t, 0, max(x, 0))',
    ])
      expect(() => evaluate(`limit(${f}, x, 0)`), f).to.throw('cannot');
  });

  itDecides('proved', [
    'limit((acos((6 - 2t^2)/(6 + t^2))^2 - t^2)/t^4, t, 0) = -1/12',
    'limit((1 + z/3)/(1 - 2z/3 + z^2/6), z, infinity) = 0',
    'limit(n^2*q^n, n, infinity) = 0 for real q in (0, 1)',
  ]);
  itDecides('refuted', [
    'limit(abs(x)/x, x, 0) = 1',
    'limit((1 + (1 - a)*z)/(1 - a*z), z, -infinity) = (a - 1)/a for real a in [0, 1]',
    'limit(x/(x + a), x, 0) = 0 for real a',
    'limit(q^n, n, infinity) = 0 for real q in (0, 1]',
  ]);
  itRefuses([
    ['limit(1/x^2, x, 0)', 'no finite limit'],
    ['limit(log(x), x, infinity)', 'no finite limit'],
    ['limit(exp(-1/x), x, 0)', 'cannot'],
    ['limit(sin(1/x), x, 0)', 'cannot'],
    ['limit(sqrt(-x^2), x, 0)', 'no value near the point'],
    ['limit(x*log(sin(1/x)), x, 0)', 'cannot'],
    ['series(abs(x), x, 0, 2)', 'two sides differ'],
    ['series(x*log(x), x, 0, 2)', 'no such Taylor polynomial'],
  ]);
});
