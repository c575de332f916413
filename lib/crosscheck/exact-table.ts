import { InputError } from '../../symbolic/base/errors.js';
import type { Matrix } from '../../symbolic/algebra/matrices/matrix.js';
import {
  parseDecimal,
  rational,
  type Rational,
} from '../../symbolic/algebra/rationals/rational.js';
import { encloseTightly } from '../../symbolic/expression/enclose.js';
import { parseExpression } from '../../symbolic/expression/parse.js';
import type { Expression } from '../../symbolic/expression/syntax.js';
import { tryRational } from '../../symbolic/expression/to-algebra.js';
import { freeVariables } from '../../symbolic/expression/variables.js';
import { toDouble } from '../numeric/handover.js';
import { requireRectangular } from '../formats/table-input/float-table.js';

/** A string is an expression such as `-1/630` or `sqrt(2)/4`; a number is the decimal it prints as. */
export type ExactEntry = Rational | Expression | string | number | bigint;

/**
 * The document of `exactfem table`. What it says of itself helps to name a numbering, and to tell
 * which entries have the same unit.
 */
export interface ExactTable {
  readonly rows: Matrix<ExactEntry>;
  /** What the table holds, as `exactfem table` names it: `values`, `mass` and so on. */
  readonly kind?: string;
  readonly family?: string;
  readonly cell?: string;
  readonly vertices?: Matrix<string>;
  readonly numbering?: string;
  /** How many columns each basis function fills; 1 by default. */
  readonly components?: number;
  /** Set if each row is a point of a quadrature rule, then its weight. */
  readonly isRule?: boolean;
  /** Set if the entries are themselves rounded, to this many significant digits. */
  readonly digits?: number;
}

export type ExactInput = ExactTable | Matrix<ExactEntry>;

/** Whether the rows are points or coefficients, and only the columns are basis functions. */
export function holdsValues({ kind, components = 1 }: ExactTable): boolean {
  return kind === undefined ? components > 1 : kind === 'values' || kind === 'bernstein';
}

export function toExactTable(input: ExactInput): ExactTable {
  const given: ExactTable & { element?: Partial<ExactTable> } =
    typeof input === 'object' && input !== null && 'rows' in input ? input : { rows: input };
  requireRectangular(given.rows, 'the exact table');
  // The result of `elementTable` describes its element in a field of its own.
  const table = { ...given.element, ...given };
  const { components = 1 } = table;
  const isDivisor = Number.isInteger(components) && table.rows[0].length % components === 0;
  return { ...table, components: holdsValues(table) && isDivisor ? Math.abs(components) : 1 };
}

/** The constant itself if it is rational, and otherwise a rational that has `digits` and more right. */
export function constantValue(expression: Expression, digits = 20): Rational {
  const variables = [...freeVariables(expression)];
  if (variables.length > 0) {
    const message = `it depends on ${variables.join(', ')}; give numbers instead`;
    throw new InputError('symbolic-table', message);
  }
  const bits = Math.ceil(digits * Math.log2(10)) + 40;
  return tryRational(expression) ?? encloseTightly(expression, bits).midpoint();
}

function entryValue(entry: ExactEntry, digits?: number): Rational {
  if (typeof entry === 'bigint') return rational(entry);
  if (typeof entry === 'string' || Number.isFinite(entry)) {
    return parseDecimal(String(entry)) ?? constantValue(parseExpression(String(entry)), digits);
  }
  if (typeof entry === 'object' && entry !== null) {
    if ('kind' in entry) return constantValue(entry, digits);
    if (typeof entry.d === 'bigint') return entry;
  }
  throw new InputError('table-entry', 'it is not a number');
}

/** Irrational entries are replaced by rationals far closer to them than a double, or than `digits`. */
export function exactValues({ rows }: ExactTable, digits?: number): Rational[][] {
  // Element matrices repeat a few values many times.
  const known = new Map<ExactEntry, Rational>();
  return rows.map((row, i) =>
    Array.from(row, (entry, j) => {
      try {
        const value = known.get(entry) ?? entryValue(entry, digits);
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
