import { expect } from 'chai';
import { Ball, UncertainError } from '../../../symbolic/algebra/balls/ball.js';
import { rational } from '../../../symbolic/algebra/rationals/rational.js';
import { encloseZeros } from '../../../symbolic/orthogonal/gauss/zeros.js';

/** (x + 2/3)(x - 1/3)(x - 1/2). */
const cubic = (precision: number) =>
  [rational(1, 9), rational(-7, 18), rational(-1, 6), 1].map((c) => Ball.from(c, precision));

describe('certified zeros', () => {
  it('hold the exact zeros and slopes, from rough guesses', () => {
    const zeros = [rational(-2, 3), rational(1, 3), rational(1, 2)];
    const slopes = [rational(7, 6), rational(-1, 6), rational(7, 36)];
    encloseZeros(cubic, Float64Array.of(-0.7, 0.3, 0.52), 200).forEach(({ at, slope }, i) => {
      expect([at.contains(zeros[i]), slope.contains(slopes[i])]).to.eql([true, true]);
      expect(Math.max(at.widthMagnitude(), slope.widthMagnitude())).to.be.below(-200);
    });
  });

  it('certify nothing if two guesses lead to one zero', () => {
    const guesses = Float64Array.of(-2 / 3, 0.5, 0.5);
    expect(() => encloseZeros(cubic, guesses, 60)).to.throw(UncertainError);
  });
});
