import { expect } from 'chai';
import { evaluate } from '../../../symbolic/expression/evaluate.js';

function expectSame(text: string, expected: string) {
  // Going through the printed value also shows that it parses back.
  expect(evaluate(`(${evaluate(text).value}) - (${expected})`).value, text).to.equal('0');
}

const J = (d: string, k: string) =>
  `integrate((1-t)^(3*${d}-2)*product(t-i/(${k}),i,0,${k}-${d}),t,0,1)`;

describe("Li's integral J", () => {
  it('has the closed forms of (5.3), and the one that SymPy finds for q = 2', () => {
    const gammas = {
      1: '1',
      3: '12(4d^2 - d + 3)',
      5: '6(1257d^4 + 513d^3 + 3031d^2 - 225d + 2400)',
      7: '72(36163d^6 + 83793d^5 + 250663d^4 + 144355d^3 + 410070d^2 + 53452d + 352800)',
    };
    for (const [q, gamma] of Object.entries(gammas)) {
      expectSame(J('d', `d+${q}`), `-(d-1)*${gamma}/((d+${q})^${q}*product(3d+i,i,-1,${q}))`);
    }
    expectSame(J('d', 'd+2'), '2(3d^2 - 3d + 2)/(3d*(d+2)^2*(3d-1)(3d+1)(3d+2))');
  });

  it('prints the numerator that SymPy finds for q = 9, with the condition', () => {
    const { value, conditions } = evaluate(J('d', 'd+9'));
    expect(value).to.contain(
      '(d - 1)*(7303458*d^8 + 40266339*d^7 + 153644037*d^6 + 270670776*d^5 + 490739572*d^4 + ' +
        '349621851*d^3 + 666041733*d^2 + 225605034*d + 609638400)',
    );
    expect(conditions).to.deep.equal(['d > 1/3']);
  });

  it('has the known values, as has mu', () => {
    expect(
      [J('2', '3'), J('2', '4'), J('3', '4')].map((text) => evaluate(text).value),
    ).to.deep.equal(['-1/630', '1/1680', '-1/1440']);
    const mu = (d, k) =>
      `integrate_simplex(product(x[i]^2,i,1,${d})*sum(1/x[i],i,1,${d})*product(x[0]-j/${k},j,0,${k - d}),x,${d})`;
    expect([mu(2, 3), mu(2, 4), mu(3, 4)].map((text) => evaluate(text).value)).to.deep.equal([
      '-1/3780',
      '1/10080',
      '-1/604800',
    ]);
  });
});

describe('exact evaluation', () => {
  // The right sides are from tables of integrals and series.
  for (const [text, expected] of [
    ['integrate(t^a*(1-t)^b, t, 0, 1)', 'a!*b!/(a+b+1)!'],
    ['integrate_simplex(x[0]^a*x[1]^b*x[2]^c, x, 2)', 'a!*b!*c!/(a+b+c+2)!'],
    ['integrate(integrate(x^a*y^b, y, 0, 1-x), x, 0, 1)', 'a!*b!/(a+b+2)!'],
    ['integrate((1-x)^a*(1+x)^b, x, -1, 1)', '2^(a+b+1)*a!*b!/(a+b+1)!'],
    ['integrate_simplex(1, x, 9)', '1/9!'],
    ['integrate(x^2, x, b, a)', '(a^3-b^3)/3'],
    ['integrate(x^n, x, 1, 2)', '(2^(n+1)-1)/(n+1)'],
    ['integrate(1/sqrt(x), x, 0, 4)', '4'],
    ['integrate(sqrt(1-x^2), x, -1, 1)', 'pi/2'],
    ['integrate(chebyshev(3,x)^2/sqrt(1-x^2), x, -1, 1)', 'pi/2'],
    ['integrate(1/x, x, -2, -1)', '-log(2)'],
    ['integrate(1/(x^2*(x+1)), x, 1, 2)', '1/2 + log(3/4)'],
    ['integrate(x^4*(1-x)^4/(1+x^2), x, 0, 1)', '22/7 - pi'],
    ['integrate(1/(-1-x-x^2), x, 0, 1)', '-pi/(3*sqrt(3))'],
    ['integrate(1/(1+x^2), x, -sqrt(3), sqrt(3))', '2*pi/3'],
    ['integrate(x*sin(x), x, 0, pi)', 'pi'],
    ['integrate(exp(x)*cos(x), x, 0, pi)', '-(exp(pi)+1)/2'],
    ['integrate(sin(pi*x)^4, x, 0, 1)', '3/8'],
    ['integrate(abs(x^2-1/4), x, -1, 1)', '1/2'],
    ['integrate((x^2-1)/(x-1), x, 0, 2)', '4'],
    ['sum(i, i, 1/2, 7/2) + product(i, i, -5/2, -1/2)', '6 + 2'],
    ['sum(i, i, sqrt(2), pi) + sum(1, i, 1/3, 2/3)', '5'],
    ['integrate((sin(a)^2+cos(a)^2-1)/x, x, 0, 1)', '0'],
    ['sum(i^3, i, 1, n)', 'n^2*(n+1)^2/4'],
    ['sum(i*2^i, i, 0, n)', '(n-1)*2^(n+1) + 2'],
    ['sum(1/i, i, 3, 1) + product(i, i, 3, 1)', '1'],
    ['subs(diff(x^3*y, x, 2), x, 2)', '12y'],
    ['diff(atan2(y, x), x)', '-y/(x^2+y^2)'],
    ['diff(x^x, x)', 'x^x*(1+log(x))'],
    ['legendre(3, x)', '(5x^3-3x)/2'],
    ['jacobi(3, -1, -1, x)', 'x*(x^2-1)/2'],
    ['jacobi(2, a, 1/b, 1)', '(a+1)*(a+2)/2'],
    ['binomial(-1/2, 2) + binomial(3, 5) + binomial(3, -1)', '3/8'],
    ['gamma(5/2)', '3*sqrt(pi)/4'],
    ['sqrt(8)/(1+sqrt(3))', 'sqrt(6)-sqrt(2)'],
    ['8^(2/3) + 0^0', '5'],
    ['cos(5pi/6) + tan(pi/12) + atan2(-1, -1)', '2 - 3*sqrt(3)/2 - 3*pi/4'],
    ['sin(2x) - 2*sin(x)*cos(x)', '0'],
    ['sqrt(x^2)', 'abs(x)'],
    ['floor(-pi) + max(pi, 3)', 'pi - 4'],
    ['realroot(x^2 - x - 1, x, 1, 2)', '(1+sqrt(5))/2'],
  ]) {
    it(`${text} = ${expected}`, () => expectSame(text, expected));
  }

  it('states where a formula applies', () => {
    expect(evaluate('integrate(t^a*(1-t)^(b-1), t, 0, 1)').conditions).to.have.members([
      'a > -1',
      'b > 0',
    ]);
    expect(evaluate('integrate(x^n, x, 1, 2)').conditions).to.deep.equal(['n != -1']);
    expect(evaluate('sum(i, i, 3, n)').conditions).to.deep.equal(['n is an integer', 'n >= 2']);
  });

  for (const [text, code] of [
    ['1/(x-x)', 'division-by-zero'],
    ['0^-1', 'division-by-zero'],
    ['subs((x^2-1)/(x-1), x, 1)', 'division-by-zero'],
    ['subs(diff(1/x, x), x, 0)', 'division-by-zero'],
    ['1/(sqrt(2)^2-2)', 'division-by-zero'],
    ['integrate(1/x^2, x, -1, 1)', 'divergent'],
    ['integrate(1/x, x, -1, 1)', 'divergent'],
    ['integrate(1/(x^5-x-1), x, 0, 2)', 'divergent'],
    ['integrate(x^(-3/2), x, 0, 1)', 'divergent'],
    ['integrate_simplex(1/x[0], x, 3)', 'divergent'],
    ['integrate(exp(x^2), x, 0, 1)', 'unsupported'],
    ['integrate(sin(x)/x, x, 1, 2)', 'unsupported'],
    ['integrate(sqrt(x), x, -1, 1)', 'domain'],
    ['(-3)!', 'domain'],
    ['log(0)', 'domain'],
    ['tan(pi/2)', 'domain'],
    ['9^9^9^9', 'limit'],
    ['(1+x+y+z)^100000', 'limit'],
    ['(1+x+y+z)^5000', 'limit'],
    ['1e999999999', 'limit'],
    ['(10^9)!', 'limit'],
    ['legendre(10^6, x)', 'limit'],
    ['product(i^i, i, 1, 100000)', 'limit'],
    ['sum(sum(i*j, j, 1, 10^4), i, 1, 10^4)', 'limit'],
    [`${'('.repeat(100_000)}1${')'.repeat(100_000)}`, 'limit'],
    [`${'-'.repeat(100_000)}1`, 'limit'],
    [`1${'/2'.repeat(100_000)}`, 'limit'],
  ]) {
    it(`refuses ${text.slice(0, 40)}: ${code}`, () => {
      expect(() => evaluate(text))
        .to.throw()
        .and.include({ code })
        .and.have.property('place');
    });
  }

  it('adds up a very long sum', () => {
    expect(evaluate(Array(20_000).fill('x').join('+')).value).to.equal('20000*x');
  });
});
