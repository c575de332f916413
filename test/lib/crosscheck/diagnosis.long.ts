import { expect } from 'chai';
import { checkTable } from '../../../lib/crosscheck/compare.js';
import { elementTable } from '../../../lib/tables/table.js';
import { nearestDouble } from '../../../lib/formats/table-output/nearest-double.js';
import { buildMatrix } from '../../../symbolic/algebra/matrices/matrix.js';

describe('diagnosis of large tables', () => {
  it('undoes a shuffle with signs and a factor among 286 functions', () => {
    const { rows } = elementTable('mass', { family: 'lagrange', cell: 'tetrahedron', degree: 10 });
    const [source, sign] = [(k: number) => (7 * k + 3) % 286, (k: number) => (k % 5 ? 1 : -1)];
    const found = buildMatrix(
      286,
      286,
      (i, j) => 2 * sign(i) * sign(j) * nearestDouble(rows[source(i)][source(j)]),
    );
    const [factor, permuted, signs] = checkTable(found, rows).causes ?? [];
    expect(factor).to.include({ kind: 'factor', factor: 2 });
    expect(permuted).to.include({ kind: 'permuted', axis: 'functions' });
    expect(signs).to.deep.include({ flipped: Array.from({ length: 58 }, (_, k) => 5 * k + 1) });
  });

  it('gives up on a search that has no end in sight', () => {
    // Every line of either table holds two ones, but one long cycle is not many short ones.
    const cycles = (length: number) =>
      buildMatrix(60, 60, (i, j) => Number(j === i || j === i - (i % length) + ((i + 1) % length)));
    const { ok, diagnosis = '' } = checkTable(cycles(3), cycles(60));
    expect(ok).to.equal(false);
    expect(diagnosis).not.to.include('permuted');
  });
});
