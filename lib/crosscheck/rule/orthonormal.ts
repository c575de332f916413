import { estimateBinomial } from '../../../symbolic/algebra/rationals/integer.js';
import type { ReferenceCell } from '../../../symbolic/cells/reference-cell.js';

/** The number of polynomials in a basis for total degree up to `degree`. */
export function basisSize({ dimension }: ReferenceCell, degree: number): number {
  return Math.round(estimateBinomial(degree + dimension, dimension));
}

/**
 * The polynomials up to a total degree that are orthonormal for the mean over a cell, in doubles:
 * products of Legendre polynomials on a cube, and Dubiner's on a simplex. The first is the constant 1.
 *
 * With m the degree spent on the earlier of the axes 0, 1, ..., the factor of axis k is
 * s^n P_n^(2m + k, 0)(2 x_k / s − 1), where s is 1 minus the later coordinates. Its recurrence is
 * homogeneous, so it never divides by s.
 */
export class OrthonormalBasis {
  /** The total degree of each function. */
  readonly degrees: Int32Array;
  /** The factor that normalises each product. */
  readonly norms: Float64Array;
  /** The factors of each axis at the current point: by degree spent earlier, then by own degree. */
  private readonly factors: Float64Array[][];

  constructor(
    private readonly cell: ReferenceCell,
    readonly degree: number,
  ) {
    let functions = [{ spent: 0, squaredNorm: 1 }];
    for (let axis = 0; axis < cell.dimension; axis++) {
      functions = functions.flatMap(({ spent, squaredNorm }) =>
        Array.from({ length: degree - spent + 1 }, (_, n) => ({
          spent: spent + n,
          squaredNorm:
            squaredNorm * (cell.shape === 'cube' ? 2 * n + 1 : 1 + (2 * (spent + n)) / (axis + 1)),
        })),
      );
    }
    this.degrees = Int32Array.from(functions, ({ spent }) => spent);
    this.norms = Float64Array.from(functions, ({ squaredNorm }) => Math.sqrt(squaredNorm));
    this.factors = Array.from({ length: cell.dimension }, (_, axis) => {
      const length = cell.shape === 'cube' || axis === 0 ? 1 : degree + 1;
      return Array.from({ length }, (_, spent) => new Float64Array(degree - spent + 1));
    });
  }

  /** Writes the value of every function at `point` into `values`. */
  evaluate(point: readonly number[], values: Float64Array): void {
    const { cell, degree, factors, norms } = this;
    const isCube = cell.shape === 'cube';
    for (let axis = cell.dimension - 1, s = 1; axis >= 0; axis--) {
      for (const [spent, row] of factors[axis].entries()) {
        homogeneousJacobi(isCube ? 0 : 2 * spent + axis, 2 * point[axis] - s, s, row);
      }
      if (!isCube) s -= point[axis];
    }
    let next = 0;
    const multiply = (axis: number, spent: number, product: number): void => {
      const row = factors[axis][isCube ? 0 : spent];
      for (let n = 0; n <= degree - spent; n++) {
        if (axis + 1 < cell.dimension) multiply(axis + 1, spent + n, product * row[n]);
        else values[next] = product * row[n] * norms[next++];
      }
    };
    multiply(0, 0, 1);
  }
}

/** Fills `values` with s^n P_n^(a, 0)(t / s) for n = 0, 1, ... */
function homogeneousJacobi(a: number, t: number, s: number, values: Float64Array): void {
  values[0] = 1;
  if (values.length > 1) values[1] = ((a + 2) * t + a * s) / 2;
  for (let n = 2; n < values.length; n++) {
    const c = 2 * n + a;
    const previous = (c - 1) * (c * (c - 2) * t + a * a * s) * values[n - 1];
    const before = 2 * (n + a - 1) * (n - 1) * c * s * s * values[n - 2];
    values[n] = (previous - before) / (2 * n * (n + a) * (c - 2));
  }
}

/** The products of `OrthonormalBasis`, in its order but not normalised, in multiples of 2^-bits. */
export function fixedPointProducts(
  { shape, dimension }: ReferenceCell,
  degree: number,
  point: readonly bigint[],
  bits: bigint,
): bigint[] {
  const [one, isCube] = [1n << bits, shape === 'cube'];
  const products: bigint[] = [];
  function multiply(axis: number, spent: number, product: bigint): void {
    const a = BigInt(isCube ? 0 : 2 * spent + axis);
    const s = isCube ? one : point.slice(axis + 1).reduce((rest, x) => rest - x, one);
    const [t, square] = [2n * point[axis] - s, (s * s) >> bits];
    let [before, current] = [0n, one];
    for (let n = 1n; n <= degree - spent + 1; n++) {
      const next = (product * current) >> bits;
      if (axis + 1 < dimension) multiply(axis + 1, spent + Number(n) - 1, next);
      else products.push(next);
      const c = 2n * n + a;
      const first = (c - 1n) * (c * (c - 2n) * t + a * a * s) * current;
      const second = 2n * (n + a - 1n) * (n - 1n) * c * square * before;
      const following =
        n === 1n
          ? ((a + 2n) * t + a * s) / 2n
          : ((first - second) >> bits) / (2n * n * (n + a) * (c - 2n));
      [before, current] = [current, following];
    }
  }
  multiply(0, 0, one);
  return products;
}
