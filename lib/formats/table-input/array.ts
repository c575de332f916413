import { InputError } from '../../../symbolic/base/errors.js';
import { buildMatrix } from '../../../symbolic/algebra/matrices/matrix.js';
import { requireEntryCount, type FloatEntry, type FloatTable } from './float-table.js';

/** What the reader of one format finds. */
export type TableBody = Omit<FloatTable, 'warnings'>;

export type Nested = FloatEntry | readonly Nested[];

/** The rows and columns of an array of this shape, once axes of length 1 are dropped as needed. */
export function tableShape(shape: readonly number[], origin: string): [number, number] {
  if (shape.includes(0)) throw new InputError('table-shape', `${origin} holds no numbers`);
  const axes = shape.length > 2 ? shape.filter((length) => length > 1) : shape;
  if (axes.length > 2) {
    const message = `${origin} holds a ${shape.join(' x ')} array; save one two-dimensional slice`;
    throw new InputError('table-shape', message);
  }
  const [rows, columns] = [1, 1, ...axes].slice(-2);
  requireEntryCount(rows * columns, origin);
  return [rows, columns];
}

/** The table of an array whose entries are stored row by row, or else column by column. */
export function fromArray(
  shape: readonly number[],
  order: 'rows' | 'columns',
  entryAt: (index: number) => FloatEntry,
  origin: string,
): TableBody {
  const [height, width] = tableShape(shape, origin);
  const rows = buildMatrix(height, width, (i, j) =>
    entryAt(order === 'rows' ? i * width + j : j * height + i),
  );
  return { rows, isVector: shape.length !== 2 && height === 1 };
}

function isList(item: Nested): item is readonly Nested[] {
  return Array.isArray(item);
}

export function fromNested(array: Nested, origin: string): TableBody {
  const shape: number[] = [];
  let level = [array];
  while (level.some(isList)) {
    const lengths = level.map((item) => (isList(item) ? item.length : undefined));
    const uneven = lengths.findIndex((length) => length !== lengths[0]);
    if (uneven >= 0) {
      const size = (index: number): string =>
        lengths[index] === undefined ? 'is a single number' : `has ${lengths[index]} entries`;
      const message = `${origin}: row ${uneven + 1} ${size(uneven)}, but row 1 ${size(0)}`;
      throw new InputError('table-shape', message);
    }
    shape.push(lengths[0] ?? 0);
    level = level.flat();
  }
  return fromArray(shape, 'rows', (index) => level[index] as FloatEntry, origin);
}

/** No table needs deeper brackets, and recursion over them must not exhaust the stack. */
export const MAX_NESTING = 32;
