import { expect } from 'chai';
import { fujitaError } from '../../../lib/bounds/fujita/error.js';
import { fujitaValue } from '../../../lib/bounds/fujita/value.js';
import { generated } from '../../support/meshes.js';
import {
  expectInside,
  manufactured,
  SQUARE_CENTRE,
  THESIS,
  widthOf,
} from '../../support/poisson.js';

const { f, psi0 } = THESIS;

describe('fujitaValue', () => {
  it('reproduces Table 4.1', () => {
    for (const [at, lower, upper] of [
      ['0.4375,0.4375', 0.959663, 0.964759],
      ['0.45,0.4375', 0.966456, 0.971411],
      ['0.45,0.45', 0.973464, 0.978204],
    ] as const) {
      const result = fujitaValue({ f, psi0, at });
      expect(result.kind).to.equal('estimate');
      expect(result.lower).to.be.closeTo(lower, 1e-6);
      expect(result.upper).to.be.closeTo(upper, 1e-6);
    }
  });

  it('holds the solution for a huge or a tiny f, whose square no double holds', () => {
    for (const size of [1e200, 1e-300]) {
      const result = fujitaValue({ f: String(size), at: '1/2,1/2', degree: 2 });
      expectInside(result, `${size} * ${SQUARE_CENTRE}`);
      expect(widthOf(result) / size).to.be.below(1e-3);
    }
  });

  it('needs the general fields when psi0 is a plain antiderivative', () => {
    const problem = { f, psi0: ['2*pi*cos(pi*x)*sin(pi*y)', '0'], at: '0.4375,0.4375' };
    const few = fujitaValue(problem);
    expect([few.lower, few.upper].map((end) => Number(end).toFixed(2))).to.eql(['0.83', '1.10']);
    const many = fujitaValue({ ...problem, degree: 6 });
    expectInside(many, THESIS.u(0.4375, 0.4375));
    expect(widthOf(many)).to.be.below(1e-5);
  });

  it('derives psi0, and narrows as the degree rises', () => {
    const results = [0, 2, 6].map((degree) => fujitaValue({ f: '1', at: '1/2,1/2', degree }));
    for (const result of results) expectInside(result, SQUARE_CENTRE);
    expect(widthOf(results[1])).to.be.below(widthOf(results[0]));
    expect(widthOf(results[2])).to.be.below(widthOf(results[1]));
  });

  it('holds a known solution on a pentagon, also next to an edge', () => {
    const problem = manufactured(
      [
        [0, 0],
        [-1, 1],
        [1, 2],
        [3, 1],
        [2, 0],
      ],
      'exp(x*y/4)',
    );
    for (const at of [
      ['1', '1'],
      ['1', '1/1000'],
    ]) {
      expectInside(fujitaValue({ ...problem, at, degree: 3 }), problem.valueAt(at));
    }
  });

  it('gives exactly 0 on the boundary', () => {
    expect(fujitaValue({ f, psi0, at: '0,1/3' })).to.eql({
      kind: 'certified',
      lower: '0',
      upper: '0',
    });
  });

  it('refuses what the method does not cover', () => {
    const refuses = (problem: object, message: RegExp) =>
      expect(() => fujitaValue({ f: '1', at: '1/2,1/4', ...problem })).to.throw(message);
    refuses({ polygon: '0,0 1,0 1,1 1/2,1-1e-20 0,1' }, /convex.*turns inward at \(0.5, 1\)/);
    refuses({ psi0: 'x,0' }, /-div psi0 must equal f/);
    refuses({ psi0: '-x' }, /2 components/);
    refuses({ polygon: '0,0 1,0 0,1', trial: 'thesis' }, /unit square/);
    refuses({ degree: 17 }, /limit is 16/);
    refuses({ f: '1/y' }, /bounded/);
    refuses({ at: '2,0' }, /outside/);
  });
});

describe('fujitaError', () => {
  /** C^L of the unit right isosceles triangle, by extrapolation, times h ‖f‖. */
  const interpolation = (h: number) => 0.409127 * h * Math.PI ** 2;

  it("matches the thesis's example at n = 80, with the sharper constant", () => {
    const result = fujitaError({ f, psi0, mesh: generated('kuhn', 2, 80), region: THESIS.centre });
    expect(result.interpolation).to.be.within(interpolation(0.0125), 1.002 * interpolation(0.0125));
    // Its (4.9), which rests on the rounded entries of Table 4.1.
    expect(result.nodal).to.be.closeTo(0.002955, 2e-5);
    expect(result.upper).to.be.within(0.000485, 0.05427);
  });

  it('cuts the region along the mesh, so that no peak of u_h hides between its vertices', () => {
    const [mesh, values] = [generated('kuhn', 2, 2), new Array(9).fill(0).with(4, 1)];
    const result = fujitaError({ f: '0', mesh, values, region: '0,0 1,0 1,1 0,1', degree: 0 });
    expect(result.upper).to.equal(1);
  });

  it('refuses a non-convex mesh and too fine a refinement', () => {
    expect(() => fujitaError({ f: '1', mesh: generated('lshape', 2, 1) })).to.throw(/convex/);
    expect(() => fujitaError({ f: '1', mesh: generated('kuhn', 2, 1), refine: 1e6 })).to.throw(
      /limit/,
    );
  });
});
