// Element matrices: integrals over the cell of products of basis functions and their derivatives.
import { InputError } from '../base/errors.js';
import {
  fromRationals,
  mapMatrix,
  multiplyMatrices,
  transpose,
} from '../algebra/matrices/matrix.js';
import type { Progress } from '../base/progress.js';
import { Q, rational } from '../algebra/rationals/rational.js';
import type { Exact } from '../cells/cell.js';
import { combinations, range, unitIndex } from '../cells/multi-index.js';
import { differentiateBasis, type Basis } from './basis.js';

/** The matrix of factor · ∫ left_i · right_j. */
interface Product<T extends Exact> {
  readonly factor: number;
  readonly left: Basis<T>;
  readonly right: Basis<T>;
}

/** All terms stand side by side in one last product, so that each entry is reduced only once. */
function sumOfProducts<T extends Exact>(terms: Product<T>[], progress?: Progress): T[][] {
  const { field, shape, volumeRatio } = terms[0].left.cell;
  const weighted = terms.flatMap(({ factor, left, right }, done) => {
    progress?.('integrating', done, 2 * terms.length);
    const integrals = mapMatrix(left.monomials.productIntegrals(shape, right.monomials), (entry) =>
      factor === 1 ? entry : Q.mul(entry, rational(factor)),
    );
    const gram = fromRationals(field, integrals);
    return left.components.map((rows) => multiplyMatrices(field, rows, gram));
  });
  progress?.('integrating', terms.length, 2 * terms.length);
  const sums = multiplyMatrices(
    field,
    transpose(weighted).map((parts) => parts.flat()),
    terms.flatMap(({ right }) => right.components.flatMap((rows) => transpose(rows))),
  );
  const isUnitVolume = field.isZero(field.sub(volumeRatio, field.one));
  return isUnitVolume ? sums : mapMatrix(sums, (entry) => field.mul(entry, volumeRatio));
}

/** The matrix of ∫ u_i · v_j, for two lists of functions on one cell. */
export function innerProducts<T extends Exact>(u: Basis<T>, v: Basis<T>): T[][] {
  return sumOfProducts([{ factor: 1, left: u, right: v }]);
}

function square<T extends Exact>(basis: Basis<T>, factor = 1): Product<T> {
  return { factor, left: basis, right: basis };
}

/** The derivatives along the first `axes` axes. */
function gradient<T extends Exact>(basis: Basis<T>, axes = basis.cell.dimension): Basis<T>[] {
  return range(axes).map((axis) =>
    differentiateBasis(basis, unitIndex(basis.cell.dimension, axis)),
  );
}

/** ∫ φ_i φ_j. */
export function massMatrix<T extends Exact>(basis: Basis<T>, progress?: Progress): T[][] {
  return sumOfProducts([square(basis)], progress);
}

/** ∫ ∇φ_i · ∇φ_j, summed over the components of vectors. */
export function stiffnessMatrix<T extends Exact>(basis: Basis<T>, progress?: Progress): T[][] {
  const terms = gradient(basis).map((slope) => square(slope));
  return sumOfProducts(terms, progress);
}

/** ∫ D²φ_i : D²φ_j, in which each mixed derivative counts twice. */
export function hessianMatrix<T extends Exact>(basis: Basis<T>, progress?: Progress): T[][] {
  const terms = gradient(basis).flatMap((slope, a) =>
    gradient(slope, a + 1).map((curvature, b) => square(curvature, a === b ? 1 : 2)),
  );
  return sumOfProducts(terms, progress);
}

/** `[a][b]` is the matrix of ∫ ∂_a φ_i ∂_b φ_j. */
export function axisPairMatrices<T extends Exact>(basis: Basis<T>): T[][][][] {
  const slopes = gradient(basis);
  const pairs: T[][][][] = [];
  slopes.forEach((left, a) =>
    pairs.push(
      slopes.map((right, b) => (b < a ? transpose(pairs[b][a]) : innerProducts(left, right))),
    ),
  );
  return pairs;
}

/** `[a][c]` holds the derivatives along axis a of component c. */
function jacobianOf<T extends Exact>(basis: Basis<T>, operator: string): Basis<T>[][] {
  const { dimension } = basis.cell;
  if (dimension === 1 || basis.components.length !== dimension) {
    throw new InputError('vector', `the ${operator} needs a vector-valued element`);
  }
  return gradient(basis).map((slope) =>
    slope.components.map((component) => ({ ...slope, components: [component] })),
  );
}

/** ∫ div φ_i div φ_j. */
export function divergenceMatrix<T extends Exact>(basis: Basis<T>, progress?: Progress): T[][] {
  const diagonal = jacobianOf(basis, 'divergence').map((row, axis) => row[axis]);
  const terms = diagonal.flatMap((left) => diagonal.map((right) => ({ factor: 1, left, right })));
  return sumOfProducts(terms, progress);
}

/** ∫ curl φ_i · curl φ_j, where the curl has the entries ∂_a φ_b − ∂_b φ_a for a < b. */
export function curlMatrix<T extends Exact>(basis: Basis<T>, progress?: Progress): T[][] {
  const slopes = jacobianOf(basis, 'curl');
  const terms = combinations(slopes.length, 2).flatMap(([a, b]) => {
    const parts = [slopes[a][b], slopes[b][a]];
    return parts.flatMap((left) =>
      parts.map((right) => ({ factor: left === right ? 1 : -1, left, right })),
    );
  });
  return sumOfProducts(terms, progress);
}
