import { expect } from 'chai';
import { poissonStudy } from '../../../../lib/fem/studies/poisson.js';
import { findUngluedCells } from '../../../../lib/mesh/checks/gluing.js';
import { meshFamily } from '../../../../lib/mesh/family.js';
import { assembleMesh, type Mesh } from '../../../../lib/mesh/mesh.js';
import { fixtureMesh, generated } from '../../../support/meshes.js';

/** Two meshes as one that shares no vertex, with the second scaled and then moved. */
function beside(first: Mesh, second: Mesh, shift: number[], scale = 1) {
  const { dimension, shape, vertexCount } = first;
  const moved = second.coordinates.map((x, i) => scale * x + (shift[i % dimension] ?? 0));
  return assembleMesh({
    dimension,
    shape,
    coordinates: Float64Array.from([...first.coordinates, ...moved]),
    cells: Int32Array.from([...first.cells, ...second.cells.map((v) => v + vertexCount)]),
  });
}

describe('cells that touch without being joined', () => {
  for (const name of ['kuhn', 'grid']) {
    for (const dimension of [1, 2, 3]) {
      const mesh = generated(name, dimension, 2);

      it(`are found between two ${name} meshes in ${dimension}D, also after rounding`, () => {
        for (const gap of [0, 1e-12, -1e-9]) {
          expect(findUngluedCells(beside(mesh, mesh, [1 + gap]))).to.match(
            /coincide at \((1|0\.9+)/,
          );
        }
        expect(findUngluedCells(beside(mesh, mesh, [1.001]))).to.equal(undefined);
      });

      if (dimension === 1) continue;
      it(`are found where a node hangs on a ${name} mesh in ${dimension}D`, () => {
        const joined = beside(mesh, mesh, [1, 0.3, 0.35], 0.1);
        expect(findUngluedCells(joined)).to.match(/^a node hangs at \(1, /);
      });
    }
  }

  it('are found in a large mesh', () => {
    const mesh = generated('kuhn', 2, 110);
    expect(findUngluedCells(beside(mesh, mesh, [1]))).to.include('coincide');
  });

  it('are not seen in sound meshes, however thin their cells', () => {
    const meshes = [
      fixtureMesh('lshape-2.2.msh'),
      generated('trapezoid', 2, 4),
      generated('li', 4, 2),
      meshFamily('lshape', { grading: 0.1 }).build(8),
      meshFamily('grid', { map: '1,1 1,1.00000001' }).build(4),
    ];
    for (const mesh of meshes) expect(findUngluedCells(mesh)).to.equal(undefined);
  });

  it('give a warning in a study', () => {
    const mesh = generated('grid', 2, 2);
    expect(poissonStudy({ mesh: beside(mesh, mesh, [1]), f: 1 }).warnings[0]).to.include(
      'coincide',
    );
  });
});
