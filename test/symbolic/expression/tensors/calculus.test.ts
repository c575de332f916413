import { expect } from 'chai';
import { evaluate } from '../../../../symbolic/expression/evaluate.js';

describe('the coordinates of grad and the like', () => {
  it('are those of the operand, whatever an integral beside it runs over', () => {
    expect(evaluate('laplace(x1^2 + x2^2) - integrate(2*x, x, 0, 1)').value).to.equal('3');
    expect(evaluate('laplace((x - x1)^2)').value).to.equal('2');
  });

  it('are not guessed where other names may be meant', () => {
    for (const text of [
      'laplace(xi^2 + eta^2)',
      'laplace(X^2)',
      'laplace(x_1^2)',
      'laplace(x0^2 + x1^2)',
      'laplace(x1^2) + y',
    ])
      expect(() => evaluate(text), text).to.throw('act on the coordinates');
  });
});
