import { expect } from 'chai';
import { Polynomial } from '../../../../symbolic/algebra/polynomials/polynomial.js';
import { integrateOverUnitCell } from '../../../../symbolic/cells/integrals.js';
import { multiIndices } from '../../../../symbolic/cells/multi-index.js';
import { exactPieces, lastQuietRow, lastRow, polynomial } from '../../../support/interpolation.js';

const U = '(x + 2*y - 1/2)^7 + x^5*y^3';
const u = polynomial(U);

const integral = (p: Polynomial) => integrateOverUnitCell('simplex', p, ['x', 'y']).toString();
const imageOf = (name: string, f: string, k: number) =>
  exactPieces(name, { u: f, degrees: [k] })[0].polynomial;

describe('Dubiner truncation', () => {
  it('leaves an error that is orthogonal to P_k', () => {
    for (const k of [0, 1, 4]) {
      const image = imageOf('dubiner', U, k);
      expect(image.degree()).to.equal(k);
      for (const [i, j] of multiIndices(2, k)) {
        expect(integral(u.sub(image).mul(polynomial(`x^${i}*y^${j}`)))).to.equal('0');
      }
    }
  });

  it('converges down to rounding for an analytic function', () => {
    expect(lastRow('dubiner', { u: 'sin(3*x)*exp(y)', degrees: [18] }).errorL2).to.be.below(1e-14);
  });
});

describe('the lifting of Example 3.29', () => {
  it('is the mean of the trace over [x − αy, x + αy], and keeps the degree', () => {
    const options = { u: '(x + 2)^6 + y', degrees: [6], parameters: { alpha: '1/3' } };
    const [{ polynomial: lifted, vertices }] = exactPieces('lifting', options);
    expect(lifted.toString()).to.equal(
      polynomial('integrate((x + t*y/3 + 2)^6, t, -1, 1)/2').toString(),
    );
    expect(lifted.substitute({ y: 0 }).equals(polynomial('(x + 2)^6'))).to.equal(true);
    expect(lifted.degree()).to.equal(6);
    expect(vertices).to.deep.equal([
      ['-1', '0'],
      ['1', '0'],
      ['0', '1/3'],
    ]);
  });
});

describe('the operator of Theorem 3.32', () => {
  const NAME = 'element-by-element';

  it('maps into P_k, keeps P_k, and keeps the values at the vertices', () => {
    for (const k of [1, 2, 3, 5]) {
      const image = imageOf(NAME, U, k);
      expect(image.degree()).to.be.at.most(k);
      const kept = `(x - 3*y + 1)^${k}`;
      expect(imageOf(NAME, `${U} + ${kept}`, k).sub(image).equals(polynomial(kept))).to.equal(true);
      for (const [x, y] of multiIndices(2, 1)) {
        expect(u.sub(image).substitute({ x, y }).toString()).to.equal('0');
      }
    }
  });

  it('is (3.29) with mended ends on an edge, whatever u is elsewhere', () => {
    // Q_3 L_4 = 2/3 L_2, which falls short by 1/3 at both ends.
    const expected = polynomial('2/3*legendre(2, 2*x - 1) + (x^3 + (1 - x)^3)/3');
    const image = imageOf(NAME, `legendre(4, 2*x - 1) + y*(${U})`, 3);
    expect(image.substitute({ y: 0 }).toString()).to.equal(expected.toString());
  });

  it('has the least error in the H1 seminorm for its trace', () => {
    const error = u.sub(imageOf(NAME, U, 5));
    for (const [i, j] of multiIndices(2, 2)) {
      const bubble = polynomial(`x^${i + 1}*y^${j + 1}*(1 - x - y)`);
      const products = ['x', 'y'].map((name) =>
        error.derivative(name).mul(bubble.derivative(name)),
      );
      expect(integral(Polynomial.sum(products))).to.equal('0');
    }
  });

  it('is continuous across a mesh', () => {
    const pieces = exactPieces(NAME, { u: U, mesh: 'crisscross', n: [2], degrees: [4] });
    let shared = 0;
    for (const [index, first] of pieces.entries()) {
      for (const second of pieces.slice(0, index)) {
        const [a, b] = first.vertices.filter((v) => second.vertices.some((w) => `${v}` === `${w}`));
        if (!b) continue;
        const [x, y] = [0, 1].map((axis) => polynomial(`(1 - t)*(${a[axis]}) + t*(${b[axis]})`));
        expect(first.polynomial.sub(second.polynomial).substitute({ x, y }).toString()).to.equal(
          '0',
        );
        shared++;
      }
    }
    expect(shared).to.equal(20);
  });

  it('has the unknowns of continuous P_k, and its order in h', () => {
    const row = lastQuietRow(NAME, {
      u: 'sin(3*x)*exp(y)',
      mesh: 'kuhn',
      n: [4, 8],
      degrees: [4],
    });
    expect(row.unknowns).to.equal(33 ** 2);
    expect(row.orders.errorH1).to.be.closeTo(4, 0.1);
  });
});
