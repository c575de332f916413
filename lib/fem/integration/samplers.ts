import { InputError } from '../../../symbolic/base/errors.js';
import { coordinateNames } from '../../../symbolic/base/names.js';
import { homogeneousIndices, range } from '../../../symbolic/cells/multi-index.js';
import type { Expression } from '../../../symbolic/expression/syntax.js';
import { compileFormulas } from '../../numeric/compile.js';
import { multiplyByTranspose } from '../../numeric/dense-product.js';
import { requireLength } from '../../numeric/sparse/matrix.js';
import type { Space } from '../spaces/space.js';
import { isAffine, type Block } from './blocks.js';

/** Columns of values at the points of a block. They may be longer, and the next call reuses them. */
export type Sampler = (block: Block) => readonly Float64Array[];

/** `count` columns that are kept from call to call, and grow to the length asked for. */
export function reusedColumns(count: number): (length: number) => Float64Array[] {
  let columns = range(count).map(() => new Float64Array(0));
  return (length) => {
    if (columns[0]?.length < length) columns = columns.map(() => new Float64Array(length));
    return columns;
  };
}

/** A column for each of these elementary expressions in the coordinates. */
export function sampleFormulas(formulas: readonly Expression[], dimension: number): Sampler {
  const compiled = compileFormulas(formulas, coordinateNames(dimension));
  return (block) => compiled.evaluate(block.coordinates, block.size);
}

/** Transforms the derivatives at place `at` of their columns, by the J⁻¹ that begins at `start`. */
type ChainRule = (
  columns: readonly Float64Array[],
  at: number,
  inverses: Float64Array,
  start: number,
) => void;

/**
 * Turns the derivatives of one order along the reference axes into those along the true axes. The
 * symmetric tensor is written out in full, and each of its slots is multiplied by J⁻ᵀ in turn.
 */
function chainRule(dimension: number, order: number): ChainRule {
  const indices = homogeneousIndices(dimension, order).map((index) => index.join());
  const derivativeAt = range(dimension ** order).map((entry) => {
    const index = range(dimension).fill(0);
    for (let slot = 0; slot < order; slot++)
      index[Math.floor(entry / dimension ** slot) % dimension]++;
    return indices.indexOf(index.join());
  });
  const size = derivativeAt.length;
  const rest = size / dimension;
  const stages = new Float64Array((order + 1) * size);
  return (columns, at, inverses, start) => {
    for (let entry = 0; entry < size; entry++) stages[entry] = columns[derivativeAt[entry]][at];
    for (let from = 0; from < order * size; from += size) {
      for (let others = 0; others < rest; others++) {
        for (let axis = 0; axis < dimension; axis++) {
          let sum = 0;
          for (let a = 0; a < dimension; a++) {
            sum += inverses[start + a * dimension + axis] * stages[from + others * dimension + a];
          }
          stages[from + size + axis * rest + others] = sum;
        }
      }
    }
    for (let entry = 0; entry < size; entry++)
      columns[derivativeAt[entry]][at] = stages[order * size + entry];
  };
}

/** Writes the coefficients of the cells, one after the other. */
function gather(
  { basis, cellNodes }: Space,
  coefficients: Float64Array,
  cells: Int32Array,
  out: Float64Array,
): void {
  const { size } = basis;
  for (let member = 0, to = 0; member < cells.length; member++) {
    const start = cells[member] * size;
    for (let from = start; from < start + size; from++) out[to++] = coefficients[cellNodes[from]];
  }
}

/**
 * The derivatives of one order of a function of the space, cell by cell: a column for each of
 * `homogeneousIndices(dimension, order)`. Order 0 gives the values, and order 1 the gradient.
 */
export function sampleFunction(space: Space, coefficients: Float64Array, order = 0): Sampler {
  const { mesh, basis } = space;
  requireLength('the list of coefficients', coefficients.length, space.size);
  if (order > 1 && !isAffine(mesh)) {
    throw new InputError('not-affine', `derivatives of order ${order} need affine cells`);
  }
  const derivatives = homogeneousIndices(mesh.dimension, order);
  const transform = chainRule(mesh.dimension, order);
  const isConstant = mesh.shape === 'simplex' && order >= basis.degree;
  const [buffers, repeated] = [
    reusedColumns(derivatives.length),
    reusedColumns(derivatives.length),
  ];
  const [gathered, area] = [reusedColumns(1), mesh.dimension ** 2];
  return (block) => {
    const { cells, reference, inverseJacobians } = block;
    const count = isConstant ? 1 : reference.size;
    const local = gathered(cells.length * basis.size)[0].subarray(0, cells.length * basis.size);
    gather(space, coefficients, cells, local);
    const columns = buffers(cells.length * count);
    derivatives.forEach((orders, c) => {
      const table = basis.tabulate(reference, orders).subarray(0, count * basis.size);
      multiplyByTranspose(local, table, basis.size, columns[c]);
    });
    for (let member = 0, at = 0; order > 0 && member < cells.length; member++) {
      for (const end = at + count; at < end; at++) {
        transform(columns, at, inverseJacobians, (block.isAffine ? member : at) * area);
      }
    }
    if (count === reference.size) return columns;
    const ones = new Float64Array(reference.size).fill(1);
    const full = repeated(block.size);
    full.forEach((out, c) =>
      multiplyByTranspose(columns[c].subarray(0, cells.length), ones, 1, out),
    );
    return full;
  };
}
