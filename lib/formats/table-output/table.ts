import { InputError } from '../../../symbolic/base/errors.js';
import { parseDecimal } from '../../../symbolic/algebra/rationals/rational.js';
import { build, type Expression } from '../../../symbolic/expression/syntax.js';
import { requireRectangular } from '../table-input/float-table.js';

/** An exact value, or a decimal such as `-1.25e-3` whose digits are to be kept. */
export type TableEntry = Expression | string;

export interface OutputTable {
  /** What source code calls the table. */
  readonly name: string;
  /** Shown above plain text, and as a comment in LaTeX and source code. */
  readonly title?: string;
  /** The names of the columns. */
  readonly header?: readonly string[];
  readonly rows: readonly (readonly TableEntry[])[];
}

export function entryExpression(entry: TableEntry): Expression {
  if (typeof entry !== 'string') return entry;
  const value = parseDecimal(entry);
  if (!value) throw new InputError('table-entry', `"${entry}" is not a decimal number`);
  return build.number(value);
}

/** A string that is no decimal would pass into the output unescaped. */
export function requireValidTable({ header, rows }: OutputTable): void {
  requireRectangular(rows, 'the table');
  if (header && header.length !== rows[0].length) {
    const message = `the header names ${header.length} columns, but there are ${rows[0].length}`;
    throw new InputError('table-shape', message);
  }
  for (const row of rows) row.forEach(entryExpression);
}
