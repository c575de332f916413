import type { FloatEntry } from './float-table.js';
import { tableShape } from './array.js';
import { readCount, readEntry } from './entry.js';
import { words, type Source, type Span } from './source.js';

/** A matrix of zeros to fill in. */
export function zeros(source: Source, shape: readonly number[]): FloatEntry[][] {
  const [height, width] = tableShape(shape, source.origin);
  return Array.from({ length: height }, () => new Array<FloatEntry>(width).fill(UNLISTED));
}

const UNLISTED: FloatEntry = { value: 0 };

export function requireCount(source: Source, found: number, announced: number): void {
  if (found === announced) return;
  const message = `the header announces ${announced} entries, but ${found} follow`;
  throw source.error('table-shape', message);
}

/** Passes each line `row column value` to `place`, with indices from 0. */
export function readTriplets(
  source: Source,
  lines: readonly Span[],
  rows: readonly (readonly FloatEntry[])[],
  place: (row: number, column: number, entry: FloatEntry) => void,
): void {
  for (const line of lines) {
    const fields = words(line);
    if (fields.length !== 3) {
      throw source.error('table-shape', 'expected a row, a column and a value', line);
    }
    const row = readCount(source, fields[0], 1, rows.length);
    const column = readCount(source, fields[1], 1, rows[0].length);
    if (rows[row - 1][column - 1] !== UNLISTED) {
      // Some programs add such entries, and others keep the last.
      const message = `row ${row}, column ${column} is given twice; sum the duplicates first`;
      throw source.error('ambiguous-table', message, line);
    }
    place(row - 1, column - 1, readEntry(source, fields[2]));
  }
}
