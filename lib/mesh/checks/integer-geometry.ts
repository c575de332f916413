/** Exact predicates on simplices with integer vertices, by pivoting without fractions. */
import { InputError, LimitError } from '../../../symbolic/base/errors.js';
import { bitLength, lcm, signOf } from '../../../symbolic/algebra/rationals/integer.js';
import { formatCount } from '../../../symbolic/base/limits.js';
import { numerator } from '../../../symbolic/algebra/rationals/rational.js';
import type { Mesh } from '../mesh.js';

export type IntegerPoint = readonly bigint[];

/** The affine function c[0] + c[1] x1 + ... + c[d] xd. */
export type AffineForm = readonly bigint[];

/** Cells times the square of the vertices per cell: 500,000 triangles, or 125,000 cells in 5D. */
export const MAX_EXACT_CHECK_SIZE = 4_500_000;

/** Any doubles fit, with room for a map and a subdivision. */
export const MAX_DENOMINATOR_BITS = 8192;

/** The exact vertices of a simplicial mesh, scaled to integers by one positive factor. */
export function integerVertices(mesh: Mesh): IntegerPoint[] {
  if (mesh.shape !== 'simplex') {
    throw new InputError('mesh', 'the exact checks are for meshes of simplices');
  }
  const mostCells = Math.floor(MAX_EXACT_CHECK_SIZE / mesh.verticesPerCell ** 2);
  if (mesh.cellCount > mostCells) {
    throw new LimitError(
      `the mesh has ${formatCount(mesh.cellCount)} cells; the limit for an exact check in ` +
        `${mesh.dimension}D is ${formatCount(mostCells)}`,
    );
  }
  const points = Array.from({ length: mesh.vertexCount }, (_, vertex) => mesh.exactVertex(vertex));
  let common = 1n;
  for (const { d } of points.flat()) {
    if (common % d === 0n) continue;
    common = lcm(common, d);
    if (bitLength(common) > MAX_DENOMINATOR_BITS) {
      throw new LimitError(
        `the coordinates need a common denominator of over ${formatCount(MAX_DENOMINATOR_BITS)} ` +
          'bits, which is the limit for an exact check',
      );
    }
  }
  return points.map((point) => point.map((value) => numerator(value) * (common / value.d)));
}

export function difference(a: IntegerPoint, b: IntegerPoint): bigint[] {
  return a.map((value, axis) => value - b[axis]);
}

export function evaluateForm(form: AffineForm, point: IntegerPoint): bigint {
  return point.reduce((sum, value, axis) => sum + form[axis + 1] * value, form[0]);
}

/** Bareiss's step: clears a column in all other rows. The previous pivot divides exactly. */
function pivot(rows: bigint[][], row: number, column: number, previous: bigint): bigint {
  const source = rows[row];
  rows.forEach((target, index) => {
    if (index === row) return;
    const factor = target[column];
    for (let j = 0; j < target.length; j++) {
      target[j] = (target[j] * source[column] - factor * source[j]) / previous;
    }
  });
  return source[column];
}

/** Turns the leading square of `rows` into its determinant times the identity, and returns that. */
function diagonalise(rows: bigint[][]): bigint {
  let determinant = 1n;
  for (let step = 0; step < rows.length; step++) {
    const found = rows.findIndex((row, index) => index >= step && row[step] !== 0n);
    if (found < 0) return 0n;
    if (found > step) [rows[step], rows[found]] = [rows[found], rows[step].map((entry) => -entry)];
    determinant = pivot(rows, step, step, determinant);
  }
  return determinant;
}

/** The sign of a simplex's volume. */
export function orientation([first, ...others]: readonly IntegerPoint[]): number {
  return signOf(diagonalise(others.map((vertex) => difference(vertex, first))));
}

/** A positive multiple of each barycentric coordinate of a simplex that is not flat. */
export function barycentricForms(simplex: readonly IntegerPoint[]): AffineForm[] {
  const rows = simplex.map((_, row) => [
    ...simplex.map((vertex) => (row === 0 ? 1n : vertex[row - 1])),
    ...simplex.map((_, column) => (column === row ? 1n : 0n)),
  ]);
  const sign = BigInt(signOf(diagonalise(rows)));
  return rows.map((row) => row.slice(simplex.length).map((entry) => sign * entry));
}

/**
 * Whether matrix · μ ≥ 0 for some μ ≥ 0 other than 0: whether Σμ is unbounded on that cone. By the
 * simplex method with Bland's rule, which ends although every step is degenerate.
 */
export function hasNonNegativeCombination(matrix: readonly (readonly bigint[])[]): boolean {
  const width = matrix[0].length;
  const rows = matrix.map((row, i) => [
    ...row.map((entry) => -entry),
    ...matrix.map((_, j) => (i === j ? 1n : 0n)),
  ]);
  const costs = rows[0].map((_, column): bigint => (column < width ? -1n : 0n));
  const basis = rows.map((_, row) => width + row);
  for (let previous = 1n; ;) {
    const column = costs.findIndex((cost) => cost < 0n);
    if (column < 0) return false;
    const blocking = basis.filter((_, row) => rows[row][column] > 0n);
    if (blocking.length === 0) return true;
    const row = basis.indexOf(Math.min(...blocking));
    previous = pivot([...rows, costs], row, column, previous);
    basis[row] = column;
  }
}
