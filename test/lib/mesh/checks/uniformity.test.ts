import { expect } from 'chai';
import { checkUniformity } from '../../../../lib/mesh/checks/uniformity.js';
import { createMesh } from '../../../../lib/mesh/create.js';
import { meshFamily } from '../../../../lib/mesh/family.js';
import { cellVertices } from '../../../../lib/mesh/mesh.js';
import { Q, rational } from '../../../../symbolic/algebra/rationals/rational.js';
import { generated } from '../../../support/meshes.js';

const directions = (report?: { directions?: string[][] }) => report?.directions?.map(String);

describe('the conditions (U1) and (U2)', () => {
  for (const d of [1, 3, 4, 5]) {
    it(`hold for Kuhn's partition in ${d}D, along the axes and the long diagonal`, () => {
      const { uniform, u2 } = checkUniformity(generated('kuhn', d, d === 5 ? 1 : 2));
      const axes = Array.from({ length: d }, (_, i) => new Array(d).fill(0).with(i, 1).join());
      expect(uniform).to.equal(true);
      expect(directions(u2)).to.have.members([...new Set([...axes, new Array(d).fill(1).join()])]);
    });
  }

  it('hold along all three directions of a three-directional mesh', () => {
    expect(directions(checkUniformity(generated('lshape', 2, 2)).u2)).to.have.members([
      '1,0',
      '0,1',
      '1,1',
    ]);
    expect(directions(checkUniformity(generated('li', 2, 3)).u2)).to.have.members([
      '1,0',
      '0,1',
      '1,-1',
    ]);
  });

  it('hold for an affine image, along the columns of the matrix', () => {
    const matrix = [
      [7, 1, 0],
      [0, 7, 2],
      [3, 0, 7],
    ].map((row) => row.map((entry) => rational(entry, 7)));
    const report = checkUniformity(meshFamily('kuhn', { dimension: 3, map: matrix }).build(3));
    expect(directions(report.u2)).to.include.members(['1,0,3/7', '1/7,1,0', '0,2/7,1']);
  });

  it('fail on the chevron mesh at a vertical edge', () => {
    const { uniform, u1, u2 } = checkUniformity(generated('chevron', 2, 2));
    expect(uniform).to.equal(false);
    expect(directions(u1)).to.have.members(['1,0', '0,1']);
    expect(u2?.edge).to.eql([
      ['1/2', '0'],
      ['1/2', '1/2'],
    ]);
    expect(u2?.failure).to.include('edge from (0.5, 0) to (0.5, 0.5)');
  });

  it('fail on the criss-cross mesh at a diagonal edge', () => {
    const { u1, u2 } = checkUniformity(generated('crisscross', 2, 1));
    expect(directions(u1)).to.have.members(['1,1', '1,-1']);
    expect(u2?.edge?.map(String)).to.include('1/2,1/2');
  });

  it('hold for any points on a line', () => {
    const { u1, u2 } = checkUniformity(meshFamily('kuhn', { grading: 0.5, dimension: 1 }).build(3));
    // The patch of an interval is the interval itself, which is symmetric.
    expect([u1?.holds, u2?.holds]).to.eql([true, true]);
  });

  it('fail once a vertex moves by less than a double can show', () => {
    const mesh = generated('kuhn', 2, 2);
    const points = Array.from({ length: 9 }, (_, vertex) => mesh.exactVertex(vertex));
    points[4][0] = Q.add(points[4][0], rational(1n, 10n ** 30n));
    const cells = Array.from({ length: 8 }, (_, cell) => cellVertices(mesh, cell));
    const { faceToFace, u1 } = checkUniformity(createMesh(points, cells));
    expect([faceToFace.holds, u1?.holds]).to.eql([true, false]);
    expect(u1?.failure).to.match(/has no edge parallel to the edge from/);
  });

  it('are refused for boxes, and past the limit', () => {
    expect(() => checkUniformity(generated('grid', 2, 2))).to.throw('simplices');
    expect(() => checkUniformity(generated('kuhn', 9, 1))).to.throw('the limit for an exact check');
  });
});
