// An approximate Lagrange basis on the unit triangle in Bernstein form, with a bound of its defect.
import type { Ball } from '../../../symbolic/algebra/balls/ball.js';
import { InputError } from '../../../symbolic/base/errors.js';
import { checkpoint } from '../../../symbolic/base/limits.js';
import { multinomial, type MultiIndex } from '../../../symbolic/cells/multi-index.js';
import { triangleIndices } from '../../numeric/bernstein-bounds.js';
import { cached } from '../../numeric/cache.js';
import { invertSmall } from '../../numeric/dense-inverse.js';
import { toInterval } from '../../numeric/handover.js';
import { I, roundUp, type Interval } from '../../numeric/interval.js';

export interface ApproximateBasis {
  /** The Bernstein coefficients of each function p_j. */
  readonly functions: readonly (readonly number[])[];
  /** Σ_j |p_j(x_i) - δ_ij| is at most this at every node x_i. It is below 1. */
  readonly defect: number;
}

/** The Bernstein polynomials at a point, in the order of `bernsteinIndex`. */
export function bernsteinValues<T>(
  degree: number,
  barycentric: readonly T[],
  fromInteger: (value: bigint) => T,
  mul: (a: T, b: T) => T,
): T[] {
  const powers = barycentric.map((coordinate) => {
    const list = [fromInteger(1n)];
    while (list.length <= degree) list.push(mul(list[list.length - 1], coordinate));
    return list;
  });
  return bernsteinTerms(degree).map(({ index, factor }) =>
    index.reduce((value, a, axis) => mul(value, powers[axis][a]), fromInteger(factor)),
  );
}

interface BernsteinTerm {
  readonly index: MultiIndex;
  readonly factor: bigint;
}

const knownTerms = new Map<number, BernsteinTerm[]>();

function bernsteinTerms(degree: number): BernsteinTerm[] {
  return cached(knownTerms, degree, () =>
    triangleIndices(degree).map((index) => ({
      index,
      factor: multinomial(index),
    })),
  );
}

function valuesAtNode(degree: number, [x, y]: readonly Ball[]): Interval[] {
  const barycentric = [x.add(y).neg().add(1), x, y];
  const fromInteger = (value: bigint): Ball => x.mul(0).add(value);
  const values = bernsteinValues(degree, barycentric, fromInteger, (a, b) => a.mul(b));
  return values.map((value) => toInterval(value.lower(), value.upper()));
}

/** Inverts the Bernstein–Vandermonde matrix in doubles, and encloses the residual. */
export function approximateBasis(
  degree: number,
  nodes: readonly (readonly Ball[])[],
): ApproximateBasis {
  const size = nodes.length;
  const rows = nodes.map((node) => valuesAtNode(degree, node));
  // Of the two residuals of Gauss–Jordan elimination, the transpose makes ours the small one.
  const transposed = Float64Array.from(
    rows.flatMap((_, a) => rows.map((row) => I.midpoint(row[a]))),
  );
  const inverse = new Float64Array(size * size);
  invertSmall(transposed, size, inverse);
  const functions = rows.map((_, j) => Array.from(inverse.subarray(j * size, (j + 1) * size)));
  const rowDefect = (row: readonly Interval[], i: number): number =>
    functions.reduce((sum, coefficients, j) => {
      checkpoint();
      const value = I.sum(row.map((entry, a) => I.scale(entry, coefficients[a])));
      return roundUp(sum + I.magnitude(i === j ? I.sub(value, I.one) : value));
    }, 0);
  const defect = inverse.every(Number.isFinite) ? Math.max(...rows.map(rowDefect)) : Infinity;
  if (defect < 1) return { functions, defect };
  throw new InputError(
    'not-unisolvent',
    `the nodes lie on a curve of degree ${degree}, or too near one, so they determine no interpolant`,
  );
}
