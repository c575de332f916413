import { InputError, LimitError } from '../../../symbolic/base/errors.js';
import { formatCount } from '../../../symbolic/base/limits.js';
import { type Pattern, type SymmetricMatrix, positionOf, requireLength } from './matrix.js';
import { sortRange, withRoom } from './sort.js';

/** Stored entries of one sparse matrix, both triangles counted. */
export const MAX_MATRIX_ENTRIES = 2e8;

/** Which unknowns each element couples. */
export interface Connectivity {
  /** The number of unknowns. */
  readonly size: number;
  readonly perElement: number;
  /** `perElement` entries for each element. A negative one is a fixed value, and is left out. */
  readonly unknowns: Int32Array;
}

/** For each unknown, the offsets in `unknowns` of the elements that hold it. */
function elementsAround({ size, perElement, unknowns }: Connectivity): [Int32Array, Int32Array] {
  const starts = new Int32Array(size + 2);
  for (let at = 0; at < unknowns.length; at++) {
    if (unknowns[at] >= size) {
      throw new InputError('bad-connectivity', `unknown ${unknowns[at]} is not below ${size}`);
    }
    if (unknowns[at] >= 0) starts[unknowns[at] + 2]++;
  }
  for (let row = 2; row < starts.length; row++) starts[row] += starts[row - 1];
  const offsets = new Int32Array(starts[size + 1]);
  for (let offset = 0; offset < unknowns.length; offset += perElement) {
    for (let at = offset; at < offset + perElement; at++) {
      if (unknowns[at] >= 0) offsets[starts[unknowns[at] + 1]++] = offset;
    }
  }
  return [starts, offsets];
}

/** The diagonal, and every pair of unknowns that share an element. */
export function patternOf(connectivity: Connectivity): Pattern {
  const { size, perElement, unknowns } = connectivity;
  if (!(perElement > 0) || unknowns.length % perElement !== 0) {
    const message = `${unknowns.length} unknowns do not make elements of ${perElement} each`;
    throw new InputError('bad-connectivity', message);
  }
  const [starts, offsets] = elementsAround(connectivity);
  const rowStarts = new Int32Array(size + 1);
  const lastSeenIn = new Int32Array(size).fill(-1);
  let columns: Int32Array = new Int32Array(size + 2 * unknowns.length);
  let count = 0;
  for (let row = 0; row < size; row++) {
    columns = withRoom(columns, count + 1 + (starts[row + 1] - starts[row]) * perElement);
    columns[count++] = lastSeenIn[row] = row;
    for (let around = starts[row]; around < starts[row + 1]; around++) {
      for (let at = offsets[around], end = at + perElement; at < end; at++) {
        const column = unknowns[at];
        if (column < 0 || lastSeenIn[column] === row) continue;
        lastSeenIn[column] = row;
        columns[count++] = column;
      }
    }
    if (count > MAX_MATRIX_ENTRIES) {
      const limit = formatCount(MAX_MATRIX_ENTRIES);
      throw new LimitError(`the sparse matrix has more than the limit of ${limit} entries`);
    }
    sortRange(columns, rowStarts[row], count);
    rowStarts[row + 1] = count;
  }
  return { size, rowStarts, columns: columns.subarray(0, count) };
}

/**
 * The sum of the element matrices, added in the order of the elements. `localMatrix` is called once
 * for each, and may return the same buffer every time. It gives a square matrix by rows, of which
 * only the lower triangle is read, so that the sum is exactly symmetric.
 *
 * @example
 * const chain = { size: 2, perElement: 2, unknowns: Int32Array.of(-1, 0, 0, 1, 1, -1) };
 * assemble(chain, () => Float64Array.of(1, -1, -1, 1)).values; // 2, -1, -1, 2
 */
export function assemble(
  connectivity: Connectivity,
  localMatrix: (element: number) => Float64Array,
  pattern: Pattern = patternOf(connectivity),
): SymmetricMatrix {
  const { perElement, unknowns } = connectivity;
  const { size, rowStarts, columns } = pattern;
  const values = new Float64Array(columns.length);
  for (let element = 0, offset = 0; offset < unknowns.length; element++, offset += perElement) {
    const local = localMatrix(element);
    requireLength('an element matrix', local.length, perElement * perElement);
    for (let i = 0; i < perElement; i++) {
      const row = unknowns[offset + i];
      if (row < 0) continue;
      for (let j = 0; j < perElement; j++) {
        const column = unknowns[offset + j];
        if (column < 0 || column > row) continue;
        const at = positionOf(pattern, row, column);
        if (at < 0) throw new InputError('bad-connectivity', 'the pattern lacks an element');
        values[at] += local[j <= i ? i * perElement + j : j * perElement + i];
      }
    }
  }
  const matrix = { size, rowStarts, columns, values };
  mirrorLowerTriangle(matrix);
  return matrix;
}

/** Going down the rows meets the entries above the diagonal of each column in their stored order. */
function mirrorLowerTriangle({ size, rowStarts, columns, values }: SymmetricMatrix): void {
  const nextAbove = new Int32Array(size);
  for (let row = 0; row < size; row++) {
    let at = rowStarts[row];
    for (; columns[at] < row; at++) values[nextAbove[columns[at]]++] = values[at];
    nextAbove[row] = at + 1;
  }
}
