import assert from 'node:assert/strict';
import { printExpression } from '../../../../symbolic/expression/print.js';
import { readInput } from '../../../../symbolic/formulas/input.js';

const read = (text) => printExpression(readInput(text).expression);

describe('pastes from other systems', () => {
  for (const [paste, plain] of [
    ['Integrate[LegendreP[n, x]^2, {x, -1, 1}]', 'integrate(legendre(n, x)^2, x, -1, 1)'],
    ['Integrate[x y, {x, 0, 1}, {y, 0, x}]', 'integrate(integrate(x*y, y, 0, x), x, 0, 1)'],
    ['integrate(x*y, (y, 0, x), (x, 0, 1))', 'integrate(integrate(x*y, y, 0, x), x, 0, 1)'],
    ['int(ChebyshevT(n, x), x=-1..1);', 'integrate(chebyshev(n, x), x, -1, 1)'],
    ['Sum[a[k] E^k, {k, n}]', 'sum(a[k]*exp(1)^k, k, 1, n)'],
    ['Sum(1/k**2, (k, 1, oo)).doit()', 'sum(1/k^2, k, 1, infinity)'],
    ['mul(GAMMA(k), k=1..n)', 'product(gamma(k), k, 1, n)'],
    ['D[Sin[x y], {x, 2}, y]', 'diff(diff(sin(x*y), x, 2), y)'],
    ['diff(x^m, x$n)', 'diff(x^m, x, n)'],
    ['Derivative(x**4, x, 2, y)', 'diff(diff(x^4, x, 2), y)'],
    ['sp.Rational(1, 2)**2 + S(1)/3', '(1/2)^2 + 1/3'],
    ['(x + 1).subs(x, 3)*x.diff(x)', 'subs(x + 1, x, 3)*diff(x, x)'],
    ['subs(x=2, x^2) + eval(x^3, x=1)', 'subs(x^2, x, 2) + subs(x^3, x, 1)'],
    ['Limit[Sin[x]/x, x -> 0]', 'limit(sin(x)/x, x, 0)'],
    ['Log[2, x] + ArcTan[x, y]', 'log(x)/log(2) + atan2(y, x)'],
    ['log(x, 2)', 'log(x)/log(2)'],
    ['JacobiP[n, \\[Alpha], \\[Beta], x]', 'jacobi(n, alpha, beta, x)'],
    ['Det[{{1, 2}, {3, 4}}]', 'det([[1, 2], [3, 4]])'],
  ]) {
    it(paste, () => assert.equal(read(paste), plain));
  }

  for (const [paste, message] of [
    ['int(x, x)', /write integrate\(f, x, a, b\)/],
    ['Series[Exp[x], {x, 0, 3}]', /write series\(f, x, a, n\)/],
    ['x^2 /. x -> 1', /write subs\(f, x, a\)/],
    ['Piecewise((1, x < 0), (0, True))', /write if\(/],
    ['diff(x*y, x, y) + Rational(1, 2)', /two ways/],
    ['Integrate[E^(I x), {x, 0, 1}]', /imaginary unit/],
    ['x^{2}', /use round brackets/],
    ['\\frac12', /LaTeX stands between dollars/],
  ]) {
    it(`refuses ${paste}`, () => assert.throws(() => read(paste), message));
  }

  it('leaves alone what our own language reads', () => {
    for (const text of ['E*I', 'Gamma[n]', 'diff(x^m, x, n)']) assert.equal(read(text), text);
  });
});
