import { ONE, Q, rational, ZERO, type Rational } from '../rationals/rational.js';
import { signAt } from './refinement.js';
import { isolateRealRoots, type RealRoots } from './real-roots.js';
import type { Dense } from '../polynomials/univariate.js';

export interface SignChart extends RealRoots {
  /** One point from each stretch of the range that lies between roots, with the sign there. */
  readonly stretches: readonly { readonly sample: Rational; readonly sign: number }[];
}

/** The roots and signs of a non-zero polynomial on a range lower < upper; a missing end is infinite. */
export function signChart(
  polynomial: Dense,
  range: { readonly lower?: Rational; readonly upper?: Rational },
): SignChart {
  const found = isolateRealRoots(polynomial, range);
  const starts = [range.lower, ...found.roots.map((root) => root.upper)];
  const ends = [...found.roots.map((root) => root.lower), range.upper];
  const stretches = starts.flatMap((start, index) => {
    const end = ends[index];
    if (start && end && Q.equals(start, end)) return [];
    let sample = ZERO;
    if (start && end) sample = Q.mul(Q.add(start, end), rational(1, 2));
    else if (start) sample = Q.add(start, ONE);
    else if (end) sample = Q.sub(end, ONE);
    return [{ sample, sign: signAt(polynomial, sample) }];
  });
  return { ...found, stretches };
}
