import { expect } from 'chai';
import fc from 'fast-check';
import Fraction from 'fraction.js';
import { proofOf } from './prove.js';

function binomial(top, k) {
  let value = new Fraction(1);
  for (let j = 0; j < k; j++) value = value.mul(top.sub(j)).div(j + 1);
  return value;
}

/** By the explicit sum, which the prover does not use. */
function jacobi(n, a, b, x) {
  let total = new Fraction(0);
  for (let k = 0; k <= n; k++) {
    const powers = x
      .sub(1)
      .div(2)
      .pow(k)
      .mul(
        x
          .add(1)
          .div(2)
          .pow(n - k),
      );
    total = total.add(
      binomial(a.add(n), n - k)
        .mul(binomial(b.add(n), k))
        .mul(powers),
    );
  }
  return total;
}

/** Each shape gives a statement on p(n), and its truth for the values p. */
const SHAPES = [
  (p, a) => [
    `abs(${p('n')}) <= binomial(n + ${a.toFraction()}, n)`,
    (at, n) =>
      at(n)
        .abs()
        .lte(binomial(a.add(n), n)),
  ],
  (p) => [
    `${p('n')}^2 >= ${p('n-1')}*${p('n+1')}`,
    (at, n) =>
      at(n)
        .pow(2)
        .gte(at(n - 1).mul(at(n + 1))),
  ],
  (p) => [`${p('n')} >= 1`, (at, n) => at(n).gte(1)],
];

describe('random inequalities for Jacobi polynomials', () => {
  it('are proved only if they hold on a grid', () => {
    const half = fc.integer({ min: -1, max: 3 }).map((twice) => new Fraction(twice, 2));
    const range = fc.constantFrom([-1, 1], [-1, 1], [0, 1], [-1, 1.01], [1, 2], [0.99, 2]);
    const cases = fc.tuple(fc.constantFrom(...SHAPES), half, half, range);
    let proved = 0;
    for (const [shape, a, b, [from, to]] of fc.sample(cases, {
      seed: 1,
      numRuns: 24,
      unbiased: true,
    })) {
      const [claim, holds] = shape(
        (n) => `jacobi(${n}, ${a.toFraction()}, ${b.toFraction()}, x)`,
        a,
      );
      const statement = `${claim} for n >= 1, real x in [${from}, ${to}]`;
      if (!proofOf(statement)) continue;
      proved++;
      for (let step = 0; step <= 20; step++) {
        const x = new Fraction(to).sub(from).mul(step, 20).add(from);
        for (const n of [1, 2, 3, 4, 9, 20])
          expect(
            holds((m) => jacobi(m, a, b, x), n),
            statement,
          ).to.equal(true);
      }
    }
    expect(proved).to.be.at.least(3);
  });
});
