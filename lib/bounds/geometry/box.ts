import { boxSearch, type Box as Corners } from '../../mesh/checks/box-tree.js';
import { I, type Interval } from '../../numeric/interval.js';

/** A rectangle, as its intervals in x and y. */
export type Box = readonly Interval[];

export function boxAround(points: readonly { readonly box: Box }[]): Box {
  return [0, 1].map((axis) => points.map(({ box }) => box[axis]).reduce(I.hull));
}

export function boxesMeet(a: Box, b: Box): boolean {
  return (
    a[0].lower <= b[0].upper &&
    b[0].lower <= a[0].upper &&
    a[1].lower <= b[1].upper &&
    b[1].lower <= a[1].upper
  );
}

/** Holds the squared distance of any two points of the boxes. */
export function squaredDistance(a: Box, b: Box): Interval {
  return I.add(I.square(I.sub(a[0], b[0])), I.square(I.sub(a[1], b[1])));
}

/** The largest absolute value of a coordinate. */
export function boxMagnitude([x, y]: Box): number {
  return Math.max(I.magnitude(x), I.magnitude(y));
}

/** Returns a search for the items whose boxes meet a given one. */
export function searchAmong<Item extends { readonly box: Box }>(
  items: readonly Item[],
): (box: Box) => Item[] {
  const ends = ([x, y]: Box): Corners => ({ lower: [x.lower, y.lower], upper: [x.upper, y.upper] });
  const search = boxSearch(items.map((item) => ({ ...ends(item.box), item })));
  return (box) => search(ends(box)).map(({ item }) => item);
}
