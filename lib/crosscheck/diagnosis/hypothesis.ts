import type { FloatEntry, Position } from '../../formats/table-input/float-table.js';
import type { Cause } from './causes.js';
import { isIdentity, type Arrangement, type Comparison, type Inexact } from './comparison.js';

/** An entry of the user's table, which remembers its place in the file. */
export interface Found extends Inexact, Position {
  readonly entry: FloatEntry;
}

/** The tables as they are if `causes` hold. */
export interface Hypothesis extends Comparison<Found> {
  readonly causes: readonly Cause[];
}

export function arrangementCauses({ rows = [], columns = [], convention }: Arrangement): Cause[] {
  const orders = rows === columns ? { functions: rows } : { rows, columns };
  return (['functions', 'rows', 'columns'] as const).flatMap((axis): Cause[] => {
    const order = orders[axis] ?? [];
    const permutation = order.map((line) => line + 1);
    return isIdentity(order) ? [] : [{ kind: 'permuted', axis, permutation, convention }];
  });
}
