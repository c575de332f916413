import { expect } from 'chai';
import { encloseError, encloseValue } from '../../../lib/bounds/certified.js';
import { createMesh } from '../../../lib/mesh/create.js';
import { generated } from '../../support/meshes.js';
import { checkRandomErrors, checkRandomValues } from '../../support/poisson-cases.js';
import { expectInside, SQUARE_CENTRE, THESIS, widthOf } from '../../support/poisson.js';

describe('encloseValue', () => {
  it('encloses the centre of the square for f = 1 to nine places', () => {
    const result = encloseValue({ f: '1', at: '1/2,1/2' });
    expectInside(result, SQUARE_CENTRE);
    expect(widthOf(result)).to.be.below(1e-9);
  });

  it('finds known solutions on random triangles and quadrilaterals', () => {
    checkRandomValues(8, [10, 1e-2, 1e-4]);
  });

  it('takes irrational, clockwise, collinear and repeated vertices', () => {
    const polygon = '0,0 1/4,sqrt(3)/4 1/2,sqrt(3)/2 1,0 1,0 1/2,0 0,0';
    const result = encloseValue({ f: '1', polygon, at: '1/2,sqrt(3)/6' });
    expectInside(result, '1/36');
    expect(widthOf(result)).to.be.below(1e-11);
  });

  it('loses nothing by a shift, a scale or a rotation', () => {
    const square = (map: (x: string, y: string) => string[], factor: string) => {
      const polygon = ['00', '10', '11', '01'].map(([x, y]) => map(x, y));
      const result = encloseValue({ f: '1', polygon, at: map('1/2', '1/2'), tolerance: 1e-3 });
      expectInside(result, `${factor} * ${SQUARE_CENTRE}`);
      expect(result.toleranceReached).to.equal(true);
    };
    square((x, y) => [`1e30 + ${x}`, `${y} - 1e20`], '1');
    square((x, y) => [`1e-40 * ${x}`, `1e-40 * ${y}`], '1e-80');
    square((x, y) => [`${x} * cos(1) - ${y} * sin(1)`, `${x} * sin(1) + ${y} * cos(1)`], '1');
  });

  it('is as sharp for a huge or a tiny f as for f = 1', () => {
    for (const size of ['1e200', '-1e-300']) {
      const result = encloseValue({ f: size, at: '1/2,1/2' });
      expectInside(result, `${size} * ${SQUARE_CENTRE}`);
      expect(widthOf(result) / Math.abs(Number(size))).to.be.below(1e-9);
    }
    const result = encloseValue({ f: `1e-300 * ${THESIS.f}`, at: '1/2,1/2' });
    expectInside(result, '1e-300');
    expect(widthOf(result)).to.be.below(1e-308);
  });

  it('gives up at once where the solution is too small for doubles', () => {
    const result = encloseValue({ f: '1e-400', at: '1/2,1/2' });
    expectInside(result, `1e-400 * ${SQUARE_CENTRE}`);
    expect(result).to.include({ toleranceReached: false, cells: 2 });
  });

  it('is sharp in a thin strip, where u is a parabola', () => {
    const polygon = '0,0 1,1 1-1e-6,1+1e-6 -1e-6,1e-6';
    const result = encloseValue({ f: '1', polygon, at: '1/2,1/2+1e-6' });
    expectInside(result, '2e-12/8');
    expect(widthOf(result)).to.be.below(3e-21);
  });

  it('gives exactly 0 on the boundary, and for f = 0', () => {
    const zero = { lower: '0', upper: '0' };
    for (const at of ['0,0', '1,1/3', 'sqrt(2)/2,1']) {
      expect(encloseValue({ f: 'exp(x)', at })).to.include(zero);
    }
    const polygon = '0,0 sqrt(2),0 sqrt(2),pi';
    expect(encloseValue({ f: '1', polygon, at: 'sqrt(2),1' })).to.include(zero);
    expect(encloseValue({ f: '0', at: '1/2,1/3' })).to.include(zero);
  });

  it('keeps 0 inside when no enclosure parts the point from an edge', () => {
    const result = encloseValue({ f: '1', polygon: '0,0 1,0 1/2,sqrt(3)/2', at: '1/4,sqrt(3)/4' });
    expectInside(result, '0');
    expect(widthOf(result)).to.be.below(1e-12);
  });

  it('refuses what has no answer', () => {
    const refuses = (problem: object, message: RegExp) =>
      expect(() => encloseValue({ f: '1', at: '1/2,1/4', ...problem })).to.throw(message);
    refuses({ at: '1+1e-40,1/2' }, /outside the domain/);
    refuses({ at: '0,0,0' }, /2 coordinates, not 3/);
    refuses({ polygon: '0,0 1,1 1,0 0,1' }, /crosses or touches itself/);
    refuses({ polygon: '0,0 2,0 2,2 1,0 0,2' }, /crosses or touches itself/);
    refuses({ polygon: '0,0 2,0 1,0 1,1' }, /turns back at \(2, 0\)/);
    refuses({ polygon: '0,0 1,1 2,2' }, /one line/);
    refuses({ polygon: '0,0 1,0 0,0' }, /three different vertices/);
    refuses({ polygon: '0,0 1,0 1,1e-40' }, /times as long/);
    refuses({ polygon: '0,0 1e60,0 0,1' }, /coordinates are limited/);
    refuses({ f: '1/x' }, /bounded.*near \(0, .*divisor/);
    refuses({ f: '1/((x-1/3)^2+(y-1/7)^2)' }, /near \(0.3333333333, 0.1428571429\)/);
    refuses({ f: 'log(x+y)', at: '1,1' }, /logarithm/);
    refuses({ f: 'tan(2*x)' }, /near \(0.7853981634/);
    refuses({ f: 'sqrt(x-1/2)' }, /negative/);
    refuses({ f: 'exp(1000*x)' }, /overflow/);
    refuses({ tolerance: 0 }, /positive/);
  });
});

describe('encloseError', () => {
  // The true errors are from scikit-fem, to the digits given.
  it("is within 1% of the true error on both of the thesis's regions", () => {
    const mesh = generated('kuhn', 2, 80);
    for (const [region, error] of [
      [THESIS.centre, 0.000484],
      [THESIS.corner, 0.000385],
    ] as const) {
      const { lower, upper } = encloseError({ f: THESIS.f, mesh, region });
      expect(Number(upper)).to.be.within(error, 1.01 * error);
      expect(Number(lower)).to.be.within(0.99 * error, error + 1e-6);
    }
  });

  it('holds the true error where the region cuts through coarse triangles', () => {
    for (const [n, error] of [
      [2, 0.25269],
      [4, 0.12873],
      [8, 0.04674],
    ]) {
      const mesh = generated('kuhn', 2, n);
      const result = encloseError({ f: THESIS.f, mesh, region: THESIS.centre, tolerance: 1e-5 });
      expect(Number(result.lower)).to.be.closeTo(error, 1e-5);
      expect(Number(result.upper)).to.be.closeTo(error, 1e-5);
    }
  });

  it('is as sharp for a huge or a tiny f', () => {
    for (const size of [1e200, 1e-300]) {
      const problem = { f: `${size} * ${THESIS.f}`, mesh: 'kuhn', n: 2, region: THESIS.centre };
      const { lower, upper } = encloseError(problem);
      for (const end of [lower, upper]) expect(Number(end) / size).to.be.closeTo(0.25269, 3e-4);
    }
  });

  it('brackets the error of given values on random meshes', () => checkRandomErrors(3));

  it('finds one wrong value, and leaves it out of a non-convex region that avoids it', () => {
    const mesh = generated('kuhn', 2, 4);
    const values = new Array(25).fill(0).with(18, 7);
    const whole = encloseError({ f: '0', mesh, values });
    expectInside(whole, 7);
    expect(whole.at[0]).to.be.closeTo(0.75, 1e-3);
    const region = '0,0 1,0 1,1/2 5/8,1/2 5/8,1 0,1';
    const part = encloseError({ f: '0', mesh, values, region });
    expectInside(part, 3.5);
    expect(widthOf(part)).to.be.below(0.0035);
  });

  it('holds for decimal values as written, also where they cancel', () => {
    // u = 0, and u_h = 0.1 − 0.4 x, which vanishes at x = 1/4.
    const values = [0.1, -0.3, 0.1, -0.3];
    const region = '1/4,1/2 1/4+1e-18,1/2 1/4,1/2+1e-18';
    const result = encloseError({ f: '0', mesh: generated('kuhn', 2, 1), values, region });
    expectInside(result, '4e-19');
    expect(widthOf(result)).to.be.below(1e-15);
  });

  it('refuses bad values, regions and meshes', () => {
    const refuses = (problem: object, message: RegExp) =>
      expect(() => encloseError({ f: '1', mesh: generated('kuhn', 2, 1), ...problem })).to.throw(
        message,
      );
    refuses({ values: [0, 0, 0] }, /3 values, but the mesh has 4/);
    refuses({ values: [0, NaN, 0, 0] }, /value 2, at \(1, 0\), is NaN/);
    refuses({ region: '0,0 1.001,0 0,1' }, /outside the domain/);
    refuses({ region: '2,2 3,2 2,3' }, /outside the domain/);
    refuses({ region: '1,0 2,0 1,1' }, /outside the domain/);
    refuses({ mesh: generated('lshape', 2, 1), region: '-1,-1 1,1/2 -1,1' }, /outside the domain/);
    refuses({ region: '1,1/5 2,1/2 1,1/2' }, /outside the domain/);
    refuses({ region: '1-1e-14,0 2,0 2,1 1-1e-14,1' }, /outside the domain, at \(1.5, 0.5\)/);
    refuses({ region: '0,0 1,0 0,sqrt(1/2)' }, /rational/);
    refuses({ mesh: generated('kuhn', 3, 1) }, /is 3D/);
    refuses({ mesh: generated('grid', 2, 1) }, /quadrilaterals/);
    const twoTriangles = (shift: number) =>
      createMesh(
        [0, shift].flatMap((s) => [
          [s, s],
          [s + 1, s],
          [s, s + 1],
        ]),
        [
          [0, 1, 2],
          [3, 4, 5],
        ],
      );
    refuses({ mesh: twoTriangles(2) }, /2 separate parts/);
    refuses({ mesh: twoTriangles(0.25) }, /crosses or touches itself/);
  });
});
