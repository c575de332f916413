import { expect } from 'chai';
import { bernsteinTabulator } from '../../../../lib/numeric/bernstein/tabulate.js';

describe('tables of Bernstein polynomials', () => {
  it('hold w³, 6xyz and 3x²w on a tetrahedron, where w = 1 − x − y − z', () => {
    const table = new Float64Array(6);
    const tabulate = bernsteinTabulator(3, [
      [0, 0, 0],
      [1, 1, 1],
      [2, 0, 0],
    ]);
    tabulate(Float64Array.of(1 / 2, 1 / 4, 1 / 8, 0, 0, 0), table);
    expect([...table]).to.deep.equal([1 / 512, 3 / 32, 3 / 32, 1, 0, 0]);
  });
});
