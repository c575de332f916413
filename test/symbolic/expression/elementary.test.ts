import { expect } from 'chai';
import { compileFormulas } from '../../../lib/numeric/compile.js';
import { parseDecimal, Q, rational } from '../../../symbolic/algebra/rationals/rational.js';
import { differentiate } from '../../../symbolic/expression/differentiate.js';
import { toElementary } from '../../../symbolic/expression/elementary.js';
import { enclose } from '../../../symbolic/expression/enclose.js';
import { parseExpression } from '../../../symbolic/expression/parse.js';

const at = (expression, x) => enclose(expression, 200, { x }).midpoint();
const distance = (a, b) =>
  Number(
    Q.abs(Q.sub(a, b))
      .mul(10n ** 40n)
      .floor().n,
  ) / 1e40;

describe('elementary expressions', () => {
  it('have derivatives that match difference quotients', () => {
    const [x, step] = [rational(7, 10), rational(1n, 10n ** 15n)];
    for (const text of [
      'x^x/(1+x^2)',
      'sqrt(1+x)*tan(x)',
      'atan2(sin(x), -x)*abs(x-1)',
      'exp(cos(x))*log(x)*atan(x)^(2/3)',
    ]) {
      const f = toElementary(parseExpression(text));
      const quotient = Q.div(
        Q.sub(at(f, Q.add(x, step)), at(f, Q.sub(x, step))),
        Q.mul(step, rational(2)),
      );
      expect(distance(at(differentiate(f, 'x'), x), quotient), text).to.be.below(1e-27);
    }
  });

  it('have no value in floats where the formula has none', () => {
    for (const [text, outside, inside, value] of [
      ['integrate(t^x, t, 0, 1)', -2.5, 1, 1 / 2],
      ['sum(x^k, k, 0, infinity)', 2, 1 / 2, 2],
      ['integrate(exp(-x*t), t, 0, infinity)', -1, 4, 1 / 4],
      ['subs(diff(log(t), t), t, 2*x)', -1, 1, 1 / 2],
      ['max(sqrt(x)^2, -9)', -1, 0, 0],
      ['subs(max(t/t, 0), t, x + abs(x))', -1, 1, 1],
    ] as const) {
      const f = compileFormulas([toElementary(parseExpression(text))], ['x']);
      expect(f.at([outside]), text).to.deep.equal([NaN]);
      expect(f.at([inside])[0], text).to.equal(value);
    }
    const ofIntegers = parseExpression('integrate(t*sum(k, k, 0, x), t, 0, 1)');
    expect(() => toElementary(ofIntegers)).to.throw('closed form only provided');
  });

  it('write out sums, substitutions, integrals and polynomials', () => {
    const text =
      'sum(subs(diff(t^k, t), t, x), k, 1, 3) + integrate(t, t, 0, x) + chebyshev(42, x) + 3!';
    // At x = 1/2 = cos(pi/3): (1 + 1 + 3/4) + 1/8 + cos(14 pi) + 6.
    expect(distance(at(parseExpression(text), rational(1, 2)), parseDecimal('9.875'))).to.be.below(
      1e-35,
    );
  });
});
