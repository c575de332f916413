import { expect } from 'chai';
import { toEnclosure } from '../../../lib/numeric/enclosure.js';
import { I, interval } from '../../../lib/numeric/interval.js';
import { LimitError } from '../../../symbolic/base/errors.js';

describe('toEnclosure', () => {
  it('rounds outward', () => {
    expect(toEnclosure(interval(-2 / 3, 1 / 3))).to.deep.equal({
      kind: 'certified',
      lower: '-0.666667',
      upper: '0.333334',
    });
  });

  it('starts from the exact value of each double', () => {
    // The double 0.1 is 0.1000000000000000055...
    expect(toEnclosure(interval(0.1), 3)).to.include({ lower: '0.100', upper: '0.101' });
  });

  it('shows more digits of a narrower interval', () => {
    expect(toEnclosure(interval(1 / 3, 1 / 3 + 1e-8)).upper).to.equal('0.333333343334');
    expect(toEnclosure(I.zero)).to.include({ lower: '0', upper: '0' });
  });

  it('refuses an unbounded interval', () => {
    expect(() => toEnclosure(I.entire)).to.throw(LimitError);
  });
});
