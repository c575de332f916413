import { expect } from 'chai';
import { inverseEstimate } from '../../../lib/interpolation/inverse-estimates.js';
import { LimitError } from '../../../symbolic/base/errors.js';
import { Polynomial } from '../../../symbolic/algebra/polynomials/polynomial.js';
import { Q, rationalToText } from '../../../symbolic/algebra/rationals/rational.js';
import { legendre } from '../../../symbolic/orthogonal/jacobi.js';

function integral(p: Polynomial) {
  const primitive = p.antiderivative('x');
  return Q.sub(primitive.evaluate({ x: 1 }), primitive.evaluate({ x: -1 }));
}

describe('sharp inverse estimates', () => {
  it('enclose the Markov ratio in neighbouring decimals', () => {
    // √3 and √15; then PARI/GP's largest eigenvalue of the dense stiffness matrix.
    const expected = [
      [1, '1.7320508075688772935', '1.7320508075688772936'],
      [2, '3.8729833462074168851', '3.8729833462074168852'],
      [3, '6.5215968615064002168', '6.5215968615064002169'],
      [10, '42.268462795131989710', '42.268462795131989711'],
      [40, '548.39070594960352649', '548.39070594960352650'],
    ] as const;
    for (const [degree, lower, upper] of expected) {
      expect(inverseEstimate({ estimate: 'markov', degree, digits: 20 }).ratio).to.include({
        lower,
        upper,
      });
    }
  });

  it("approach Schmidt's (k + 3/2)² / π", () => {
    const { constant } = inverseEstimate({ estimate: 'markov', degree: 500, digits: 8 });
    expect(Number(constant.lower)).to.be.closeTo((501.5 / 500) ** 2 / Math.PI, 1e-6);
  });

  it('give the greatest entry of the weighted form, which is diagonal in the Legendre basis', () => {
    const weight = Polynomial.ONE.sub(Polynomial.variable('x').pow(2));
    for (const order of [1, 2, 3, 7]) {
      const form = (m: number, n: number) =>
        integral(
          weight
            .pow(order)
            .mul(legendre(m).derivative('x', order))
            .mul(legendre(n).derivative('x', order)),
        );
      for (let degree = 1; degree <= 6; degree++) {
        for (let m = 0; m < degree; m++) expect(form(m, degree)).to.eql(Q.zero);
        const quotient = Q.div(form(degree, degree), integral(legendre(degree).pow(2)));
        const { ratioSquared, constant } = inverseEstimate({ estimate: 'weighted', degree, order });
        expect(ratioSquared).to.equal(rationalToText(quotient));
        expect(Number(constant.upper)).to.be.closeTo(
          Math.sqrt(quotient.valueOf()) / degree ** order,
          2e-14,
        );
      }
    }
  });

  it('refuse bad requests', () => {
    expect(() => inverseEstimate({ estimate: 'markov', degree: 0 })).to.throw('1 or more');
    expect(() => inverseEstimate({ estimate: 'markov', degree: 3, order: 2 })).to.throw('weighted');
    expect(() => inverseEstimate({ estimate: 'markov', degree: 1e6 })).to.throw(LimitError);
  });
});
