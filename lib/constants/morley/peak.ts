import type { Progress } from '../../../symbolic/base/progress.js';
import { tryCholesky } from '../../numeric/sparse/cholesky.js';
import { type SymmetricMatrix, positionOf } from '../../numeric/sparse/matrix.js';
import { selectedInverse } from '../../numeric/sparse/selected-inverse.js';
import { solve } from '../../numeric/sparse/solve.js';
import { dot } from '../../numeric/vector.js';
import { dissectAlongLines } from './order.js';
import { type MorleySystem, assembleHessian, brokenEnergy, elementOf } from './system.js';

export interface Peak {
  /** max diag(B A⁻¹ Bᵀ). */
  readonly value: number;
  /** The relative error that rounding had caused before the correction. About its square remains. */
  readonly correction: number;
}

/** The row b of B with the largest bᵀA⁻¹b. Each row couples the unknowns of one element only. */
function largestRow(
  system: MorleySystem,
  inverse: SymmetricMatrix,
): { row: Float64Array; value: number } {
  const { size, unknowns, perElement } = system.mesh;
  const block = new Float64Array(perElement * perElement);
  let best = { value: -Infinity, offset: 0, weights: system.upward.bernstein[0] };
  for (let index = 0, offset = 0; offset < unknowns.length; index++, offset += perElement) {
    for (let i = 0; i < perElement; i++) {
      for (let j = 0; j <= i; j++) {
        const first = unknowns[offset + i];
        const second = unknowns[offset + j];
        const entry =
          first < 0 || second < 0 ? 0 : inverse.values[positionOf(inverse, first, second)];
        block[i * perElement + j] = i === j ? entry : 2 * entry;
      }
    }
    for (const weights of elementOf(system, index).bernstein) {
      let value = 0;
      for (let i = 0; i < perElement; i++) {
        if (weights[i] === 0) continue;
        for (let j = 0; j <= i; j++) value += weights[i] * block[i * perElement + j] * weights[j];
      }
      if (value > best.value) best = { value, offset, weights };
    }
  }
  const row = new Float64Array(size);
  best.weights.forEach((weight, j) => {
    if (unknowns[best.offset + j] >= 0) row[unknowns[best.offset + j]] = weight;
  });
  return { row, value: best.value };
}

/**
 * Selected inversion finds the row. Its value is then taken as (bᵀx)² / xᵀAx for x ≈ A⁻¹b, which is
 * stationary at the solution. Undefined if rounding makes A indefinite.
 */
export function findPeak(system: MorleySystem, progress?: Progress): Peak | undefined {
  const dissection = dissectAlongLines(system.mesh);
  const factor = tryCholesky(assembleHessian(system), { dissection, progress });
  if (!factor) return undefined;
  const { row, value: rough } = largestRow(system, selectedInverse(factor, { progress }));
  const x = solve(factor, row);
  const value = dot(row, x) ** 2 / brokenEnergy(system, x);
  return { value, correction: Math.abs(rough / value - 1) };
}
