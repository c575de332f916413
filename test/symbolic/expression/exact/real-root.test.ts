import { expect } from 'chai';
import { evaluate } from '../../../../symbolic/expression/evaluate.js';

describe('realroot looks at the function, and not only at its normal form', () => {
  for (const [text, message] of [
    ['realroot(sqrt(x)^2 + 1, x, -2, 0)', 'the function has no value at -1'],
    ['realroot((x - 1)^2/(x - 1), x, 0, 2)', 'the function has no value at 1'],
    ['realroot(x + 0^x, x, -1, 1)', 'no root'],
    // The function is also zero at 0, where 0^(x^2) is 1.
    ['realroot(x - 1 + 0^(x^2), x, -2, 2)', 'cannot show'],
  ]) {
    it(`refuses ${text}`, () => expect(() => evaluate(text)).to.throw(message));
  }

  it('finds a root inside the domain of the function', () => {
    expect(evaluate('realroot(sqrt(x)^2 - 1, x, -2, 2)')).to.deep.include({
      value: '1',
      conditions: [],
    });
    expect(evaluate('realroot(a*x/a - 1, x, 0, 2)').conditions).to.deep.equal(['a != 0']);
  });
});
