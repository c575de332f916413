import { factorial } from '../../../symbolic/algebra/rationals/integer.js';
import type { Matrix } from '../../../symbolic/algebra/matrices/matrix.js';
import type { ReferenceCell } from '../../../symbolic/cells/reference-cell.js';
import type { Inexact } from '../diagnosis/comparison.js';
import type { FloatEntry } from '../../formats/table-input/float-table.js';
import {
  explicitAllowance,
  FLOAT_FORMATS,
  isExplicit,
  printingAllowances,
  type Precision,
  type Tolerance,
} from '../tolerance.js';

/** Each row is a point, then its weight, with how far each number may be from the true one. */
export type InexactRule = readonly (readonly Inexact[])[];

export function cellVolume({ shape, dimension }: ReferenceCell): number {
  return shape === 'cube' ? 1 : 1 / Number(factorial(dimension));
}

export function total(entries: readonly Inexact[]): Inexact {
  return entries.reduce(
    (sum, { value, slack }) => ({ value: sum.value + value, slack: sum.slack + slack }),
    { value: 0, slack: 0 },
  );
}

export function weightSum(rule: InexactRule): Inexact {
  return total(rule.map((row) => row[row.length - 1]));
}

export function withSlack(
  rows: Matrix<FloatEntry>,
  tolerance: Tolerance & { precision: Precision },
): InexactRule {
  const printing = printingAllowances(rows, tolerance);
  const { rounding } = FLOAT_FORMATS[tolerance.precision];
  const last = rows[0].length - 1;
  const meanWeight = rows.reduce((sum, row) => sum + Math.abs(row[last].value), 0) / rows.length;
  return rows.map((row, i) =>
    row.map(({ value }, j) => {
      // Points come out of root finders more accurately than weights out of their formulas.
      const scale = j === last ? Math.max(Math.abs(value), meanWeight) : 1 / 4;
      const slack = isExplicit(tolerance)
        ? explicitAllowance(value, scale, tolerance)
        : printing[i][j] + rounding * scale;
      return { value, slack };
    }),
  );
}
