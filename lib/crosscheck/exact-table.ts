import { InputError } from '../../symbolic/base/errors.js';
import type { Matrix } from '../../symbolic/algebra/matrices/matrix.js';
import {
  parseDecimal,
  rational,
  type Rational,
} from '../../symbolic/algebra/rationals/rational.js';
import { approximate } from '../../symbolic/expression/enclose.js';
import { parseExpression } from '../../symbolic/expression/parse.js';
import type { Expression } from '../../symbolic/expression/syntax.js';
import { freeVariables } from '../../symbolic/expression/variables.js';
import { toDouble } from '../numeric/handover.js';
import { requireRectangular } from '../formats/table-input/float-table.js';

/** A string is an expression such as `-1/630` or `sqrt(2)/4`; a number is the decimal it prints as. */
export type ExactEntry = Rational | Expression | string | number | bigint;

/** The document of `exactfem table`. What it says of its element helps to name a numbering. */
export interface ExactTable {
  readonly rows: Matrix<ExactEntry>;
  readonly family?: string;
  readonly cell?: string;
  readonly numbering?: string;
  /** How many columns each basis function fills; 1 by default. */
  readonly components?: number;
  /** Set if each row is a point of a quadrature rule, then its weight. */
  readonly isRule?: boolean;
}

export type ExactInput = ExactTable | Matrix<ExactEntry>;

export function toExactTable(input: ExactInput): ExactTable {
  const table =
    typeof input === 'object' && input !== null && 'rows' in input ? input : { rows: input };
  requireRectangular(table.rows, 'the exact table');
  return table;
}

function constantValue(expression: Expression): Rational {
  const variables = [...freeVariables(expression)];
  if (variables.length === 0) return approximate(expression);
  throw new InputError(
    'symbolic-table',
    `it depends on ${variables.join(', ')}; give numbers instead`,
  );
}

function entryValue(entry: ExactEntry): Rational {
  if (typeof entry === 'bigint') return rational(entry);
  if (typeof entry === 'string' || Number.isFinite(entry)) {
    return parseDecimal(String(entry)) ?? constantValue(parseExpression(String(entry)));
  }
  if (typeof entry === 'object' && entry !== null) {
    if ('kind' in entry) return constantValue(entry);
    if (typeof entry.d === 'bigint') return entry;
  }
  throw new InputError('table-entry', 'it is not a number');
}

/** Irrational entries are replaced by rationals far closer to them than any double. */
export function exactValues({ rows }: ExactTable): Rational[][] {
  // Element matrices repeat a few values many times.
  const known = new Map<ExactEntry, Rational>();
  return rows.map((row, i) =>
    Array.from(row, (entry, j) => {
      try {
        const value = known.get(entry) ?? entryValue(entry);
        if (!known.has(entry) && !Number.isFinite(toDouble(value))) {
          throw new InputError('overflow', 'it is too large for a double');
        }
        known.set(entry, value);
        return value;
      } catch (error) {
        if (error instanceof InputError) {
          error.message = `row ${i + 1}, column ${j + 1} of the exact table: ${error.message}`;
        }
        throw error;
      }
    }),
  );
}
