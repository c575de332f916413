import { cached } from '../../../numeric/cache.js';
import { I, type Interval } from '../../../numeric/interval.js';
import { cross, difference, midpoint, type PlanePoint } from './point.js';

export type Triple<T> = readonly [T, T, T];

/** A triangle. Edge k runs from corner k + 1 to corner k + 2, and edge 0 is the longest. */
export interface Triangle {
  /** Counterclockwise. */
  readonly corners: Triple<PlanePoint>;
  /** Each edge as a vector. */
  readonly edges: readonly (readonly Interval[])[];
  readonly lengths: readonly Interval[];
  readonly area: Interval;
  /** Of the angle at each corner. */
  readonly cotangents: readonly Interval[];
}

/** Edge number `edge` of a cell. */
export interface Side {
  readonly cell: Triangle;
  readonly edge: number;
}

export const EDGES = [0, 1, 2] as const;

export function endsOf({ cell, edge }: Side): [PlanePoint, PlanePoint] {
  return [cell.corners[(edge + 1) % 3], cell.corners[(edge + 2) % 3]];
}

function makeCell(points: Triple<PlanePoint>): Triangle {
  const vectors = EDGES.map((k) => difference(points[(k + 2) % 3], points[(k + 1) % 3]));
  const sizes = vectors.map(([x, y]) => I.sqrt(I.add(I.square(x), I.square(y))));
  const longest = EDGES.reduce((best, k) => (sizes[k].upper > sizes[best].upper ? k : best));
  const rotate = <T>(list: readonly T[]): Triple<T> => [
    list[longest],
    list[(longest + 1) % 3],
    list[(longest + 2) % 3],
  ];
  const edges = rotate(vectors);
  const twiceArea = cross(...points);
  return {
    corners: rotate(points),
    edges,
    lengths: rotate(sizes),
    area: I.scale(twiceArea, 0.5),
    cotangents: EDGES.map((k) =>
      I.div(I.neg(I.dot(edges[(k + 1) % 3], edges[(k + 2) % 3])), twiceArea),
    ),
  };
}

export function diameterOf(cell: Triangle): number {
  return cell.lengths[0].upper;
}

/**
 * A conforming Delaunay triangulation that can be refined. Halving an edge and flipping a diagonal
 * leave the union of the cells as it is, so they tile the domain exactly at every stage.
 */
export class Triangulation {
  private readonly alive = new Set<Triangle>();
  private readonly sidesFrom = new Map<PlanePoint, Map<PlanePoint, Side>>();

  /**
   * From counterclockwise triangles that share their points as objects. Refinement does nothing
   * once there are `capacity` cells.
   */
  constructor(
    triangles: readonly Triple<PlanePoint>[],
    readonly capacity: number,
  ) {
    this.restoreDelaunay(triangles.map((triangle) => this.add(triangle)));
  }

  get size(): number {
    return this.alive.size;
  }

  cells(): Triangle[] {
    return [...this.alive];
  }

  /** The same edge as the neighbour sees it; undefined on the boundary. */
  across(side: Side): Side | undefined {
    const [from, to] = endsOf(side);
    return this.sidesFrom.get(to)?.get(from);
  }

  /**
   * Replaces a cell by smaller ones, unless it is gone already. Rivara's rule keeps the mesh graded:
   * follow longest edges to one that is longest on both sides, and halve that one first.
   */
  split(cell: Triangle): void {
    while (this.alive.has(cell) && this.size < this.capacity) {
      let side: Side = { cell, edge: 0 };
      let next = this.across(side);
      while (next && diameterOf(next.cell) > diameterOf(side.cell)) {
        side = { cell: next.cell, edge: 0 };
        next = this.across(side);
      }
      this.halve(next ? [side, next] : [side]);
    }
  }

  /** Splits the cells at a vertex until none is longer than `diameter`. */
  gradeTowards(vertex: PlanePoint, diameter: number): void {
    while (this.size < this.capacity) {
      const sides = [...(this.sidesFrom.get(vertex)?.values() ?? [])];
      const large = sides.find(({ cell }) => diameterOf(cell) > diameter);
      if (!large) return;
      this.split(large.cell);
    }
  }

  private add(points: Triple<PlanePoint>): Triangle {
    const cell = makeCell(points);
    this.alive.add(cell);
    for (const edge of EDGES) {
      const [from, to] = endsOf({ cell, edge });
      cached(this.sidesFrom, from, () => new Map()).set(to, { cell, edge });
    }
    return cell;
  }

  private remove(cell: Triangle): void {
    this.alive.delete(cell);
    for (const edge of EDGES) {
      const [from, to] = endsOf({ cell, edge });
      this.sidesFrom.get(from)?.delete(to);
    }
  }

  private halve(sides: readonly Side[]): void {
    const middle = midpoint(...endsOf(sides[0]));
    for (const { cell } of sides) this.remove(cell);
    const halves = sides.flatMap((side) => {
      const [apex, [from, to]] = [side.cell.corners[side.edge], endsOf(side)];
      return [this.add([apex, from, middle]), this.add([apex, middle, to])];
    });
    this.restoreDelaunay(halves);
  }

  /** Flips each edge whose two opposite angles certainly exceed π; its quadrilateral is convex. */
  private restoreDelaunay(pending: Triangle[]): void {
    for (let cell = pending.pop(); cell; cell = pending.pop()) {
      for (const edge of EDGES) {
        const other = this.alive.has(cell) && this.across({ cell, edge });
        if (!other) continue;
        if (I.add(cell.cotangents[edge], other.cell.cotangents[other.edge]).upper >= 0) continue;
        const [from, to] = endsOf({ cell, edge });
        const [near, far] = [cell.corners[edge], other.cell.corners[other.edge]];
        this.remove(cell);
        this.remove(other.cell);
        pending.push(this.add([near, from, far]), this.add([near, far, to]));
      }
    }
  }
}
