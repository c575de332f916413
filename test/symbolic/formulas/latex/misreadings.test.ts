import assert from 'node:assert/strict';
import { printReading, readFormula } from '../../../../symbolic/formulas/latex/formula.js';

const tex = String.raw;
const read = (text) => readFormula({ text, offset: 0 });

describe('LaTeX that is easily misread', () => {
  it('takes no letter for an integer whose range is that of a fraction', () => {
    const isInteger = (range) => read(tex`p + q + k = 1, \quad ${range}`).ranges[0].isInteger;
    for (const range of ['|q| < 1', tex`0 \le p \le 1`, tex`0 < k \le 1`, tex`q > \frac12`])
      assert.equal(isInteger(range), false, range);
    for (const range of [tex`0 \le k \le 1`, tex`p \ge 1`, tex`q \in \mathbb{N} \cup \{0\}`])
      assert.equal(isInteger(range), true, range);
  });

  it('states that it takes pi(n) for a product, and what brackets around a lone value mean', () => {
    for (const latex of [tex`\pi(10)`, tex`\{\frac72\}`, tex`[\sqrt{10}]`])
      assert.equal(read(latex).guesses.length, 1, latex);
    assert.equal(printReading(read(tex`[\sqrt{10}]`)), 'floor(sqrt(10))');
    assert.deepEqual(read(tex`\pi(n+1)`).guesses, []);
  });

  it('states that it takes an inequality for a condition, unless that is a plain range', () => {
    assert.match(read(tex`x^2 \ge 0, \quad x \le 2x`).guesses[0].text, /is a condition/);
    assert.deepEqual(read(tex`x^2 \ge 0, \quad x \le 2`).guesses, []);
  });

  it('takes two derivatives in brackets for a product, and states a composition', () => {
    assert.equal(
      printReading(read(tex`(\partial_x x^2)(\partial_x x^3)`)),
      'diff(x^2, x)*diff(x^3, x)',
    );
    const [{ rivals }] = read(tex`(\partial_x x^2)(2x)`).guesses;
    assert.equal(printReading(rivals[0].read()), 'diff(x^2, x)*2*x');
  });

  it('does not end an angle at a dot after its coefficient', () => {
    assert.throws(() => read(tex`\sin 2 \cdot x`), { code: 'ambiguous' });
    assert.equal(printReading(read(tex`\sin x \cdot y`)), 'sin(x)*y');
  });

  it('does not join the next link of a chain to a condition', () => {
    assert.throws(() => read(tex`0^n &= 1, && n = 0, \\ &= 0, && n \ge 1`), /continues a row/);
  });

  it('passes over the number of an equation and the end of a proof', () => {
    for (const end of [tex`\eqno(1.2)`, tex`. \qquad \square`, tex`\qed`])
      assert.equal(printReading(read(`x^2 = 2 ${end}`)), 'x^2 = 2');
    assert.throws(() => read(tex`\Box u = 0`), { code: 'unsupported' });
  });
});
