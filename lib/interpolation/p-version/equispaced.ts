import { requireAtMost } from '../../../symbolic/base/limits.js';
import { equispacedInterpolant } from '../../../symbolic/orthogonal/interpolants.js';
import { largestMagnitude } from '../../numeric/vector.js';
import { defineTensorOperator } from './cube/define.js';
import { P_VERSION_LIMITS } from './limits.js';
import { interpolationIn } from './line/operator.js';

/** A growth of rounding errors that good nodes show too. */
const HARMLESS_GROWTH = 100;

function nodesOf(k: number): Float64Array {
  return new Float64Array(k + 1).map((_, i) => (2 * i - k) / (k || 1));
}

/** Interpolation in the points −1 + 2i/k, whose Lebesgue constant grows almost like 2^k. */
export const equispaced = defineTensorOperator({
  name: 'equispaced',
  aliases: ['equidistant'],
  summary: 'interpolation in equally spaced points of [-1, 1]^d',
  interpolates: true,
  exactly: equispacedInterpolant,
  inDoubles: (k) => interpolationIn(nodesOf(k), false),
  check({ degree, dimension }) {
    const most = Math.floor(P_VERSION_LIMITS.equispacedDegree / dimension);
    requireAtMost(`the degree for equispaced nodes in ${dimension}D`, degree, most);
  },
  review({ degree, dimension, warn }, { bases, coefficients }, errorMax) {
    const growth = bases[0].growth ** dimension;
    const size = largestMagnitude(coefficients);
    const rounding = (growth * size * Number.EPSILON) / 2;
    if (growth < HARMLESS_GROWTH || rounding <= Math.min(errorMax / 10, size / 1000)) return;
    warn(
      `rounding takes over at degree ${degree}: equispaced nodes magnify it about ` +
        `${growth.toExponential(0)} times, so I u may be off by ${rounding.toExponential(0)}. ` +
        'Chebyshev or Lobatto nodes are stable',
    );
  },
});
