/** The L2 projection onto the polynomials of one degree on a patch of cells. */
import { LimitError } from '../../../../symbolic/base/errors.js';
import { estimateBinomial } from '../../../../symbolic/algebra/rationals/integer.js';
import { formatCount } from '../../../../symbolic/base/limits.js';
import { solve } from '../../../../symbolic/algebra/matrices/matrix.js';
import { coordinateNames } from '../../../../symbolic/base/names.js';
import { Polynomial } from '../../../../symbolic/algebra/polynomials/polynomial.js';
import { Q, ZERO, type Rational } from '../../../../symbolic/algebra/rationals/rational.js';
import type { Cell } from '../../../../symbolic/cells/cell.js';
import { integrateOverCell } from '../../../../symbolic/cells/integrals.js';
import { homogeneousIndices, multiIndices, range } from '../../../../symbolic/cells/multi-index.js';
import { isAffine, mapPoints, type Block } from '../../../fem/integration/blocks.js';
import { reusedColumns } from '../../../fem/integration/samplers.js';
import { lagrangeSize } from '../../../fem/spaces/element.js';
import type { LagrangeSpace } from '../../../fem/spaces/space.js';
import type { MeshFamily } from '../../../mesh/family.js';
import { cubeRule, simplexRule } from '../../../numeric/quadrature.js';
import type { Run } from '../../operator.js';
import type { Patch } from './patches.js';
import { projectOnCells } from './projection.js';

/** Multiplications in all the fits on one mesh: some minutes. */
export const MAX_PATCH_WORK = 2e11;

export function requireFitAffordable(meshes: MeshFamily, n: number, degree: number): void {
  const { shape, dimension } = meshes;
  const faces = shape === 'cube' ? 3 ** dimension : 2 ** (dimension + 1) - 1;
  const patchesPerCell = Math.min(faces, lagrangeSize(shape, dimension, degree));
  const rows = meshes.size(n).cells * patchesPerCell * (degree + 1) ** dimension;
  const work = rows * estimateBinomial(degree + dimension, dimension) ** 2;
  if (work <= MAX_PATCH_WORK) return;
  const [needed, limit] = [work, MAX_PATCH_WORK].map(formatCount);
  throw new LimitError(`the projections on patches need ${needed} steps; the limit is ${limit}`);
}

/** Each monomial but 1, in graded order, as an earlier one times a coordinate. */
function monomialSteps(dimension: number, degree: number): { parent: number; axis: number }[] {
  const indices = range(degree + 1).flatMap((order) => homogeneousIndices(dimension, order));
  const keys = indices.map(String);
  return indices.slice(1).map((index) => {
    const axis = index.findIndex((power) => power > 0);
    return { parent: keys.indexOf(String(index.with(axis, index[axis] - 1))), axis };
  });
}

/** The rows from `weighted` on have no weight, and merely follow the others. */
interface Rows {
  readonly weights: Float64Array;
  readonly weighted: number;
  readonly count: number;
}

function innerProduct({ weights, weighted }: Rows, a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let row = 0; row < weighted; row++) sum += weights[row] * a[row] * b[row];
  return sum;
}

/** Takes from `column` its parts along the first `used` of the orthonormal `modes`. */
function removeParts(rows: Rows, column: Float64Array, modes: Float64Array[], used: number): void {
  for (let i = 0; i < used; i++) {
    const mode = modes[i];
    const part = innerProduct(rows, column, mode);
    for (let row = 0; row < rows.count; row++) column[row] -= part * mode[row];
  }
}

/**
 * Returns a function that writes the projection of u on a patch into `values`, at the patch's nodes.
 * It solves a least-squares problem at quadrature points, where u is replaced by its projections on
 * the cells, which have the same moments. Arnoldi's process keeps that well conditioned.
 */
export function patchFitter(
  run: Run,
  space: LagrangeSpace,
  degree: number,
): (patch: Patch, values: Float64Array) => void {
  const { mesh, basis, cellNodes, nodeCoordinates } = space;
  const { dimension } = mesh;
  const exactness = 2 * basis.degree + (isAffine(mesh) ? 0 : dimension - 1);
  const rule = (mesh.shape === 'cube' ? cubeRule : simplexRule)(dimension, exactness);
  const [table, projections] = [basis.tabulate(rule), projectOnCells(run, mesh, space.element)];
  const steps = monomialSteps(dimension, degree);
  const [data, axes, polynomials] = [2, dimension, steps.length + 1].map(reusedColumns);
  let spent: Block | undefined;

  return ({ cells, locals }, values) => {
    const block = (spent = mapPoints(mesh, cells, rule, spent));
    const count = block.size + locals.length;
    const [[weights, residual], offsets, modes] = [data(count), axes(count), polynomials(count)];
    const nodes = locals.map((local) => cellNodes[cells[0] * basis.size + local]);
    for (let member = 0, row = 0; member < cells.length; member++) {
      const start = cells[member] * basis.size;
      for (let point = 0, entry = 0; point < rule.size; point++, row++) {
        const ratio = block.volumeRatios[block.isAffine ? member : row];
        let sum = 0;
        for (let i = 0; i < basis.size; i++) sum += projections[start + i] * table[entry++];
        weights[row] = rule.weights[point] * ratio;
        residual[row] = sum / ratio;
      }
    }
    for (let axis = 0; axis < dimension; axis++) {
      const [offset, column] = [offsets[axis], block.coordinates[axis]];
      const origin = nodeCoordinates[nodes[0] * dimension + axis];
      for (let row = 0; row < block.size; row++) offset[row] = column[row] - origin;
      for (let i = 0; i < nodes.length; i++) {
        offset[block.size + i] = nodeCoordinates[nodes[i] * dimension + axis] - origin;
      }
    }
    const rows = { weights, weighted: block.size, count };
    for (let i = 0; i < modes.length; i++) {
      const mode = modes[i];
      if (i === 0) mode.fill(1, 0, count);
      else {
        const [parent, offset] = [modes[steps[i - 1].parent], offsets[steps[i - 1].axis]];
        for (let row = 0; row < count; row++) mode[row] = parent[row] * offset[row];
      }
      removeParts(rows, mode, modes, i);
      const scale = 1 / Math.sqrt(innerProduct(rows, mode, mode));
      for (let row = 0; row < count; row++) mode[row] *= scale;
    }
    residual.fill(0, block.size, count);
    removeParts(rows, residual, modes, modes.length);
    for (let i = 0; i < nodes.length; i++) values[nodes[i]] = -residual[block.size + i];
  };
}

/** Returns the exact projection of u on a patch, from the normal equations for the monomials. */
export function exactPatchFitter(
  u: Polynomial,
  cells: readonly Cell[],
  degree: number,
): (patch: Patch) => Polynomial {
  const names = coordinateNames(cells[0].dimension);
  const monomials = multiIndices(names.length, degree).map((index) =>
    Polynomial.fromIntegers(names, [index], [1n]),
  );
  const known = new Map<string, Rational[]>();
  function integral(p: Polynomial, patch: Patch): Rational {
    const onCells =
      known.get(String(p)) ??
      cells.map((cell) => integrateOverCell(cell, p).numerator.constantTerm());
    known.set(String(p), onCells);
    return patch.cells.reduce((sum, cell) => Q.add(sum, onCells[cell]), ZERO);
  }
  const products = monomials.map((a) => monomials.map((b) => a.mul(b)));
  const loads = monomials.map((monomial) => monomial.mul(u));
  return (patch) => {
    const gram = products.map((row) => row.map((product) => integral(product, patch)));
    const weights = solve(
      Q,
      gram,
      loads.map((load) => integral(load, patch)),
    );
    return Polynomial.sum(monomials.map((monomial, i) => monomial.scale(weights[i])));
  };
}
