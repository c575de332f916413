import { InputError } from '../../../symbolic/base/errors.js';
import type { Matrix } from '../../../symbolic/algebra/matrices/matrix.js';
import type { Expression } from '../../../symbolic/expression/syntax.js';
import { describePoint } from '../../mesh/mesh.js';
import { degreeBound } from '../../numeric/compile.js';
import { pointOf, type Block } from '../integration/blocks.js';
import { reusedColumns, sampleFormulas, type Sampler } from '../integration/samplers.js';

/** Two ways to write one formula agree to this share of the diagonal. */
const SYMMETRY_TOLERANCE = 1e-12;

/** What keeps a matrix from being symmetric positive definite, if anything. It is overwritten. */
function defectOf(matrix: Float64Array, size: number): string | undefined {
  for (let i = 0; i < size * size; i++) if (!Number.isFinite(matrix[i])) return 'finite';
  for (let i = 1; i < size; i++) {
    for (let j = 0; j < i; j++) {
      const scale = Math.abs(matrix[i * size + i]) + Math.abs(matrix[j * size + j]);
      const asymmetry = Math.abs(matrix[i * size + j] - matrix[j * size + i]);
      if (asymmetry > SYMMETRY_TOLERANCE * scale) return 'symmetric';
    }
  }
  for (let step = 0; step < size; step++) {
    const pivot = matrix[step * size + step];
    if (!(pivot > 0)) return 'positive definite';
    for (let i = step + 1; i < size; i++) {
      const factor = matrix[i * size + step] / pivot;
      for (let j = step + 1; j <= i; j++) matrix[i * size + j] -= factor * matrix[j * size + step];
    }
  }
  return undefined;
}

export function coefficientDegree(B: Matrix<Expression>): number {
  return Math.max(...B.flat().map(degreeBound));
}

/**
 * Samples J⁻¹ B J⁻ᵀ, which is B as the reference cell sees it, with a column for each entry by rows.
 * Fails at a point where B is not symmetric positive definite.
 */
export function samplePulledBack(B: Matrix<Expression>): Sampler {
  const size = B.length;
  const area = size * size;
  const sample = sampleFormulas(B.flat(), size);
  const buffers = reusedColumns(area);
  const [matrix, half] = [new Float64Array(area), new Float64Array(area)];
  const isConstant = coefficientDegree(B) === 0;

  function requireDefinite(block: Block, at: number): void {
    const defect = defectOf(matrix, size);
    if (defect === undefined) return;
    const place = isConstant ? '' : ` at ${describePoint(pointOf(block, at))}`;
    throw new InputError('coefficient', `B is not ${defect}${place}`);
  }

  return (block) => {
    const [entries, columns] = [sample(block), buffers(block.size)];
    const inverses = block.inverseJacobians;
    for (let at = 0; at < block.size; at++) {
      const start = area * (block.isAffine ? Math.floor(at / block.reference.size) : at);
      for (let i = 0; i < area; i++) matrix[i] = entries[i][at];
      for (let a = 0; a < size; a++) {
        for (let j = 0; j < size; j++) {
          let sum = 0;
          for (let i = 0; i < size; i++)
            sum += inverses[start + a * size + i] * matrix[i * size + j];
          half[a * size + j] = sum;
        }
        for (let b = 0; b <= a; b++) {
          let sum = 0;
          for (let j = 0; j < size; j++) sum += half[a * size + j] * inverses[start + b * size + j];
          columns[a * size + b][at] = columns[b * size + a][at] = sum;
        }
      }
      if (at === 0 || !isConstant) requireDefinite(block, at);
    }
    return columns;
  };
}
