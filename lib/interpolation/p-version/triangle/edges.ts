/** Step 1 of Theorem 3.32 in Apel and Melenk in doubles: a polynomial on each edge. */
import { range } from '../../../../symbolic/cells/multi-index.js';
import {
  attenuateAndFold,
  attenuatedDegree,
} from '../../../../symbolic/orthogonal/legendre-maps.js';
import { edgeCells } from '../../../fem/integration/blocks.js';
import type { Mesh } from '../../../mesh/mesh.js';
import { DOUBLES } from '../../../numeric/orthogonal.js';
import type { Run } from '../../operator.js';
import { orthonormalBasis, orthonormalSeries } from './expansion.js';

/** The Legendre series of ((1 + x)/2)^k. */
function peakSeries(k: number): number[] {
  let ratio = 1;
  return range(k + 1).map((n) => {
    ratio *= (n === 0 ? 1 : k - n + 1) / (k + n + 1);
    return (2 * n + 1) * ratio;
  });
}

/** For each edge, the k + 1 Legendre coefficients of (3.29), mended to take the values at its ends. */
export function projectOnEdges(
  run: Run,
  mesh: Mesh,
  ends: Int32Array,
  vertexValues: Float64Array,
): Float64Array {
  const { u, degree: k } = run;
  const edges = edgeCells(mesh, ends);
  const basis = orthonormalBasis(attenuatedDegree(k), 1);
  const moments = orthonormalSeries(run, edges, { name: 'u on an edge', formulas: [u] }, basis);
  const peak = peakSeries(k);
  const traces = new Float64Array(edges.cellCount * (k + 1));
  for (let edge = 0; edge < edges.cellCount; edge++) {
    const own = moments.subarray(edge * basis.size, (edge + 1) * basis.size);
    const legendre = Array.from(own, (c, n) => c * Math.sqrt(2 * n + 1));
    const series = attenuateAndFold(DOUBLES, legendre, k);
    const [left, right] = [-1, 1].map((side, end) =>
      series.reduce((rest, c, n) => rest - c * side ** n, vertexValues[ends[2 * edge + end]]),
    );
    const mended = series.map((c, n) => c + peak[n] * (right + (n % 2 ? -left : left)));
    traces.set(mended, edge * (k + 1));
  }
  return traces;
}
