import { expect } from 'chai';
import { coordinateNames } from '../../../symbolic/base/names.js';
import { rationalToText } from '../../../symbolic/algebra/rationals/rational.js';
import { dubinerBasis, dubinerIndices } from '../../../symbolic/cells/dubiner.js';
import { integrateOverUnitCell } from '../../../symbolic/cells/integrals.js';
import { totalDegree } from '../../../symbolic/cells/multi-index.js';
import { referenceCell } from '../../../symbolic/cells/reference-cell.js';

describe("Dubiner's basis", () => {
  for (const [name, degree] of [
    ['interval', 5],
    ['triangle', 4],
    ['simplex:4', 2],
    ['cube:2', 2],
  ] as const) {
    it(`is orthogonal on the ${name}, with the known norms`, () => {
      const cell = referenceCell(name);
      const basis = dubinerBasis(cell, degree);
      dubinerIndices(cell, degree).forEach((index, i) => {
        const factors = index.map((n, axis) =>
          cell.shape === 'cube' ? 2 * n + 1 : 2 * totalDegree(index.slice(0, axis + 1)) + axis + 1,
        );
        const reciprocal = factors.reduce((product, factor) => product * factor);
        basis.forEach((other, j) => {
          const product = integrateOverUnitCell(
            cell.shape,
            basis[i].mul(other),
            coordinateNames(cell.dimension),
          );
          const norm = reciprocal === 1 ? '1' : `1/${reciprocal}`;
          expect(rationalToText(product.constantTerm())).to.equal(i === j ? norm : '0');
        });
      });
    });
  }

  it('comes in the order of Basix', () => {
    const indices = dubinerIndices(referenceCell('tetrahedron'), 2).map((index) => index.join(''));
    expect(indices.join(' ')).to.equal('000 100 010 001 200 110 101 020 011 002');
  });
});
