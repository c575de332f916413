import { expect } from 'chai';
import fc from 'fast-check';
import { InputError, LimitError } from '../../../symbolic/base/errors.js';
import { binomial } from '../../../symbolic/algebra/rationals/integer.js';
import { Polynomial } from '../../../symbolic/algebra/polynomials/polynomial.js';
import { ONE, rational } from '../../../symbolic/algebra/rationals/rational.js';
import { chebyshev, jacobi, legendre } from '../../../symbolic/orthogonal/jacobi.js';
import { checkSeeded, smallRationals } from '../../support/arbitraries.js';

const [a, b, x] = ['a', 'b', 'x'].map((name) => Polynomial.variable(name));

/** Szegő, Orthogonal Polynomials, (4.3.2): a sum that holds for all parameters. */
function byBinomials(n: number, alpha: Polynomial, beta: Polynomial) {
  function choose(parameter: Polynomial, k: number) {
    let product = Polynomial.ONE;
    for (let i = 0; i < k; i++) {
      product = product.mul(parameter.add(Polynomial.constant(n - i))).scale(rational(1, i + 1));
    }
    return product;
  }
  const [minus, plus] = [x.sub(Polynomial.ONE), x.add(Polynomial.ONE)];
  const terms = Array.from({ length: n + 1 }, (_, k) =>
    choose(alpha, n - k)
      .mul(choose(beta, k))
      .mul(minus.pow(k))
      .mul(plus.pow(n - k)),
  );
  return Polynomial.sum(terms).scale(rational(1, 2 ** n));
}

describe('Jacobi polynomials', () => {
  it('equal the binomial sum for symbolic parameters', () => {
    for (let n = 0; n <= 7; n++) {
      for (const [alpha, beta] of [
        [a, b],
        [a.mul(a), Polynomial.constant(-3)],
        [x, x.neg()],
      ]) {
        expect(String(jacobi(n, alpha, beta))).to.equal(String(byBinomials(n, alpha, beta)));
      }
    }
  });

  it('equal it for rationals, negative integers and negative integer sums', () => {
    const parameter = fc
      .oneof(
        smallRationals,
        fc.integer({ min: -24, max: 2 }).map((k) => rational(k, 2)),
      )
      .map((value) => Polynomial.constant(value));
    checkSeeded(
      fc.property(fc.nat(9), parameter, parameter, (n, alpha, beta) => {
        expect(String(jacobi(n, alpha, beta))).to.equal(String(byBinomials(n, alpha, beta)));
      }),
      400,
    );
  });

  it('give Legendre and Chebyshev polynomials, also of degree 1000', () => {
    expect(String(legendre(4, 't'))).to.equal('35/8*t^4 - 15/4*t^2 + 3/8');
    expect([0, 1, 5].map((n) => String(chebyshev(n)))).to.eql(['1', 'x', '16*x^5 - 20*x^3 + 5*x']);
    expect(legendre(1000).evaluate({ x: 1 })).to.deep.equal(ONE);
    expect(legendre(1000).constantTerm()).to.eql(rational(binomial(1000, 500), 2n ** 1000n));
    // cos(1000 π/3) = -1/2.
    expect(chebyshev(1000).evaluate({ x: rational(1, 2) })).to.deep.equal(rational(-1, 2));
  });

  it('refuse bad and huge degrees', () => {
    for (const n of [-1, 1.5, NaN]) expect(() => legendre(n)).to.throw(InputError, 'degree');
    expect(() => legendre(1e9)).to.throw(LimitError);
    expect(() => jacobi(500, a, b)).to.throw(LimitError);
    expect(() => jacobi(5000, 10n ** 1000n, 0)).to.throw(LimitError);
  });
});
