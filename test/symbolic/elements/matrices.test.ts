import { expect } from 'chai';
import { mapMatrix } from '../../../symbolic/algebra/matrices/matrix.js';
import { Polynomial } from '../../../symbolic/algebra/polynomials/polynomial.js';
import { RationalFunction } from '../../../symbolic/algebra/polynomials/rational-function.js';
import { rational } from '../../../symbolic/algebra/rationals/rational.js';
import { createCell, createSymbolicCell } from '../../../symbolic/cells/cell.js';
import { integrateOverCell } from '../../../symbolic/cells/integrals.js';
import { basisFunctions } from '../../../symbolic/elements/basis.js';
import { createElement } from '../../../symbolic/elements/create.js';
import {
  axisPairMatrices,
  curlMatrix,
  divergenceMatrix,
  hessianMatrix,
  massMatrix,
  stiffnessMatrix,
} from '../../../symbolic/elements/matrices.js';

const CLOCKWISE = [
  [1, 0],
  [-1, rational(1, 2)],
  [2, 3],
];
const SHEARED = [
  [0, 1],
  [2, 1],
  [1, 3],
  [3, 3],
];

type Operator = (f: Polynomial[]) => Polynomial[];

const gradient: Operator = (f) => f.flatMap((p) => [p.derivative('x'), p.derivative('y')]);

describe('element matrices', () => {
  for (const [family, cell, degree] of [
    ['hermite', createCell('triangle', CLOCKWISE), 3],
    ['lagrange', createCell('quadrilateral', SHEARED), 2],
    ['raviart-thomas', createCell('triangle', CLOCKWISE), 2],
  ] as const) {
    it(`equal the integrals of the ${family} polynomials on a skewed ${cell.name}`, () => {
      const { basis } = createElement(family, cell, { degree });
      const functions = mapMatrix(basisFunctions(basis), (f) => f.numerator);
      const integrals = (left: Operator, right = left) =>
        functions.map((u) =>
          functions.map((v) => {
            const products = left(u).map((p, k) => p.mul(right(v)[k]));
            return integrateOverCell(cell, Polynomial.sum(products)).asRational();
          }),
        );
      const along =
        (name: string): Operator =>
        (f) =>
          f.map((p) => p.derivative(name));
      expect(massMatrix(basis)).to.deep.equal(integrals((f) => f));
      expect(stiffnessMatrix(basis)).to.deep.equal(integrals(gradient));
      expect(hessianMatrix(basis)).to.deep.equal(integrals((f) => gradient(gradient(f))));
      expect(axisPairMatrices(basis)[1][0]).to.deep.equal(integrals(along('y'), along('x')));
      if (basis.components.length === 1) return;
      expect(divergenceMatrix(basis)).to.deep.equal(
        integrals(([p, q]) => [p.derivative('x').add(q.derivative('y'))]),
      );
      expect(curlMatrix(basis)).to.deep.equal(
        integrals(([p, q]) => [q.derivative('x').sub(p.derivative('y'))]),
      );
    });
  }

  it('specialise from symbolic vertices to numbers', () => {
    const [a, b] = ['a', 'b'].map((name) => RationalFunction.variable(name));
    const { ZERO, ONE } = RationalFunction;
    const symbolic = createSymbolicCell('triangle', [
      [ZERO, ZERO],
      [ONE, ZERO],
      [a, b],
    ]);
    const point = { a: rational(-2, 3), b: rational(5, 4) };
    const numeric = createCell('triangle', [
      [0, 0],
      [1, 0],
      [point.a, point.b],
    ]);
    for (const family of ['fujino-morley', 'hermite', 'nedelec']) {
      const matrix = stiffnessMatrix(createElement(family, symbolic).basis);
      expect(mapMatrix(matrix, (entry) => entry.evaluate(point))).to.deep.equal(
        stiffnessMatrix(createElement(family, numeric).basis),
      );
    }
  });
});
