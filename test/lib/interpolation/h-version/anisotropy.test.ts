// Section 2.3.2 of Apel and Melenk.
import { expect } from 'chai';
import { createMesh } from '../../../../lib/mesh/create.js';
import {
  Q,
  rational,
  rationalToText,
  ZERO,
} from '../../../../symbolic/algebra/rationals/rational.js';
import { lastRow, polynomial } from '../../../support/interpolation.js';
import { defined } from '../../../support/meshes.js';
import { expectRelative } from '../../../support/relative.js';

const cell = (points: Parameters<typeof createMesh>[0]) => createMesh(points, [[...points.keys()]]);
const h = rational(1, 3);

describe('interpolation on anisotropic cells', () => {
  for (const inverse of [10, 1000]) {
    const e = rational(1, inverse);
    const at = (formula: string) => polynomial(formula).substitute({ h, e, g: inverse });
    const solve = (points: Parameters<typeof cell>[0]) => {
      const row = lastRow('nodal', { u: 'x^2', mesh: cell(points), exact: true, constants: true });
      return { ...row, interpolant: `${polynomial(defined(row.exact).pieces[0].polynomial)}` };
    };

    it(`fails with a large angle (Example 2.15, ε = 1/${inverse})`, () => {
      const row = solve([
        [Q.neg(h), ZERO],
        [h, ZERO],
        [ZERO, Q.mul(e, h)],
      ]);
      expect(row.interpolant).to.equal(`${at('h^2 - g*h*y')}`);
      expect(row.exact?.squaredErrors.errorH1).to.equal(
        rationalToText(at('2*h^4*(e/3 + g/2)').constantTerm()),
      );
      // The cell's diameter is 2h.
      expectRelative(row.isotropicConstant, Math.sqrt(1 / 6 + inverse ** 2 / 4) / 2, 1e-12);
    });

    it(`works with a small angle (Example 2.16, ε = 1/${inverse})`, () => {
      const row = solve([
        [ZERO, ZERO],
        [h, ZERO],
        [ZERO, Q.mul(e, h)],
      ]);
      expect(row.interpolant).to.equal(`${at('h*x')}`);
      expect(row.exact?.squaredErrors.errorH1).to.equal(
        rationalToText(at('e*h^4/6').constantTerm()),
      );
      expectRelative(row.anisotropicConstant, 1 / Math.sqrt(12), 1e-12);
    });
  }

  const constants = (u: string, points: number[][], degree = 1) =>
    lastRow('nodal', { u, mesh: cell(points), degrees: [degree], constants: true, exact: false });

  it('meets (2.35) sharply where the isotropic estimate is off by the aspect ratio', () => {
    for (const e of [1e-1, 1e-3, 1e-5]) {
      const row = constants('y^2', [
        [0, 0],
        [1, 0],
        [0, e],
      ]);
      expectRelative(row.anisotropicConstant, 1 / Math.sqrt(12), 1e-9);
      expectRelative(row.isotropicConstant, e / Math.sqrt(12 * (1 + e * e)), 1e-9);
    }
  });

  it('meets (2.35) for a boundary layer, with a constant that does not depend on its width', () => {
    for (const degree of [1, 2]) {
      const [wide, narrow] = [1e-3, 1e-6].map(
        (e) =>
          constants(
            `cos(x)*exp(-y/${e})`,
            [
              [0, 0],
              [1, 0],
              [0, e],
            ],
            degree,
          ).anisotropicConstant,
      );
      expect(wide).to.be.within(0.001, 1);
      expectRelative(narrow, wide, 1e-3);
    }
  });

  it('meets (2.35) on a rectangle perturbed by ε ≤ h₂, and not beyond (Example 2.20)', () => {
    const constant = (e: number, height: number) =>
      constants('x^2', [
        [0, 0],
        [1, 0],
        [e, height],
        [1, height],
      ]).anisotropicConstant;
    for (const height of [1e-2, 1e-4]) {
      expect(constant(height, height)).to.be.within(1 / Math.sqrt(12) - 0.01, 0.6);
    }
    expect(constant(1e-1, 1e-4)).to.be.above(100);
  });
});
