import { expect } from 'chai';
import { encloseInDecimals, toDouble } from '../../../lib/numeric/expressions.js';

describe('a constant as a number', () => {
  it('may hold variables that cancel everywhere', () => {
    expect(toDouble('(x + 1)^2 - x^2 - 2*x')).to.equal(1);
  });

  it('is refused if its value rests on a condition', () => {
    // binomial(-1, -1) is 0.
    expect(() => encloseInDecimals('binomial(n, n)', 5)).to.throw('only provided n > -1');
  });
});
