import { expect } from 'chai';
import fc from 'fast-check';
import type { Polynomial } from '../../../symbolic/algebra/polynomials/polynomial.js';
import { rational } from '../../../symbolic/algebra/rationals/rational.js';
import {
  averagedTaylor,
  averagedTaylorOnInterval,
  taylorCoefficient,
} from '../../../symbolic/cells/averaged-taylor.js';
import { createCell } from '../../../symbolic/cells/cell.js';
import { integrateOverCell } from '../../../symbolic/cells/integrals.js';
import { multiIndices } from '../../../symbolic/cells/multi-index.js';
import { verfuerthOnInterval, verfuerthProjection } from '../../../symbolic/cells/verfuerth.js';
import { checkSeeded, polynomials } from '../../support/arbitraries.js';
import { polynomial } from '../../support/interpolation.js';

const XY = ['x', 'y'];
const ball = { centre: [rational(1, 2), rational(1, 3)], squaredRadius: rational(1, 4) };
const triangle = createCell('triangle', [
  [0, 1],
  [3, 0],
  [1, 2],
]);
const integral = (p: Polynomial) => integrateOverCell(triangle, p).numerator;

const OPERATORS = {
  'the averaged Taylor polynomial': (u: Polynomial, k: number) => averagedTaylor(u, XY, k, ball),
  "Verfürth's projection": (u: Polynomial, k: number) => verfuerthProjection(u, XY, k, integral),
};

for (const [name, apply] of Object.entries(OPERATORS)) {
  describe(name, () => {
    it('commutes with derivatives, (2.12)', () => {
      const property = fc.property(
        polynomials(XY, 4),
        fc.nat(3),
        fc.constantFrom(...XY),
        (u, k, axis) =>
          apply(u, k + 1)
            .derivative(axis)
            .equals(apply(u.derivative(axis), k)),
      );
      checkSeeded(property, 40);
    });

    it('is a linear projection onto P_k', () => {
      const property = fc.property(polynomials(XY, 4), fc.nat(3), (u, k) => {
        const image = apply(u, k);
        return image.degree() <= k && apply(u.sub(image), k).isZero();
      });
      checkSeeded(property, 40);
    });
  });
}

describe('averaged polynomials', () => {
  it('agree with integration in polar coordinates by SymPy', () => {
    const expected = 'x^2/2 + 13*x*y/16 - 13*x/24 + 19*y^2/24 - 335*y/432 + 5765/24192';
    expect(`${averagedTaylor(polynomial('x^3*y + y^4'), XY, 2, ball)}`).to.equal(
      `${polynomial(expected)}`,
    );
  });

  it("keep the means of derivatives, under Verfürth's projection", () => {
    const u = polynomial('x^4*y - 3*y^3 + x');
    const error = u.sub(verfuerthProjection(u, XY, 2, integral));
    for (const orders of multiIndices(2, 2)) {
      expect(`${integral(taylorCoefficient(error, XY, orders))}`).to.equal('0');
    }
  });

  it('carry parameters on [-1, 1]', () => {
    // The mean of t² is 1/3, and 1/11 under the weight (1 - t²)⁴.
    expect(`${verfuerthOnInterval(polynomial('a*t^2 + t'), 't', 1)}`).to.equal('1/3*a + t');
    expect(`${averagedTaylorOnInterval(polynomial('a*t^2 + t'), 't', 1)}`).to.equal('-1/11*a + t');
  });
});
