import type { PlotPoint } from './panel.js';
import type { Surface } from './surface.js';

type Edge = readonly [from: number, to: number];

/** The edges that belong to one triangle only, directed as that triangle runs. */
export function boundaryEdges({ points, triangles }: Surface): Edge[] {
  const unmatched = new Map<number, Edge>();
  for (const corners of triangles) {
    corners.forEach((from, side) => {
      const to = corners[(side + 1) % 3];
      if (!unmatched.delete(to * points.length + from)) {
        unmatched.set(from * points.length + to, [from, to]);
      }
    });
  }
  return [...unmatched.values()];
}

/** Joins directed edges into closed loops. As many edges must leave each node as enter it. */
function joinIntoLoops(edges: readonly Edge[]): number[][] {
  const leaving = new Map<number, number[]>();
  for (const [from, to] of edges) leaving.set(from, [...(leaving.get(from) ?? []), to]);
  const loops: number[][] = [];
  for (const [start, targets] of leaving) {
    while (targets.length > 0) {
      const loop: number[] = [];
      let node: number | undefined = start;
      do {
        loop.push(node);
        node = leaving.get(node)?.pop();
      } while (node !== undefined && node !== start);
      loops.push(loop);
    }
  }
  return loops;
}

/**
 * The loops around the region where the function is at least `level`, with the region on their
 * left. The triangles must run counterclockwise.
 */
export function regionAbove(
  surface: Surface,
  boundary: readonly Edge[],
  level: number,
): PlotPoint[][] {
  const { points, triangles, values } = surface;
  const isInside = (index: number): boolean => values[index] >= level;
  // A node is the crossing between an inner and an outer point, or an inner point taken twice.
  const node = (inner: number, outer: number): number => inner * points.length + outer;
  const edges: Edge[] = [];
  for (const [from, to] of boundary) {
    if (!isInside(from) && !isInside(to)) continue;
    edges.push([
      isInside(from) ? node(from, from) : node(to, from),
      isInside(to) ? node(to, to) : node(from, to),
    ]);
  }
  for (const corners of triangles) {
    let [exit, entry] = [-1, -1];
    for (let side = 0; side < 3; side++) {
      const [from, to] = [corners[side], corners[(side + 1) % 3]];
      if (isInside(from) && !isInside(to)) exit = node(from, to);
      if (!isInside(from) && isInside(to)) entry = node(to, from);
    }
    if (exit >= 0) edges.push([exit, entry]);
  }
  const position = (key: number): PlotPoint => {
    const [inner, outer] = [Math.floor(key / points.length), key % points.length];
    const share = inner === outer ? 0 : (values[inner] - level) / (values[inner] - values[outer]);
    const [[x0, y0], [x1, y1]] = [points[inner], points[outer]];
    return [x0 + share * (x1 - x0), y0 + share * (y1 - y0)];
  };
  return joinIntoLoops(edges).map((loop) => loop.map(position));
}

/** The loops around the whole domain. Points in the same place count as one. */
export function outline(surface: Surface, resolution: number): PlotPoint[][] {
  const firstAt = new Map<string, number>();
  const merged = surface.points.map(([x, y], index) => {
    // The offset keeps round coordinates away from the places where rounding jumps.
    const key = [x, y].map((value) => Math.floor(value / resolution + Math.SQRT1_2)).join();
    if (!firstAt.has(key)) firstAt.set(key, index);
    return firstAt.get(key) ?? index;
  });
  const triangles = surface.triangles.map((corners) => corners.map((corner) => merged[corner]));
  const loops = joinIntoLoops(boundaryEdges({ ...surface, triangles }));
  return loops.map((loop) => loop.map((index) => surface.points[index]));
}
