import { expect } from 'chai';
import fc from 'fast-check';
import Fraction from 'fraction.js';
import {
  binomial,
  factorial,
  gcd,
  integerRoot,
} from '../../../../symbolic/algebra/rationals/integer.js';
import {
  compare,
  parseDecimal,
  Q,
  rational,
  rationalToText,
} from '../../../../symbolic/algebra/rationals/rational.js';
import { checkSeeded } from '../../../support/arbitraries.js';

const integers = fc
  .integer({ min: 1, max: 900 })
  .chain((bits) => fc.bigInt({ min: -(1n << BigInt(bits)), max: 1n << BigInt(bits) }));

describe('integers', () => {
  it("gcd agrees with Euclid's algorithm", () => {
    const euclid = (a, b) => (b === 0n ? (a < 0n ? -a : a) : euclid(b, a % b));
    checkSeeded(
      fc.property(
        integers,
        integers,
        integers,
        (a, b, c) => gcd(a * c, b * c) === euclid(a * c, b * c),
      ),
      2000,
    );
  });

  it('integerRoot is the floor of the root', () => {
    checkSeeded(
      fc.property(integers, fc.integer({ min: 2, max: 9 }), (signed, degree) => {
        const value = signed < 0n ? -signed : signed;
        const root = integerRoot(value, degree);
        return root ** BigInt(degree) <= value && (root + 1n) ** BigInt(degree) > value;
      }),
      1000,
    );
  });

  it('knows factorials and binomials', () => {
    expect(factorial(20)).to.equal(2432902008176640000n);
    expect([binomial(52, 5), binomial(3, 4), binomial(0, 0)]).to.deep.equal([2598960n, 0n, 1n]);
  });
});

describe('rationals', () => {
  it('agree with the methods of fraction.js, in lowest terms', () => {
    const nonZero = integers.filter((value) => value !== 0n);
    checkSeeded(
      fc.property(integers, nonZero, nonZero, nonZero, (a, b, c, d) => {
        const [x, y] = [rational(a, b), rational(c, d)];
        for (const operation of ['add', 'sub', 'mul', 'div']) {
          const expected = new Fraction(a, b)[operation](new Fraction(c, d));
          expect(rationalToText(Q[operation](x, y))).to.equal(expected.toFraction());
        }
        expect(compare(x, y)).to.equal(x.compare(y));
        expect(rationalToText(Q.sub(x, x))).to.equal('0');
      }),
    );
  });

  it('reads decimals exactly', () => {
    const texts = ['0.1', '-1.25e-3', '1e-10', '.5', '3.', '12E2'];
    expect(texts.map((text) => rationalToText(parseDecimal(text)))).to.deep.equal([
      '1/10',
      '-1/800',
      '1/10000000000',
      '1/2',
      '3',
      '1200',
    ]);
    expect(parseDecimal('.')).to.equal(undefined);
  });
});
