import { InputError } from '../../../symbolic/base/errors.js';
import { mapMatrix, transpose, type Matrix } from '../../../symbolic/algebra/matrices/matrix.js';
import type { FloatEntry, FloatTable } from '../../formats/table-input/float-table.js';
import { toDouble } from '../../numeric/handover.js';
import { exactValues, type ExactTable } from '../exact-table.js';
import {
  arithmeticAllowance,
  extendedDigits,
  printingAllowances,
  type ValidTolerance,
} from '../tolerance.js';
import type { Expected, Found } from './comparison.js';
import { entryScales, type ExactNumbers } from './scales.js';

/** What is to be checked. The two tables may differ in shape. */
export interface Problem extends ExactNumbers {
  readonly entries: Matrix<FloatEntry>;
  readonly tolerance: ValidTolerance;
}

export function poseProblem(
  table: FloatTable,
  reference: ExactTable,
  tolerance: ValidTolerance,
): Problem {
  const { digits = 0 } = tolerance;
  if (reference.digits !== undefined && digits > reference.digits) {
    const message = `the exact rule has only ${reference.digits} digits; to test ${digits}, compute it with --digits ${digits}`;
    throw new InputError('tolerance', message);
  }
  const values = exactValues(reference, extendedDigits(tolerance));
  const entries = table.isVector && values[0].length === 1 ? transpose(table.rows) : table.rows;
  const nearest = mapMatrix(values, (value) => toDouble(value));
  return { entries, reference, values, nearest, tolerance };
}

/** Rounding errors grow with the number of columns, which stand for basis functions, past this one. */
const ORDINARY_SIZE = 16;

/** Both tables, with the slack that the tolerance gives each entry. */
export function withSlack(problem: Problem): { found: Found[][]; exact: Expected[][] } {
  const { entries, values, nearest, tolerance } = problem;
  const printing = printingAllowances(entries, tolerance);
  const scales = entryScales(problem, tolerance);
  const growth = Math.max(1, nearest[0].length / ORDINARY_SIZE);
  return {
    found: entries.map((row, i) =>
      row.map((entry, j) => {
        return { entry, value: entry.value, slack: printing[i][j], row: i + 1, column: j + 1 };
      }),
    ),
    exact: nearest.map((row, i) =>
      row.map((value, j) => {
        const slack = arithmeticAllowance(value, scales[i][j], tolerance, growth);
        return { value, slack, exact: values[i][j], scale: scales[i][j] };
      }),
    ),
  };
}
