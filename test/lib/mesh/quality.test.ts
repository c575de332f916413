import { expect } from 'chai';
import { createMesh } from '../../../lib/mesh/create.js';
import { inspectMesh } from '../../../lib/mesh/inspect.js';
import { generated } from '../../support/meshes.js';

const DEGREES = 180 / Math.PI;

function expectQualities(points: number[][], expected: number[]) {
  const report = inspectMesh(createMesh(points, [[...points.keys()]]));
  [report.aspectRatio, report.smallestAngle, report.largestAngle].forEach((extreme, i) =>
    expect(Number(extreme?.value) / expected[i]).to.be.closeTo(1, 1e-13),
  );
}

describe('cell quality', () => {
  it('of the 3-4-5 triangle, whose inradius is 1', () => {
    expectQualities(
      [
        [0, 0],
        [4, 0],
        [0, 3],
      ],
      [2.5, Math.asin(0.6) * DEGREES, 90],
    );
  });

  it('of a flat cap keeps its digits', () => {
    const e = 1e-9;
    expectQualities(
      [
        [-1, 0],
        [1, 0],
        [0, e],
      ],
      [2 / e, e * DEGREES, 180 - 2 * e * DEGREES],
    );
  });

  it('of the regular tetrahedron counts both face and dihedral angles', () => {
    const points = [
      [1, 1, 1],
      [1, -1, -1],
      [-1, 1, -1],
      [-1, -1, 1],
    ];
    expectQualities(points, [Math.sqrt(6), 60, Math.acos(1 / 3) * DEGREES]);
  });

  it('of a parallelogram', () => {
    expectQualities(
      [
        [0, 0],
        [3, 0],
        [1, 1],
        [4, 1],
      ],
      [Math.sqrt(17), 45, 135],
    );
  });

  it('has no angles in 1D', () => {
    const { aspectRatio, largestAngle } = inspectMesh(generated('kuhn', 1, 2));
    expect([aspectRatio.value, largestAngle]).to.eql([1, undefined]);
  });

  it('tells the maximal angle condition from the minimal one', () => {
    const needleAndCap = createMesh(
      [
        [0, 0],
        [1, 0],
        [0, 0.01],
        [0.5, -0.01],
      ],
      [
        [0, 1, 2],
        [0, 1, 3],
      ],
    );
    const broken = (bounds: object) =>
      inspectMesh(needleAndCap, bounds).broken?.cells.map((c) => c.cell);
    expect(broken({ maxAngle: 90 })).to.eql([2]);
    expect(broken({ minAngle: 20 })).to.eql([1, 2]);
    expect(broken({ minAngle: 1 })).to.eql([1]);
    expect(broken({ maxAngle: 'acos(0)' })).to.eql([2]);
    expect(broken({ minAngle: 'atan(1)' })).to.eql([1, 2]);
    expect(broken({ minAngle: 'atan(tan(pi/180)) * 180/pi' })).to.eql([1]);
    expect(broken({ maxAspect: 200 })).to.eql([]);
    expect(() => broken({ maxAngle: 200 })).to.throw('between 0 and 180');
  });
});
