import { expect } from 'chai';
import { integrateOnBoxes, type BoxPlan } from '../../../../lib/numeric/integration/boxes.js';
import { expectRelative } from '../../../support/relative.js';

/** Over the unit square. */
function integrate(f: (x: number, y: number) => number, budget = 2000) {
  const unit = [[0, 1] as const];
  const plan: BoxPlan = { axes: [unit, unit], points: () => 8, extra: 6, levels: 30, budget };
  return integrateOnBoxes(plan, {
    sample: ([xs, ys]) => [Float64Array.from([...ys].flatMap((y) => [...xs].map((x) => f(x, y))))],
    tolerance: (magnitude) => 1e-11 * magnitude,
  });
}

describe('adaptive integration on boxes', () => {
  it('sums the geometric series towards a singular face or corner', () => {
    expectRelative(integrate((x, y) => x ** -0.95 * Math.exp(y)).value, 20 * (Math.E - 1), 1e-9);
    // ∫∫ (x + y)^(−s) = (2^(2−s) − 2) / ((1 − s)(2 − s)).
    expectRelative(integrate((x, y) => (x + y) ** -1.9).value, (2 - 2 ** 0.1) / 0.09, 1e-8);
  });

  it('halves a box only across the axis that needs it', () => {
    const { boxes } = integrate((x) => Math.sqrt(x));
    expect(boxes.length).to.be.above(10);
    for (const [, across] of boxes) expect(across).to.deep.equal([0, 1]);
  });

  it('notices divergence at a face, at a corner, and at a point that no halving meets', () => {
    const functions = [
      (x: number, y: number) => (1 + y) / x,
      (x: number, y: number) => 1 / (x * x + y * y),
      (x: number, y: number) => Math.hypot(x - 1 / 3, y - 0.3) ** -2.5,
    ];
    for (const f of functions) expect(integrate(f).value, String(f)).to.equal(Infinity);
  });

  it('stops at its budget, and says roughly what error is left', () => {
    const { value, error, boxes } = integrate((x, y) => Math.abs(x - y), 201);
    expect(boxes).to.have.length(101);
    expect(error / Math.abs(value - 1 / 3)).to.be.within(0.2, 20);
  });
});
