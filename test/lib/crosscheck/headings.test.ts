import { expect } from 'chai';
import { checkTable } from '../../../lib/crosscheck/compare.js';
import { checkRule } from '../../../lib/crosscheck/rule/check.js';
import { readTable } from '../../../lib/formats/table-input/read.js';

describe('the headings of a rule', () => {
  const simpson = [
    'w,x\n1/6,0\n2/3,1/2\n1/6,1',
    '# weight xi\n1/6 0\n2/3 1/2\n1/6 1',
    '[{"w": "1/6", "x": 0}, {"w": "2/3", "x": 0.5}, {"w": "1/6", "x": 1}]',
  ];
  for (const text of simpson) {
    it(`order the columns of ${JSON.stringify(text.slice(0, 12))}`, () => {
      const { ok, degree, warnings } = checkRule(readTable(text), 'interval');
      expect([ok, degree]).to.deep.equal([true, 3]);
      expect(warnings.join()).to.include('in the order 2 1');
    });
  }

  it('count against an exact rule, and not against any other table', () => {
    const [table, rows] = [readTable('w,y,x\n3,2,1'), [[1, 2, 3]]];
    expect(checkTable(table, { rows, isRule: true }).ok).to.equal(true);
    expect(checkTable(table, { rows: [[3, 2, 1]], isRule: true }).ok).to.equal(false);
    expect(checkTable(table, [[3, 2, 1]]).ok).to.equal(true);
  });
});
