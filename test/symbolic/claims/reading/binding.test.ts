import { expect } from 'chai';
import { verify } from '../../../../symbolic/claims/verify.js';

const decide = (definition: string, claim: string) =>
  verify(`let ${definition}\nclaim c: ${claim}`)[0];

describe('an argument that holds a variable which the definition binds', () => {
  for (const [definition, call] of [
    ['a(u, v) = integrate((1 + x)*diff(u, x)*diff(v, x), x, -1, 1)', 'a(legendre(2, x), x^3)'],
    ['moment(f, k) = integrate(x^k*f, x, -1, 1)', 'moment(legendre(3, x), 3)'],
    ['S(f) = sum(i*f, i, 1, 3)', 'S(i)'],
    ['P(f) = product(i + f, i, 1, 3)', 'P(i^2)'],
    ['at(f) = subs(x*f, x, 2)', 'at(x)'],
    ['c(f) = coefficient(x*f, x, 2)', 'c(x)'],
    ['R(f) = realroot(x - f, x, 0, 1)', 'R(x^2 - 1/2)'],
    ['M(f) = integrate_simplex(x[1]*f, x, 2)', 'M(x[2])'],
    ['M(f) = integrate_simplex(x[1]*f[2], x, 2)', 'M(x)'],
    ['M(f) = integrate(x[1]*f, x[1], 0, 1)', 'M(x[1])'],
    ['W(f, x) = diff(x*f, x)', 'W(x^2, 3)'],
    ['F(x, b) = integrate(b*x, x, 0, x)', 'F(y, y)'],
    ['F(x, b) = integrate(b*x, x, 0, x)', 'F(x, 2*x)'],
    ['F(x, b) = integrate(b*x, x, 0, x)', 'F(2, x)'],
    ['S(n, k) = sum(n*k, k, 1, n)', 'S(m, m)'],
    ['m(f) = integrate(x*f, x, 0, 1)\nlet u = x^2', 'm(u)'],
  ]) {
    it(`is an error: ${call} with ${JSON.stringify(definition)}`, () =>
      expect(() => decide(definition, `${call} = 0`))
        .to.throw('two ways')
        .with.property('code', 'ambiguous'));
  }

  it('is shown in both readings, with the fix', () => {
    const read = () => decide('m(f) = integrate(x*f, x, 0, 1)', 'm(x^2) = 0');
    for (const part of [
      'integrate(x*x^2, x, 0, 1)',
      'integrate(x_1*x^2, x_1, 0, 1)',
      'let m(f, x) =',
    ])
      expect(read).to.throw(part);
  });
});

describe('a use without a clash', () => {
  for (const [definition, claim] of [
    [
      'a(u, v, x) = integrate((1 + x)*diff(u, x)*diff(v, x), x, -1, 1)',
      'a(legendre(2, t), legendre(3, t), t) = 6',
    ],
    ['moment(f, k, x) = integrate(x^k*f, x, -1, 1)', 'moment(legendre(3, x), 3, x) = 4/35'],
    ['F(x, b) = integrate(b*x, x, 0, x)', 'F(2, 2) = subs(F(y, z), y, 2)*2/z = 4'],
    ['I(f, x) = integrate(f, x, 0, x)', 'I(y^2, y) = y^3/3'],
    ['H(n) = sum(1/i, i, 1, n)', 'sum(H(i), i, 1, 2) = 5/2'],
    ['m(f) = integrate(x*f, x, 0, 1)', 'm(integrate(x, x, 0, 2)) = 1'],
    ['m(f) = integrate(x*f, x, 0, 1)', 'm(x[1]) = x[1]/2'],
    ['M(f, x) = integrate_simplex(x[1]*f, x, 2)', 'M(y[2], y) = 1/24'],
    ['lap(u) = diff(u, x, 2) + diff(u, y, 2)', 'lap(x^2*y^2) = 2*x^2 + 2*y^2'],
    ['slope(x) = diff(x^3, x)', 'slope(x^2) = 3*x^4'],
    ['slope(x) = diff(y*x^2, x)', 'slope(y) = 2*y^2'],
    ['N(x) = integrate(y*x, x, 0, 1)', 'N(y) = y/2'],
    ['L(f, x) = diff((1 - x^2)*diff(f, x), x)', 'L(legendre(2, t), t) = -6*legendre(2, t)'],
  ]) {
    it(`${claim} with ${definition}`, () =>
      expect(decide(definition, claim).verdict).to.equal('proved'));
  }
});
