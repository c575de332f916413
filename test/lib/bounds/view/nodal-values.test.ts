import { expect } from 'chai';
import { readNodalValues } from '../../../../lib/bounds/view/nodal-values.js';
import { createMesh } from '../../../../lib/mesh/create.js';
import { generated } from '../../../support/meshes.js';

const read = (text: string) => readNodalValues(text, 'u.txt', generated('kuhn', 2, 1)).values;

describe('readNodalValues', () => {
  it('reads a column, a row, an array, or coordinates with values', () => {
    for (const text of [
      '0.5\n1.5\n2\n3\n',
      '\ufeffu\r\n0,5\r\n1,5\r\n2\r\n3\r\n',
      '0.5 1.5 2 3',
      '[0.5, 1.5, 2, 3]',
      'x,y,u\n0,0,0.5\n1,0,1.5\n0,1,2\n1,1,3\n',
    ]) {
      expect(read(text), text).to.eql([0.5, 1.5, 2, 3]);
    }
  });

  it('does not guess between two columns and decimal commas', () => {
    expect(() => read('0,0\n1,0\n0,1\n1,1\n')).to.throw(/--decimal/);
    expect(() => read('x,y\n0,0\n1,0\n0,1\n1,1\n')).to.throw(/2 columns/);
  });

  it('sees a wrong order among vertices that are close together', () => {
    const thin = createMesh(
      [
        [0, 0],
        [1, 0],
        [0, 0.001],
      ],
      [[0, 1, 2]],
    );
    const readThin = (text: string) => readNodalValues(text, 'u.txt', thin).values;
    expect(readThin('0 0 1\n1 0 2\n0 0.0010001 3\n')).to.eql([1, 2, 3]);
    expect(() => readThin('0 0.001 3\n1 0 2\n0 0 1\n')).to.throw(/row 1 /);
  });

  it('names a wrong count, shape or order', () => {
    expect(() => read('1\n2\n3\n')).to.throw(/u.txt has 3 values, but the mesh has 4 vertices/);
    expect(() => read('1 2\n3 4\n')).to.throw(/2 columns/);
    expect(() => read('0 0 1\n0 1 2\n1 0 3\n1 1 4\n')).to.throw(/row 2 .* \(0, 1\).* \(1, 0\)/);
  });
});
