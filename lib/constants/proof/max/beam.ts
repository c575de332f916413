/**
 * A lower bound from functions of x alone: the triangle bends like a beam of varying width. It is
 * nearly sharp for thin triangles, on which finite elements run out of digits.
 */
import { range } from '../../../../symbolic/cells/multi-index.js';
import { toInterval } from '../../../numeric/handover.js';
import { I, interval } from '../../../numeric/interval.js';
import type { RationalPoint } from '../triangle.js';

/** With no more strips than this, `bendingMoment` is exact on their grid. */
export const MOST_STRIPS = 4096;

/** M with f(load) − (1 − load)·f(0) − load·f(1) = −∫ M f″. */
export function bendingMoment(load: number, x: number): number {
  return Math.min(x * (1 - load), load * (1 - x));
}

/** The middle x of each of the equal strips of the base, and an upper bound of the height there. */
export function beamStrips(apex: RationalPoint, count: number): { x: number; height: number }[] {
  const [a, b] = apex.map((value) => toInterval(value));
  return range(count).map((strip) => {
    const x = (strip + 0.5) / count;
    const share = I.min(I.div(interval(x), a), I.div(interval(1 - x), I.sub(I.one, a)));
    return { x, height: I.mul(b, interval(share.upper)).upper };
  });
}

/**
 * Cut the base into n strips, and let w bound the triangle's height at the middle of each. Take
 * f″ = −M/w there. M is linear on a strip, so the error at the load is g = Σ M²/(nw). The height is
 * concave, so |f|₂² ≤ g, and C^L ≥ √g.
 */
export function beamQuotient(apex: RationalPoint, count: number, load: number): number {
  const isBinary = Number.isInteger(count) && count > 0 && MOST_STRIPS % count === 0;
  if (!(isBinary && load >= 0 && load <= 1 && Number.isInteger(load * count))) {
    throw new RangeError('the load must stand at the end of one of 2^k strips');
  }
  const terms = beamStrips(apex, count).map(({ x, height }) =>
    I.div(I.square(interval(bendingMoment(load, x))), interval(height)),
  );
  return I.sqrt(I.scale(I.sum(terms), 1 / count)).lower;
}
