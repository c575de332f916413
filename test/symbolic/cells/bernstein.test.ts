import { expect } from 'chai';
import fc from 'fast-check';
import { Polynomial } from '../../../symbolic/algebra/polynomials/polynomial.js';
import { bernsteinBasis } from '../../../symbolic/cells/bernstein.js';
import { createCell } from '../../../symbolic/cells/cell.js';
import { referenceCell } from '../../../symbolic/cells/reference-cell.js';
import { checkSeeded, polynomials } from '../../support/arbitraries.js';
import { bernsteinCoefficients } from '../../support/bernstein.js';

const [x, y] = ['x', 'y'].map((name) => Polynomial.variable(name));

describe('the Bernstein basis', () => {
  it('is u², v², w², 2vw, 2uw, 2uv on the triangle', () => {
    const u = Polynomial.ONE.sub(x).sub(y);
    const expected = [
      u.mul(u),
      x.mul(x),
      y.mul(y),
      ...[x.mul(y), u.mul(y), u.mul(x)].map((p) => p.scale(2)),
    ];
    expect(bernsteinBasis(referenceCell('triangle'), 2).map(String)).to.deep.equal(
      expected.map(String),
    );
  });

  it('sums to one in any dimension', () => {
    for (const name of ['interval', 'simplex:5', 'cube:3']) {
      expect(`${Polynomial.sum(bernsteinBasis(referenceCell(name), 3))}`).to.equal('1');
    }
  });

  it('gives coefficients that rebuild the polynomial, also in a higher degree', () => {
    const vertices = [
      [1, 0],
      [3, 1],
      [0, 2],
      [2, 3],
    ];
    const map = { x: x.scale(2).sub(y).add(Polynomial.ONE), y: x.add(y.scale(2)) };
    for (const cell of [
      createCell('triangle', vertices.slice(0, 3)),
      createCell('cube:2', vertices),
    ]) {
      const basis = bernsteinBasis(cell, 5);
      checkSeeded(
        fc.property(polynomials(['x', 'y'], 2), (p) => {
          const terms = bernsteinCoefficients(cell, p, 5).map((c, i) => basis[i].scale(c));
          expect(`${Polynomial.sum(terms)}`).to.equal(`${p.substitute(map)}`);
        }),
        15,
      );
    }
  });

  it('refuses a degree that is too low', () => {
    expect(() => bernsteinCoefficients(createCell('triangle'), x.mul(y), 1)).to.throw('from 2 up');
  });
});
