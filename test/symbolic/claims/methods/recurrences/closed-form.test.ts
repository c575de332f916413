import { expect } from 'chai';
import { recurrenceClosedForm } from '../../../../../symbolic/claims/methods/recurrences/closed-form.js';
import { parseExpression } from '../../../../../symbolic/expression/parse.js';
import { printExpression } from '../../../../../symbolic/expression/print.js';

function closedForm(text: string) {
  const found = recurrenceClosedForm(parseExpression(text));
  const starts = found?.domain.map(({ name, lower }) =>
    lower ? `${name} >= ${printExpression(lower.at)}` : `integer ${name}`,
  );
  return found && `${printExpression(found.value)} for ${starts?.join(', ')}`;
}

describe('a closed form by recurrences', () => {
  for (const [text, expected] of [
    ['sum(binomial(n,k)^2,k,0,n)', '(2*n)!/(n!)^2 for n >= 0'],
    ['sum(q^k,k,m,n)', '(q^n*q - q^m)/(q - 1) for m >= 0, n >= m'],
    ['sum((-1)^k*binomial(n,k),k,0,n)', '0 for n >= 1'],
    ['sum(binomial(n,2k),k,0,floor(n/2))', '2^n/2 for n >= 1'],
    ['sum(binomial(a,k)*binomial(b,n-k),k,0,n)', 'binomial(a + b, n) for n >= 0'],
    ['sum(sum(1/j,j,1,k),k,1,n)', '(n + 1)*sum(1/j, j, 1, n) - n for n >= 0'],
    ['product(1-1/k^2,k,2,n)', '(n + 1)/(2*n) for n >= 1'],
    ['sum((-1)^k*binomial(a,k),k,0,n)', '(-1)^n*binomial(a - 1, n) for n >= 0'],
    ['diff(x^m,x,n)', 'x^m*m!/(x^n*(m - n)!) for integer m, n >= 0'],
    ['sum(1/k,k,1,n)', undefined],
    ['sum(binomial(n,k)^3,k,0,n)', undefined],
  ])
    it(`of ${text} is ${expected ?? 'not found'}`, () =>
      expect(closedForm(text)).to.equal(expected));
});
