import { expect } from 'chai';
import fc from 'fast-check';
import { bernsteinIndex } from '../../../../lib/numeric/bernstein/basis.js';
import { bernsteinMaximum } from '../../../../lib/numeric/bernstein/maximum.js';
import { exactValue } from '../../../../lib/numeric/handover.js';
import { interval } from '../../../../lib/numeric/interval.js';
import { binomial } from '../../../../symbolic/algebra/rationals/integer.js';
import { compare, Q, rational } from '../../../../symbolic/algebra/rationals/rational.js';
import { checkSeeded } from '../../../support/arbitraries.js';

const exactly = (values: number[]) => values.map((value) => interval(value));
const SHARP = { relative: 1e-12, maxSplits: 2000 };
/** 6λ₀λ₁λ₂. */
const BUBBLE = { degree: 3, plain: exactly([0, 0, 0, 0, 0, 1, 0, 0, 0, 0]) };

/** The exact value, from the definition of the basis. */
function valueAt(degree: number, coefficients: number[], at: readonly number[]) {
  const [l1, l2] = at.map(exactValue);
  let total = Q.zero;
  for (let a2 = 0; a2 <= degree; a2++) {
    for (let a1 = 0; a1 + a2 <= degree; a1++) {
      const factors = [
        exactValue(coefficients[bernsteinIndex(degree, a1, a2)]),
        rational(binomial(degree, a2) * binomial(degree - a2, a1)),
        Q.pow(Q.sub(Q.one, Q.add(l1, l2)), degree - a1 - a2),
        Q.pow(l1, a1),
        Q.pow(l2, a2),
      ];
      total = Q.add(total, factors.reduce(Q.mul));
    }
  }
  return total;
}

const randomSums = fc.nat(6).chain((degree) => {
  const count = ((degree + 1) * (degree + 2)) / 2;
  const coefficient = fc.integer({ min: -1000, max: 1000 }).map((value) => value / 7);
  const term = fc.array(coefficient, { minLength: count, maxLength: count });
  return fc.tuple(fc.constant(degree), fc.array(term, { minLength: 1, maxLength: 3 }));
});

describe('Bernstein bounds', () => {
  it('finds the maxima of the bubbles', () => {
    // 3λ₀²λ₁.
    const onEdge = { degree: 3, plain: exactly([0, 1, 0, 0, 0, 0, 0, 0, 0, 0]) };
    for (const [sum, exact] of [
      [onEdge, 4 / 9],
      [BUBBLE, 2 / 9],
    ] as const) {
      const found = bernsteinMaximum(sum, SHARP);
      expect(exact).to.be.within(found.lower, found.upper);
      expect(found.upper - found.lower).to.be.below(1e-12);
      expect(found.at[0]).to.be.closeTo(1 / 3, 1e-5);
    }
  });

  it('bounds exact sums of absolute values from above, and attains its lower end', () => {
    checkSeeded(
      fc.property(randomSums, fc.nat(32), fc.nat(32), ([degree, terms], s, t) => {
        const sumAt = (at: readonly number[]) =>
          terms.map((term) => Q.abs(valueAt(degree, term, at))).reduce(Q.add);
        const found = bernsteinMaximum(
          { degree, plain: terms[0].map(() => interval(0)), absolute: terms.map(exactly) },
          { ...SHARP, absolute: 1e-3 },
        );
        expect(found.upper - found.lower).to.be.at.most(1.001e-3);
        const value = sumAt([s / 32, (t / 32) * (1 - s / 32)]);
        expect(compare(value, exactValue(found.upper))).to.be.at.most(0);
        expect(compare(sumAt(found.at), exactValue(found.lower))).to.be.at.least(0);
      }),
    );
  });

  it('stays true when it stops early', () => {
    expect(bernsteinMaximum(BUBBLE, { ...SHARP, maxSplits: 0 })).to.include({ lower: 0, upper: 1 });
    const early = bernsteinMaximum(BUBBLE, { ...SHARP, maxSplits: 3 });
    expect(2 / 9).to.be.within(early.lower, early.upper);
  });

  it('covers every polynomial within wide coefficients', () => {
    const plain = exactly([0, 0, 0, 0, 0, 0]).with(1, interval(1, 2));
    const found = bernsteinMaximum({ degree: 2, plain }, SHARP);
    expect(found.lower).to.be.within(0.49, 0.5);
    expect(found.upper).to.be.within(1, 1.01);
  });

  it('refuses a wrong number of coefficients', () => {
    expect(() => bernsteinMaximum({ ...BUBBLE, degree: 2 }, SHARP)).to.throw(RangeError);
  });
});
