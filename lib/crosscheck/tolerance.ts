import { InputError } from '../../symbolic/base/errors.js';
import { mapMatrix, type Matrix } from '../../symbolic/algebra/matrices/matrix.js';
import { chooseName } from '../../symbolic/base/names.js';
import { toNumber, type Real } from '../numeric/real.js';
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
  /** The significant digits that must be right, instead of the number inferred from the file. */
  readonly digits?: number;
  /** The arithmetic that the numbers were computed in; `double` by default. */
  readonly precision?: Precision;
}

/** A tolerance as callers give it. */
export type ToleranceOptions = Tolerance<Real>;

export const MAX_DIGITS = 300;

/** A tolerance whose sizes have been read and checked. */
export type ValidTolerance = Tolerance & { readonly precision: Precision };

/**
 * `digits` are enough to print any number of the format. `rounding` is the error that ordinary
 * arithmetic may leave, as a share of an entry's scale.
 */
export const FLOAT_FORMATS = {
  double: { bits: 53, digits: 17, tiniest: Number.MIN_VALUE, rounding: 256 * 2 ** -52 },
  single: { bits: 24, digits: 9, tiniest: 2 ** -149, rounding: 32 * 2 ** -23 },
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

export function validTolerance(tolerance: ToleranceOptions): ValidTolerance {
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

/** How many digits the tolerance asks for, if that is more than a double holds. */
export function extendedDigits(tolerance: Tolerance): number | undefined {
  const { absolute = 0, relative = 0, ulps = 0, digits = 0 } = tolerance;
  const isTiny = ulps === 0 && absolute + relative > 0;
  const implied = isTiny ? Math.ceil(-Math.log10(relative || absolute)) : 0;
  const asked = isExplicit(tolerance) ? implied : digits;
  return asked > FLOAT_FORMATS.double.digits ? asked : undefined;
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
function explicitAllowance(value: number, scale: number, tolerance: Tolerance): number {
  const { absolute = 0, relative = 0, ulps = 0, precision = 'double' } = tolerance;
  return absolute + relative * Math.abs(value) + ulps * unitInLastPlace(value, scale, precision);
}

/** The share of the tolerance that belongs to the user's numbers: how far printing moved each. */
export function printingAllowances(rows: Matrix<FloatEntry>, tolerance: Tolerance): number[][] {
  const { digits } = tolerance;
  if (isExplicit(tolerance)) return mapMatrix(rows, () => 0);
  if (digits !== undefined) return mapMatrix(rows, ({ value }) => halfUnitOfDigit(value, digits));
  const printing = inferPrinting(rows.flat());
  return mapMatrix(rows, (entry) => printingError(entry, printing));
}

/**
 * The rest of the tolerance, for an entry of this value and scale. In a large table, rounding errors
 * are `growth` times the ordinary ones. Arithmetic never excuses a digit that `digits` asks for,
 * except the last few bits of the format.
 */
export function arithmeticAllowance(
  value: number,
  scale: number,
  tolerance: ValidTolerance,
  growth = 1,
): number {
  if (isExplicit(tolerance)) return explicitAllowance(value, scale, tolerance);
  const { bits, digits: held, rounding, tiniest } = FLOAT_FORMATS[tolerance.precision];
  const { digits = 0 } = tolerance;
  if (digits > held) return value === 0 ? 10 ** -digits * scale : 0;
  const ceiling = Math.max(10 ** -digits, 2 ** (3 - bits));
  return Math.min(growth * rounding, ceiling) * scale + tiniest;
}

/** Fewer printed digits hide the rounding of single precision. */
const SINGLE_DIGITS = 7;

/** Whether every entry is a single-precision number, as far as its digits tell. */
export function isSinglePrecision(entries: readonly FloatEntry[]): boolean {
  const isSingle = (entry: FloatEntry): boolean =>
    Math.abs(Math.fround(entry.value) - entry.value) <=
    ownRounding(entry) + Number.EPSILON * Math.abs(entry.value);
  // Numbers of a few bits, such as 1 and 0.25, are exact in any precision.
  const isShort = ({ value }: FloatEntry): boolean =>
    Number.isInteger(value * 2 ** 16) && Math.abs(value) < 2 ** 16;
  const digits = inferPrinting(entries)?.significant ?? Infinity;
  return digits >= SINGLE_DIGITS && entries.every(isSingle) && !entries.every(isShort);
}
