import { expect } from 'chai';
import fc from 'fast-check';
import {
  bernsteinIndex,
  bernsteinMaximum,
  halveBernstein,
  type BernsteinPolynomial,
} from '../../../lib/numeric/bernstein-bounds.js';
import { exactValue } from '../../../lib/numeric/handover.js';
import { interval } from '../../../lib/numeric/interval.js';
import { binomial } from '../../../symbolic/algebra/rationals/integer.js';
import { compare, Q, rational } from '../../../symbolic/algebra/rationals/rational.js';
import { checkSeeded } from '../../support/arbitraries.js';

function polynomial(cell: 'segment' | 'triangle', degree: number, values: number[]) {
  return { cell, degree, coefficients: values.map((value) => interval(value)) };
}

/** The exact value, from the definition of the basis. */
function valueAt({ cell, degree, coefficients }: BernsteinPolynomial, at: readonly number[]) {
  const [l0, l1, l2 = Q.zero] = at.map(exactValue);
  let total = Q.zero;
  for (let a2 = 0; a2 <= (cell === 'segment' ? 0 : degree); a2++) {
    for (let a1 = 0; a1 + a2 <= degree; a1++) {
      const factors = [
        exactValue(coefficients[bernsteinIndex(degree, a1, a2)].lower),
        rational(binomial(degree, a2) * binomial(degree - a2, a1)),
        Q.pow(l0, degree - a1 - a2),
        Q.pow(l1, a1),
        Q.pow(l2, a2),
      ];
      total = Q.add(total, factors.reduce(Q.mul));
    }
  }
  return total;
}

const randomPolynomials = fc
  .tuple(fc.constantFrom('segment' as const, 'triangle' as const), fc.nat(6))
  .chain(([cell, degree]) => {
    const count = cell === 'segment' ? degree + 1 : ((degree + 1) * (degree + 2)) / 2;
    return fc
      .array(fc.integer({ min: -1000, max: 1000 }), { minLength: count, maxLength: count })
      .map((values) =>
        polynomial(
          cell,
          degree,
          values.map((value) => value / 7),
        ),
      );
  });

describe('Bernstein bounds', () => {
  it('finds the maxima of the bubbles', () => {
    // 3x(1 − x)² and 6λ₀λ₁λ₂.
    const segment = bernsteinMaximum(polynomial('segment', 3, [0, 1, 0, 0]));
    const triangle = bernsteinMaximum(polynomial('triangle', 3, [0, 0, 0, 0, 0, 1, 0, 0, 0, 0]));
    for (const [found, exact] of [
      [segment, 4 / 9],
      [triangle, 2 / 9],
    ] as const) {
      expect(exact).to.be.within(found.lower, found.upper);
      expect(found.upper - found.lower).to.be.below(1e-12);
      expect(found.at[1]).to.be.closeTo(1 / 3, 1e-5);
    }
  });

  it('bounds exact values from above, and attains its lower end', () => {
    checkSeeded(
      fc.property(randomPolynomials, fc.nat(32), fc.nat(32), (p, s, t) => {
        const l2 = p.cell === 'segment' ? 0 : (t / 32) * (1 - s / 32);
        const value = valueAt(p, [1 - s / 32 - l2, s / 32, l2]);
        const found = bernsteinMaximum(p, { tolerance: 1e-3 });
        expect(found.upper - found.lower).to.be.at.most(1.001e-3);
        expect(compare(value, exactValue(found.upper))).to.be.at.most(0);
        expect(compare(valueAt(p, found.at), exactValue(found.lower))).to.be.at.least(0);
      }),
    );
  });

  it('halves a triangle at the middle of its first edge', () => {
    // A linear function's coefficients are its values at the corners.
    const halves = halveBernstein(polynomial('triangle', 1, [2, 6, 10]));
    const values = halves.map((half) => half.coefficients.map((c) => Math.round(c.lower)));
    expect(values).to.deep.equal([
      [10, 2, 4],
      [6, 10, 4],
    ]);
  });

  it('stays true when it stops early', () => {
    const hump = polynomial('segment', 3, [0, 1, 0, 0]);
    expect(bernsteinMaximum(hump, { floor: 2 })).to.include({ lower: 0, upper: 1 });
    const early = bernsteinMaximum(hump, { maxSplits: 1 });
    expect(4 / 9).to.be.within(early.lower, early.upper);
  });

  it('covers every polynomial within wide coefficients', () => {
    const coefficients = [interval(0), interval(1, 2), interval(0)];
    const found = bernsteinMaximum({ cell: 'segment', degree: 2, coefficients });
    expect(found.lower).to.be.within(0.49, 0.5);
    expect(found.upper).to.be.within(1, 1.01);
  });

  it('refuses a wrong number of coefficients', () => {
    expect(() => bernsteinMaximum(polynomial('triangle', 2, [1, 2, 3]))).to.throw(RangeError);
  });
});
