import { expect } from 'chai';
import { checkTable } from '../../../lib/crosscheck/compare.js';
import { checkRule } from '../../../lib/crosscheck/rule/check.js';
import { readTable } from '../../../lib/formats/table-input/read.js';
import { nearestDouble } from '../../../lib/formats/table-output/nearest-double.js';
import { elementTable } from '../../../lib/tables/table.js';
import { buildMatrix, mapMatrix } from '../../../symbolic/algebra/matrices/matrix.js';

const ALL = { allow: ['numbering', 'signs', 'scaling'] } as const;

const MATRIX = [
  [9, -1, 2, 0],
  [-1, 8, 3, 1],
  [2, 3, 7, -4],
  [0, 1, -4, 6],
];

describe('other conventions', () => {
  it('include the order of moments in DefElement', () => {
    const [ours, theirs] = ['basix', 'defelement'].map((numbering) =>
      elementTable('values', {
        family: 'raviart-thomas',
        cell: 'tetrahedron',
        degree: 3,
        numbering,
        at: [['1/7', '1/5', '1/3']],
      }),
    );
    for (const [mine, exact, name] of [
      [theirs, ours, 'defelement'],
      [ours, theirs, 'basix'],
    ] as const) {
      const { convention } = checkTable(mapMatrix(mine.rows, nearestDouble), exact, ALL);
      expect(convention).to.include(`the ${name} numbering of raviart-thomas`);
    }
  });

  it('are found in a large table, where a sample rules out most', () => {
    const exact = buildMatrix(60, 60, (i, j) => 1 + (((i + 1) * (j + 1)) % 97));
    const found = buildMatrix(60, 60, (i, j) => exact[i][j] * (i + 1) * (j + 1));
    expect(checkTable(found, exact, ALL).causes).to.have.nested.property('0.kind', 'scaled');
    const spoilt = buildMatrix(60, 60, (i, j) => 3 * exact[i][j] + ((i + 2 * j) % 5 ? 0 : i + 0.5));
    expect(checkTable(spoilt, exact).diagnosis).to.match(/factor of 3\. There are 720 wrong/);
  });

  it('pass only if each of them is allowed', () => {
    const [order, factors] = [
      [2, 0, 3, 1],
      [1, -2, Math.PI, 1 / 3],
    ];
    const found = buildMatrix(4, 4, (i, j) => factors[i] * factors[j] * MATRIX[order[i]][order[j]]);
    const printed = found.map((row) => row.map((value) => value.toExponential(5)).join(' '));
    for (const input of [found, readTable(printed.join('\n'))]) {
      const result = checkTable(input, MATRIX, ALL);
      expect(result.ok).to.equal(true);
      expect(result.convention).to.match(
        /numbers 3 1 4 2 .* factors 1 2 3.14159.* 1\/3.* row and column 2\./,
      );
    }
    for (const allow of ['numbering,signs', 'numbering,scaling', 'signs,scaling']) {
      expect(checkTable(found, MATRIX, { allow }).ok).to.equal(false);
    }
  });

  it('do not include what no change of basis does', () => {
    for (const wrong of [
      MATRIX.toReversed(),
      mapMatrix(MATRIX, (value) => -value),
      MATRIX.map((row) => row.with(1, 2 * row[1])),
      MATRIX.with(0, [9, 1, 2, 0]).with(1, [1, 8, 3, 1]),
      MATRIX.with(3, [0, 1, -4, 6.000001]),
    ]) {
      expect(checkTable(wrong, MATRIX, ALL).ok).to.equal(false);
    }
  });

  it('keep the components of a vector together', () => {
    const points = [
      [1 / 5, 1 / 10],
      [1 / 2, 1 / 4],
      [1 / 3, 1 / 3],
    ];
    const table = elementTable('values', {
      family: 'nedelec',
      cell: 'triangle',
      at: '1/5,1/10 1/2,1/4 1/3,1/3',
    });
    const whitney = points.map(([x, y]) => [-y, x, y, 1 - x, 1 - y, x]);
    const columns = (...order: number[]) =>
      whitney.map((row) => order.map((k) => Math.sign(k) * row[Math.abs(k) - 1]));
    expect(checkTable(columns(-5, -6, -1, -2, -3, -4), table).diagnosis).to.include('5 6 1 2 3 4');
    expect(checkTable(columns(5, 6, -1, -2, 3, 4), table, ALL).ok).to.equal(true);
    expect(checkTable(columns(1, 3, 5, 2, 4, 6), table, ALL).convention).to.match(
      /one component after/,
    );
    expect(checkTable(columns(2, 1, 3, 4, 5, 6), table, ALL).ok).to.equal(false);
    expect(checkTable(columns(1, 2, 3, -4, 5, 6), table, ALL).ok).to.equal(false);
  });

  it('warn of a factor that nothing confirms', () => {
    const result = checkTable([[2, 9]], [[1, 3]], { allow: ['scaling'] });
    expect(result.warnings.join()).to.match(/2 entries are not tested/);
  });

  it('hide no error in the later digits', () => {
    const check = (last: string) =>
      checkTable(
        readTable(`0.666666666666666666666666666667 0.22222222222222222222222222222${last}\n2 4`),
        [
          ['1/3', '1/9'],
          [1, 2],
        ],
        { ...ALL, digits: 30 },
      );
    expect([check('2').ok, check('5').ok]).to.deep.equal([true, false]);
  });

  it('cover the cell and the sum of the weights of a rule, but no wrong weight', () => {
    const simpson = [
      [-1, 1 / 3],
      [0, 4 / 3],
      [1, 1 / 3],
    ];
    const result = checkRule(simpson, 'interval', ALL);
    expect(result).to.include({ ok: true, degree: 3 });
    expect(result.convention).to.match(/\[-1, 1\].*factor of 2/);
    expect(checkRule(simpson.with(1, [0, 1.4]), 'interval', ALL).ok).to.equal(false);
    expect(checkRule(simpson, 'interval', { allow: 'signs' }).ok).to.equal(false);
  });

  it('must have known names', () => {
    expect(() => checkTable([[1]], [[1]], { allow: 'sings' })).to.throw(/signs/);
  });
});
