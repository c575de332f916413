import { expect } from 'chai';
import { evaluate } from '../../../../symbolic/expression/evaluate.js';

describe('an integral with a parameter', () => {
  it('diverges at the numbers that the message names', () => {
    expect(() => evaluate('integrate(a/x, x, 0, 1)'))
      .to.throw(/diverges, for instance at a = [1-9]/)
      .with.property('code', 'divergent');
  });

  it('is not said to diverge if its integrand is zero', () => {
    expect(() => evaluate('integrate(max(-a^2, 0)*floor(a)/x, x, 0, 1)')).to.throw(
      'cannot show that the integral converges',
    );
  });
});
