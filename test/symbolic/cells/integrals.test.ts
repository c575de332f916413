import { expect } from 'chai';
import fc from 'fast-check';
import { factorial } from '../../../symbolic/algebra/rationals/integer.js';
import { determinant } from '../../../symbolic/algebra/matrices/matrix.js';
import { Polynomial } from '../../../symbolic/algebra/polynomials/polynomial.js';
import { RationalFunction } from '../../../symbolic/algebra/polynomials/rational-function.js';
import { Q, rational } from '../../../symbolic/algebra/rationals/rational.js';
import { createCell, createSymbolicCell, outwardNormal } from '../../../symbolic/cells/cell.js';
import {
  integrateOverCell,
  integrateOverFace,
  integrateOverUnitCell,
} from '../../../symbolic/cells/integrals.js';
import { facets } from '../../../symbolic/cells/reference-cell.js';
import { checkSeeded, polynomials, smallRationals } from '../../support/arbitraries.js';

const [x, y, t] = ['x', 'y', 't'].map((name) => Polynomial.variable(name));
const [zero, one] = [RationalFunction.ZERO, RationalFunction.ONE];
const [a, b] = ['a', 'b'].map((name) => RationalFunction.variable(name));

const tetrahedra = fc
  .array(fc.array(smallRationals, { minLength: 3, maxLength: 3 }), { minLength: 4, maxLength: 4 })
  .filter(
    (vertices) =>
      !Q.isZero(
        determinant(
          Q,
          vertices.map((v) => [Q.one, ...v]),
        ),
      ),
  );

describe('exact integrals', () => {
  it('agrees with iterated integration on the unit triangle and square, keeping parameters', () => {
    checkSeeded(
      fc.property(polynomials(['t', 'x', 'y']), (p) => {
        const iterated = (top: Polynomial) =>
          p.antiderivative('y').substitute({ y: top }).antiderivative('x').substitute({ x: 1 });
        expect(`${integrateOverUnitCell('simplex', p, ['x', 'y'])}`).to.equal(
          `${iterated(Polynomial.ONE.sub(x))}`,
        );
        expect(`${integrateOverUnitCell('cube', p, ['x', 'y'])}`).to.equal(
          `${iterated(Polynomial.ONE)}`,
        );
      }),
      40,
    );
  });

  it('gives the volume of the simplex in 20 dimensions', () => {
    const volume = integrateOverCell(createCell('simplex:20'), Polynomial.ONE);
    expect(volume.asRational()).to.deep.equal(rational(1n, factorial(20)));
  });

  it('does not depend on the order of the vertices, and obeys the divergence theorem', () => {
    const orders = fc.shuffledSubarray([0, 1, 2, 3], { minLength: 4 });
    checkSeeded(
      fc.property(tetrahedra, orders, polynomials(['x', 'y', 'z'], 2, 3), (vertices, order, p) => {
        const cell = createCell(
          'tetrahedron',
          order.map((vertex) => vertices[vertex]),
        );
        const flux = facets(cell).map((facet) => {
          const { coefficient } = integrateOverFace(cell, facet.vertices.toReversed(), p);
          return coefficient.scale(outwardNormal(cell, facet)[1]);
        });
        const source = integrateOverCell(createCell('tetrahedron', vertices), p.derivative('y'));
        expect(`${RationalFunction.sum(flux)}`).to.equal(`${source}`);
      }),
      25,
    );
  });

  it('measures faces of every dimension', () => {
    const over = (cell: string, face: number[]) => {
      const { coefficient, radicand } = integrateOverFace(createCell(cell), face, x.mul(t));
      return `${coefficient} sqrt ${radicand}`;
    };
    expect(over('tetrahedron', [1])).to.equal('t sqrt 1');
    expect(over('tetrahedron', [2, 1])).to.equal('1/2*t sqrt 2');
    expect(over('tetrahedron', [3, 1, 2])).to.equal('1/6*t sqrt 3');
    expect(over('hexahedron', [7, 1, 3, 5])).to.equal('t sqrt 1');
    expect(() => over('quadrilateral', [0, 3])).to.throw('no face with vertices 0, 3');
    expect(() => over('triangle', [1, 1])).to.throw('no face');
    expect(() => over('triangle', [0, 3])).to.throw('no face');
  });

  it('integrates over symbolic vertices under an assumption that can hold', () => {
    const cell = createSymbolicCell('triangle', [
      [zero, zero],
      [one, zero],
      [a, b],
    ]);
    expect(cell.isOrientationAssumed).to.equal(true);
    expect(`${integrateOverCell(cell, y)}`).to.equal('1/6*b^2');
    const clockwise = createSymbolicCell('triangle', [
      [zero, zero],
      [zero, a],
      [a, zero],
    ]);
    expect(`${integrateOverCell(clockwise, Polynomial.ONE)}`).to.equal('1/2*a^2');
  });
});
