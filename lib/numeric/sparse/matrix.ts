import { InputError } from '../../../symbolic/base/errors.js';

/** Row i has entries in `columns[rowStarts[i] .. rowStarts[i + 1])`, ascending. */
export interface Pattern {
  readonly size: number;
  readonly rowStarts: Int32Array;
  readonly columns: Int32Array;
}

/** Both triangles are stored, so the pattern is also the graph of the matrix. */
export interface SymmetricMatrix extends Pattern {
  readonly values: Float64Array;
}

/** The index of entry (row, column) in `columns` and `values`, or -1 outside the pattern. */
export function positionOf({ rowStarts, columns }: Pattern, row: number, column: number): number {
  let low = rowStarts[row];
  let high = rowStarts[row + 1];
  while (low < high) {
    const middle = (low + high) >>> 1;
    const found = columns[middle];
    if (found === column) return middle;
    if (found < column) low = middle + 1;
    else high = middle;
  }
  return -1;
}

export function requireLength(what: string, actual: number, expected: number): void {
  if (actual === expected) return;
  throw new InputError('size-mismatch', `${what} has ${actual} entries instead of ${expected}`);
}
