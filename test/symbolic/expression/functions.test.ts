import { expect } from 'chai';
import { verify } from '../../../symbolic/claims/verify.js';
import { parseFunction, parseRational } from '../../../symbolic/expression/arguments.js';
import { floatValue } from '../../support/float-value.js';
import { enclose } from '../../../symbolic/expression/enclose.js';
import { evaluate } from '../../../symbolic/expression/evaluate.js';
import { printLatex } from '../../../symbolic/expression/latex.js';
import { parseExpression } from '../../../symbolic/expression/parse.js';
import { printExpression } from '../../../symbolic/expression/print.js';
import { rational } from '../../../symbolic/algebra/rationals/rational.js';

describe('special, discrete and piecewise functions', () => {
  // The polynomials are those of the tables in DLMF 18.5.
  for (const [text, value] of [
    ['chebyshev_u(3, x)', '8x^3 - 4x'],
    ['gegenbauer(2, a, x)', '2a*(a+1)*x^2 - a'],
    ['gegenbauer(2, 1/a, x)', '2/a*(1/a+1)*x^2 - 1/a'],
    ['laguerre(2, x)', 'x^2/2 - 2x + 1'],
    ['laguerre(1, a, x)', '1 + a - x'],
    ['hermite(4, x)', '16x^4 - 48x^2 + 12'],
    ['kronecker(2, 4/2) + 2*kronecker(n, n + 1)', '1'],
    ['pochhammer(a, 3)', 'a*(a+1)*(a+2)'],
    ['pochhammer(-2, 5) + pochhammer(5, -2)', '1/12'],
    ['pochhammer(1, 1/2)', 'sqrt(pi)/2'],
    ['mod(-7, 3) + 10*mod(7, -3) + mod(7/2, 1)', '2 - 20 + 1/2'],
    ['ceil(-pi) + 10*ceil(5/2) + sign(3 - pi)', '26'],
    ['cosh(x)^2 - sinh(x)^2', '1'],
    ['tanh(log(2)) + coth(log(3))', '3/5 + 5/4'],
    ['cot(pi/6) + asin(-1) + acos(-1/2)', 'sqrt(3) + pi/6'],
    ['diff(acos(x), x)', '-1/sqrt(1 - x^2)'],
    ['sum(if(k = 0, 7, 1/k) + if(1 <= k < 3, 10, 0), k, 0, 3)', '27 + 11/6'],
    ['subs(diff(if(x < 0, x^2, x^3), x), x, -1)', '-2'],
  ]) {
    it(`${text} is ${value}`, () => expect(evaluate(`${text} - (${value})`).value).to.equal('0'));
  }

  it('asks a branch for a value only where it is taken', () => {
    expect(evaluate('if(x > 0, log(x), 0)').conditions).to.deep.equal([]);
    expect(evaluate('if(x > 0, log(x), 0) + log(x)').conditions).to.deep.equal(['x > 0']);
    expect(() => evaluate('if(1 < 2, 1/0, 1)')).to.throw('division by zero');
  });

  it('prints what it reads', () => {
    for (const text of ['if(x <= 1/2, a, b)', 'integrate(f, x, -infinity, infinity)'])
      expect(printExpression(parseExpression(text))).to.equal(text);
    expect(printLatex(parseExpression('kronecker(m, n)'))).to.equal('\\delta_{m,n}');
    expect(() => parseExpression('sum(k, k, 0, infinity + 1)')).to.throw('not a value');
  });

  it('agrees with floats in ball arithmetic', () => {
    for (const name of ['sinh', 'cosh', 'tanh', 'asin', 'acos']) {
      const ball = enclose(parseExpression(`${name}(x)`), 80, { x: rational(-3, 4) });
      expect(ball.midpoint().valueOf()).to.be.closeTo(Math[name](-0.75), 1e-15);
    }
  });

  it('takes polynomials of high degree by their recurrences', () => {
    for (const call of [
      'chebyshev_u(40',
      'laguerre(20',
      'hermite(15',
      'jacobi(14, 1/2, 2',
      'jacobi(13, -3, -1',
    ]) {
      const exact = parseRational(`${call}, 9/10)`, '--f').valueOf();
      const ball = enclose(parseExpression(`${call}, x)`), 200, { x: rational(9, 10) });
      expect(ball.midpoint().valueOf(), call).to.be.closeTo(exact, 1e-13 * Math.abs(exact));
    }
  });

  it('writes the functions that jump through floor, which ball arithmetic refuses', () => {
    const text =
      'if(x <= 1/2, 3, x) + if(0 < x < 1, 5, 0) + 7*sign(x) + 11*kronecker(x, 1) + ceil(x)*mod(x, 2/3)';
    const written = printExpression(parseFunction(text, '--f', 1));
    for (const x of [-0.3, 0, 0.5, 0.75, 1, 40])
      expect(floatValue(written, { x })).to.be.closeTo(floatValue(text, { x }), 1e-12);
    expect(() => enclose(parseExpression(text), 80, { x: rational(1) })).to.throw('that jumps');
  });

  it('resolves by the domain, and takes no name from a file', () => {
    const claims = verify(`let hermite(t) = 3t^2 - 2t^3
claim a: hermite(1) + mod*sign = 1 + sign*mod
claim b: kronecker(m, n) + if(m > n, 1, 1/0) + sign(n - m) = 0 for n >= 0, m > n
claim c: pochhammer(1, n) = n! for n >= 0
claim d: pochhammer(a, n + 1) = (a + n)*pochhammer(a, n) for n >= 0
claim e: pochhammer(-n, k) = (-1)^k*n!/(n - k)! for n >= 0, k in 0..n
claim f: mod(n, 2) + mod(n + 1, 2) = 1 for n
claim g: kronecker(m, n) = 0 for n >= 0, m >= n`);
    expect(claims.map(({ verdict }) => verdict).join()).to.equal(`${'proved,'.repeat(6)}refuted`);
  });
});
