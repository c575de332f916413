/** Step 2 of Theorem 3.32 in Apel and Melenk in doubles: from the edges into the unit triangle. */
import { checkpoint } from '../../../../symbolic/base/limits.js';
import { TRIANGLE_EDGES } from '../../../../symbolic/cells/liftings.js';
import { range } from '../../../../symbolic/cells/multi-index.js';
import type { FloatBasis } from '../../../fem/spaces/float-basis.js';
import { multiplyByTranspose } from '../../../numeric/dense-product.js';
import { LEGENDRE, sumSeries } from '../../../numeric/orthogonal.js';
import { simplexRule } from '../../../numeric/quadrature.js';
import { addMultiple, dot } from '../../../numeric/vector.js';
import { polynomialExpansion, triangleSize } from './expansion.js';

/** The coefficients of a polynomial, and of its two derivatives in a row, in the orthonormal basis. */
interface Mode {
  readonly values: Float64Array;
  readonly slopes: Float64Array;
}

function addMode(target: Mode, factor: number, mode: Mode): void {
  addMultiple(target.values, factor, mode.values);
  addMultiple(target.slopes, factor, mode.slopes);
}

/** Makes modes out of polynomials that are given by their values. */
function modeMaker(
  basis: FloatBasis,
): (valueAt: (lambda: number[], point: number) => number) => Mode {
  const { rule, expand } = polynomialExpansion(basis);
  const tables = [
    [1, 0],
    [0, 1],
  ].map((orders) => basis.tabulate(rule, orders));
  const sampled = new Float64Array(rule.size);
  return (valueAt) => {
    checkpoint();
    const values = expand((x, y, point) => valueAt([1 - x - y, x, y], point));
    const slopes = new Float64Array(2 * basis.size);
    tables.forEach((table, axis) => {
      multiplyByTranspose(values, table, basis.size, sampled);
      slopes.set(
        expand((_x, _y, point) => sampled[point]),
        axis * basis.size,
      );
    });
    return { values, slopes };
  };
}

/** L_n − L_(n−2) on one edge and zero on the others, for n = 2, ..., k. */
function edgeModes(k: number, edge: number, makeMode: ReturnType<typeof modeMaker>): Mode[] {
  const [from, to] = TRIANGLE_EDGES[edge];
  return range(k + 1)
    .slice(2)
    .map((n) => {
      const series = new Float64Array(n + 1).with(n, 1).with(n - 2, -1);
      return makeMode((lambda) => {
        const width = lambda[from] + lambda[to];
        const along = Float64Array.of((lambda[to] - lambda[from]) / width);
        return width ** n * sumSeries(LEGENDRE, series, along)[0];
      });
    });
}

/** A basis of the polynomials that vanish on the boundary, orthonormal in energy. */
function bubbleModes(basis: FloatBasis, makeMode: ReturnType<typeof modeMaker>): Mode[] {
  const table = basis.tabulate(simplexRule(2, 2 * basis.degree));
  const bubbles: Mode[] = [];
  for (let i = 0; i < triangleSize(basis.degree - 3); i++) {
    const mode = makeMode(([a, b, c], point) => a * b * c * table[point * basis.size + i]);
    // Gram and Schmidt, twice, so that rounding leaves nothing of the earlier ones.
    for (const earlier of [...bubbles, ...bubbles]) {
      addMode(mode, -dot(mode.slopes, earlier.slopes), earlier);
    }
    const norm = Math.sqrt(dot(mode.slopes, mode.slopes));
    bubbles.push({
      values: mode.values.map((c) => c / norm),
      slopes: mode.slopes.map((c) => c / norm),
    });
  }
  return bubbles;
}

/** What is known of a function on the unit triangle. */
export interface TriangleData {
  readonly vertexValues: readonly number[];
  /** A Legendre series for each edge, which takes the values at its vertices. */
  readonly traces: readonly Float64Array[];
  /** The coefficients of the gradient, one derivative after the other. */
  readonly slopes: Float64Array;
}

/** Gives the coefficients of the polynomial with the traces whose gradient is nearest to the given. */
export function leastEnergyFit(basis: FloatBasis): (data: TriangleData) => Float64Array {
  const { degree: k, size } = basis;
  const makeMode = modeMaker(basis);
  const vertices = range(3).map((vertex) => makeMode((lambda) => lambda[vertex]));
  const edges = range(3).map((edge) => edgeModes(k, edge, makeMode));
  const bubbles = bubbleModes(basis, makeMode);
  return ({ vertexValues, traces, slopes }) => {
    // Its `slopes` are those of the fit minus the given ones.
    const fit = { values: new Float64Array(size), slopes: slopes.map((slope) => -slope) };
    vertices.forEach((mode, vertex) => addMode(fit, vertexValues[vertex], mode));
    traces.forEach((series, edge) => {
      const tails = [0, 0];
      for (let n = k; n >= 2; n--) addMode(fit, (tails[n % 2] += series[n]), edges[edge][n - 2]);
    });
    for (const bubble of bubbles) addMode(fit, -dot(fit.slopes, bubble.slopes), bubble);
    return fit.values;
  };
}
