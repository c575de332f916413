import { multiIndices } from '../../../symbolic/cells/multi-index.js';
import { depthOf, type ConvexPolygon, type Vector } from './convex-polygon.js';

/** The values and gradients of some functions at one point. */
export interface Jet {
  readonly values: Float64Array;
  readonly dx: Float64Array;
  readonly dy: Float64Array;
}

export interface Family {
  readonly count: number;
  /** The next call overwrites the result. */
  at(x: number, y: number): Jet;
}

export interface TrialFunctions {
  /** The φ, which vanish on the boundary. */
  readonly potentials: Family;
  /** Functions χ, whose curls (∂χ/∂y, −∂χ/∂x) are the divergence-free fields ψ. */
  readonly streams: Family;
  /** The highest total degree among them all. */
  readonly degree: number;
}

function family(count: number, fill: (x: number, y: number, jet: Jet) => void): Family {
  const [values, dx, dy] = [0, 1, 2].map(() => new Float64Array(count));
  const jet = { values, dx, dy };
  return {
    count,
    at(x, y) {
      fill(x, y, jet);
      return jet;
    },
  };
}

/** The product of the distances from the edges, 1 at the origin, and its gradient. */
function bubble({ edges }: ConvexPolygon, x: number, y: number): number[] {
  let [value, dx, dy] = [1, 0, 0];
  for (const edge of edges) {
    const unit = depthOf(edge, 0, 0);
    const factor = depthOf(edge, x, y) / unit;
    dx = dx * factor - (value * edge.tangent[1]) / unit;
    dy = dy * factor + (value * edge.tangent[0]) / unit;
    value *= factor;
  }
  return [value, dx, dy];
}

/** Those of Galindo's Appendix D, for the unit square: bubbleⁿ and grad Re z⁴ⁿ, n = 1, 2, 3. */
export function thesisTrialFunctions(square: ConvexPolygon): TrialFunctions {
  const potentials = family(3, (x, y, { values, dx, dy }) => {
    const [value, slopeX, slopeY] = bubble(square, x, y);
    for (let n = 1; n <= 3; n++) {
      values[n - 1] = value ** n;
      dx[n - 1] = n * value ** (n - 1) * slopeX;
      dy[n - 1] = n * value ** (n - 1) * slopeY;
    }
  });
  // The curl of Im zᵏ is the gradient of Re zᵏ.
  const streams = family(3, (x, y, { values, dx, dy }) => {
    const [re, im] = [x + square.origin[0], y + square.origin[1]];
    const [radius, angle] = [Math.hypot(re, im), Math.atan2(im, re)];
    for (let n = 1; n <= 3; n++) {
      const k = 4 * n;
      values[n - 1] = radius ** k * Math.sin(k * angle);
      dx[n - 1] = k * radius ** (k - 1) * Math.sin((k - 1) * angle);
      dy[n - 1] = k * radius ** (k - 1) * Math.cos((k - 1) * angle);
    }
  });
  return { potentials, streams, degree: 12 };
}

/** T₀, ..., T_degree and their derivatives, of the position along `direction` scaled to [−1, 1]. */
function chebyshevAlong(polygon: ConvexPolygon, [u, v]: Vector, degree: number): Family {
  const places = polygon.edges.map(({ start }) => u * start[0] + v * start[1]);
  const [low, high] = [Math.min(...places), Math.max(...places)];
  const scale = 2 / (high - low);
  return family(degree + 1, (x, y, { values, dx, dy }) => {
    const t = scale * (u * x + v * y - low) - 1;
    // T₋₁ = T₁ starts the recurrence.
    let [before, value, slopeBefore, slope] = [t, 1, 1, 0];
    for (let k = 0; k <= degree; k++) {
      values[k] = value;
      dx[k] = slope * scale * u;
      dy[k] = slope * scale * v;
      [slopeBefore, slope] = [slope, 2 * value + 2 * t * slope - slopeBefore];
      [before, value] = [value, 2 * t * value - before];
    }
  });
}

/** All polynomials up to a total degree, lowest first, in a frame along the longest edge. */
function polynomials(polygon: ConvexPolygon, degree: number): Family {
  const { tangent } = polygon.edges.reduce((a, b) => (b.length > a.length ? b : a));
  const along = chebyshevAlong(polygon, tangent, degree);
  const across = chebyshevAlong(polygon, [-tangent[1], tangent[0]], degree);
  const powers = multiIndices(2, degree).sort((a, b) => a[0] + a[1] - b[0] - b[1]);
  return family(powers.length, (x, y, { values, dx, dy }) => {
    const [a, b] = [along.at(x, y), across.at(x, y)];
    for (let k = 0; k < powers.length; k++) {
      const [i, j] = powers[k];
      values[k] = a.values[i] * b.values[j];
      dx[k] = a.dx[i] * b.values[j] + a.values[i] * b.dx[j];
      dy[k] = a.dy[i] * b.values[j] + a.values[i] * b.dy[j];
    }
  });
}

/** Stream functions have this many degrees more, as many as the bubble of a quadrilateral adds. */
const STREAM_EXCESS = 4;

/** The bubble times all polynomials of a degree, and the curls of all polynomials of a higher one. */
export function polynomialTrialFunctions(polygon: ConvexPolygon, degree: number): TrialFunctions {
  const factors = polynomials(polygon, degree);
  const potentials = family(factors.count, (x, y, { values, dx, dy }) => {
    const [value, slopeX, slopeY] = bubble(polygon, x, y);
    const factor = factors.at(x, y);
    for (let k = 0; k < factors.count; k++) {
      values[k] = value * factor.values[k];
      dx[k] = slopeX * factor.values[k] + value * factor.dx[k];
      dy[k] = slopeY * factor.values[k] + value * factor.dy[k];
    }
  });
  return {
    potentials,
    streams: polynomials(polygon, degree + STREAM_EXCESS),
    degree: degree + Math.max(STREAM_EXCESS, polygon.edges.length),
  };
}
