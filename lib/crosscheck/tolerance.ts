import { InputError } from '../../symbolic/base/errors.js';
import { mapMatrix, type Matrix } from '../../symbolic/algebra/matrices/matrix.js';
import { chooseName } from '../../symbolic/base/names.js';
import { toNumber, type Real } from '../numeric/real.js';
import { largestMagnitude } from '../numeric/vector.js';
import type { FloatEntry } from '../formats/table-input/float-table.js';
import { halfUnitOfDigit, inferPrinting, ownRounding, printingError } from './printed-digits.js';

export const PRECISIONS = ['double', 'single'] as const;

export type Precision = (typeof PRECISIONS)[number];

/**
 * By default an entry may be off by the rounding of its printed digits plus that of ordinary
 * arithmetic. Any of `absolute`, `relative` and `ulps` replaces both, by the sum of those given.
 */
export interface Tolerance<Size = number> {
  readonly absolute?: Size;
  /** As a share of the exact entry. */
  readonly relative?: Size;
  /** In units in the last place of the exact entry. */
  readonly ulps?: Size;
  /** The significant digits that are printed correctly, instead of the number inferred. */
  readonly digits?: number;
  /** The arithmetic that the numbers were computed in; `double` by default. */
  readonly precision?: Precision;
}

/** A tolerance as callers give it. */
export type ToleranceOptions = Tolerance<Real>;

export const MAX_DIGITS = 300;

/** `rounding` is the error that ordinary arithmetic may leave, in units of the data's scale. */
export const FLOAT_FORMATS = {
  double: { bits: 53, tiniest: Number.MIN_VALUE, rounding: 256 * 2 ** -52 },
  single: { bits: 24, tiniest: 2 ** -149, rounding: 32 * 2 ** -23 },
} as const;

const SIZE_FLAGS = { absolute: '--atol', relative: '--rtol', ulps: '--ulps' } as const;

function readSize(tolerance: ToleranceOptions, name: keyof typeof SIZE_FLAGS): number | undefined {
  const given = tolerance[name];
  if (given === undefined) return undefined;
  const value = toNumber(given, SIZE_FLAGS[name]);
  if (Number.isFinite(value) && value >= 0) return value;
  const message = `the tolerance (${name}) must be a finite number of at least 0, not ${value}`;
  throw new InputError('tolerance', message);
}

export function validTolerance(tolerance: ToleranceOptions): Tolerance & { precision: Precision } {
  const { digits = 1, precision = 'double' } = tolerance;
  if (!Number.isInteger(digits) || digits < 1 || digits > MAX_DIGITS) {
    throw new InputError('tolerance', `digits must be from 1 to ${MAX_DIGITS}, not ${digits}`);
  }
  return {
    absolute: readSize(tolerance, 'absolute'),
    relative: readSize(tolerance, 'relative'),
    ulps: readSize(tolerance, 'ulps'),
    digits: tolerance.digits,
    precision: chooseName('precision', precision, PRECISIONS),
  };
}

export function isExplicit({ absolute, relative, ulps }: Tolerance): boolean {
  return (absolute ?? relative ?? ulps) !== undefined;
}

const bitPattern = new DataView(new ArrayBuffer(8));

/** The spacing of floats at `value`. At zero, where that says nothing, the spacing at `scale`. */
export function unitInLastPlace(value: number, scale: number, precision: Precision): number {
  bitPattern.setFloat64(0, value || scale);
  const exponent = ((bitPattern.getUint16(0) >> 4) & 0x7ff) - 1023;
  const { bits, tiniest } = FLOAT_FORMATS[precision];
  return Math.max(tiniest, 2 ** (exponent - bits + 1));
}

/** The tolerance that `absolute`, `relative` and `ulps` give an entry. */
export function explicitAllowance(value: number, scale: number, tolerance: Tolerance): number {
  const { absolute = 0, relative = 0, ulps = 0, precision = 'double' } = tolerance;
  return absolute + relative * Math.abs(value) + ulps * unitInLastPlace(value, scale, precision);
}

/** How far printing may have moved each entry. */
export function printingAllowances(rows: Matrix<FloatEntry>, { digits }: Tolerance): number[][] {
  if (digits !== undefined) return mapMatrix(rows, ({ value }) => halfUnitOfDigit(value, digits));
  const printing = inferPrinting(rows.flat());
  return mapMatrix(rows, (entry) => printingError(entry, printing));
}

/**
 * The size of the numbers that each entry is computed from: the largest in its row and column. An
 * entry that cancels to zero keeps an error of that order, but large entries elsewhere excuse none.
 */
export function entryScales(exact: Matrix<number>): number[][] {
  const ofRows = exact.map(largestMagnitude);
  const ofColumns = exact[0].map((_, column) => largestMagnitude(exact.map((row) => row[column])));
  const overall = largestMagnitude(ofRows) || 1;
  return ofRows.map((ofRow) => ofColumns.map((ofColumn) => Math.max(ofRow, ofColumn) || overall));
}

/** Columns stand for basis functions, and rounding errors grow with the number of those. */
const COLUMNS_AT_ORDINARY_ROUNDING = 16;

export function roundingAllowances(scales: Matrix<number>, precision: Precision): number[][] {
  const growth = Math.max(1, scales[0].length / COLUMNS_AT_ORDINARY_ROUNDING);
  return mapMatrix(scales, (scale) => growth * FLOAT_FORMATS[precision].rounding * scale);
}

/** Fewer printed digits hide the rounding of single precision. */
const SINGLE_DIGITS = 7;

/** Whether every entry is a single-precision number, as far as its digits tell. */
export function isSinglePrecision(entries: readonly FloatEntry[]): boolean {
  const isSingle = (entry: FloatEntry): boolean =>
    Math.abs(Math.fround(entry.value) - entry.value) <=
    ownRounding(entry) + Number.EPSILON * Math.abs(entry.value);
  const digits = inferPrinting(entries)?.significant ?? Infinity;
  return digits >= SINGLE_DIGITS && entries.every(isSingle);
}
