import { expect } from 'chai';
import { verify } from '../../../../symbolic/claims/verify.js';
import { evaluate } from '../../../../symbolic/expression/evaluate.js';

describe('the coordinates of grad and the like', () => {
  it('are those of the operand, whatever an integral beside it runs over', () => {
    expect(evaluate('laplace(x1^2 + x2^2) - integrate(2*x, x, 0, 1)').value).to.equal('3');
    expect(evaluate('laplace((x - x1)^2)').value).to.equal('2');
  });

  it('are not replaced by the argument of a definition that uses another', () => {
    const verdictOf = (claim: string) =>
      verify(`let L(u) = laplace(u)\nlet f(x) = L(x^3)\nclaim c: ${claim}`)[0].verdict;
    expect(verdictOf('f(x) = 6*x')).to.equal('proved');
    // f(1) is 6, and not the Laplacian of 1.
    expect(verdictOf('f(1) = 0')).to.equal('undecided');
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
