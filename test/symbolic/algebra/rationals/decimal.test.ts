import { expect } from 'chai';
import fc from 'fast-check';
import { exactValue } from '../../../../lib/numeric/handover.js';
import { toDecimal, toDecimalBounds } from '../../../../symbolic/algebra/rationals/decimal.js';
import {
  compare,
  parseDecimal,
  rational,
  ZERO,
} from '../../../../symbolic/algebra/rationals/rational.js';
import { checkSeeded } from '../../../support/arbitraries.js';

const doubles = fc.double({ noNaN: true, noDefaultInfinity: true }).filter((x) => x !== 0);

describe('decimals', () => {
  it('agrees with toPrecision away from ties', () => {
    checkSeeded(
      fc.property(doubles, fc.integer({ min: 1, max: 40 }), (x, digits) => {
        const value = exactValue(x);
        const longer = toDecimalBounds(value, value, digits + 1);
        fc.pre(longer.lower !== longer.upper);
        expect(toDecimal(value, digits)).to.equal(x.toPrecision(digits));
      }),
      1000,
    );
  });

  it('rounds outward, and one end is the nearest', () => {
    checkSeeded(
      fc.property(doubles, fc.integer({ min: 1, max: 20 }), (x, digits) => {
        const value = exactValue(x);
        const { lower, upper } = toDecimalBounds(value, value, digits);
        expect(compare(parseDecimal(lower) ?? ZERO, value)).to.be.at.most(0);
        expect(compare(parseDecimal(upper) ?? ZERO, value)).to.be.at.least(0);
        expect(toDecimal(value, digits)).to.be.oneOf([lower, upper]);
      }),
    );
  });

  it('sends ties to even, carries, and leaves exact decimals alone', () => {
    expect(toDecimal(rational(1, 8), 2)).to.equal('0.12');
    expect(toDecimal(rational(-3, 8), 2)).to.equal('-0.38');
    expect(toDecimal(rational(995, 10), 2)).to.equal('1.0e+2');
    expect(toDecimal(rational(-9991, 10000), 3, 'down')).to.equal('-1.00');
    expect(toDecimal(rational(1, 10), 3, 'up')).to.equal('0.100');
    expect(toDecimal(ZERO, 5, 'up')).to.equal('0');
    expect(() => toDecimal(ZERO, 0)).to.throw('digits');
  });
});
