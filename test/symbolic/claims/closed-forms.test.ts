import { expect } from 'chai';
import katex from 'katex';
import { evaluate, findClosedForm, verify } from '../../../lib/index.js';
import { cli, cliJson } from '../../support/cli.js';

describe('closed forms', () => {
  for (const [formula, expected] of [
    ['integrate(diff(legendre(n, x), x)^2, x, -1, 1)', 'n*(n + 1)'],
    ['sum(k*q^k, k, 0, n)', 'q*(1 - (n + 1)*q^n + n*q^(n + 1))/(1 - q)^2'],
    ['sum(binomial(n, k), k, 0, n)', '2^n'],
  ]) {
    it(`finds ${formula}`, () => {
      const { value, conditions } = findClosedForm(formula);
      expect(evaluate(`${value} - (${expected})`).value).to.equal('0');
      expect(conditions).to.include.members(['n is an integer', 'n >= 0']);
    });
  }

  it('states what the variables without a range must avoid', async () => {
    expect((await cliJson(['eval', 'sum(k*q^k, k, 0, n)'])).conditions).to.include('q != 1');
    expect(findClosedForm('sum((2k + 1)*legendre(k, x), k, 0, n)').conditions).to.include('x != 1');
    const { conditions } = findClosedForm('legendre(n, 1)/(c[1] - c[2])');
    expect(conditions).to.include('c[1] - c[2] != 0');
  });

  it('leaves a sum without a closed form as it is', () => {
    expect(findClosedForm('sum(1/k, k, 1, n)')).to.deep.equal(evaluate('sum(1/k, k, 1, n)'));
  });
});

describe('an explained proof', () => {
  const text = 'claim squares_1: sum(binomial(n, k)^2, k, 0, n) = binomial(2n, n) for n >= 0';

  it('holds the certificate and the recurrence, and only on request', () => {
    expect(verify(text)[0]).to.not.have.property('proof');
    const proof = verify(text, { explain: true })[0].proof.map((step) => step.text);
    expect(proof.join(' ')).to.contain('certificate').and.contain('(n + 1)*D(n + 1)');
  });

  it('is also written as LaTeX whose formulas typeset', async () => {
    const { stdout } = await cli(['verify', '-', '--explain', '--format', 'latex'], text);
    expect(stdout).to.contain('\\paragraph{squares\\_1 (proved).}');
    const formulas = [...stdout.matchAll(/\$(.+?)\$|\\\[(.+?)\\\]/g)];
    expect(formulas).to.have.length.above(4);
    for (const [, inline, display] of formulas) katex.renderToString(inline ?? display);
  });
});
