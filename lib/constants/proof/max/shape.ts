/** The geometry of one triangle in intervals, and the bound of its constant in closed form. */
import { bernsteinMaximum } from '../../../numeric/bernstein/maximum.js';
import { I, interval, type Interval } from '../../../numeric/interval.js';

export type Vector = readonly [Interval, Interval];

/** A symmetric matrix as (xx, √2·xy, yy), so that the Frobenius product is the dot product. */
export type Tensor = readonly Interval[];

export interface Shape {
  /** From vertex 0 to vertices 1 and 2, anticlockwise. */
  readonly sides: readonly [Vector, Vector];
  readonly area: Interval;
  /** For each vertex, the symmetric product of the two edges that leave it. */
  readonly corners: readonly Tensor[];
}

const ROOT_HALF = I.sqrt(interval(0.5));

/** (a ⊗ b + b ⊗ a) / 2. */
export function symmetricProduct(a: Vector, b: Vector): Tensor {
  const mixed = I.add(I.mul(a[0], b[1]), I.mul(a[1], b[0]));
  return [I.mul(a[0], b[0]), I.mul(mixed, ROOT_HALF), I.mul(a[1], b[1])];
}

export function negative(a: Vector): Vector {
  return [I.neg(a[0]), I.neg(a[1])];
}

function difference(a: Vector, b: Vector): Vector {
  return [I.sub(a[0], b[0]), I.sub(a[1], b[1])];
}

/** `a` turned clockwise by a right angle. */
export function perpendicular(a: Vector): Vector {
  return [a[1], I.neg(a[0])];
}

/** The area is passed in, since the determinant of a thin triangle's sides would lose its digits. */
export function makeShape(first: Vector, second: Vector, area: Interval): Shape {
  const third = difference(second, first);
  const corners = [
    symmetricProduct(first, second),
    symmetricProduct(negative(first), third),
    symmetricProduct(second, third),
  ];
  return { sides: [first, second], area, corners };
}

/**
 * An upper bound of C^L. A point x with barycentric coordinates λ cuts T into three triangles T_r,
 * and with the corner tensors S,
 *
 *     Πu(x) − u(x) = Σ_r ∫_{T_r} (λ_p S_p + λ_q S_q) : D²u / (2|T|),    {p, q, r} = {0, 1, 2}.
 *
 * By Cauchy–Schwarz, (C^L)² is at most the maximum of the cubic Σ_r λ_r |λ_p S_p + λ_q S_q|² / (4|T|).
 */
export function closedFormBound({ corners, area }: Shape): number {
  const [s0, s1, s2] = corners.map((corner) => I.dot(corner, corner));
  const mixed = I.sum(corners.map((corner, p) => I.dot(corner, corners[(p + 1) % 3])));
  // Three times the Bernstein coefficients of the sum.
  const plain = [I.zero, s0, s1, I.zero, s0, mixed, s1, s2, s2, I.zero];
  const { upper } = bernsteinMaximum({ degree: 3, plain }, { relative: 0.02, maxSplits: 2000 });
  return I.sqrt(I.div(interval(0, upper), I.scale(area, 12))).upper;
}
