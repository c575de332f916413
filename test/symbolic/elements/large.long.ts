import { expect } from 'chai';
import { factorial } from '../../../symbolic/algebra/rationals/integer.js';
import { dot } from '../../../symbolic/algebra/matrices/matrix.js';
import { Q, rational } from '../../../symbolic/algebra/rationals/rational.js';
import { createCell } from '../../../symbolic/cells/cell.js';
import { createElement } from '../../../symbolic/elements/create.js';
import { functionalPoint } from '../../../symbolic/elements/functional.js';
import { massMatrix, stiffnessMatrix } from '../../../symbolic/elements/matrices.js';

describe('large Lagrange elements', () => {
  for (const [name, k] of [
    ['tetrahedron', 10],
    ['simplex:6', 4],
    ['interval', 60],
  ] as const) {
    it(`integrate the power x^${k} exactly on the ${name}`, () => {
      const cell = createCell(name);
      const { basis, dofs } = createElement('lagrange', cell, { degree: k });
      const values = dofs.map((dof) => Q.pow(functionalPoint(cell, dof)[0], k));
      const energy = (matrix) =>
        dot(
          Q,
          values,
          matrix.map((row) => dot(Q, row, values)),
        );
      const integral = (power: number) =>
        rational(factorial(power), factorial(power + cell.dimension));
      expect(energy(massMatrix(basis))).to.deep.equal(integral(2 * k));
      expect(energy(stiffnessMatrix(basis))).to.deep.equal(
        Q.mul(rational(k * k), integral(2 * k - 2)),
      );
    });
  }
});
