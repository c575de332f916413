import { expect } from 'chai';
import { analyse } from '../../../../lib/numeric/sparse/analysis.js';
import { patternOf } from '../../../../lib/numeric/sparse/assemble.js';
import { InputError } from '../../../../symbolic/base/errors.js';
import { grid } from './problems.js';

describe('nested dissection', () => {
  // George's order takes 829/84·n³ multiplications on n × n squares, and a band takes n⁴/2.
  const n = 120;
  const george = 2 * (829 / 84) * n ** 3;
  const mesh = grid(2, n);
  const pattern = patternOf(mesh);
  const moved = (map: (x: number, y: number) => number[]) =>
    mesh.coordinates.map((_, at, all) => map(all[at & ~1], all[at | 1])[at & 1]);

  for (const [name, map] of Object.entries({
    uniform: (x: number, y: number) => [x, y],
    graded: (x: number, y: number) => [x ** 4, y ** 4],
    sheared: (x: number, y: number) => [x + 7 * y, y / 10],
  })) {
    it(`is about as good as George's order on a ${name} grid`, () => {
      expect(analyse(pattern, { coordinates: moved(map) }).flops).to.be.below(1.25 * george);
    });
  }

  it('cuts elements of high degree along their edges', () => {
    const quartic = grid(2, n / 4, 4);
    expect(analyse(patternOf(quartic), quartic).flops).to.be.below(1.25 * george);
  });

  it('works without coordinates, or with useless ones', () => {
    for (const coordinates of [undefined, moved(() => [1, 1]), moved(() => [NaN, Infinity])]) {
      expect(analyse(pattern, { coordinates }).flops).to.be.below(2 * george);
    }
  });

  it('eliminates the hub of a star last', () => {
    const size = 5000;
    const unknowns = Int32Array.from({ length: 2 * size }, (_, at) => (at % 2 ? at >> 1 : 0));
    const { order, factorEntries } = analyse(patternOf({ size, perElement: 2, unknowns }));
    expect(order.at(-1)).to.equal(0);
    expect(factorEntries).to.be.below(20 * size);
  });

  it('refuses a given dissection that does not separate', () => {
    const chain = patternOf(grid(1, 4));
    const blocks = { blockStarts: Int32Array.of(0, 1, 2, 3), parents: Int32Array.of(2, 2, -1) };
    const withOrder = (...order: number[]) =>
      analyse(chain, { dissection: { ...blocks, order: Int32Array.from(order) } });
    expect(withOrder(0, 2, 1).supernodes.map((node) => node.rowCount)).to.deep.equal([1, 1, 0]);
    expect(() => withOrder(0, 1, 2)).to.throw(RangeError, 'should separate');
  });

  it('refuses coordinates that do not fit', () => {
    const coordinates = new Float64Array(5);
    expect(() => analyse(pattern, { coordinates })).to.throw(InputError, '5 coordinates');
  });
});
