import type { Matrix } from '../../../symbolic/algebra/matrices/matrix.js';
import { range, unitIndex } from '../../../symbolic/cells/multi-index.js';
import { differentiateBasis } from '../../../symbolic/elements/basis.js';
import { axisPairMatrices, innerProducts } from '../../../symbolic/elements/matrices.js';
import type { Expression } from '../../../symbolic/expression/syntax.js';
import { remember } from '../../numeric/cache.js';
import { toFloat64Array } from '../../numeric/handover.js';
import { blocksOf, isAffine, type Block, type Stage } from '../integration/blocks.js';
import { chooseDegree } from '../integration/degree.js';
import { exactRule, type Rule } from '../integration/rules.js';
import type { Sampler } from '../integration/samplers.js';
import type { LagrangeElement } from '../spaces/element.js';
import type { FloatBasis } from '../spaces/float-basis.js';
import type { LagrangeSpace } from '../spaces/space.js';
import { coefficientDegree, samplePulledBack } from './coefficient.js';

/** Adds the matrix of one cell of a block to `out`, given the columns of J⁻¹ B J⁻ᵀ. */
type CellKernel = (
  block: Block,
  member: number,
  metric: readonly Float64Array[],
  out: Float64Array,
) => void;

/** On a cube each integral is a product of integrals over the interval. */
function tensorPairs({ exactFactor, indices, basis }: LagrangeElement): Float64Array[] {
  const factors = [exactFactor, differentiateBasis(exactFactor, [1])];
  const products = factors.map((u) => factors.map((v) => toFloat64Array(innerProducts(u, v))));
  const { dimension, size, degree } = basis;
  return range(dimension ** 2).map((pair) => {
    const [a, b] = [Math.floor(pair / dimension), pair % dimension];
    const along = range(dimension).map((axis) => products[Number(axis === a)][Number(axis === b)]);
    return new Float64Array(size * size).map((_, entry) => {
      const [row, column] = [indices[Math.floor(entry / size)], indices[entry % size]];
      return along.reduce(
        (value, factor, axis) => value * factor[row[axis] * (degree + 1) + column[axis]],
        1,
      );
    });
  });
}

/** The exact matrices ∫ ∂_a φ_i ∂_b φ_j of the reference cell in doubles, at a · dimension + b. */
const referencePairs = remember((element: LagrangeElement): Float64Array[] =>
  element.basis.shape === 'cube'
    ? tensorPairs(element)
    : axisPairMatrices(element.exactFactor)
        .flat()
        .map((matrix) => toFloat64Array(matrix)),
);

/** For constant B on an affine cell, the matrix is a combination of the reference ones. */
function combiningKernel(element: LagrangeElement): CellKernel {
  const pairs = referencePairs(element);
  return (block, member, metric, out) => {
    for (let pair = 0; pair < pairs.length; pair++) {
      const factor = metric[pair][member] * block.volumeRatios[member];
      if (factor === 0) continue;
      const matrix = pairs[pair];
      for (let entry = 0; entry < out.length; entry++) out[entry] += factor * matrix[entry];
    }
  };
}

function quadratureKernel(basis: FloatBasis, rule: Rule): CellKernel {
  const { dimension, size } = basis;
  const slopes = range(dimension).map((axis) => basis.tabulate(rule, unitIndex(dimension, axis)));
  const flux = new Float64Array(size);
  return (block, member, metric, out) => {
    for (let point = 0, at = member * rule.size; point < rule.size; point++, at++) {
      const weight = rule.weights[point] * block.volumeRatios[block.isAffine ? member : at];
      const row = point * size;
      for (let a = 0; a < dimension; a++) {
        for (let j = 0; j < size; j++) {
          let sum = 0;
          for (let b = 0; b < dimension; b++)
            sum += metric[a * dimension + b][at] * slopes[b][row + j];
          flux[j] = weight * sum;
        }
        for (let i = 0; i < size; i++) {
          const slope = slopes[a][row + i];
          if (slope !== 0) for (let j = 0; j <= i; j++) out[i * size + j] += slope * flux[j];
        }
      }
    }
    for (let i = 0; i < size; i++)
      for (let j = 0; j < i; j++) out[j * size + i] = out[i * size + j];
  };
}

/** A rule that resolves the coefficient, times a product of two gradients. */
function stiffnessRule(
  { mesh, basis }: LagrangeSpace,
  B: Matrix<Expression>,
  sample: Sampler,
): Rule {
  const { dimension, shape } = mesh;
  const { degree } = chooseDegree(mesh, {
    names: range(dimension).map(() => 'B'),
    sample: (block) => sample(block).filter((_, entry) => entry % (dimension + 1) === 0),
    degree: coefficientDegree(B),
    leastDegree: 3,
    tolerance: 1e-12,
  });
  return exactRule(shape, dimension, degree + 2 * basis.degree - (shape === 'simplex' ? 2 : 0));
}

/** The matrices ∫ ∇φ_i · B∇φ_j of all cells in order, each written over the one before. */
export function* stiffnessMatrices(
  space: LagrangeSpace,
  B: Matrix<Expression>,
  stage?: Stage,
): Generator<Float64Array, void> {
  const { mesh, basis, element } = space;
  const sample = samplePulledBack(B);
  const isConstant = coefficientDegree(B) === 0 && isAffine(mesh);
  const rule = isConstant
    ? exactRule(mesh.shape, mesh.dimension, 0)
    : stiffnessRule(space, B, sample);
  const kernel = isConstant ? combiningKernel(element) : quadratureKernel(basis, rule);
  const matrix = new Float64Array(basis.size ** 2);
  for (const block of blocksOf(mesh, rule, stage)) {
    const metric = sample(block);
    for (let member = 0; member < block.cells.length; member++) {
      kernel(block, member, metric, matrix.fill(0));
      yield matrix;
    }
  }
}
