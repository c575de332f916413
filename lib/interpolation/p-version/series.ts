/** The operators on [−1, 1]^d that work on the Legendre or Chebyshev series of u. */
import { chooseName, coordinateNames } from '../../../symbolic/base/names.js';
import {
  attenuate,
  attenuateAndFold,
  attenuatedDegree,
  foldUnderDerivative,
} from '../../../symbolic/orthogonal/legendre-maps.js';
import {
  babuskaSzaboProjection,
  chebyshevTruncation,
  commutingProjection,
  legendreTruncation,
  valleePoussinMean,
  valleePoussinProjection as foldedSeries,
} from '../../../symbolic/orthogonal/series.js';
import { CHEBYSHEV, LEGENDRE } from '../../numeric/orthogonal.js';
import type { Run } from '../operator.js';
import { defineTensorOperator } from './cube/define.js';
import { expansionIn, onLegendreSeries, type LineOperator } from './line/operator.js';

/** The L2 projection: (3.22) in Apel and Melenk. */
export const legendre = defineTensorOperator({
  name: 'legendre',
  aliases: ['legendre-series'],
  summary: 'the truncated Legendre series: the L2 projection on [-1, 1]^d',
  integrates: true,
  exactly: legendreTruncation,
  inDoubles: (k, run, axis) => expansionIn(LEGENDRE, k, run, axis),
});

/** The operator in the proof of Theorem 3.4 in Apel and Melenk. */
export const chebyshevSeries = defineTensorOperator({
  name: 'chebyshev-series',
  summary: 'the truncated Chebyshev series, on [-1, 1]^d',
  integrates: true,
  exactly: chebyshevTruncation,
  inDoubles: (k, run, axis) => expansionIn(CHEBYSHEV, k, run, axis),
});

/**
 * (3.25) in Apel and Melenk. Its error vanishes at both ends and is orthogonal to P_(k−2). So its
 * Legendre series is that of u but for the last two terms, and u need not be differentiated.
 */
export const babuskaSzabo = defineTensorOperator({
  name: 'babuska-szabo',
  summary: 'the H1 projection that keeps the values at the ends, on [-1, 1]^d',
  leastDegree: 1,
  integrates: true,
  interpolates: true,
  exactly: babuskaSzaboProjection,
  inDoubles(k, run, axis) {
    const expansion = expansionIn(LEGENDRE, k, run, axis);
    return {
      points: Float64Array.from([-1, 1, ...expansion.points]),
      basis: expansion.basis,
      apply(values) {
        const series = expansion.apply(values.subarray(2));
        // The even coefficients must add up to the even part of u at 1, and the odd ones likewise.
        const missing = [(values[1] + values[0]) / 2, (values[1] - values[0]) / 2];
        for (let n = 0; n <= k - 2; n++) missing[n % 2] -= series[n];
        for (const n of [k - 1, k]) series[n] = missing[n % 2];
        return series;
      },
    };
  },
});

/** (3.28) in Apel and Melenk. It reproduces P_k, and has the degree 2k − 1. */
export const valleePoussin = defineTensorOperator({
  name: 'vallee-poussin',
  aliases: ['de-la-vallee-poussin'],
  summary: 'the Legendre series, faded out from degree k to 2k, on [-1, 1]^d',
  integrates: true,
  exactly: valleePoussinMean,
  inDoubles: onLegendreSeries(attenuate, attenuatedDegree, attenuatedDegree),
});

/** Q_k: (3.29) in Apel and Melenk. */
const FOLDED: LineOperator = {
  exactly: foldedSeries,
  inDoubles: onLegendreSeries(attenuateAndFold, attenuatedDegree),
};

export const valleePoussinProjection = defineTensorOperator({
  ...FOLDED,
  name: 'vallee-poussin-projection',
  aliases: ['de-la-vallee-poussin-projection'],
  summary: 'the faded series folded back to degree k, stable in L2 and H1',
  integrates: true,
});

function componentOf({ parameters: { component }, dimension }: Run): number | undefined {
  if (component === undefined) return undefined;
  const names = coordinateNames(dimension);
  return names.indexOf(chooseName('component', component, names));
}

/**
 * Example 3.28 in Apel and Melenk. A component of a vector field gets Q_(k+1) along its own axis and
 * Q̂_k along the others. The divergence of the result is Q̂_k, along all axes, of the divergence.
 */
export const commuting = defineTensorOperator({
  name: 'commuting',
  summary: 'the projection that commutes with the divergence, on [-1, 1]^d',
  parameters: [{ name: 'component', summary: 'u is this component of a vector field, such as x' }],
  integrates: true,
  exactly: commutingProjection,
  // Coefficient n of an integral depends on coefficient n + 1 of the integrand.
  inDoubles: onLegendreSeries(foldUnderDerivative, (k) => attenuatedDegree(k + 1) + 1),
  check: componentOf,
  factorOn: (run, axis) => (axis === componentOf(run) ? [FOLDED, run.degree + 1] : undefined),
});
