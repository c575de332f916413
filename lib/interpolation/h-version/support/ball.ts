/** The ball in a cell over which Taylor polynomials are averaged: the largest about its centre. */
import { dot } from '../../../../symbolic/algebra/matrices/matrix.js';
import { Q, rational } from '../../../../symbolic/algebra/rationals/rational.js';
import { applyMap } from '../../../../symbolic/cells/affine-map.js';
import { CUTOFF_POWER, type AveragingBall } from '../../../../symbolic/cells/averaged-taylor.js';
import type { Cell } from '../../../../symbolic/cells/cell.js';
import { boxIndices, range } from '../../../../symbolic/cells/multi-index.js';
import { roundedGaussRule } from '../../../../symbolic/orthogonal/gauss/rule.js';
import { coordinateGradients } from '../../../mesh/geometry.js';
import type { Mesh } from '../../../mesh/mesh.js';
import { quotientToDouble } from '../../../numeric/handover.js';

/** The centre lies at this fraction of each height, and a height is 1 / |∇λ| for a coordinate λ. */
function shareOfHeight({ shape, dimension }: Cell | Mesh): number {
  return shape === 'cube' ? 2 : dimension + 1;
}

export function exactBall(cell: Cell): AveragingBall {
  const share = rational(1, shareOfHeight(cell));
  const rows = cell.toReference.jacobian;
  const sum = rows.reduce((total, row) => total.map((value, axis) => Q.add(value, row[axis])));
  const steepest = (cell.shape === 'cube' ? rows : [...rows, sum])
    .map((row) => dot(Q, row, row))
    .reduce(Q.max);
  return {
    centre: applyMap(
      Q,
      cell.fromReference,
      rows.map(() => share),
    ),
    squaredRadius: Q.div(Q.mul(share, share), steepest),
  };
}

export function ballRadius(mesh: Mesh, cell: number): number {
  const slopes = coordinateGradients(mesh, cell).map((gradient) => Math.hypot(...gradient));
  return 1 / (shareOfHeight(mesh) * Math.max(...slopes));
}

/**
 * A rule for the mean under the cut-off function on the unit ball. Each coordinate runs over the
 * chord that the earlier ones leave, which turns the weight into a product of Jacobi weights.
 */
export function ballRule(dimension: number, points: number): { point: number[]; weight: number }[] {
  const factors = range(dimension).map((axis) => {
    const alpha = rational(2 * CUTOFF_POWER + dimension - 1 - axis, 2);
    const request = { family: 'jacobi', points, alpha, beta: alpha } as const;
    const { nodes, weights } = roundedGaussRule(request, { bits: 53, round: quotientToDouble });
    const total = weights.reduce((sum, weight) => sum + weight);
    return { nodes, weights: weights.map((weight) => weight / total) };
  });
  return boxIndices(dimension, points - 1).map((index) => {
    const point: number[] = [];
    let [chord, weight] = [1, 1];
    index.forEach((i, axis) => {
      const { nodes, weights } = factors[axis];
      point.push(chord * nodes[i]);
      chord *= Math.sqrt(1 - nodes[i] ** 2);
      weight *= weights[i];
    });
    return { point, weight };
  });
}
