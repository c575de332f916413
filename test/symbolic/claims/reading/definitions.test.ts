import { expect } from 'chai';
import { verify } from '../../../../symbolic/claims/verify.js';

describe('definitions', () => {
  it('may use a name that is defined later', () => {
    const text = 'let v = w + 1\nlet f(x) = w*x\nlet w = 2\nclaim a: f(v) = 6';
    expect(verify(text)[0].verdict).to.equal('proved');
  });

  it('pass an operator on', () => {
    const text = `let D(f, x) = diff(f, x)
let second(f, x) = diff(D(f, x), x)
claim a: second(t^3, t) = 6t`;
    expect(verify(text)[0].verdict).to.equal('proved');
  });

  it('are refused once they expand past the limit', () => {
    const lets = Array.from(
      { length: 40 },
      (_, level) => `let f${level + 1}(x) = f${level}(x) * f${level}(x + 1)`,
    );
    expect(() => verify(['let f0(x) = x', ...lets, 'claim a: 1 = 1'].join('\n'))).to.throw('limit');
  });
});

describe('a name that a let has taken', () => {
  for (const text of [
    'let h = 1/2\nclaim a: diff(h^2, h) = 2*h',
    'let n = 3\nclaim a: n^2 = 9 for n >= 0',
    'let i = 3\nclaim a: sum(i, i, 1, 2) = 6',
    'let t = 3\nlet m(k) = integrate(t^k, t, 0, 1)\nclaim a: 1 = 1',
    'let slope = diff(h^2, h)\nlet h = 1/2\nclaim a: slope = 2*h',
  ]) {
    it(`cannot run in ${JSON.stringify(text)}`, () =>
      expect(() => verify(text))
        .to.throw('gives it a value')
        .with.property('code', 'ambiguous'));
  }

  for (const text of [
    'let h = 1/2\nlet f(h) = h^2\nclaim a: f(3) = 9',
    'let m(k) = integrate(c*t^k, t, 0, 1)\nlet t = 3\nlet c = 2\nclaim a: m(t) = 1/2',
    'let x = 2\nclaim a: integrate_simplex(x*x[1], x, 1) = 1',
  ]) {
    it(`does not clash in ${JSON.stringify(text)}`, () =>
      expect(verify(text)[0].verdict).to.equal('proved'));
  }
});
