import { expect } from 'chai';
import { exactValue, toDouble } from '../../../lib/numeric/handover.js';
import {
  CHEBYSHEV,
  LEGENDRE,
  OrthonormalBasis,
  sumSeries,
} from '../../../lib/numeric/orthogonal.js';
import { cubeRule, simplexRule } from '../../../lib/numeric/quadrature.js';
import { dubinerBasis, dubinerIndices } from '../../../symbolic/cells/dubiner.js';
import { integrateOverUnitCell } from '../../../symbolic/cells/integrals.js';
import { homogeneousIndices, multiIndices, range } from '../../../symbolic/cells/multi-index.js';
import { unitCell } from '../../../symbolic/cells/reference-cell.js';

describe('series of orthogonal polynomials', () => {
  const member = (n: number) => new Float64Array(n + 1).with(n, 1);

  it('give T_n(cos θ) = cos nθ and its derivative at a high degree', () => {
    const at = Float64Array.of(Math.cos(1));
    expect(sumSeries(CHEBYSHEV, member(500), at)[0]).to.be.closeTo(Math.cos(500), 1e-12);
    const [slope] = sumSeries(CHEBYSHEV, CHEBYSHEV.differentiate(member(500)), at);
    expect(slope).to.be.closeTo((500 * Math.sin(500)) / Math.sin(1), 1e-9);
  });

  it("give L_4(0) = 3/8 and L_n'(1) = n(n + 1)/2", () => {
    expect(sumSeries(LEGENDRE, member(4), Float64Array.of(0))[0]).to.be.closeTo(3 / 8, 1e-15);
    const [slope] = sumSeries(LEGENDRE, LEGENDRE.differentiate(member(100)), Float64Array.of(1));
    expect(slope).to.be.closeTo(5050, 1e-9);
  });
});

describe('orthonormal bases', () => {
  for (const [shape, dimension, degree] of [
    ['simplex', 1, 30],
    ['simplex', 2, 12],
    ['simplex', 4, 3],
    ['cube', 3, 4],
  ] as const) {
    it(`have the identity as their mean products on a ${shape} in ${dimension}D`, () => {
      const { points, weights } = (shape === 'cube' ? cubeRule : simplexRule)(
        dimension,
        2 * degree,
      );
      const basis = new OrthonormalBasis({ shape, dimension }, degree);
      const [table, size] = [basis.tabulate(points), basis.degrees.length];
      const volume = weights.reduce((sum, weight) => sum + weight);
      const defects = range(size * size).map((pair) => {
        const [i, j] = [Math.floor(pair / size), pair % size];
        const product = weights.reduce(
          (sum, w, q) => sum + w * table[q * size + i] * table[q * size + j],
          0,
        );
        return Math.abs(product / volume - Number(i === j));
      });
      expect(Math.max(...defects)).to.be.below(1e-13);
      const values = new Float64Array(size).fill(7);
      basis.evaluate(points, values);
      expect(values).to.deep.equal(table.slice(0, size));
    });
  }

  it('have the derivatives of the exact basis on a tetrahedron', () => {
    const [cell, names, point] = [unitCell('simplex', 3), ['x', 'y', 'z'], [0.125, 0.25, 0.5]];
    const at = Object.fromEntries(names.map((name, axis) => [name, exactValue(point[axis])]));
    const order = range(5).flatMap((total) => homogeneousIndices(3, total).map(String));
    const [basis, indices] = [new OrthonormalBasis(cell, 4), dubinerIndices(cell, 4)];
    dubinerBasis(cell, 4).forEach((member, i) => {
      const square = integrateOverUnitCell('simplex', member.mul(member), names).constantTerm();
      for (const orders of multiIndices(3, 3)) {
        const derivative = orders.reduce((p, count, a) => p.derivative(names[a], count), member);
        const row = basis.tabulate(Float64Array.from(point), orders);
        const expected = toDouble(derivative.evaluate(at)) / Math.sqrt(6 * toDouble(square));
        expect(row[order.indexOf(String(indices[i]))]).to.be.closeTo(expected, 1e-10);
      }
    });
  });
});
