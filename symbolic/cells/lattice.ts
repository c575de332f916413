import { estimateBinomial } from '../algebra/rationals/integer.js';
import { boxIndices, multiIndices, range, type MultiIndex } from './multi-index.js';
import {
  axisEnds,
  entities,
  interior,
  referenceVertices,
  type Entity,
  type ReferenceCell,
  type Shape,
} from './reference-cell.js';

/** The point index / degree of a reference cell, and the entity that it lies inside. */
export interface LatticePoint {
  readonly index: MultiIndex;
  readonly entity: Entity;
}

/** The exponents of P_k on a simplex and of Q_k on a cube. The first entry runs fastest. */
export function latticeIndices(
  { shape, dimension }: Pick<ReferenceCell, 'shape' | 'dimension'>,
  degree: number,
): number[][] {
  return shape === 'cube' ? boxIndices(dimension, degree) : multiIndices(dimension, degree);
}

/** How many `latticeIndices` there are, without listing them. */
export function latticeSize({ shape, dimension }: ReferenceCell, degree: number): number {
  return shape === 'cube'
    ? (degree + 1) ** dimension
    : Math.round(estimateBinomial(degree + dimension, dimension));
}

/** The degree of the lattice that the points inside an entity form. Negative if there are none. */
export function innerDegree(shape: Shape, dimension: number, degree: number): number {
  return degree - (shape === 'cube' && dimension > 0 ? 2 : dimension + 1);
}

/** Places a point of that inner lattice, where the entity's axes run from `origin` to `ends`. */
export function innerIndex(
  [origin, ...ends]: readonly MultiIndex[],
  degree: number,
  local: MultiIndex,
): number[] {
  return origin.map((start, axis) =>
    ends.reduce((sum, end, k) => sum + (local[k] + 1) * (end[axis] - start), degree * start),
  );
}

/** The lattice by vertices, edges, faces, interior; in each, the first local axis runs fastest. */
export function latticePoints(cell: ReferenceCell, degree: number): LatticePoint[] {
  if (degree === 0) return [{ index: range(cell.dimension).fill(0), entity: interior(cell) }];
  const { shape } = cell;
  const corners = referenceVertices(cell);
  return range(cell.dimension + 1).flatMap((dimension) => {
    const inner = latticeIndices({ shape, dimension }, innerDegree(shape, dimension, degree));
    if (inner.length === 0) return [];
    return entities(cell, dimension).flatMap((entity) => {
      const frame = [entity.vertices[0], ...axisEnds(cell, entity)].map((v) => corners[v]);
      return inner.map((local) => ({ entity, index: innerIndex(frame, degree, local) }));
    });
  });
}
