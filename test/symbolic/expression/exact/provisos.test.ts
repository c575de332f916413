import { expect } from 'chai';
import { evaluate } from '../../../../symbolic/expression/evaluate.js';

describe('an evaluation states each condition that it rests on, once', () => {
  for (const [text, value, conditions] of [
    ['binomial(n, k) - binomial(n, n - k)', '0', ['n > -1']],
    ['binomial(n, n)', '1', ['n > -1']],
    ['subs(x^n, x, 0)', '0', ['n > 0']],
    ['(x^2 - 1)/(x - 1)', 'x + 1', ['x != 1']],
    ['0/(x*y)', '0', ['x != 0', 'y != 0']],
    ['sqrt(x)^2', 'x', ['x >= 0']],
    ['exp(log(x))', 'x', ['x > 0']],
    ['diff(log(x), x)', '1/x', ['x > 0']],
    ['tan(x)*cos(x)', 'sin(x)', ['cos(x) != 0']],
    ['(n + 1)!/n!', 'n + 1', ['n > -1']],
    ['0*sqrt(a)*sqrt(b)/(a + b)', '0', ['a >= 0', 'b >= 0', 'a + b != 0']],
    ['0*log(a)*sqrt(b)/(a + b)', '0', ['a > 0', 'b >= 0']],
    ['0*log(a)*log(b)/(a - b)', '0', ['a > 0', 'b > 0', 'a - b != 0']],
    ['0/(1 + x^2) + 0/exp(x) + 0/2^n + 0*sqrt(x^2)', '0', []],
    ['0*sum(1/k, k, 1, n)', '0', ['n is an integer', 'n >= 0']],
    [
      '0*sum(1/(k - i), k, 1, n)',
      '0',
      ['n is an integer', 'n >= 0', 'j - i != 0 for each integer j from 1 to n'],
    ],
  ]) {
    it(text, () => {
      const result = evaluate(text);
      expect(result.value).to.equal(value);
      expect(result.conditions).to.have.members(conditions);
    });
  }
});
