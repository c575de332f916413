import { requireEntryCount } from '../float-table.js';
import { Refusal, shapeRefusal } from './refusal.js';
import type { NumberType, Scalar } from './scalar.js';

/** An array in a program. The last index runs fastest, and an entry that was never set is a hole. */
export interface Grid {
  readonly shape: readonly number[];
  readonly items: (Scalar | undefined)[];
  /** Set for a plain list, which `+` and `*` lengthen in Python. */
  readonly isList?: boolean;
  /** Set for Julia's vector of vectors, which is indexed, reshaped and transposed unlike a matrix. */
  readonly isNested?: boolean;
  /** The type to which it converts what is stored in it. */
  readonly storage?: NumberType;
}

/** Arrays that travel together, such as points and weights. */
export interface Tuple {
  readonly members: readonly Value[];
  /** The variables that they came from. */
  readonly names?: readonly string[];
  /** Set if they were printed one after the other. */
  readonly areLines?: boolean;
}

export type Value = Scalar | Grid | Tuple;

export const isScalar = (value: Value): value is Scalar => 'entry' in value;
export const isTuple = (value: Value): value is Tuple => 'members' in value;

export function sizeOf(shape: readonly number[]): number {
  const size = shape.reduce((product, length) => product * length, 1);
  requireEntryCount(size, 'an array');
  return size;
}

export function describeShape(shape: readonly number[]): string {
  return shape.join(' x ') || 'a single number';
}

export function filled(shape: readonly number[], item?: Scalar): Grid {
  return { shape, items: new Array<Scalar | undefined>(sizeOf(shape)).fill(item) };
}

/** A single number is an array with no axes. */
export function toGrid(value: Value): Grid {
  if (isScalar(value)) return { shape: [], items: [value] };
  return isTuple(value) ? stack(value.members) : value;
}

export function requireSet(item: Scalar | undefined): Scalar {
  if (!item) throw new Refusal('an entry of this array is never set');
  return item;
}

export function requireUnnested(grid: Grid): Grid {
  if (grid.isNested) throw new Refusal('this is a vector of vectors, not a matrix');
  return grid;
}

/** NumPy gives an array one type, which is an integer type if all entries are integers. */
export function sharedType({ items }: Grid): NumberType {
  return (
    (['integer', 'single'] as const).find((type) => items.every((item) => item?.type === type)) ??
    'double'
  );
}

export function mapValue(value: Value, change: (item: Scalar) => Scalar): Value {
  if (isScalar(value)) return change(value);
  const { shape, items, isNested } = toGrid(value);
  return { shape, isNested, items: items.map((item) => change(requireSet(item))) };
}

/** The values along a new first axis. */
export function stack(values: readonly Value[]): Grid {
  if (values.every(isScalar)) return { shape: [values.length], items: [...values] };
  const grids = values.map(toGrid);
  const uneven = grids.findIndex(({ shape }) => shape.join() !== grids[0].shape.join());
  if (uneven >= 0) {
    const size = ({ shape }: Grid): string =>
      shape.length === 0 ? 'is a single number' : `has ${describeShape(shape)} entries`;
    throw shapeRefusal(`row ${uneven + 1} ${size(grids[uneven])}, but row 1 ${size(grids[0])}`);
  }
  const shape = [grids.length, ...grids[0].shape];
  sizeOf(shape);
  return { shape, items: grids.flatMap(({ items }) => items) };
}

/** The arrays one after the other along their first axis. */
export function append(grids: readonly Grid[]): Grid {
  const rest = (grid: Grid): string => describeShape(grid.shape.slice(1));
  const uneven = grids.findIndex((grid) => rest(grid) !== rest(grids[0]));
  if (uneven >= 0) {
    throw shapeRefusal(
      `row ${uneven + 1} has ${rest(grids[uneven])} entries, but row 1 has ${rest(grids[0])}`,
    );
  }
  const length = grids.reduce((sum, { shape }) => sum + (shape[0] ?? 1), 0);
  const shape = [length, ...grids[0].shape.slice(1)];
  sizeOf(shape);
  return { shape, items: grids.flatMap(({ items }) => items) };
}

/** The positions in `items` of all entries that take their index on each axis from `choices`. */
export function positions(
  shape: readonly number[],
  choices: readonly (readonly number[])[],
): number[] {
  return choices.reduce<number[]>(
    (starts, indices, axis) =>
      starts.flatMap((start) => indices.map((index) => start * shape[axis] + index)),
    [0],
  );
}

export const upTo = (length: number, from = 0): number[] =>
  Array.from({ length }, (_, i) => from + i);

/** The positions in `items` in the order in which the first index runs fastest. */
export function columnOrder(shape: readonly number[]): number[] {
  let [order, stride] = [[0], 1];
  for (const length of [...shape].reverse()) {
    order = order.flatMap((start) => upTo(length).map((index) => start + index * stride));
    stride *= length;
  }
  return order;
}

/** Reverses the axes. */
export function transpose({ shape, items, storage }: Grid): Grid {
  return { shape: [...shape].reverse(), items: columnOrder(shape).map((at) => items[at]), storage };
}

export function reshape(grid: Grid, shape: readonly number[], order: 'rows' | 'columns'): Grid {
  if (order === 'columns') return transpose(reshape(transpose(grid), [...shape].reverse(), 'rows'));
  if (!shape.every(Number.isInteger) || sizeOf(shape) !== grid.items.length) {
    throw shapeRefusal(
      `${grid.items.length} entries do not fill an array of ${describeShape(shape)}`,
    );
  }
  return { shape, items: grid.items, storage: grid.storage };
}

/** With two axes; a vector becomes a row or a column. */
export function toMatrix(value: Value, vectors: 'row' | 'column'): Grid {
  const { shape, items } = requireUnnested(toGrid(value));
  if (shape.length > 2) throw shapeRefusal('this needs an array of at most two axes');
  if (shape.length === 2) return { shape, items };
  return { shape: vectors === 'row' ? [1, items.length] : [items.length, 1], items };
}

export function sideBySide(values: readonly Value[], vectors: 'row' | 'column'): Grid {
  if (values.every(isScalar)) return { shape: [1, values.length], items: [...values] };
  const matrices = values.map((value) => toMatrix(value, vectors));
  if (matrices.some(({ shape }) => shape[0] !== matrices[0].shape[0])) {
    throw shapeRefusal('these arrays differ in height, and cannot stand side by side');
  }
  return transpose(append(matrices.map(transpose)));
}

/** Combines entry by entry two arrays of one shape, or an array and a single number. */
export function combine(a: Value, b: Value, operate: (x: Scalar, y: Scalar) => Scalar): Value {
  if (isScalar(a)) return mapValue(b, (y) => operate(a, y));
  if (isScalar(b)) return mapValue(a, (x) => operate(x, b));
  const [left, right] = [toGrid(a), toGrid(b)];
  if (left.shape.join() !== right.shape.join()) {
    throw shapeRefusal(
      `this combines arrays of ${describeShape(left.shape)} and ${describeShape(right.shape)}`,
    );
  }
  const items = left.items.map((x, at) => operate(requireSet(x), requireSet(right.items[at])));
  return { shape: left.shape, isNested: left.isNested, items };
}

export function toInteger(value: Value): number {
  if (isScalar(value) && Number.isSafeInteger(value.entry.value)) return value.entry.value;
  throw new Refusal('expected a whole number');
}
