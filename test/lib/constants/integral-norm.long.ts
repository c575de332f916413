import { expect } from 'chai';
import { MAX_TRIAL_DEGREE } from '../../../lib/constants/integral-norm.js';
import { PUBLISHED, enclose, withApex } from './integral-reference.js';

/** Kobayashi's upper bound of C₁ for the triangle (0, 0), (1, 0), (x, y). */
function kobayashi(x: number, y: number) {
  const squares = [1, x * x + y * y, (1 - x) ** 2 + y * y];
  const sum = (term: (square: number) => number) => squares.reduce((s, e) => s + term(e), 0);
  const radiusSquared = (squares[1] * squares[2]) / (4 * y * y);
  return Math.sqrt(radiusSquared - sum((e) => e) / 30 - ((y * y) / 20) * sum((e) => 1 / e));
}

describe('the L2 and H1 constants, in depth', () => {
  for (const { theta, norm, ritz, bound } of PUBLISHED) {
    it(`reach 2e-6 in ${norm} for θ = ${theta}`, () => {
      const { lower, upper } = enclose({ theta }, norm, 2e-6);
      expect(lower).to.be.above(ritz - 5e-7);
      expect(upper).to.be.within(lower, Math.min(bound, lower * (1 + 2e-6)));
    });
  }

  it('reach the default tolerance on all shapes, under the bound of Kobayashi', () => {
    for (const x of ['0', '0.01', '0.2', '0.5']) {
      for (const y of ['1e-6', '0.01', '0.15', '0.5', '0.86']) {
        const [l2, h1] = [enclose(withApex(x, y), 'l2'), enclose(withApex(x, y), 'h1')];
        expect(l2.upper / l2.lower - 1).to.be.within(0, 1e-4);
        expect(h1.upper / h1.lower - 1).to.be.within(0, 1e-4);
        expect(h1.lower / kobayashi(Number(x), Number(y))).to.be.below(1 + 1e-12);
      }
    }
  });

  it('agree with Ritz values by PARI/GP under rotation, reflection and scaling', () => {
    const turned = (scale: string) => ({
      vertices: [
        ['3/10', '-2/5'],
        ['1', '0'],
        ['0', '0'],
      ].map(([x, y]) => [
        `${scale} * (${x} * cos(1) - (${y}) * sin(1))`,
        `${scale} * (${x} * sin(1) + (${y}) * cos(1) + 7)`,
      ]),
    });
    for (const scale of [1e-6, 1e6]) {
      const [l2, h1] = [enclose(turned(`${scale}`), 'l2'), enclose(turned(`${scale}`), 'h1')];
      expect(0.0860596622 * scale ** 2).to.be.within(l2.lower, l2.upper);
      expect(0.3654606661 * scale).to.be.within(h1.lower, h1.upper);
    }
  });

  it('give their best when the tolerance is out of reach', () => {
    const { lower, upper, history } = enclose({ theta: 'pi/2' }, 'h1', 1e-30);
    expect(history.at(-1)?.degree).to.equal(MAX_TRIAL_DEGREE);
    expect(lower).to.be.closeTo(0.488722, 5e-7);
    expect(upper / lower - 1).to.be.within(1e-30, 1e-8);
  });
});
