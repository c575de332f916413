/** The operators on [−1, 1]^d that interpolate in nodes. */
import { requireAtMost } from '../../../symbolic/base/limits.js';
import {
  chebyshevInterpolant,
  equispacedInterpolant,
  gaussInterpolant,
  lobattoInterpolant,
} from '../../../symbolic/orthogonal/interpolants.js';
import { gaussRule } from '../../numeric/quadrature.js';
import { largestMagnitude } from '../../numeric/vector.js';
import { defineTensorOperator } from './cube/define.js';
import { P_VERSION_LIMITS } from './limits.js';
import { interpolationIn, type LineMap } from './line/operator.js';

/** A growth of rounding errors that good nodes show too. */
const HARMLESS_GROWTH = 100;

function equispacedNodes(k: number): Float64Array {
  return new Float64Array(k + 1).map((_, i) => (2 * i - k) / (k || 1));
}

/** Interpolation in the points −1 + 2i/k, whose Lebesgue constant grows almost like 2^k. */
export const equispaced = defineTensorOperator({
  name: 'equispaced',
  aliases: ['equidistant'],
  summary: 'interpolation in equally spaced points of [-1, 1]^d',
  interpolates: true,
  exactly: equispacedInterpolant,
  inDoubles: (k) => interpolationIn(equispacedNodes(k), false),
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

/** By the sine, so that the nodes are symmetric and the middle one is 0. */
function chebyshevNodes(k: number): Float64Array {
  return new Float64Array(k + 1).map((_, i) => Math.sin((Math.PI * (2 * i - k)) / (2 * k + 2)));
}

/** Interpolation in the zeros of T_(k+1). */
export const chebyshev = defineTensorOperator({
  name: 'chebyshev',
  aliases: ['chebyshev-interpolant'],
  summary: 'interpolation in the zeros of T_(k+1), on [-1, 1]^d',
  interpolates: true,
  exactly: chebyshevInterpolant,
  inDoubles: (k) => interpolationIn(chebyshevNodes(k)),
});

/** Interpolation in the zeros of L_(k+1). */
export const gauss = defineTensorOperator({
  name: 'gauss',
  aliases: ['gauss-legendre'],
  summary: 'interpolation in the Gauss points, on [-1, 1]^d',
  interpolates: true,
  exactly: gaussInterpolant,
  inDoubles: (k) => interpolationIn(gaussRule(k + 1).nodes),
});

export function lobattoInterpolation(k: number): LineMap {
  return interpolationIn(gaussRule(k + 1, 'lobatto').nodes);
}

/** Interpolation in the zeros of (1 − x²) L_k'. */
export const lobatto = defineTensorOperator({
  name: 'lobatto',
  aliases: ['gauss-lobatto'],
  summary: 'interpolation in the Gauss-Lobatto points, on [-1, 1]^d',
  leastDegree: 1,
  interpolates: true,
  exactly: lobattoInterpolant,
  inDoubles: lobattoInterpolation,
});
