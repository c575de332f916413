import type { FloatEntry } from '../formats/table-input/float-table.js';

/** What one printed decimal shows. */
interface Digits {
  /** Trailing zeros count, leading ones do not. */
  readonly significant: number;
  /** The power of ten of its last digit. */
  readonly lastPlace: number;
  readonly isScientific: boolean;
}

function digitsOf(decimal: string): Digits {
  const [mantissa, exponent] = decimal.split('e');
  const [whole, part = ''] = mantissa.split('.');
  return {
    significant: (whole + part).replace(/^-?0*/, '').length,
    lastPlace: Number(exponent ?? 0) - part.length,
    isScientific: exponent !== undefined,
  };
}

function halfUnit(place: number): number {
  return Number(`5e${place - 1}`);
}

/** How the program that wrote a table rounded its numbers. */
export interface Printing {
  /** The most significant digits that any entry shows. */
  readonly significant: number;
  /** The place to which entries without an exponent are rounded, if there is such a place. */
  readonly place?: number;
}

/** Fewer digits than these are no sign of rounding: 0.5 and 0.25 most likely mean just that. */
const LEAST_DIGITS = { padded: 2, ragged: 3, besideExponents: 4 };

/**
 * Infers one format for the whole table from its longest entries. Shortest-form printers drop
 * trailing zeros, so an entry's own length says nothing: beside 0.333333, 0.5 means 0.500000.
 * Undefined if the entries are to be taken literally.
 */
export function inferPrinting(entries: readonly FloatEntry[]): Printing | undefined {
  let [significant, finest, coarsest, coarsestNonzero] = [0, Infinity, -Infinity, -Infinity];
  let hasExponents = false;
  for (const { decimal } of entries) {
    if (decimal === undefined) continue;
    const digits = digitsOf(decimal);
    significant = Math.max(significant, digits.significant);
    hasExponents ||= digits.isScientific;
    if (digits.isScientific) continue;
    finest = Math.min(finest, digits.lastPlace);
    coarsest = Math.max(coarsest, digits.lastPlace);
    if (digits.significant > 0) coarsestNonzero = Math.max(coarsestNonzero, digits.lastPlace);
  }
  if (hasExponents) {
    // Octave and pandas mix exponents with a fixed number of decimals.
    const hasPlace = coarsestNonzero === finest && -finest >= LEAST_DIGITS.besideExponents;
    if (significant < LEAST_DIGITS.ragged) return undefined;
    return { significant, place: hasPlace ? finest : undefined };
  }
  const least = coarsest === finest ? LEAST_DIGITS.padded : LEAST_DIGITS.ragged;
  const isRounded = significant >= least && (-finest >= 2 || (finest < 0 && significant >= 4));
  return isRounded ? { significant, place: finest } : undefined;
}

/** Half a unit in the `digits`-th significant digit of `value`. */
export function halfUnitOfDigit(value: number, digits: number): number {
  if (value === 0 || !Number.isFinite(value)) return 0;
  return halfUnit(Number(value.toExponential().split('e')[1]) - digits + 1);
}

/** How far printing in this way may have moved the entry. */
export function printingError({ value, decimal }: FloatEntry, printing?: Printing): number {
  if (decimal === undefined || !printing) return 0;
  const { significant, place } = printing;
  const fixed = place === undefined || decimal.includes('e') ? 0 : halfUnit(place);
  return Math.max(fixed, halfUnitOfDigit(value, significant));
}

/** Half a unit in the last digit that the entry itself shows. */
export function ownRounding({ decimal }: FloatEntry): number {
  return decimal === undefined ? 0 : halfUnit(digitsOf(decimal).lastPlace);
}

export function significantDigits({ decimal }: FloatEntry): number {
  return decimal === undefined ? 0 : digitsOf(decimal).significant;
}
