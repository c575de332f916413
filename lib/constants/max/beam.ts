/**
 * A lower bound from functions of x alone: the triangle bends like a beam of varying width. It is
 * nearly sharp for thin triangles, on which finite elements run out of digits.
 */
import { range } from '../../../symbolic/cells/multi-index.js';
import { toInterval } from '../../numeric/handover.js';
import { I, interval } from '../../numeric/interval.js';
import type { RationalPoint } from '../triangle-input.js';
import type { Witness } from './witness.js';

const MOST_STRIPS = 4096;

/** M with f(load) − (1 − load)·f(0) − load·f(1) = −∫ M f″. Exact on the strips' binary grid. */
function bendingMoment(load: number, x: number): number {
  return Math.min(x * (1 - load), load * (1 - x));
}

/**
 * Cut the base into n strips, and let w bound the triangle's height at the middle of each. Take
 * f″ = −M/w there. M is linear on a strip, so the error at the load is g = Σ M²/(nw). The height is
 * concave, so |f|₂² ≤ g, and C^L ≥ √g.
 */
export function beamWitness(apex: RationalPoint, tolerance: number): Witness {
  let strips = 8;
  while (strips < MOST_STRIPS && strips * strips * tolerance < 100) strips *= 2;
  const [a, b] = apex.map((value) => toInterval(value));
  const middles = range(strips).map((strip) => (strip + 0.5) / strips);
  const heights = middles.map((x) => {
    const share = I.min(I.div(interval(x), a), I.div(interval(1 - x), I.sub(I.one, a)));
    return I.mul(b, interval(share.upper)).upper;
  });
  const quotientAt = (load: number): number => {
    const terms = middles.map((x, i) =>
      I.div(I.square(interval(bendingMoment(load, x))), interval(heights[i])),
    );
    return I.sqrt(I.scale(I.sum(terms), 1 / strips)).lower;
  };

  let best = { load: 0.5, quotient: quotientAt(0.5) };
  for (let step = 1 / 8; step >= 1 / strips; step /= 2) {
    for (const load of [best.load - step, best.load + step]) {
      const quotient = quotientAt(load);
      if (quotient > best.quotient) best = { load, quotient };
    }
  }
  const { load, quotient } = best;
  const deflection = (at: number): number =>
    middles.reduce(
      (sum, x, i) => sum + (bendingMoment(at, x) * bendingMoment(load, x)) / heights[i],
      0,
    );
  const [atApex, atLoad] = [deflection(a.lower), deflection(load)];
  return {
    point: [load, 0],
    quotient,
    valueAt: ([s, t]) => (deflection(s + a.lower * t) - t * atApex) / atLoad,
  };
}
