import { expect } from 'chai';
import { checkTable } from '../../../lib/crosscheck/compare.js';
import { readExactTable } from '../../../lib/crosscheck/read-exact.js';
import { readTable } from '../../../lib/formats/table-input/read.js';
import { nearestDouble } from '../../../lib/formats/table-output/nearest-double.js';
import { elementTable } from '../../../lib/tables/table.js';
import { mapMatrix } from '../../../symbolic/algebra/matrices/matrix.js';

const rowsOf = (text: string) => text.split('; ').map((row) => row.split(' '));
const check = (text: string, exact: string, options = {}) =>
  checkTable(readTable(text.replaceAll('; ', '\n')), rowsOf(exact), options);

describe('the scale of an entry', () => {
  it('is not that of a weight for a node, nor that of a large weight for a small one', () => {
    const rows = rowsOf('-0.98 2.6e16; -0.93 1.1e16; -0.81 4.8e-14');
    const right = mapMatrix(rows, Number);
    for (const exact of [rows, { rows, isRule: true }]) {
      expect(checkTable(right, exact).ok).to.equal(true);
      expect(checkTable(right.with(1, [-0.93 + 1e-8, 1.1e16]), exact).failures).to.equal(1);
      expect(checkTable(right.with(2, [-0.81, 4.80001e-14]), exact).failures).to.equal(1);
    }
    const collapsed = checkTable(
      right.map(([, w]) => [0.5, w]),
      { rows, isRule: true },
    );
    expect(collapsed.failures).to.equal(3);
    expect(collapsed.warnings.join()).to.match(/repeated points: 2 of 3/);
  });

  it('grows for the weights of an interval with the square of their number', () => {
    const passes = (count: number, error: number, options = {}) => {
      const rows = Array.from({ length: count }, (_, i) => [i / count, 1 / count]);
      return checkTable(rows.with(0, [0, 1 / count + error]), { rows, isRule: true }, options).ok;
    };
    // SciPy's 100 Gauss–Jacobi weights err by up to 7e-13 of their sum.
    expect(passes(100, 7e-13)).to.equal(true);
    expect(passes(100, 1e-11)).to.equal(false);
    expect(passes(100, 7e-13, { digits: 13 })).to.equal(false);
    expect(passes(10, 1e-13)).to.equal(false);
  });

  it('is not blamed on single precision if every number is exact in any', () => {
    const { ok, diagnosis = '' } = check('1 0; 0 1', '1 1e-13; 1e-13 1');
    expect(ok).to.equal(false);
    expect(diagnosis).not.to.include('single');
  });

  it('follows the unit of each unknown of the Argyris element', () => {
    const request = { family: 'argyris', cell: 'triangle', vertices: '0,0 1e-6,0 0,1e-6' };
    for (const table of [
      elementTable('mass', request),
      elementTable('values', { ...request, at: '1e-7,3e-7' }),
    ]) {
      const right = mapMatrix(table.rows, nearestDouble);
      const i = Math.min(4, right.length - 1);
      const wrong = right.with(i, right[i].with(4, 2 * right[i][4]));
      for (const exact of [table, table.rows]) {
        expect(checkTable(right, exact)).to.include({ ok: true, untested: 0 });
        expect(checkTable(wrong, exact).diagnosis).to.include(
          `1 wrong entry: row ${i + 1}, column 5`,
        );
      }
    }
  });

  it('allows for cancellation, and counts the entries that it swamps', () => {
    // The cubic Lagrange functions in monomials, at the double nearest to the node 1/3.
    const x = 1 / 3;
    const values = [
      1 - 5.5 * x + 9 * x * x - 4.5 * x ** 3,
      x - 4.5 * x * x + 4.5 * x ** 3,
      9 * x - 22.5 * x * x + 13.5 * x ** 3,
      -4.5 * x + 18 * x * x - 13.5 * x ** 3,
    ];
    const table = elementTable('values', {
      family: 'lagrange',
      cell: 'interval',
      degree: 3,
      at: `${x}`,
    });
    for (const exact of [table, table.rows]) {
      const result = checkTable([values], exact);
      expect(result).to.include({ ok: true, untested: 3 });
      expect(result.warnings.join()).to.match(/3 entries are too small to be tested/);
    }
    expect(check('1 3e-17; 3e-17 1e-2', '1 1e-20; 1e-20 1e-2')).to.include({
      ok: true,
      untested: 2,
    });
  });

  it('counts the entries that a fixed number of decimals hides', () => {
    expect(check('0.333333 0.000000', '1/3 1e-9')).to.include({ ok: true, untested: 1 });
  });

  it('takes no decimal place from a large neighbour', () => {
    expect(check('0.5 1 482403516359796.6', '0.53 1 482403516359796.6').ok).to.equal(false);
    expect(check('0.5 123456', '0.53 123456').ok).to.equal(false);
    expect(check('0.03125 1.2345678901234567e-20', '0.031253 1.2345678901234567e-20').ok).to.equal(
      false,
    );
    expect(check('1234.57 0.33 0.5', '1234.567 1/3 1/2').ok).to.equal(true);
  });
});

describe('a number of digits', () => {
  const ROOT = '1.414213562373095048801688724209698078570';

  it('is tested in full, against roots too', () => {
    expect(check(ROOT, 'sqrt(2)', { digits: 40 }).ok).to.equal(true);
    expect(check(ROOT.replace(/0$/, '1'), 'sqrt(2)', { digits: 40 }).ok).to.equal(false);
    expect(check('sqrt(8)/2', ROOT, { digits: 40 }).ok).to.equal(true);
    expect(check('1.4142135623730950488', 'sqrt(2)', { digits: 20 }).ok).to.equal(true);
    expect(checkTable([[Math.SQRT2]], [['sqrt(2)']], { digits: 20 }).ok).to.equal(false);
    expect(check('0.333333333333343', '1/3', { digits: 15 }).ok).to.equal(false);
    expect(check('0.33333333333333331', '1/3', { digits: 17 }).ok).to.equal(true);
  });

  it('quotes a wrong entry at that length, and warns if it is not asked for', () => {
    const [found, exact] = [
      '0.555555555555555555555555555556 0.888888888888888888880000000000',
      '5/9 8/9',
    ];
    expect(check(found, exact, { digits: 30 }).diagnosis).to.equal(
      'There is 1 wrong entry: row 1, column 2 is 0.888888888888888888880000000000 instead of 0.888888888888888888888888888889.',
    );
    expect(check(found, exact).warnings.join()).to.match(/--digits/);
  });

  it('cannot exceed that of an exact rule', () => {
    const rule = readExactTable('{"digits": 20, "nodes": ["0"], "weights": ["2"]}');
    expect(() => checkTable([[0, 2]], rule, { digits: 30 })).to.throw(/only 20 digits/);
  });
});
