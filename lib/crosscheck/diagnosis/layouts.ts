import { buildMatrix, transpose, type Matrix } from '../../../symbolic/algebra/matrices/matrix.js';
import { Q } from '../../../symbolic/algebra/rationals/rational.js';
import { exactValue, toDouble } from '../../numeric/handover.js';
import type { ExactTable } from '../exact-table.js';
import type { Expected } from '../table/comparison.js';
import { COSTS, type Step } from './account.js';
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

/** A rule on [-1, 1] is often kept for [0, 1], and the other way round. The first choice is no change. */
export function otherCells(
  rows: Matrix<Expected>,
  { isRule, cell }: ExactTable,
): { rows: Matrix<Expected>; steps: Step[] }[] {
  if (!isRule) return [{ rows, steps: [] }];
  const dimension = rows[0].length - 1;
  const [stretch, shift] = cell === undefined ? [1 / 2, 1 / 2] : [2, -1];
  const move = (node: Expected): Expected => {
    const exact = Q.add(Q.mul(exactValue(stretch), node.exact), exactValue(shift));
    const [slack, scale] = [node.slack, node.scale].map((size) => Math.max(1, stretch) * size);
    return { exact, value: toDouble(exact), slack, scale };
  };
  const biunit = dimension === 1 ? '[-1, 1]' : `the ${cell} with corners at -1 and 1`;
  const causes: Cause[] = [{ kind: 'other-cell', cell: cell === undefined ? '[0, 1]' : biunit }];
  return [
    { rows, steps: [] },
    {
      rows: rows.map((row) => row.map((entry, j) => (j < dimension ? move(entry) : entry))),
      steps: [{ causes, cost: COSTS.simple, convention: 'scaling' }],
    },
  ];
}
