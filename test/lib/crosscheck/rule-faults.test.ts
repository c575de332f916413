import { expect } from 'chai';
import { checkRule } from '../../../lib/crosscheck/rule/check.js';
import { summariseRuleCheck } from '../../../lib/crosscheck/view/summary.js';
import { readTable } from '../../../lib/formats/table-input/read.js';
import { RADON } from './faults/rules.js';

const kinds = ({ causes }: ReturnType<typeof checkRule>) => causes?.map(({ kind }) => kind);

/** Radon's rule by orbits: the share of each point, then barycentric coordinates. */
const ORBITS = [0, 1, 4].map((k) => RADON[k]).map(([x, y, w]) => [2 * w, 1 - x - y, x, y]);
const COUNTS = [1, 3, 3];

describe('the forms of a rule', () => {
  it('include barycentric coordinates, with either sum of the weights', () => {
    for (const rule of [
      RADON.map(([x, y, w]) => [1 - x - y, x, y, w]),
      RADON.map(([x, y, w]) => [2 * w, x, y, 1 - x - y]),
    ]) {
      expect(checkRule(rule, 'triangle')).to.include({ ok: true, degree: 5, points: 7 });
    }
  });

  it('include symmetry orbits', () => {
    for (const rule of [
      ORBITS,
      ORBITS.map((row, i) => [COUNTS[i], ...row]),
      ORBITS.map(([w, ...point], i) => [...point, COUNTS[i] * w, COUNTS[i]]),
    ]) {
      expect(checkRule(rule, 'triangle')).to.include({ ok: true, degree: 5, points: 7 });
    }
    // Strang and Fix's six points of degree 3 are one orbit.
    const six = readTable(
      '0.659027622374092 0.231933368553031 0.109039009072877 0.166666666666667',
    );
    expect(checkRule(six, 'triangle')).to.include({ ok: true, degree: 3, points: 6 });
  });

  it('include orbits that look like missing points only on request', () => {
    const corner = (1 - Math.sqrt(1 / 3)) / 2;
    for (const [cell, rule, degree] of [
      ['triangle', [0, 1, 4].map((k) => RADON[k]), 5],
      ['hexahedron', [[corner, corner, corner, 1 / 8]], 3],
    ] as const) {
      expect(checkRule(rule, cell)).to.include({ ok: false, intendedDegree: degree });
      expect(checkRule(rule, cell, { orbits: true })).to.include({ ok: true, degree });
    }
  });

  it('leave no coordinate unread', () => {
    for (const column of [0, 1, 2, 3]) {
      const rule = ORBITS.with(1, ORBITS[1].with(column, ORBITS[1][column] + 0.01));
      const result = checkRule(rule, 'triangle');
      expect(result).to.include({ ok: false, intendedDegree: 5 });
      expect(result.diagnosis).to.include(`1 wrong entry: row 2, column ${column + 1} `);
    }
  });
});

describe('the faults of a rule', () => {
  it('include a mistyped point, even if no degree is demanded', () => {
    const result = checkRule(RADON.with(3, RADON[3].with(0, RADON[3][0] + 1e-3)), 'triangle');
    expect(result).to.include({ degree: 0, intendedDegree: 5 });
    expect(result.warnings.join()).to.match(
      /degree 5.*row 4, column 1 .* instead of 0\.79742698535/,
    );
    expect(summariseRuleCheck(result)).to.match(/^SUSPECT/);
  });

  it('include a wrong weight among weights that sum to one', () => {
    const rule = readTable('1/3 1/3 -0.5635\n3/5 1/5 25/48\n1/5 3/5 25/48\n1/5 1/5 25/48');
    const result = checkRule(rule, 'triangle');
    expect(result).to.include({ ok: false, intendedDegree: 3 });
    expect(kinds(result)).to.deep.equal(['factor', 'wrong-entries']);
    expect(result.diagnosis).to.match(/meant to sum to one.* instead of -0\.5625\./);
  });

  it('include a constant that is mistyped in every row that has it', () => {
    const rule = RADON.map(([x, y, w], i) => [x, y, i > 3 ? w + 0.01 : w]);
    expect(checkRule(rule, 'triangle').causes?.[0]).to.include({ kind: 'wrong-entries', count: 3 });
  });

  it('combine few good digits with weights that sum to one', () => {
    const rule = RADON.map(([x, y, w], i) => [x + (i % 3) * 1e-9, y - (i % 2) * 1e-9, 2 * w]);
    const result = checkRule(rule, 'triangle');
    expect(result.intendedDegree).to.equal(5);
    expect(result.diagnosis).to.match(/weights sum to one.*about 8 digits/);
  });

  it('are not invented', () => {
    const twoWrong = RADON.with(0, [1 / 3, 1 / 3, 0.1]).with(1, RADON[1].with(0, 0.2));
    const result = checkRule(twoWrong, 'triangle');
    expect(result.causes).to.deep.equal([]);
    expect(result.diagnosis).to.include('No cause was found');
  });

  it('include repeated points', () => {
    const result = checkRule(
      [
        [0.5, 0.25],
        [0.5, 0.75],
      ],
      'interval',
    );
    expect(result.warnings).to.deep.equal([
      'repeated points: 1 of 2; point 2 is the same as point 1',
    ]);
  });

  it('are found in the thirtieth digit', () => {
    const check = (text: string, cell: string) =>
      checkRule(readTable(text), cell, { digits: 30, degree: 2 });
    const [sixth, twoThirds] = [
      '0.166666666666666666666666666667',
      '0.666666666666666666666666666667',
    ];
    const rule = (x: string) =>
      `${sixth} ${sixth} ${sixth}\n${x} ${sixth} ${sixth}\n${sixth} ${twoThirds} ${sixth}`;
    expect(check(rule(twoThirds), 'triangle')).to.include({ ok: true, degree: 2 });
    const wrong = check(rule(twoThirds.replace('667', '767')), 'triangle');
    expect(wrong).to.include({ ok: false, intendedDegree: 2 });
    const gauss = '1/2-sqrt(15)/10 5/18\n1/2 4/9\n1/2+sqrt(15)/10 5/18';
    expect(check(gauss, 'interval')).to.include({ ok: true, degree: 5 });
  });
});
