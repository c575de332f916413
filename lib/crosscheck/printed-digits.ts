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

/** A double that is printed in its shortest form mostly has at least this many digits. */
const SHORTEST_DOUBLE = 15;

function extreme(pick: typeof Math.max, digits: readonly Digits[], key: keyof Digits): number {
  return digits.reduce((best, shown) => pick(best, Number(shown[key])), pick());
}

/** Octave and pandas mix exponents with a fixed number of decimals, as many in either form. */
function placeBesideExponents(all: readonly Digits[]): number | undefined {
  const fixed = all.filter(({ isScientific, significant }) => !isScientific && significant > 0);
  const scientific = all.filter(({ isScientific }) => isScientific);
  const least = Math.max(
    LEAST_DIGITS.besideExponents,
    extreme(Math.max, scientific, 'significant') - 1,
  );
  const place = fixed[0]?.lastPlace;
  return -place >= least && fixed.every(({ lastPlace }) => lastPlace === place) ? place : undefined;
}

/**
 * Whether entries of uneven length were rounded to the decimal `place`, and not only to significant
 * digits. Beside 123456 or 482403516359796.6, nothing suggests that 0.5 is a rounded 0.53.
 */
function isRoundedToPlace(all: readonly Digits[], place: number, significant: number): boolean {
  if (-place >= significant / 2) return true;
  const lengths = new Set(all.flatMap((one) => (one.lastPlace === place ? one.significant : [])));
  return place <= -2 && significant < SHORTEST_DOUBLE && lengths.size > 1;
}

/**
 * Infers one format for the whole table from its longest entries. Shortest-form printers drop
 * trailing zeros, so an entry's own length says nothing: beside 0.333333, 0.5 means 0.500000.
 * Undefined if the entries are to be taken literally.
 */
export function inferPrinting(entries: readonly FloatEntry[]): Printing | undefined {
  const all = entries.flatMap(({ decimal }) => (decimal === undefined ? [] : digitsOf(decimal)));
  const significant = extreme(Math.max, all, 'significant');
  if (all.some(({ isScientific }) => isScientific)) {
    if (significant < LEAST_DIGITS.ragged) return undefined;
    return { significant, place: placeBesideExponents(all) };
  }
  const place = extreme(Math.min, all, 'lastPlace');
  const isPadded = extreme(Math.max, all, 'lastPlace') === place;
  const least = isPadded ? LEAST_DIGITS.padded : LEAST_DIGITS.ragged;
  if (significant < least || !(place <= -2 || (place < 0 && significant >= 4))) return undefined;
  const hasPlace = isPadded || isRoundedToPlace(all, place, significant);
  return { significant, place: hasPlace ? place : undefined };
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
