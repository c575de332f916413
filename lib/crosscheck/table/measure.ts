import type { Matrix } from '../../../symbolic/algebra/matrices/matrix.js';
import { numerator, Q } from '../../../symbolic/algebra/rationals/rational.js';
import type { Position } from '../../formats/table-input/float-table.js';
import { exactValue, quotientToDouble } from '../../numeric/handover.js';
import { describePosition, entriesAre } from '../diagnosis/causes.js';
import { preciseValue } from '../inexact.js';
import { significantDigits } from '../printed-digits.js';
import {
  extendedDigits,
  isExplicit,
  unitInLastPlace,
  type Tolerance,
  type ValidTolerance,
} from '../tolerance.js';
import type { Comparison, Expected, Found } from './comparison.js';

/** Errors are null if the shapes differ, or if an entry is NaN or infinite. */
export interface Measurement {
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
  /** How many entries are not zero, but so small that 0 would pass in their place. */
  readonly untested: number | null;
  readonly warnings: readonly string[];
}

export const NOT_COMPARABLE: Measurement = {
  ok: false,
  maxAbsError: null,
  maxAbsErrorAt: null,
  maxUlps: null,
  maxUlpsAt: null,
  worst: null,
  tolerance: null,
  failures: null,
  untested: null,
  warnings: [],
};

/** Printers of doubles stop at about this many digits; a longer decimal was meant as it stands. */
const LONGEST_DOUBLE = 21;

/** Printing moves an entry by this share of its scale if it shows about three digits. */
const COARSE_PRINTING = 5e-4;

/** Computed exactly, and rounded once. */
export function absoluteError({ entry }: Found, { exact }: Expected, tolerance: Tolerance): number {
  const digits = extendedDigits(tolerance);
  const written = preciseValue(entry, digits);
  if (!written) return Infinity;
  // A decimal such as 0.1 that is the exact value has no error, although its double has.
  if (Q.equals(written, exact)) return 0;
  const isDouble =
    !digits && entry.decimal !== undefined && significantDigits(entry) <= LONGEST_DOUBLE;
  const found = isDouble ? exactValue(entry.value) : written;
  const difference = numerator(found) * exact.d - numerator(exact) * found.d;
  return Math.abs(quotientToDouble(difference, found.d * exact.d));
}

/** One entry's outcome. */
interface Outcome {
  readonly found: Found;
  readonly exact: Expected;
  readonly error: number;
  readonly allowed: number;
}

function largest(outcomes: readonly Outcome[], size: (outcome: Outcome) => number): Outcome {
  return outcomes.reduce((best, outcome) => (size(outcome) > size(best) ? outcome : best));
}

const placeOf = ({ found: { row, column } }: Outcome): Position => ({ row, column });

function untestedWarnings(untested: readonly Outcome[]): string[] {
  if (untested.length === 0) return [];
  const first = describePosition(placeOf(untested[0]));
  return [
    `${entriesAre(untested.length)} too small to be tested, since 0 would pass too; the first is at ${first}`,
  ];
}

/** What a pass by the inferred format leaves open. */
function printingWarnings(outcomes: readonly Outcome[]): string[] {
  const warnings: string[] = [];
  const coarse = outcomes.filter(({ found, exact }) => found.slack > COARSE_PRINTING * exact.scale);
  if (coarse.length > 0 && outcomes.some(({ error }) => error > 0)) {
    const { slack } = largest(coarse, ({ found }) => found.slack).found;
    warnings.push(`the table prints so few digits that errors up to ${slack} go unnoticed`);
  }
  const isLongerThanRight = ({ found, error }: Outcome): boolean =>
    error > found.slack && significantDigits(found.entry) > LONGEST_DOUBLE;
  if (outcomes.some(isLongerThanRight)) {
    warnings.push(
      'the table prints more digits than a double holds, and not all of them are right; --digits says how many must be',
    );
  }
  return warnings;
}

function outcomesOf({ found, exact }: Comparison, tolerance: Tolerance): Matrix<Outcome> {
  return found.map((row, i) =>
    row.map((entry, j) => ({
      found: entry,
      exact: exact[i][j],
      error: absoluteError(entry, exact[i][j], tolerance),
      allowed: entry.slack + exact[i][j].slack,
    })),
  );
}

/** The verdict on two tables, entry by entry. */
export function measure(comparison: Comparison, tolerance: ValidTolerance): Measurement {
  const outcomes = outcomesOf(comparison, tolerance).flat();
  const ulps = ({ error, exact }: Outcome): number =>
    error / unitInLastPlace(exact.value, exact.scale, tolerance.precision);
  const failing = outcomes.filter(({ error, allowed }) => error > allowed || error === Infinity);
  const untested = outcomes.filter(
    ({ exact, allowed }) => !Q.isZero(exact.exact) && Math.abs(exact.value) <= allowed,
  );
  const ok = failing.length === 0;
  const [byError, byUlps] = [largest(outcomes, ({ error }) => error), largest(outcomes, ulps)];
  const worst = ok ? byError : largest(failing, ({ error }) => error);
  const isFinite = Number.isFinite(byError.error);
  const isInferred = !isExplicit(tolerance) && tolerance.digits === undefined;
  return {
    ok,
    maxAbsError: isFinite ? byError.error : null,
    maxAbsErrorAt: placeOf(byError),
    maxUlps: isFinite ? Math.min(ulps(byUlps), Number.MAX_VALUE) : null,
    maxUlpsAt: placeOf(byUlps),
    worst: placeOf(worst),
    tolerance: Math.min(worst.allowed, Number.MAX_VALUE),
    failures: failing.length,
    untested: untested.length,
    warnings: [
      ...(ok && isInferred ? printingWarnings(outcomes) : []),
      ...(ok ? untestedWarnings(untested) : []),
    ],
  };
}
