import { InputError, LimitError } from '../../../symbolic/base/errors.js';
import { formatCount } from '../../../symbolic/base/limits.js';
import { parseDecimal, type Rational } from '../../../symbolic/algebra/rationals/rational.js';
import type { Expression } from '../../../symbolic/expression/syntax.js';
import { exactValue } from '../../numeric/handover.js';

export const MAX_FLOAT_ENTRIES = 4_000_000;

/** One number of a user's table. */
export interface FloatEntry {
  /** The nearest double. It may be NaN or infinite. */
  readonly value: number;
  /** If it was printed as a decimal: its digits, in the form `-1.250` or `1.250e-3`. */
  readonly decimal?: string;
  /** If it was written as a fraction, or stored in more bits than a double has. */
  readonly exact?: Rational;
  /** If it was written with roots. Then `exact` is only near it, and no proof may use that. */
  readonly expression?: Expression;
}

/** A rectangular table with at least one entry. */
export interface FloatTable {
  readonly rows: readonly (readonly FloatEntry[])[];
  /** Set for a one-dimensional array, which is held as one row but may as well be a column. */
  readonly isVector?: boolean;
  /** Set if the file holds points and weights apart. Each row is then a point and its weight. */
  readonly hasWeights?: boolean;
  /** Set if the headings are those of a rule in another order: the columns of x, y, ... and the weight. */
  readonly ruleColumns?: readonly number[];
  /** What the reader skipped or assumed. */
  readonly warnings: readonly string[];
}

/** A table from `readTable`, or rows of doubles. */
export type FloatInput = FloatTable | readonly ArrayLike<number>[];

/** Counted from 1. */
export interface Position {
  readonly row: number;
  readonly column: number;
}

export function requireEntryCount(count: number, origin: string): void {
  if (count <= MAX_FLOAT_ENTRIES) return;
  const limit = formatCount(MAX_FLOAT_ENTRIES);
  throw new LimitError(`${origin} has more than ${limit} entries, which is the limit for a table`);
}

/** The number that was written, unless that is NaN or beyond the doubles. Only roots are rounded. */
export function writtenValue({ value, decimal, exact }: FloatEntry): Rational | undefined {
  if (!Number.isFinite(value)) return undefined;
  return exact ?? (decimal === undefined ? exactValue(value) : parseDecimal(decimal));
}

export function requireRectangular(rows: readonly ArrayLike<unknown>[], what: string): void {
  const isRow = (row: unknown): boolean => Array.isArray(row) || ArrayBuffer.isView(row);
  if (!Array.isArray(rows) || !rows.every(isRow)) {
    throw new InputError('table-shape', `${what} must be a list of rows, each a list of entries`);
  }
  if (!rows[0]?.length) throw new InputError('table-shape', `${what} holds no numbers`);
  const uneven = rows.findIndex((row) => row.length !== rows[0].length);
  if (uneven >= 0) {
    const counts = `row ${uneven + 1} has ${rows[uneven].length} entries, but row 1 has ${rows[0].length}`;
    throw new InputError('table-shape', `${what}: ${counts}`);
  }
  requireEntryCount(rows.length * rows[0].length, what);
}

/** For a table that is known to be a rule. In any other, a heading such as `w` means nothing. */
export function inRuleOrder(table: FloatTable): FloatTable {
  const { rows, ruleColumns, warnings } = table;
  if (!ruleColumns) return table;
  const order = ruleColumns.map((j) => j + 1).join(' ');
  return {
    rows: rows.map((row) => ruleColumns.map((j) => row[j])),
    warnings: [...warnings, `the columns were put in the order ${order}, as their headings ask`],
  };
}

export function toFloatTable(input: FloatInput): FloatTable {
  const isRead = typeof input === 'object' && input !== null && 'rows' in input;
  requireRectangular(isRead ? input.rows : input, 'the table');
  if (isRead) return input;
  const rows = input.map((row, i) =>
    Array.from(row, (value, j) => {
      if (typeof value === 'number') return { value };
      const place = `row ${i + 1}, column ${j + 1}`;
      throw new InputError('table-entry', `${place} of the table is not a number`);
    }),
  );
  return { rows, warnings: [] };
}
