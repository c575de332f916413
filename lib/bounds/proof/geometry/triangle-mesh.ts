import { InputError } from '../../../../symbolic/base/errors.js';
import { requireAtMost } from '../../../../symbolic/base/limits.js';
import { describeCell, type Mesh } from '../../../mesh/mesh.js';
import { facetsOf } from '../../../mesh/topology.js';
import { boxAroundRounded, type Box } from '../../../numeric/box.js';
import { cached } from '../../../numeric/cache.js';
import { toDouble } from '../../../numeric/handover.js';
import { I } from '../../../numeric/interval.js';
import { BOUND_LIMITS } from '../limits.js';
import {
  describe,
  rationalPoint,
  requireModerate,
  roughCross,
  turn,
  type PlanePoint,
} from './point.js';
import type { Loop } from './polygon.js';
import type { Triple } from './triangulation.js';

/** Fails unless a mesh of this kind and size can be bounded, so that it need not be built. */
export function requirePlanarTriangles(
  { dimension, shape }: Pick<Mesh, 'dimension' | 'shape'>,
  cellCount: number,
): void {
  if (dimension !== 2 || shape !== 'simplex') {
    const found = dimension === 2 ? 'has quadrilaterals' : `is ${dimension}D`;
    throw new InputError('mesh', `bounds need a 2D mesh of triangles; this one ${found}`);
  }
  requireAtMost('for a bound, the number of triangles', cellCount, BOUND_LIMITS.meshTriangles);
}

/** A mesh of triangles in the plane, whose orientations have been checked exactly. */
export class TriangleMesh {
  readonly size: number;
  /** The nearest doubles to the exact coordinates. */
  readonly coordinates: Float64Array;
  private readonly orientations: Int8Array;
  private readonly points = new Map<number, PlanePoint>();

  constructor(private readonly mesh: Mesh) {
    requirePlanarTriangles(mesh, mesh.cellCount);
    this.size = mesh.cellCount;
    this.coordinates = new Float64Array(2 * mesh.vertexCount);
    for (let vertex = 0; vertex < mesh.vertexCount; vertex++) {
      const [x, y] = mesh.exactVertex(vertex);
      this.coordinates[2 * vertex] = toDouble(x);
      this.coordinates[2 * vertex + 1] = toDouble(y);
    }
    this.orientations = new Int8Array(this.size).map((_, triangle) => this.orient(triangle));
    facetsOf(mesh).opposite.forEach((other, side) => {
      if (other < side || this.startOf(side) !== this.startOf(other)) return;
      const [first, second] = [side, other].map((each) => describeCell(mesh, Math.floor(each / 3)));
      throw new InputError('mesh-overlap', `${first} overlaps ${second}`);
    });
  }

  /** The numbers of the vertices, counterclockwise. */
  verticesOf(triangle: number): Triple<number> {
    const { cells } = this.mesh;
    const [middle, step] = [3 * triangle + 1, this.orientations[triangle]];
    return [cells[middle - step], cells[middle], cells[middle + step]];
  }

  cornersOf(triangle: number): Triple<PlanePoint> {
    const [a, b, c] = this.verticesOf(triangle);
    return [this.point(a), this.point(b), this.point(c)];
  }

  /** Holds these exact vertices, and is quicker to make than their points. */
  boxOf(...vertices: number[]): Box {
    const { coordinates } = this;
    return boxAroundRounded(vertices.map((v) => [coordinates[2 * v], coordinates[2 * v + 1]]));
  }

  /** The closed curves of the boundary, each with the mesh on its left. */
  boundaryLoops(): Loop[] {
    const successors = new Map<number, number>();
    for (const side of facetsOf(this.mesh).boundary) {
      const start = this.startOf(side);
      if (successors.has(start)) {
        throw new InputError(
          'self-crossing',
          `the boundary of the mesh touches itself at ${describe(this.point(start))}; ` +
            'is there a hanging node?',
        );
      }
      successors.set(start, this.startOf(side, -1));
    }
    const loops: PlanePoint[][] = [];
    for (const first of successors.keys()) {
      const loop: PlanePoint[] = [];
      for (let at = first; successors.has(at);) {
        loop.push(this.point(at));
        const next = successors.get(at) as number;
        successors.delete(at);
        at = next;
      }
      loop.forEach(requireModerate);
      loops.push(loop);
    }
    return loops;
  }

  private point(vertex: number): PlanePoint {
    return cached(this.points, vertex, () => rationalPoint(this.mesh.exactVertex(vertex)));
  }

  /** Where a side starts on the way counterclockwise round its triangle, or clockwise for −1. */
  private startOf(side: number, direction = 1): number {
    const triangle = Math.floor(side / 3);
    const step = this.orientations[triangle] === direction ? 1 : 2;
    return this.mesh.cells[3 * triangle + ((side + step) % 3)];
  }

  private orient(triangle: number): number {
    const { cells } = this.mesh;
    const [a, b, c] = [cells[3 * triangle], cells[3 * triangle + 1], cells[3 * triangle + 2]];
    const rough = roughCross(this.boxOf(a), this.boxOf(b), this.boxOf(c));
    if (!I.contains(rough, 0)) return Math.sign(rough.lower);
    const exact = turn(this.point(a), this.point(b), this.point(c));
    if (exact) return exact;
    throw new InputError('flat-cell', `${describeCell(this.mesh, triangle)} is flat`);
  }
}
