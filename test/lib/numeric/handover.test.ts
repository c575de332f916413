import { expect } from 'chai';
import fc from 'fast-check';
import {
  exactValue,
  quotientToDouble,
  toDouble,
  toDoubleMatrix,
  toFloat64Array,
  toInterval,
} from '../../../lib/numeric/handover.js';
import { InputError } from '../../../symbolic/base/errors.js';
import {
  compare,
  parseDecimal,
  Q,
  rational,
} from '../../../symbolic/algebra/rationals/rational.js';
import { checkSeeded } from '../../support/arbitraries.js';

const finiteDoubles = fc.double({ noNaN: true, noDefaultInfinity: true });
const power = (exponent: number) => Q.pow(rational(2), exponent);

/** The neighbour of a double ≥ 0, from its bit pattern. */
function successor(value: number) {
  const doubles = Float64Array.of(value);
  new BigUint64Array(doubles.buffer)[0]++;
  return doubles[0];
}

describe('hand-over', () => {
  it("rounds decimals as the engine's parser does, from underflow to overflow", () => {
    const digits = fc.bigInt(1n, 10n ** 19n);
    checkSeeded(
      fc.property(fc.boolean(), digits, fc.integer({ min: -350, max: 310 }), (minus, n, e) => {
        const text = `${minus ? '-' : ''}${n}e${e}`;
        expect(toDouble(parseDecimal(text) ?? Q.zero)).to.equal(Number(text));
      }),
      2000,
    );
  });

  it('rounds quotients as IEEE division does, whatever the size of the terms', () => {
    const terms = fc.integer({ min: 1, max: Number.MAX_SAFE_INTEGER });
    const huge = 7n ** 3000n;
    checkSeeded(
      fc.property(terms, terms, (a, b) => {
        expect(quotientToDouble(-BigInt(a) * huge, BigInt(b) * huge)).to.equal(-a / b);
      }),
    );
  });

  it('gives back every double from its exact value', () => {
    checkSeeded(
      fc.property(finiteDoubles, (value) => {
        for (const rounding of ['nearest', 'down', 'up'] as const) {
          expect(toDouble(exactValue(value), rounding)).to.equal(value);
        }
      }),
      1000,
    );
  });

  it('takes ties to even, and decides near-ties by the last bit', () => {
    const below = fc.double({ min: 0, max: 1e308, noNaN: true }).map(Math.abs);
    checkSeeded(
      fc.property(below, (low) => {
        const high = successor(low);
        const tie = Q.div(Q.add(exactValue(low), exactValue(high)), rational(2));
        const isEven = new BigUint64Array(Float64Array.of(low).buffer)[0] % 2n === 0n;
        expect(toDouble(tie)).to.equal(isEven ? low : high);
        expect(toDouble(Q.add(tie, power(-3000)))).to.equal(high);
        expect(toDouble(Q.sub(tie, power(-3000)))).to.equal(low);
        expect(toInterval(tie)).to.deep.equal({ lower: low, upper: high });
        expect(toDouble(Q.neg(tie), 'down')).to.equal(-high);
        expect(toDouble(Q.neg(tie), 'up')).to.equal(-low);
      }),
      500,
    );
  });

  it('handles both ends of the range', () => {
    expect(toInterval(power(-5000))).to.deep.equal({ lower: 0, upper: Number.MIN_VALUE });
    expect(toInterval(power(5000))).to.deep.equal({ lower: Number.MAX_VALUE, upper: Infinity });
    const threshold = Q.sub(power(1024), power(970));
    expect(toDouble(threshold)).to.equal(Infinity);
    expect(toDouble(Q.sub(threshold, Q.one))).to.equal(Number.MAX_VALUE);
  });

  it('knows the exact value of a double', () => {
    expect(compare(exactValue(0.1), rational(3602879701896397n, 2n ** 55n))).to.equal(0);
    expect(compare(exactValue(-Number.MIN_VALUE), Q.neg(power(-1074)))).to.equal(0);
    expect(() => exactValue(NaN)).to.throw(InputError, 'not a finite number');
  });

  it('converts matrices', () => {
    const rows = [
      [rational(1, 3), rational(2)],
      [rational(-1, 4), rational(0)],
    ];
    expect(toDoubleMatrix(rows)).to.deep.equal([
      [1 / 3, 2],
      [-0.25, 0],
    ]);
    expect([...toFloat64Array(rows)]).to.deep.equal([1 / 3, 2, -0.25, 0]);
    expect(toInterval(rows[0][0])).to.deep.equal({ lower: 1 / 3, upper: successor(1 / 3) });
  });
});
