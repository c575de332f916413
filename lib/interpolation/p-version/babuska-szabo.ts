import { babuskaSzaboProjection } from '../../../symbolic/orthogonal/series.js';
import { LEGENDRE } from '../../numeric/orthogonal.js';
import { defineTensorOperator } from './cube/define.js';
import { expansionIn } from './line/operator.js';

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
