import { dot, type Matrix } from '../algebra/matrices/matrix.js';
import type { Polynomial } from '../algebra/polynomials/polynomial.js';
import type { RationalFunction } from '../algebra/polynomials/rational-function.js';
import { rational, type Rational } from '../algebra/rationals/rational.js';
import { applyMap } from '../cells/affine-map.js';
import { facetNormal, type Cell, type Exact } from '../cells/cell.js';
import { homogeneousIndices, range, type MultiIndex } from '../cells/multi-index.js';
import { entities, referenceVertices, type Entity } from '../cells/reference-cell.js';

/** How a functional turns a scalar function into a number. */
export type Sampling<T> =
  /** Its value at a point, given in reference coordinates. */
  | { readonly kind: 'value'; readonly point: readonly T[] }
  /** Its integral against `weight` over the reference cell of the entity, in local coordinates. */
  | { readonly kind: 'moment'; readonly weight: Polynomial }
  /** One of its Bernstein coefficients. */
  | { readonly kind: 'bernstein'; readonly degree: number; readonly index: MultiIndex }
  /**
   * A linear rule for the whole functional, given the function's components on the cell. If it is
   * an integral over the entity, `weight` tells a reader against what.
   */
  | {
      readonly kind: 'rule';
      apply(components: readonly RationalFunction[]): T;
      readonly weight?: RationalFunction;
    };

/** A degree of freedom: a linear functional, tied to an entity of the cell. */
export interface Functional<T extends Exact = Rational> {
  readonly entity: Entity;
  readonly sampling: Sampling<T>;
  /** The function is first differentiated along each of these vectors. */
  readonly directions?: Matrix<T>;
  /** A vector-valued function is first multiplied by this vector. */
  readonly component?: readonly T[];
  /** The functional is divided by the square root of this, so its basis function is multiplied. */
  readonly radicand?: T;
  /** For a lattice point: the degree times its reference coordinates. */
  readonly lattice?: MultiIndex;
  /** Words for it, where those that follow from the fields above would read badly. */
  readonly description?: string;
}

/** The centre of an entity in reference coordinates. */
export function centroid<T extends Exact>(cell: Cell<T>, { vertices }: Entity): T[] {
  const corners = referenceVertices(cell);
  return range(cell.dimension).map((axis) => {
    const sum = vertices.reduce((total, vertex) => total + corners[vertex][axis], 0);
    return cell.field.fromRational(rational(sum, vertices.length));
  });
}

/** Where on the cell a functional acts: its point, or else the centre of its entity. */
export function functionalPoint<T extends Exact>(cell: Cell<T>, functional: Functional<T>): T[] {
  const { sampling, entity } = functional;
  const { field } = cell;
  let point = sampling.kind === 'value' ? sampling.point : centroid(cell, entity);
  if (sampling.kind === 'bernstein' && sampling.degree > 0) {
    point = sampling.index.map((entry) => field.fromRational(rational(entry, sampling.degree)));
  }
  return applyMap(field, cell.fromReference, point);
}

export function valueAtCentroid<T extends Exact>(cell: Cell<T>, entity: Entity): Functional<T> {
  return { entity, sampling: { kind: 'value', point: centroid(cell, entity) } };
}

/** The unit vectors along which a partial derivative of these orders differentiates. */
function axisDirections<T extends Exact>({ field }: Cell<T>, orders: MultiIndex): T[][] {
  return orders.flatMap((order, axis) =>
    range(order).map(() => orders.map((_, other) => (other === axis ? field.one : field.zero))),
  );
}

/** At each vertex, the partial derivatives up to this order: u, u_x, u_y, u_xx, u_xy, u_yy, ... */
export function vertexDerivatives<T extends Exact>(cell: Cell<T>, order: number): Functional<T>[] {
  const partials = range(order + 1).flatMap((total) => homogeneousIndices(cell.dimension, total));
  return entities(cell, 0).flatMap((vertex) => {
    const value = valueAtCentroid(cell, vertex);
    return partials.map((orders) => ({ ...value, directions: axisDirections(cell, orders) }));
  });
}

/** `unit`: normals have length one. `scaled`: they are as long as their edge, which is rational. */
export type Normals = 'unit' | 'scaled';

/** The derivative at the midpoint along (−t_y, t_x), where t runs to the edge's higher vertex. */
export function normalDerivative<T extends Exact>(
  cell: Cell<T>,
  edge: Entity,
  normals: Normals,
): Functional<T> {
  const normal = facetNormal(cell, edge);
  const radicand = normals === 'unit' ? dot(cell.field, normal, normal) : undefined;
  return { ...valueAtCentroid(cell, edge), directions: [normal], radicand };
}

export function moment(entity: Entity, weight: Polynomial): Functional<never> {
  return { entity, sampling: { kind: 'moment', weight } };
}
