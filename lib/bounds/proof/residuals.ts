/**
 * What keeps w from solving the problem: −Δ(u − w) is f + Δw on each cell, minus the jump of the
 * normal derivative on each inner edge. With ∂ₖ the derivative along the vector of edge k,
 *
 *   area · Δw = ½ Σ cot(angle k) ∂ₖ²w,
 *   length of edge k · outward derivative = cot(angle k+2) ∂ₖ₊₂w − cot(angle k+1) ∂ₖ₊₁w.
 */
import { combine, transform, type BallVector } from '../../numeric/ball-vector.js';
import { edgePositions, rootMeanSquare } from '../../numeric/bernstein/basis.js';
import { I, interval } from '../../numeric/interval.js';
import { EDGES } from './geometry/triangulation.js';
import { DEGREE, operators } from './operators.js';
import type { Patch } from './patches.js';

const ON_EDGE = EDGES.map((edge) => edgePositions(DEGREE - 1, edge));
const CONSTANT: BallVector = { values: new Float64Array(DEGREE).fill(1), radius: 0 };

export interface Residuals {
  /** Bounds the area times the root mean square of f + Δw. */
  readonly interior: number;
  /** On each edge, its length times the outward derivative, in Bernstein coefficients. */
  readonly fluxes: readonly BallVector[];
}

export function residualsOf({ cell, cornerValues, bulge }: Patch, source: BallVector): Residuals {
  const { derivatives, elevations, cellMass } = operators();
  const { area, cotangents } = cell;
  const slopes = EDGES.map((k) => transform(derivatives[0][k], { values: bulge, radius: 0 }));
  const laplacian = combine(
    EDGES.map((k) => [I.scale(cotangents[k], 0.5), transform(derivatives[1][k], slopes[k])]),
  );
  const residual = combine([
    [area, source],
    [I.one, elevations.reduce((vector, matrix) => transform(matrix, vector), laplacian)],
  ]);

  function slopeOnEdge(k: number, edge: number): BallVector {
    const values = Float64Array.from(ON_EDGE[edge], (position) => slopes[k].values[position]);
    const rise = I.sub(interval(cornerValues[(k + 2) % 3]), interval(cornerValues[(k + 1) % 3]));
    return combine([
      [I.one, { values, radius: slopes[k].radius }],
      [rise, CONSTANT],
    ]);
  }

  return {
    interior: rootMeanSquare(cellMass, residual),
    fluxes: EDGES.map((edge) => {
      const [next, last] = [(edge + 1) % 3, (edge + 2) % 3];
      return combine([
        [cotangents[last], slopeOnEdge(last, edge)],
        [I.neg(cotangents[next]), slopeOnEdge(next, edge)],
      ]);
    }),
  };
}

/** Bounds the length times the root mean square of the jump. Neighbours run along an edge oppositely. */
export function jumpOf(own: BallVector, other: BallVector): number {
  const jump = combine([
    [I.one, own],
    [I.one, { ...other, values: other.values.toReversed() }],
  ]);
  return rootMeanSquare(operators().edgeMass, jump);
}
