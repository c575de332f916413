/**
 * Conforming meshes of the normal triangle by Rivara's longest-edge bisection, with their history.
 * Points are kept in the coordinates (s, t) of the unit triangle, where they are exact doubles.
 */
import { cached } from '../../../numeric/cache.js';
import { toInterval } from '../../../numeric/handover.js';
import { I, interval, type Interval } from '../../../numeric/interval.js';
import type { FloatPoint, RationalPoint } from '../triangle.js';
import { makeShape, type Shape, type Vector } from './shape.js';

export interface TreeCell {
  /** The place in `BisectionMesh.cells`, where a parent precedes its children. */
  readonly index: number;
  /** Anticlockwise. The longest edge joins the first two. */
  readonly vertices: readonly number[];
  /** The cell is `shape` enlarged by `scale`, a power of two. Cells share their shapes. */
  readonly shape: Shape;
  readonly scale: number;
  readonly parent?: TreeCell;
  /** The halves that hold vertex 0 and vertex 1. */
  children?: readonly [TreeCell, TreeCell];
}

/** Coordinates are multiples of the inverse of this, which keeps their sums exact. */
const GRID = Number(1n << 50n);

/** More vertices than any mesh has. */
const KEY_BASE = 1 << 26;

export function edgeKey(from: number, to: number): number {
  return from * KEY_BASE + to;
}

export class BisectionMesh {
  readonly points: FloatPoint[] = [
    [0, 0],
    [1, 0],
    [0, 1],
  ];
  /** For each point but the three corners, a cell whose longest edge it halves. */
  readonly origins: (TreeCell | undefined)[] = [undefined, undefined, undefined];
  readonly cells: TreeCell[] = [];
  readonly root: TreeCell;
  private readonly apex: Vector;
  private readonly shapes = new Map<string, Shape>();
  /** The leaf on the left of each directed edge. */
  private readonly leafOn = new Map<number, TreeCell>();

  constructor([a, b]: RationalPoint) {
    this.apex = [toInterval(a), toInterval(b)];
    this.root = this.addCell([0, 1, 2]);
  }

  leaves(): TreeCell[] {
    return this.cells.filter((cell) => !cell.children);
  }

  /** For an edge of a leaf, taken anticlockwise. */
  isOnBoundary(from: number, to: number): boolean {
    return !this.leafOn.has(edgeKey(to, from));
  }

  /** Halves a leaf, and as many others as conformity needs. False if doubles cannot go finer. */
  bisect(cell: TreeCell): boolean {
    if (this.cells[cell.index] !== cell) throw new RangeError('the cell is not of this mesh');
    // Each cell on the path has a longer edge than the one before, so the path ends.
    const path = [cell];
    while (path.length > 0) {
      const last = path[path.length - 1];
      const [p, q] = last.vertices;
      const neighbour = this.leafOn.get(edgeKey(q, p));
      if (last.children) path.pop();
      else if (neighbour && neighbour.vertices[0] !== q) path.push(neighbour);
      else if (!this.splitEdge(last, neighbour)) return false;
    }
    return true;
  }

  private splitEdge(cell: TreeCell, neighbour?: TreeCell): boolean {
    const [p, q] = cell.vertices.map((vertex) => this.points[vertex]);
    const middle: FloatPoint = [(p[0] + q[0]) / 2, (p[1] + q[1]) / 2];
    if (!middle.every((value) => Number.isInteger(value * GRID))) return false;
    const m = this.points.push(middle) - 1;
    this.origins.push(cell);
    for (const parent of neighbour ? [cell, neighbour] : [cell]) {
      const [v0, v1, v2] = parent.vertices;
      this.leafOn.delete(edgeKey(v0, v1));
      parent.children = [this.addCell([v0, m, v2], parent), this.addCell([m, v1, v2], parent)];
    }
    return true;
  }

  private step(from: number, to: number): FloatPoint {
    const [p, q] = [this.points[from], this.points[to]];
    return [q[0] - p[0], q[1] - p[1]];
  }

  /** A strict order of the edges, by length as far as floats can tell. */
  private isLonger(first: readonly number[], second: readonly number[]): boolean {
    const [a, b] = [first, second].map(([from, to]) => {
      const [s, t] = this.step(from, to);
      const [x, y] = [s + t * this.apex[0].lower, t * this.apex[1].lower];
      return { length: x * x + y * y, key: edgeKey(Math.min(from, to), Math.max(from, to)) };
    });
    return a.length === b.length ? a.key < b.key : a.length > b.length;
  }

  private addCell([u, v, w]: readonly number[], parent?: TreeCell): TreeCell {
    const vertices = [
      [u, v, w],
      [v, w, u],
      [w, u, v],
    ].reduce((best, next) => (this.isLonger(next, best) ? next : best));
    const sides = [this.step(vertices[0], vertices[1]), this.step(vertices[0], vertices[2])];
    const extent = Math.max(...sides.flat().map(Math.abs));
    let scale = parent?.scale ?? 1;
    while (scale / 2 >= extent) scale /= 2;
    const shape = this.shapeOf(sides.map(([s, t]) => [s / scale, t / scale]));
    const cell = { index: this.cells.length, vertices, shape, scale, parent };
    this.cells.push(cell);
    vertices.forEach((from, i) => this.leafOn.set(edgeKey(from, vertices[(i + 1) % 3]), cell));
    return cell;
  }

  private shapeOf([first, second]: readonly FloatPoint[]): Shape {
    return cached(this.shapes, `${first} ${second}`, () => {
      const [a, b] = this.apex;
      const place = ([s, t]: FloatPoint): Vector => [
        I.add(interval(s), I.scale(a, t)),
        I.scale(b, t),
      ];
      const product = (x: number, y: number): Interval => I.scale(interval(x), y);
      const determinant = I.sub(product(first[0], second[1]), product(first[1], second[0]));
      return makeShape(place(first), place(second), I.mul(determinant, I.scale(b, 0.5)));
    });
  }
}
