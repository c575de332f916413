import { expect } from 'chai';
import { parseExpression } from '../../../symbolic/expression/parse.js';
import { printExpression } from '../../../symbolic/expression/print.js';
import { recurrenceSystem, type RecurrenceSystem } from '../../../symbolic/recurrences/system.js';

const systemOf = (text: string, least: number) =>
  recurrenceSystem([parseExpression(text)], 'n', least);

describe('a system of recurrences', () => {
  it("is Bonnet's for the Legendre polynomials", () => {
    const { from, basis, values, step } = systemOf('legendre(n, x)', 0) as RecurrenceSystem;
    expect(from).to.equal(0);
    expect(basis.map((part) => printExpression(part))).to.deep.equal([
      'legendre(n, x)',
      'legendre(n + 1, x)',
    ]);
    expect(values.join()).to.equal('1,0');
    expect(step.join(';')).to.equal('0,1;(-n - 1)/(n + 2),(2*n*x + 3*x)/(n + 2)');
  });

  it('holds the constant 1 for a harmonic number', () => {
    expect(systemOf('sum(1/k, k, 1, n)', 0)?.step.join(';')).to.equal('1,(1)/(n + 1);0,1');
  });

  it('starts after an exceptional n', () => {
    expect(systemOf('sum((-1)^k*binomial(n,k), k, 0, n) + 2^n/(n + 1)', 1)?.from).to.equal(1);
    expect(systemOf('legendre(n - 2, x)', 0)?.from).to.equal(2);
  });

  it('is not found for n^n', () => expect(systemOf('n^n', 1)).to.equal(undefined));
});
