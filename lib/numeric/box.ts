import { I, roundDown, roundUp, type Interval } from './interval.js';

/** A box with sides along the axes, as its interval on each axis. */
export type Box = readonly Interval[];

interface Boxed {
  readonly box: Box;
}

const LEAF_SIZE = 8;

export function boxAround(items: readonly Boxed[]): Box {
  return items[0].box.map((first, axis) =>
    items.reduce((hull, { box }) => I.hull(hull, box[axis]), first),
  );
}

/** Holds every point of the plane whose coordinates round to those of one of these. */
export function boxAroundRounded(points: readonly (readonly number[])[]): Box {
  return [0, 1].map((axis) => {
    let [lower, upper] = [Infinity, -Infinity];
    for (const point of points) {
      lower = Math.min(lower, point[axis]);
      upper = Math.max(upper, point[axis]);
    }
    return { lower: roundDown(lower), upper: roundUp(upper) };
  });
}

export function boxesMeet(a: Box, b: Box): boolean {
  return a.every(({ lower, upper }, axis) => lower <= b[axis].upper && b[axis].lower <= upper);
}

/** The largest absolute value of a coordinate. */
export function boxMagnitude(box: Box): number {
  return box.reduce((most, side) => Math.max(most, I.magnitude(side)), 0);
}

/** Returns a search for the items whose boxes meet a given one, in logarithmic time for each. */
export function boxSearch<Item extends Boxed>(items: readonly Item[]): (box: Box) => Item[] {
  if (items.length <= LEAF_SIZE) return (box) => items.filter((item) => boxesMeet(item.box, box));
  const whole = boxAround(items);
  const sides = whole.map(({ lower, upper }) => upper - lower);
  const axis = Math.max(0, sides.indexOf(Math.max(...sides)));
  const sorted = items.toSorted((a, b) => a.box[axis].lower - b.box[axis].lower);
  const half = items.length >> 1;
  const [first, second] = [boxSearch(sorted.slice(0, half)), boxSearch(sorted.slice(half))];
  return (box) => (boxesMeet(whole, box) ? first(box).concat(second(box)) : []);
}
