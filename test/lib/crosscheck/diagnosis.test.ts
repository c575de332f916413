import { expect } from 'chai';
import fc from 'fast-check';
import { checkTable } from '../../../lib/crosscheck/compare.js';
import type { Cause } from '../../../lib/crosscheck/diagnosis/causes.js';
import { summariseTableCheck } from '../../../lib/crosscheck/view/summary.js';
import { readTable } from '../../../lib/formats/table-input/read.js';
import { mapMatrix, transpose } from '../../../symbolic/algebra/matrices/matrix.js';
import { checkSeeded } from '../../support/arbitraries.js';

/** The quadratic Lagrange mass matrix of the unit triangle, times 360. */
const MASS = [
  [6, -1, -1, -4, 0, 0],
  [-1, 6, -1, 0, -4, 0],
  [-1, -1, 6, 0, 0, -4],
  [-4, 0, 0, 32, 16, 16],
  [0, -4, 0, 16, 32, 16],
  [0, 0, -4, 16, 16, 32],
];

/** No two entries alike. */
const VALUES = [
  [7, -11, 13, 17],
  [19, 23, -29, 31],
  [37, 41, 43, -47],
];

const exactOf = (table: number[][]) => mapMatrix(table, (value) => `${value}/360`);
const floatsOf = (table: number[][]) => mapMatrix(table, (value) => value / 360);
const pick = <Item>(items: Item[], order: readonly number[]) => order.map((k) => items[k - 1]);
const pickColumns = (table: number[][], order: readonly number[]) =>
  table.map((row) => pick(row, order));
const renumber = (table: number[][], order: number[]) => pickColumns(pick(table, order), order);
const changed = (table: number[][], row: number, column: number, value: number) =>
  table.with(row - 1, table[row - 1].with(column - 1, value));

const check = (found: number[][], exact: number[][]) => checkTable(floatsOf(found), exactOf(exact));
const kinds = (found: number[][], exact: number[][]) =>
  check(found, exact).causes?.map(({ kind }) => kind);

/** What the causes claim the user's table to be. */
function applyCauses(exact: number[][], causes: readonly Cause[]) {
  let table = exact;
  for (const cause of causes) {
    if (cause.kind === 'factor') table = mapMatrix(table, (value) => value * cause.factor);
    if (cause.kind === 'permuted') {
      if (cause.axis !== 'columns') table = pick(table, cause.permutation);
      if (cause.axis !== 'rows') table = pickColumns(table, cause.permutation);
    }
    if (cause.kind === 'signs') {
      const sign = (line: number, skip: string) =>
        cause.axis !== skip && cause.flipped.includes(line + 1) ? -1 : 1;
      table = table.map((row, i) => row.map((v, j) => v * sign(i, 'columns') * sign(j, 'rows')));
    }
  }
  return causes.some(({ kind }) => kind === 'transposed') ? transpose(table) : table;
}

describe('diagnosis of a table', () => {
  it('finds a transposition, square or not', () => {
    expect(kinds(transpose(VALUES), VALUES)).to.deep.equal(['transposed']);
    const square = pickColumns(VALUES, [1, 2, 3]);
    expect(kinds(transpose(square), square)).to.deep.equal(['transposed']);
  });

  it('gives the permutation', () => {
    expect(check(pickColumns(VALUES, [2, 3, 1, 4]), VALUES).diagnosis).to.equal(
      'The columns are permuted: yours are numbers 2 3 1 4 of the exact table.',
    );
    expect(check(pick(VALUES, [3, 1, 2]), VALUES).causes?.[0]).to.deep.include({
      axis: 'rows',
      permutation: [3, 1, 2],
    });
  });

  it('names the convention, even for bare rows', () => {
    // Edges 01 12 20 in Gmsh and VTK, and 01 02 12 in DefElement, against our 12 02 01.
    expect(check(renumber(MASS, [1, 2, 3, 6, 4, 5]), MASS).diagnosis).to.match(
      /rows and columns .* 1 2 3 6 4 5 .* gmsh and vtk numbering of lagrange of degree 2 on the triangle/,
    );
    expect(check(renumber(MASS, [1, 2, 3, 6, 5, 4]), MASS).diagnosis).to.match(/defelement/);
    expect(check(renumber(MASS, [1, 6, 2, 5, 4, 3]), MASS).diagnosis).to.match(/lexicographic/);
  });

  it('names the convention relative to the numbering that the exact table records', () => {
    const rows = exactOf(renumber(MASS, [1, 2, 3, 6, 4, 5]));
    const table = { rows, family: 'lagrange', cell: 'triangle', numbering: 'gmsh' };
    expect(checkTable(floatsOf(MASS), table).diagnosis).to.match(/basix numbering/);
  });

  it('finds flipped functions in a matrix and in a table of values', () => {
    const sign = (line: number) => (line === 3 || line === 5 ? -1 : 1);
    const flipped = MASS.map((row, i) => row.map((value, j) => value * sign(i) * sign(j)));
    expect(check(flipped, MASS).causes).to.deep.equal([
      { kind: 'signs', axis: 'functions', flipped: [4, 6] },
    ]);
    const columns = VALUES.map((row) => row.map((value, j) => value * sign(j)));
    expect(check(columns, VALUES).diagnosis).to.equal('The signs are flipped in column 4.');
  });

  it('finds a constant factor, from few digits too', () => {
    const times = (factor: number) => mapMatrix(MASS, (value) => value * factor);
    expect(check(times(-1), MASS).causes?.[0]).to.include({ kind: 'factor', text: '-1' });
    expect(check(times(1 / 6), MASS).causes?.[0]).to.include({ text: '1/6' });
    expect(check(times(Math.PI), MASS).diagnosis).to.match(/factor of 3.14159265/);
    const text = floatsOf(times(2)).map((row) => row.map((value) => value.toFixed(4)).join());
    expect(checkTable(readTable(text.join('\n')), exactOf(MASS)).diagnosis).to.match(
      /factor of 2:/,
    );
  });

  it('finds single precision, however it is printed', () => {
    const single = mapMatrix(floatsOf(VALUES), Math.fround);
    for (const digits of [8, 9, 17]) {
      const text = single.map((row) => row.map((value) => value.toPrecision(digits)).join());
      const { causes } = checkTable(readTable(text.join('\n')), exactOf(VALUES));
      expect(causes).to.deep.equal([{ kind: 'single-precision' }]);
    }
    expect(checkTable(transpose(single), exactOf(VALUES)).diagnosis).to.match(/transposed.*single/);
  });

  it('lists a few wrong entries, also beside another cause', () => {
    expect(check(changed(MASS, 2, 3, 180), MASS).diagnosis).to.equal(
      `There is 1 wrong entry: row 2, column 3 is 0.5 instead of ${-1 / 360}.`,
    );
    expect(kinds(changed(MASS, 2, 3, 1), MASS)).to.deep.equal(['wrong-entries']);
    expect(kinds(changed(MASS, 2, 3, -1.0000001), MASS)).to.deep.equal(['wrong-entries']);
    const { causes, diagnosis } = check(changed(transpose(VALUES), 4, 1, 0), VALUES);
    expect(causes?.map(({ kind }) => kind)).to.deep.equal(['transposed', 'wrong-entries']);
    expect(diagnosis).to.include('row 4, column 1 is 0');
    const doubled = mapMatrix(renumber(MASS, [1, 2, 3, 6, 4, 5]), (value) => 2 * value);
    expect(kinds(changed(doubled, 6, 6, 900), MASS)).to.deep.equal([
      'permuted',
      'factor',
      'wrong-entries',
    ]);
  });

  it('tells a loss of accuracy from a tolerance that is merely tight', () => {
    const noisy = VALUES.map((row, i) => row.map((value, j) => value + 3e-9 * (1 + i - j / 3)));
    expect(check(noisy, VALUES).causes).to.deep.equal([{ kind: 'inaccurate', digits: 9 }]);
    expect(checkTable([[1 / 3]], [['1/3']], { ulps: 0 }).causes).to.deep.equal([
      { kind: 'rounding' },
    ]);
  });

  it('explains a wrong shape', () => {
    expect(check([transpose(VALUES).flat()], VALUES).diagnosis).to.match(
      /1 x 12 .* column by column/,
    );
    expect(check([[0, 1, 2, 3], ...VALUES], VALUES).diagnosis).to.match(/Leave out the first row/);
    expect(kinds([...VALUES, [0, 1, 2, 3]], VALUES)).to.deep.equal(['shape']);
  });

  it('recognises a rule for [0, 1], and weights that sum to one', () => {
    const simpson = {
      rows: [
        ['-1', '1/3'],
        ['0', '4/3'],
        ['1', '1/3'],
      ],
      isRule: true,
    };
    const rule = (nodes: number[]) => nodes.map((node, i) => [node, [1 / 6, 2 / 3, 1 / 6][i]]);
    expect(checkTable(rule([0, 0.5, 1]), simpson).diagnosis).to.match(
      /rule for \[0, 1\].*factor of 1\/2/,
    );
    expect(checkTable(rule([1, 0, -1]), simpson).diagnosis).to.match(/sum to one.*permuted/);
  });

  it('invents no reason for unrelated numbers', () => {
    const unrelated = VALUES.map((row, i) => row.map((_, j) => 100 * Math.sin(1 + 5 * i + j * j)));
    expect(check(unrelated, VALUES)).to.include({ ok: false }).and.not.have.property('diagnosis');
  });

  it('fits no factor to the entries of one value', () => {
    // The linear mass matrix by the centroid rule is 4/3 of the exact one off its diagonal.
    const exact = [
      [30, 15, 15],
      [15, 30, 15],
      [15, 15, 30],
    ];
    const result = check(
      mapMatrix(exact, () => 20),
      exact,
    );
    expect(result).not.to.have.property('causes');
    expect(summariseTableCheck(result)).to.match(/No cause was found\.$/);
  });

  it('prefers single precision to the factor that it amounts to', () => {
    const single = [[1 / 12, 1 / 24, 1 / 24].map(Math.fround)];
    expect(checkTable(single, [['1/12', '1/24', '1/24']]).causes).to.deep.equal([
      { kind: 'single-precision' },
    ]);
  });

  it('accounts exactly for any mix of transposition, permutations, signs and a factor', () => {
    const shuffled = (count: number) =>
      fc.shuffledSubarray(
        Array.from({ length: count }, (_, k) => k + 1),
        { minLength: count },
      );
    const signs = fc.array(fc.constantFrom(1, -1), { minLength: 6, maxLength: 6 });
    for (const table of [MASS, VALUES]) {
      const [rows, columns] = [shuffled(table.length), shuffled(table[0].length)];
      const factors = fc.constantFrom(1, -1, 2, 0.25);
      checkSeeded(
        fc.property(rows, columns, signs, factors, fc.boolean(), (p, q, sign, factor, flip) => {
          const moved = pickColumns(pick(table, p), q).map((row) =>
            row.map((v, j) => factor * sign[j] * v),
          );
          const found = flip ? transpose(moved) : moved;
          const claimed = applyCauses(table, check(found, table).causes ?? []);
          expect(claimed.join(';')).to.equal(found.join(';'));
        }),
        60,
      );
    }
  });

  it('points out entries that are right, but shorter than the rest', () => {
    const { causes } = checkTable(readTable('0.3333333333333333 0.1667 1'), [['1/3', '1/6', '1']]);
    expect(causes?.map(({ kind }) => kind)).to.deep.equal(['wrong-entries', 'short-entries']);
  });

  it('fits no factor to entries that are merely short', () => {
    const exact = [['4/45', '4/45', '4/45', '4/45', '1/60', '-1/90']];
    const { causes } = checkTable(readTable('0.1 0.1 0.1 0.1 0.0 -0.0'), exact, { absolute: 1e-9 });
    expect(causes?.map(({ kind }) => kind)).to.deep.equal(['wrong-entries', 'short-entries']);
  });
});
