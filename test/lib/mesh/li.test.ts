import { expect } from 'chai';
import { checkFaceToFace } from '../../../lib/mesh/checks/face-to-face.js';
import { meshFamily } from '../../../lib/mesh/family.js';
import { li } from '../../../lib/mesh/generators/li.js';
import { cellVertices, vertexPoint } from '../../../lib/mesh/mesh.js';
import { binomial, factorial } from '../../../symbolic/algebra/rationals/integer.js';
import { cellTexts, defined, exactVolume, generated } from '../../support/meshes.js';

const sum = (values: number[]) => values.reduce((a, b) => a + b);
const text = (points: number[][]) => points.map(String).sort().join(' ');

/** The triangulation of the unit cube, in integers up to `unit`. */
function referenceCube(d: number) {
  const { resolution, pattern } = li.tiling(d, d);
  const { points, cells } = defined(pattern(new Array(d).fill(0)));
  const simplices = Array.from({ length: cells.length / (d + 1) }, (_, cell) =>
    Array.from(cells.subarray(cell * (d + 1), (cell + 1) * (d + 1)), (point) => [
      ...points.subarray(point * d, (point + 1) * d),
    ]),
  );
  return { unit: resolution, simplices };
}

function unitSimplex(d: number, size: number) {
  return Array.from({ length: d + 1 }, (_, i) =>
    Array.from({ length: d }, (_, j) => (i === j ? size : 0)),
  );
}

describe("Li's mesh", () => {
  it('is cut by three families of parallel lines in 2D', () => {
    expect(cellTexts(generated('li', 2, 2))).to.eql([
      '0,0 0,1/2 1/2,0',
      '0,1 0,1/2 1/2,1/2',
      '0,1/2 1/2,0 1/2,1/2',
      '1,0 1/2,0 1/2,1/2',
    ]);
  });

  it('joins the centre of the cube to the eight faces of its middle layer in 3D', () => {
    const { unit, simplices } = referenceCube(3);
    const cones = simplices.filter((simplex) =>
      simplex.some((p) => p.every((x) => 2 * x === unit)),
    );
    expect([simplices.length, cones.length]).to.eql([10, 8]);
  });

  for (const d of [2, 3, 4, 5]) {
    describe(`in ${d}D`, () => {
      it('has the unit simplex in its reference cube (property 1)', () => {
        const { unit, simplices } = referenceCube(d);
        expect(simplices.map(text)).to.include(text(unitSimplex(d, unit)));
      });

      it('triangulates opposite faces of the cube alike (property 2)', () => {
        const { unit, simplices } = referenceCube(d);
        for (let axis = 0; axis < d; axis++) {
          const [near, far] = [0, unit].map((side) =>
            simplices
              .map((simplex) => simplex.filter((point) => point[axis] === side))
              .filter((facet) => facet.length === d)
              .map((facet) => text(facet.map((point) => point.toSpliced(axis, 1))))
              .sort(),
          );
          expect(near).to.not.have.length(0);
          expect(near).to.eql(far);
        }
      });

      it('has no simplex across a plane Σξ = j (property 3)', () => {
        const { unit, simplices } = referenceCube(d);
        for (const simplex of simplices) {
          const levels = simplex.map((point) => sum(point) / unit);
          expect(Math.ceil(Math.max(...levels)) - Math.floor(Math.min(...levels))).to.equal(1);
        }
      });

      it('has C(n + d - 1, d) corner simplices, and the size announced', () => {
        const family = meshFamily('li', { dimension: d });
        for (const n of [1, 2, 4]) {
          const mesh = family.build(n);
          let corners = 0;
          for (let cell = 0; cell < mesh.cellCount; cell++) {
            const points = cellVertices(mesh, cell).map((vertex) => vertexPoint(mesh, vertex));
            const moved = points.map((point) => point.map((x, axis) => n * (x - points[0][axis])));
            if (text(moved) === text(unitSimplex(d, 1))) corners++;
          }
          expect(corners).to.equal(Number(binomial(n + d - 1, d)));
          expect({ vertices: mesh.vertexCount, cells: mesh.cellCount }).to.eql(family.size(n));
        }
      });

      it('is a face-to-face partition of the unit simplex', () => {
        const mesh = generated('li', d, d === 5 ? 3 : 4);
        expect(checkFaceToFace(mesh)).to.eql({ holds: true });
        expect(exactVolume(mesh)).to.equal(`1/${factorial(d)}`);
      });
    });
  }
});
