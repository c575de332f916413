import { expect } from 'chai';
import { encloseError } from '../../../lib/bounds/certified.js';
import { fujitaError } from '../../../lib/bounds/fujita/error.js';
import { vertexPoint } from '../../../lib/mesh/mesh.js';
import { generated } from '../../support/meshes.js';
import { THESIS } from '../../support/poisson.js';

const { f, psi0, centre: region } = THESIS;

/**
 * At n = 2 the thesis prints 0.25505, beside a true error that is off as well. The largest term is at
 * (0.45, 0.4375): the error 0.25269 from scikit-fem, plus the excess of Table 4.1's upper bound.
 */
const COARSEST = 0.25269 + (0.971411 - 0.96871);

/** n, the refinement, and Table 4.3's terms for the interpolation and at the nodes. */
const PATTERNS = {
  A: [2, 1, 0.05132, COARSEST],
  B: [2, 2, 0.02566, COARSEST],
  C: [2, 4, 0.01283, COARSEST],
  D: [4, 1, 0.05132, 0.13155],
  E: [4, 2, 0.02566, 0.13155],
  F: [4, 16, 0.00321, 0.13155],
  G: [8, 1, 0.05132, 0.04943],
  H: [8, 2, 0.02566, 0.04959],
  I: [8, 64, 0.0008, 0.0496],
};

/** C^L of the right isosceles triangle by extrapolation, over the thesis's bound of it. */
const SHARPER = 0.409127 / 0.41596;

describe("Galindo's patterns of refinement", () => {
  for (const [name, [n, refine, interpolation, nodal]] of Object.entries(PATTERNS)) {
    it(`gives the terms of pattern ${name} in Table 4.3`, () => {
      const result = fujitaError({ f, psi0, mesh: generated('kuhn', 2, n), region, refine });
      expect(result.triangles).to.equal(2 * refine ** 2);
      expect(result.nodal).to.be.closeTo(nodal, 1e-4);
      expect(result.interpolation).to.be.closeTo(
        SHARPER * interpolation,
        5e-6 + 1e-3 * interpolation,
      );
    });
  }

  it('shows the second order of the true interpolation error in Table 4.4', () => {
    // The thesis samples it, at 0.000367 to 0.00039 and 0.000091 to 0.000093.
    const [coarse, fine] = [80, 160].map((n) => {
      const mesh = generated('kuhn', 2, n);
      const values = Array.from({ length: mesh.vertexCount }, (_, vertex) => {
        const [x, y] = vertexPoint(mesh, vertex);
        return THESIS.u(x, y);
      });
      return Number(encloseError({ f, mesh, values, region }).upper);
    });
    // Half the second derivative along the diagonal, at its middle m: π²h² |cos 2πm| / 4.
    const expected = (h: number, m: number) =>
      ((Math.PI * h) ** 2 * Math.abs(Math.cos(2 * Math.PI * m))) / 4;
    expect(coarse / expected(1 / 80, 0.44375)).to.be.within(0.999, 1.002);
    expect(coarse / fine).to.be.closeTo(4, 0.05);
  });
});
