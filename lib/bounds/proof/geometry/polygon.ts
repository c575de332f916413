import { InputError, LimitError } from '../../../../symbolic/base/errors.js';
import { requireAtMost } from '../../../../symbolic/base/limits.js';
import { boxAround, boxesMeet, boxSearch } from '../../../numeric/box.js';
import { I, type Interval } from '../../../numeric/interval.js';
import { BOUND_LIMITS } from '../limits.js';
import { cross, describe, difference, isSamePoint, turn, type PlanePoint } from './point.js';
import type { Triple } from './triangulation.js';

/** The vertices of a closed curve, each once. */
export type Loop = readonly PlanePoint[];

export function edgesOf(loop: Loop): [PlanePoint, PlanePoint][] {
  return loop.map((point, index) => [point, loop[(index + 1) % loop.length]]);
}

/** Each vertex between the one before and the one after it. */
export function cornersOf(loop: Loop): Triple<PlanePoint>[] {
  return edgesOf(loop).map(([at, next], index) => [
    loop[(index + loop.length - 1) % loop.length],
    at,
    next,
  ]);
}

/** Whether the path a, b, c certainly turns by less than a right angle. */
function goesOn(a: PlanePoint, b: PlanePoint, c: PlanePoint): boolean {
  return I.dot(difference(b, a), difference(c, b)).lower > 0;
}

/** The same curve without the vertices that lie on a straight stretch of it. */
export function dropStraightVertices(loop: Loop): PlanePoint[] {
  return cornersOf(loop)
    .filter((corner) => turn(...corner) !== 0 || !goesOn(...corner))
    .map(([, at]) => at);
}

function areOnOneSide([a, b]: readonly PlanePoint[], [c, d]: readonly PlanePoint[]): boolean {
  const side = turn(a, b, c);
  return Boolean(side) && side === turn(a, b, d);
}

/** Fails unless the edges certainly meet nowhere, except neighbours at their common vertex. */
export function requireSimple(loops: readonly Loop[], name: string): void {
  const refuse = (fault: string): never => {
    throw new InputError('self-crossing', `the ${name} crosses or touches itself: ${fault}`);
  };
  const edges = loops.flatMap((loop, index) =>
    edgesOf(loop).map((ends, position) => ({ ends, index, position, box: boxAround(ends) })),
  );
  requireAtMost(`the number of corners of the ${name}`, edges.length, BOUND_LIMITS.corners);
  for (const corner of loops.flatMap(cornersOf)) {
    if (!turn(...corner) && !goesOn(...corner)) refuse(`it turns back at ${describe(corner[1])}`);
  }
  const edgesNear = boxSearch(edges);
  for (const edge of edges) {
    for (const other of edgesNear(edge.box)) {
      const apart = Math.abs(edge.position - other.position);
      const areAdjacent = apart <= 1 || apart === loops[edge.index].length - 1;
      if (edge.index === other.index && areAdjacent) continue;
      if (areOnOneSide(edge.ends, other.ends) || areOnOneSide(other.ends, edge.ends)) continue;
      const [first, second] = [edge, other].map(({ ends }) => ends.map(describe).join(' to '));
      refuse(`the edge from ${first} meets the edge from ${second}`);
    }
  }
}

/** Negative for a clockwise loop. */
export function twiceArea(loop: Loop): Interval {
  return I.sum(edgesOf(loop).map(([a, b]) => cross(loop[0], a, b)));
}

export function isCounterclockwise(loop: Loop): boolean {
  const area = twiceArea(loop);
  if (I.contains(area, 0)) throw tooThin();
  return area.lower > 0;
}

function tooThin(): LimitError {
  return new LimitError('the polygon is too thin to be told from a line');
}

/**
 * A simple polygon, counterclockwise, from its vertices in either order. A vertex may be repeated
 * at once, and the first one at the end.
 */
export function makePolygon(points: readonly PlanePoint[], name: string): Loop {
  const distinct = edgesOf(points)
    .filter(([point, next]) => !isSamePoint(point, next))
    .map(([point]) => point);
  if (distinct.length < 3) {
    throw new InputError('flat-polygon', `the ${name} needs at least three different vertices`);
  }
  if (cornersOf(distinct).every((corner) => !turn(...corner))) {
    throw new InputError('flat-polygon', `the ${name} has no area: its vertices lie on one line`);
  }
  const loop = dropStraightVertices(distinct);
  requireSimple([loop], name);
  return isCounterclockwise(loop) ? loop : loop.toReversed();
}

/** False only if the point certainly lies outside the counterclockwise triangle. */
export function mayContain([a, b, c]: Triple<PlanePoint>, point: PlanePoint): boolean {
  return turn(a, b, point) !== -1 && turn(b, c, point) !== -1 && turn(c, a, point) !== -1;
}

/** Cuts a counterclockwise simple polygon into triangles of positive area, ear by ear. */
export function cutIntoTriangles(polygon: Loop): Triple<PlanePoint>[] {
  const rest = [...polygon];
  const triangles: Triple<PlanePoint>[] = [];
  for (let index = 0, failures = 0; rest.length >= 3; index = (index + 1) % rest.length) {
    const ear: Triple<PlanePoint> = [
      rest[(index + rest.length - 1) % rest.length],
      rest[index],
      rest[(index + 1) % rest.length],
    ];
    const box = boxAround(ear);
    const blocks = (point: PlanePoint): boolean =>
      boxesMeet(box, point.box) && !ear.includes(point) && mayContain(ear, point);
    if (turn(...ear) === 1 && !rest.some(blocks)) {
      triangles.push(ear);
      rest.splice(index, 1);
      failures = 0;
    } else if (++failures > rest.length) {
      throw tooThin();
    }
  }
  return triangles;
}
