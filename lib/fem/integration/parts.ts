import { combinations, range } from '../../../symbolic/cells/multi-index.js';
import type { Shape } from '../../../symbolic/cells/reference-cell.js';
import type { CheckedRule } from './rules.js';

type Coordinates = readonly number[];

/** A part of the reference cell, of the same shape. */
export interface Part {
  /** Its origin, and the far end of each of its axes. */
  readonly corners: readonly Coordinates[];
  /** How often the cell was halved to get it. */
  readonly depth: number;
}

export function wholeCell(dimension: number): Part {
  const corners = range(dimension + 1).map((corner) =>
    range(dimension).map((axis) => (axis === corner - 1 ? 1 : 0)),
  );
  return { corners, depth: 0 };
}

const midpoint = (a: Coordinates, b: Coordinates): Coordinates =>
  a.map((x, axis) => (x + b[axis]) / 2);

/** Cuts a simplex through its longest edge, and a box across each axis in turn. */
export function halve(shape: Shape, { corners, depth }: Part): Part[] {
  let halves: (readonly Coordinates[])[];
  if (shape === 'cube') {
    const axis = depth % (corners.length - 1);
    const middle = midpoint(corners[0], corners[axis + 1]);
    const shifted = corners.map((corner, i) =>
      i === axis + 1 ? corner : corner.with(axis, middle[axis]),
    );
    halves = [corners.with(axis + 1, middle), shifted];
  } else {
    const length = ([i, j]: readonly number[]): number =>
      Math.hypot(...corners[i].map((x, axis) => x - corners[j][axis]));
    const [i, j] = combinations(corners.length, 2).reduce((a, b) =>
      length(b) > length(a) ? b : a,
    );
    const middle = midpoint(corners[i], corners[j]);
    halves = [corners.with(i, middle), corners.with(j, middle)];
  }
  return halves.map((half) => ({ corners: half, depth: depth + 1 }));
}

/** The rule for a part, in the coordinates of the whole reference cell. */
export function ruleOn({ corners, depth }: Part, rule: CheckedRule): CheckedRule {
  const [origin, ...ends] = corners;
  const dimension = ends.length;
  const points = new Float64Array(rule.points.length);
  for (let start = 0; start < points.length; start += dimension) {
    for (let axis = 0; axis < dimension; axis++) {
      let offset = 0;
      for (let a = 0; a < dimension; a++)
        offset += rule.points[start + a] * (ends[a][axis] - origin[axis]);
      points[start + axis] = origin[axis] + offset;
    }
  }
  const share = 2 ** -depth;
  const [weights, differences] = [rule.weights.slice(), rule.differences.slice()];
  for (let point = 0; point < rule.size; point++) {
    weights[point] *= share;
    differences[point] *= share;
  }
  return { size: rule.size, points, weights, differences };
}
