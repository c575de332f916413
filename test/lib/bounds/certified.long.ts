import { expect } from 'chai';
import { encloseError, encloseValue } from '../../../lib/bounds/certified.js';
import { createMesh } from '../../../lib/mesh/create.js';
import { fixtureMesh } from '../../support/meshes.js';
import { checkRandomErrors, checkRandomValues } from '../../support/poisson-cases.js';
import {
  expectInside,
  manufactured,
  SQUARE_CENTRE,
  THESIS,
  widthOf,
} from '../../support/poisson.js';

describe('certified bounds, at length', () => {
  it('finds known solutions on many random polygons', () => {
    checkRandomValues(100, [1e3, 1, 1e-2, 1e-5, 1e-8]);
  });

  it('brackets the error of given values on many random meshes', () => checkRandomErrors(30));

  it('reaches a width of 1e-11, and stops at the level of rounding', () => {
    const result = encloseValue({ f: '1', at: '1/2,1/2', tolerance: 1e-16 });
    expectInside(result, SQUARE_CENTRE);
    expect(widthOf(result)).to.be.below(1e-11);
    expect(result.toleranceReached).to.equal(false);
  });

  it('resolves a re-entrant corner', () => {
    // FreeFem++, adaptive P2 on 78,917 triangles, still rising in the last digit shown.
    const result = encloseValue({ f: '1', mesh: fixtureMesh('lshape-4.1.msh'), at: '-1/2,1/2' });
    expect(Number(result.lower)).to.be.closeTo(0.13105295, 3e-8);
    expect(widthOf(result)).to.be.below(2e-9);
  });

  it('is not put off by a tiny edge', () => {
    const result = encloseValue({
      f: '1',
      polygon: '0,0 1,0 1,1 1e-18,1 0,1-1e-18',
      at: '1/2,1/2',
    });
    expectInside(result, SQUARE_CENTRE);
    expect(result.toleranceReached).to.equal(true);
  });

  it('takes an f that is singular in the bounding box', () => {
    const { f, polygon, valueAt } = manufactured(
      [
        [0, 0],
        [1, 0],
        [0, 1],
      ],
      '1/(5/4-x-y)',
    );
    const result = encloseValue({ f, polygon, at: '1/2,1/3' });
    expectInside(result, valueAt(['1/2', '1/3']));
    expect(result.toleranceReached).to.equal(true);
  });

  it('stays true for an f with a kink', () => {
    // u = |x − 1/3|³ b with b = x(1 − x) y(1 − y).
    const [b, d] = ['(x*(1-x)*y*(1-y))', '(x-1/3)'];
    const f = `-abs(${d})*(6*${b} + 6*${d}*diff(${b},x) + ${d}^2*(diff(${b},x,2) + diff(${b},y,2)))`;
    const result = encloseValue({ f, at: '1/2,1/2', tolerance: 1e-2 });
    expectInside(result, '1/6^3/16');
    expect(result.toleranceReached).to.equal(true);
  });

  it('takes a mesh with a hole', () => {
    const points = Array.from({ length: 16 }, (_, k) => [k % 4, k >> 2]);
    const squares = [0, 1, 2, 4, 6, 8, 9, 10];
    const mesh = createMesh(
      points,
      squares.flatMap((k) => [
        [k, k + 1, k + 5],
        [k, k + 5, k + 4],
      ]),
    );
    expectInside(encloseValue({ f: THESIS.f, mesh, at: '1/2,4/3' }), '-sqrt(3)/2');
    expectInside(encloseError({ f: THESIS.f, mesh, values: new Array(16).fill(0) }), 1);
    expect(() => encloseValue({ f: '1', mesh, at: '3/2,3/2' })).to.throw(/outside/);
    expect(() => encloseError({ f: '1', mesh, region: '0,0 3,0 3,3 0,3' })).to.throw(/outside/);
    const inHole = '1.2,1 1.5,1 1.5,1.5';
    expect(() => encloseError({ f: '1', mesh, region: inHole })).to.throw(/outside/);
  });
});
