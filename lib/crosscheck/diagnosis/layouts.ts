import { buildMatrix, transpose, type Matrix } from '../../../symbolic/algebra/matrices/matrix.js';
import type { Cause } from './causes.js';

/** The user's entries laid out like the exact table, and what it took to get them so. */
export interface Layout<Entry> {
  readonly rows: Matrix<Entry>;
  readonly causes: readonly Cause[];
}

export function shapeCause(found: Matrix<unknown>, expected: readonly number[]): Cause {
  return { kind: 'shape', found: [found.length, found[0].length], expected };
}

export function possibleLayouts<Entry>(
  found: Matrix<Entry>,
  height: number,
  width: number,
): Layout<Entry>[] {
  const [extraRows, extraColumns] = [found.length - height, found[0].length - width];
  const isSameShape = extraRows === 0 && extraColumns === 0;
  const layouts: Layout<Entry>[] = isSameShape ? [{ rows: found, causes: [] }] : [];
  if (found.length === width && found[0].length === height) {
    layouts.push({ rows: transpose(found), causes: [{ kind: 'transposed' }] });
  }
  if (layouts.length > 0) return layouts;

  const shape = shapeCause(found, [height, width]);
  if (found.length * found[0].length === height * width) {
    const flat = found.flat();
    return (['rows', 'columns'] as const).map((order) => ({
      rows: buildMatrix(
        height,
        width,
        (i, j) => flat[order === 'rows' ? i * width + j : j * height + i],
      ),
      causes: [shape, { kind: 'flattened', order }],
    }));
  }
  if (extraRows < 0 || extraColumns < 0) return [];
  const rows = found.slice(extraRows).map((row) => row.slice(extraColumns));
  return [{ rows, causes: [shape, { kind: 'surplus', rows: extraRows, columns: extraColumns }] }];
}
