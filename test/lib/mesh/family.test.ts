import { expect } from 'chai';
import { checkFaceToFace } from '../../../lib/mesh/checks/face-to-face.js';
import { createMesh } from '../../../lib/mesh/create.js';
import { meshFamily } from '../../../lib/mesh/family.js';
import { boundingBox, cellDiameter } from '../../../lib/mesh/geometry.js';
import { cellVertices, vertexPoint } from '../../../lib/mesh/mesh.js';
import { snapMesh } from '../../../lib/mesh/snap.js';
import { facetsOf } from '../../../lib/mesh/topology.js';
import { InputError, LimitError } from '../../../symbolic/base/errors.js';
import { rational, rationalToText } from '../../../symbolic/algebra/rationals/rational.js';
import { cellTexts, exactVolume, fixtureMesh, generated } from '../../support/meshes.js';

describe('generated meshes', () => {
  const cases = [
    ['kuhn', 1, 5, '1', 2],
    ['kuhn', 2, 3, '1', 12],
    ['kuhn', 3, 3, '1', 108],
    ['kuhn', 4, 2, '1', 384],
    ['chevron', 2, 3, '1', 12],
    ['crisscross', 2, 3, '1', 12],
    ['lshape', 2, 3, '3', 24],
    ['lshape', 3, 2, '3', 112],
  ] as const;
  for (const [name, dimension, n, volume, boundary] of cases) {
    it(`${name} in ${dimension}D fills its domain, at the size announced`, () => {
      const family = meshFamily(name, { dimension });
      const mesh = family.build(n);
      expect({ vertices: mesh.vertexCount, cells: mesh.cellCount }).to.eql(family.size(n));
      expect(exactVolume(mesh)).to.equal(volume);
      expect(facetsOf(mesh).boundary).to.have.length(boundary);
    });
  }

  it('runs the diagonals of kuhn from lower left to upper right', () => {
    expect(cellTexts(generated('kuhn', 2, 1))).to.eql(['0,0 0,1 1,1', '0,0 1,0 1,1']);
  });

  it('numbers vertices row by row, and the corners of a box in binary', () => {
    const mesh = generated('grid', 2, 2);
    expect([...mesh.coordinates.subarray(0, 8)]).to.eql([0, 0, 0.5, 0, 1, 0, 0, 0.5]);
    expect(cellVertices(mesh, 3)).to.eql([4, 5, 7, 8]);
  });

  it('leaves the fourth quadrant out of lshape', () => {
    const corners = new Set(
      cellTexts(generated('lshape', 2, 1))
        .join(' ')
        .split(' '),
    );
    expect([...corners]).to.have.members([
      '-1,-1',
      '0,-1',
      '-1,0',
      '0,0',
      '1,0',
      '-1,1',
      '0,1',
      '1,1',
    ]);
  });

  it('makes trapezoids whose parallel sides are as 1 to 2', () => {
    expect(cellTexts(generated('trapezoid', 2, 2))).to.include('0,0 0,1/3 1/2,0 1/2,2/3');
  });

  it('refuses a mesh that cannot fit, with its size', () => {
    expect(() => generated('kuhn', 9, 100)).to.throw(LimitError, '3.6e+23 cells');
    expect(() => generated('li', 12, 1e9)).to.throw(LimitError, 'cells');
    expect(() => generated('grid', 1000, 1)).to.throw(LimitError, 'at most 12 dimensions');
  });

  it('names what is wrong with a request', () => {
    expect(() => generated('khun', 2, 1)).to.throw(InputError, 'Did you mean "kuhn"');
    expect(() => generated('chevron', 3, 1)).to.throw(InputError, 'needs 2 dimensions');
    expect(() => generated('kuhn', 2, 0.5)).to.throw(InputError, 'positive integer');
    expect(() => meshFamily(generated('kuhn', 2, 1), { dimension: 3 })).to.throw('is 2D, not 3D');
  });
});

describe('subdivided meshes', () => {
  for (const [name, dimension] of [
    ['kuhn', 2],
    ['kuhn', 4],
    ['grid', 3],
  ] as const) {
    it(`turn ${name} in ${dimension}D into a finer one`, () => {
      const fine = meshFamily(generated(name, dimension, 1)).build(3);
      expect(cellTexts(fine)).to.eql(cellTexts(generated(name, dimension, 3)));
      expect(fine.vertexCount).to.equal(4 ** dimension);
      const point = fine.exactVertex(fine.vertexCount - 1).map(Number);
      vertexPoint(fine, fine.vertexCount - 1).forEach((x, i) =>
        expect(x).to.be.closeTo(point[i], 1e-15),
      );
    });
  }

  it('stay face-to-face when unstructured', () => {
    const coarse = fixtureMesh('skew-tetrahedra-4.1-order3.msh');
    const fine = meshFamily(coarse).build(3);
    expect(checkFaceToFace(fine).holds).to.equal(true);
    expect(exactVolume(fine)).to.equal(exactVolume(coarse));
  });
});

describe('affine images', () => {
  const matrix = (rows: number[][]) => rows.map((row) => row.map((entry) => rational(entry, 3)));

  it('have exact vertices', () => {
    const options = {
      map: matrix([
        [3, 1],
        [0, -6],
      ]),
      shift: [rational(1), rational(0)],
    };
    const mesh = meshFamily('kuhn', options).build(2);
    expect(mesh.exactVertex(8).map(rationalToText)).to.eql(['7/3', '-2']);
    expect(mesh.coordinates[16]).to.be.closeTo(7 / 3, 1e-15);
    expect(exactVolume(mesh)).to.equal('2');
  });

  it('need a regular matrix of the right size', () => {
    const build = (rows: number[][]) => meshFamily('kuhn', { map: rows }).build(1);
    expect(() =>
      build([
        [1, 2],
        [2, 4],
      ]),
    ).to.throw('singular');
    expect(() => build([[1]])).to.throw('2 × 2');
  });
});

describe('graded meshes', () => {
  it('move i/n to (i/n)^(1/μ) on an interval', () => {
    const mesh = meshFamily('kuhn', { dimension: 1, grading: 0.5 }).build(4);
    expect([...mesh.coordinates]).to.eql([0, 1 / 16, 1 / 4, 9 / 16, 1]);
  });

  it('keep h_K within constant factors of h r^(1-μ), as (2.46) of Apel and Melenk asks', () => {
    const mu = 0.4;
    for (const n of [8, 32]) {
      const mesh = meshFamily('lshape', { grading: mu }).build(n);
      for (let cell = 0; cell < mesh.cellCount; cell++) {
        const r = Math.min(
          ...cellVertices(mesh, cell).map((v) => Math.hypot(...vertexPoint(mesh, v))),
        );
        const expected = r === 0 ? n ** (-1 / mu) : r ** (1 - mu) / n;
        expect(cellDiameter(mesh, cell) / expected).to.be.within(1, 8);
      }
    }
  });

  it('keep the domain', () => {
    const sources = [
      ['lshape', 2, [0, 0], 3],
      ['li', 3, [0, 0, 0], 1 / 6],
      ['kuhn', 2, [0.5, 0], 1],
      [fixtureMesh('lshape-4.1.msh'), 2, [0, 0], 3],
    ] as const;
    for (const [source, dimension, centre, volume] of sources) {
      const mesh = meshFamily(source, { dimension, grading: 0.5, towards: centre }).build(4);
      const [top, bottom = 1] = exactVolume(mesh).split('/').map(Number);
      expect(top / bottom).to.be.closeTo(volume, 1e-14);
      expect(boundingBox(mesh).upper[0]).to.equal(1);
      expect(mesh.isRounded).to.equal(true);
    }
  });

  it('are refused when they make no sense', () => {
    const build = (mu: number, centre?: number[]) =>
      meshFamily('kuhn', { grading: mu, towards: centre }).build(8);
    expect(() => build(0)).to.throw('0 < μ ≤ 1');
    expect(() => build(0.5, [2, 0])).to.throw('outside');
    expect(() => build(0.01, [1, 1])).to.throw('too strong');
  });
});

describe('meshes from lists', () => {
  const square = [
    [0, 0],
    [1, 0],
    [0, 1],
    [1, 1],
  ];

  it('name the cell or point at fault', () => {
    expect(() => createMesh(square, [[0, 1, 2]])).to.throw('point 3 belongs to no cell');
    expect(() => createMesh(square, [[0, 1, 4]])).to.throw('unknown point 4');
    expect(() =>
      createMesh(square, [
        [0, 1, 2],
        [0, 1, 3],
      ]),
    ).to.throw(/cell 1 .* overlaps cell 2/);
    expect(() => createMesh(square, [[0, 1, 3, 2]])).to.throw('twisted');
    expect(() =>
      createMesh(
        [
          [0, 0],
          [1, NaN],
          [0, 1],
        ],
        [[0, 1, 2]],
      ),
    ).to.throw('point 1');
  });

  it('tell a thin cell from one that is flat but for rounding', () => {
    expect(
      createMesh(
        [
          [0, 0],
          [1, 0],
          [0.5, 1e-30],
        ],
        [[0, 1, 2]],
      ).cellCount,
    ).to.equal(1);
    expect(() =>
      createMesh(
        [
          [0.1, 0.7],
          [0.2, 0.8],
          [0.4, 1],
        ],
        [[0, 1, 2]],
      ),
    ).to.throw('is flat');
  });

  it('snap to the simplest fractions', () => {
    const noisy = createMesh(
      [
        [1e-13, 0.2499999999994],
        [-0.333333333333, 0],
        [0.1, -2],
      ],
      [[0, 1, 2]],
    );
    expect(cellTexts(snapMesh(noisy, rational(1, 10 ** 9)))).to.eql(['-1/3,0 0,1/4 1/10,-2']);
  });
});
