import {
  columnOrder,
  describeShape,
  filled,
  isScalar,
  positions,
  toGrid,
  upTo,
  type Grid,
  type Value,
} from './arrays.js';
import type { Language } from './languages.js';
import { Refusal, shapeRefusal } from './refusal.js';
import type { Scalar } from './scalar.js';

/** One index as it is written: a number, or a range whose ends may be left out. */
export type Subscript = number | { readonly from?: number; readonly to?: number };

/** A part of an array: where its entries lie, and the shape that it has by itself. */
export interface Section {
  readonly positions: readonly number[];
  readonly shape: readonly number[];
}

function indicesOf(
  subscript: Subscript,
  length: number,
  { name, isColumnMajor }: Language,
): number[] {
  const base = isColumnMajor ? 1 : 0;
  const place = (index: number): number =>
    name === 'Python' && index < 0 ? index + length : index - base;
  const { from = base, to = length } =
    typeof subscript === 'number' ? { from: subscript } : subscript;
  const start = place(from);
  const end = typeof subscript === 'number' ? start + 1 : place(to) + base;
  if (start < 0 || end > length || start >= end)
    throw shapeRefusal('this index lies outside the array');
  return upTo(end - start, start);
}

export function sectionOf(
  shape: readonly number[],
  subscripts: readonly Subscript[],
  language: Language,
): Section {
  const isMatlab = language.name === 'MATLAB';
  if (language.isColumnMajor && subscripts.length === 1 && shape.length > 1) {
    // A single index counts down the columns.
    const [subscript] = subscripts;
    const order = columnOrder(shape);
    const chosen = indicesOf(subscript, order.length, language).map((index) => order[index]);
    if (typeof subscript === 'number') return { positions: chosen, shape: [] };
    const isColumn = shape[1] === 1 || (subscript.from ?? subscript.to) === undefined;
    const own = !isMatlab ? [chosen.length] : isColumn ? [chosen.length, 1] : [1, chosen.length];
    return { positions: chosen, shape: own };
  }
  if (
    subscripts.length > shape.length ||
    (language.isColumnMajor && subscripts.length < shape.length)
  ) {
    throw shapeRefusal(`these indices do not suit an array of ${describeShape(shape)}`);
  }
  const choices = shape.map((length, axis) => indicesOf(subscripts[axis] ?? {}, length, language));
  const isKept = shape.map((_, axis) => typeof subscripts[axis] !== 'number');
  const kept = choices.filter((_, axis) => isKept[axis] || (isMatlab && isKept.includes(true)));
  return { positions: positions(shape, choices), shape: kept.map(({ length }) => length) };
}

/** The array, enlarged as far as is needed to hold these indices. */
export function grownFor(
  grid: Grid | undefined,
  subscripts: readonly Subscript[],
  value: Value,
  language: Language,
  padding?: Scalar,
): Grid {
  const lengths = toGrid(value).shape.filter((length) => length > 1);
  let needed = subscripts.map((subscript, axis) => {
    if (typeof subscript === 'number') return subscript + (language.isColumnMajor ? 0 : 1);
    return subscript.to ?? grid?.shape[axis] ?? lengths.shift() ?? 1;
  });
  if (language.name === 'MATLAB' && needed.length === 1) {
    if (grid && needed[0] <= grid.items.length) return grid;
    needed = grid && grid.shape[0] > 1 ? [needed[0], 1] : [1, needed[0]];
    if (grid && !grid.shape.includes(1)) throw shapeRefusal('this index lies outside the array');
  }
  if (needed.some((length) => length < 1)) throw shapeRefusal('this index lies outside the array');
  if (!grid) return filled(needed, padding);
  if (needed.length !== grid.shape.length) return grid;
  const shape = needed.map((length, axis) => Math.max(length, grid.shape[axis]));
  if (shape.join() === grid.shape.join()) return grid;
  const grown = filled(shape, padding);
  positions(
    shape,
    grid.shape.map((length) => upTo(length)),
  ).forEach((at, i) => (grown.items[at] = grid.items[i]));
  return { ...grown, storage: grid.storage };
}

/** Overwrites a section with one number, or with an array of the section's shape. */
export function store(grid: Grid, section: Section, value: Value): void {
  const squeezed = (shape: readonly number[]): string =>
    shape.filter((length) => length !== 1).join();
  const { shape, items } = toGrid(value);
  if (!isScalar(value) && squeezed(shape) !== squeezed(section.shape)) {
    throw new Refusal(
      `${describeShape(shape)} entries do not fit into ${describeShape(section.shape)}`,
    );
  }
  section.positions.forEach((at, i) => (grid.items[at] = isScalar(value) ? value : items[i]));
}
