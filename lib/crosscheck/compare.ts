import { mapMatrix, transpose, type Matrix } from '../../symbolic/algebra/matrices/matrix.js';
import { numerator, Q, type Rational } from '../../symbolic/algebra/rationals/rational.js';
import { exactValue, quotientToDouble, toDouble } from '../numeric/handover.js';
import { largestMagnitude } from '../numeric/vector.js';
import { describeCauses, type Cause } from './diagnosis/causes.js';
import { diagnose } from './diagnosis/diagnose.js';
import { exactValues, toExactTable, type ExactInput } from './exact-table.js';
import {
  toFloatTable,
  writtenValue,
  type FloatEntry,
  type FloatInput,
  type Position,
} from '../formats/table-input/float-table.js';
import { significantDigits } from './printed-digits.js';
import {
  entryScales,
  explicitAllowance,
  isExplicit,
  printingAllowances,
  roundingAllowances,
  unitInLastPlace,
  validTolerance,
  type Precision,
  type Tolerance,
  type ToleranceOptions,
} from './tolerance.js';

/** Errors are null if the shapes differ, or if an entry is NaN or infinite. */
export interface TableCheck {
  readonly ok: boolean;
  readonly maxAbsError: number | null;
  readonly maxAbsErrorAt: Position | null;
  readonly maxUlps: number | null;
  readonly maxUlpsAt: Position | null;
  /** The entry with the largest error among those that fail, or among all if none does. */
  readonly worst: Position | null;
  /** The error that the worst entry was allowed. */
  readonly tolerance: number | null;
  /** How many entries fail. */
  readonly failures: number | null;
  readonly shape: { readonly rows: number; readonly columns: number };
  /** Why the check failed, in words. */
  readonly diagnosis?: string;
  /** The same for programs. */
  readonly causes?: readonly Cause[];
  readonly warnings: readonly string[];
}

/** Printers of doubles stop at about this many digits; a longer decimal was meant as it stands. */
const LONGEST_DOUBLE = 21;

/** Printing moves an entry by this share of its scale if it shows about three digits. */
const COARSE_PRINTING = 5e-4;

function absoluteError(entry: FloatEntry, exact: Rational): number {
  const written = writtenValue(entry);
  if (!written) return Infinity;
  // A decimal such as 0.1 that is the exact value has no error, although its double has.
  if (Q.equals(written, exact)) return 0;
  const isDouble = entry.decimal !== undefined && significantDigits(entry) <= LONGEST_DOUBLE;
  const found = isDouble ? exactValue(entry.value) : written;
  const difference = numerator(found) * exact.d - numerator(exact) * found.d;
  return Math.abs(quotientToDouble(difference, found.d * exact.d));
}

function locateLargest(values: Matrix<number>): { value: number; at: Position } {
  let largest = { value: -Infinity, at: { row: 1, column: 1 } };
  values.forEach((row, i) =>
    row.forEach((value, j) => {
      if (value > largest.value) largest = { value, at: { row: i + 1, column: j + 1 } };
    }),
  );
  return largest;
}

function entrywise(
  first: Matrix<number>,
  combine: (value: number, row: number, column: number) => number,
): number[][] {
  return first.map((row, i) => row.map((value, j) => combine(value, i, j)));
}

type Measurement = Omit<TableCheck, 'shape' | 'diagnosis' | 'causes'>;

const NOT_COMPARABLE: Measurement = {
  ok: false,
  maxAbsError: null,
  maxAbsErrorAt: null,
  maxUlps: null,
  maxUlpsAt: null,
  worst: null,
  tolerance: null,
  failures: null,
  warnings: [],
};

function measure(
  found: Matrix<FloatEntry>,
  exact: Matrix<Rational>,
  nearest: Matrix<number>,
  tolerance: Tolerance & { precision: Precision },
): Measurement {
  const scales = entryScales(nearest);
  const printing = printingAllowances(found, tolerance);
  const allowed = isExplicit(tolerance)
    ? entrywise(nearest, (value, i, j) => explicitAllowance(value, scales[i][j], tolerance))
    : entrywise(
        roundingAllowances(scales, tolerance.precision),
        (own, i, j) => own + printing[i][j],
      );
  const errors = entrywise(nearest, (_, i, j) => absoluteError(found[i][j], exact[i][j]));
  const ulps = entrywise(
    errors,
    (error, i, j) => error / unitInLastPlace(nearest[i][j], scales[i][j], tolerance.precision),
  );
  const failing = entrywise(errors, (error, i, j) =>
    error > allowed[i][j] || error === Infinity ? error : 0,
  );
  const failures = failing.flat().filter((error) => error > 0).length;
  const [byError, byUlps] = [locateLargest(errors), locateLargest(ulps)];
  const worst = failures > 0 ? locateLargest(failing).at : byError.at;

  const coarsest = largestMagnitude(printing.flat());
  const isInferred = !isExplicit(tolerance) && tolerance.digits === undefined;
  const isCoarse = isInferred && coarsest > COARSE_PRINTING * largestMagnitude(scales.flat());
  const warning = `the table prints so few digits that errors up to ${coarsest} go unnoticed`;
  return {
    ok: failures === 0,
    maxAbsError: Number.isFinite(byError.value) ? byError.value : null,
    maxAbsErrorAt: byError.at,
    maxUlps: Number.isFinite(byError.value) ? Math.min(byUlps.value, Number.MAX_VALUE) : null,
    maxUlpsAt: byUlps.at,
    worst,
    tolerance: Math.min(allowed[worst.row - 1][worst.column - 1], Number.MAX_VALUE),
    failures,
    warnings: isCoarse && failures === 0 && byError.value > 0 ? [warning] : [],
  };
}

/**
 * Compares floating-point numbers with an exact table and, if they differ, looks for the reason.
 * Errors are computed exactly and rounded once.
 *
 * @example checkTable([[1 / 3, 1 / 6]], [['1/6', '1/3']]).diagnosis // 'The columns are permuted...'
 */
export function checkTable(
  floats: FloatInput,
  against: ExactInput,
  options: ToleranceOptions = {},
): TableCheck {
  const tolerance = validTolerance(options);
  const [table, reference] = [toFloatTable(floats), toExactTable(against)];
  const exact = exactValues(reference);
  const nearest = mapMatrix(exact, (value) => toDouble(value));
  const found = table.isVector && exact[0].length === 1 ? transpose(table.rows) : table.rows;
  const shape = { rows: found.length, columns: found[0].length };
  const isComparable = shape.rows === exact.length && shape.columns === exact[0].length;
  const measured = isComparable ? measure(found, exact, nearest, tolerance) : NOT_COMPARABLE;
  const result = { ...measured, shape, warnings: [...table.warnings, ...measured.warnings] };
  const causes = result.ok ? [] : diagnose(found, nearest, reference, tolerance);
  return causes.length > 0 ? { ...result, diagnosis: describeCauses(causes), causes } : result;
}
