import { chooseName } from '../../../symbolic/base/names.js';
import { alignColumns } from '../columns.js';
import { escapeLatex, toCsv, toSingleLine } from '../escape.js';
import { decimalToLatex, latexTabular } from './latex.js';

export const STUDY_FORMATS = ['text', 'json', 'csv', 'latex'] as const;

/** One run of a convergence study. `orders` holds observed orders under the keys of the errors. */
export interface StudyRow {
  readonly orders?: object;
}

export interface StudyColumn<Row> {
  readonly key: keyof Row & string;
  readonly label: string;
  /** The label for LaTeX's math mode. */
  readonly latex?: string;
  /** An `error` is shown to five digits and followed by its order, a `value` to twelve. */
  readonly kind: 'count' | 'error' | 'value';
}

type Entry = number | string | undefined;

interface FilledColumn {
  readonly key: string;
  readonly label: string;
  readonly latex?: string;
  readonly kind: keyof typeof NUMBER_STYLES;
  readonly cells: readonly Entry[];
}

export const NUMBER_STYLES = {
  count: (value: number): string => String(value),
  error: (value: number): string => value.toExponential(4).replace(/(e[+-])(\d)$/, '$10$2'),
  value: (value: number): string => value.toPrecision(12),
  order: (value: number): string => value.toFixed(2).replace(/^-(?=0\.00$)/, ''),
};

function toCell(value: unknown): Entry {
  return typeof value === 'string' || Number.isFinite(value) ? (value as Entry) : undefined;
}

function fillColumns<Row extends StudyRow>(
  rows: readonly Row[],
  columns: readonly StudyColumn<Row>[],
): FilledColumn[] {
  const filled = columns.flatMap((column): FilledColumn[] => {
    const values = { ...column, cells: rows.map((row) => toCell(row[column.key])) };
    if (column.kind !== 'error') return [values];
    const cells = rows.map((row) => toCell(Reflect.get(row.orders ?? {}, column.key)));
    return [values, { key: `${column.key}Order`, label: 'order', kind: 'order', cells }];
  });
  return filled.filter(({ cells }) => cells.some((cell) => cell !== undefined));
}

function textCell(cell: Entry, { kind }: FilledColumn): string {
  return typeof cell === 'number' ? NUMBER_STYLES[kind](cell) : toSingleLine(cell ?? '-');
}

function latexCell(cell: Entry, { kind }: FilledColumn): string {
  if (typeof cell === 'number') return `$${decimalToLatex(NUMBER_STYLES[kind](cell))}$`;
  return escapeLatex(cell ?? '--');
}

/**
 * A convergence study as `text`, `csv` or `latex`. Columns without any value are left out. CSV is
 * for programs, so it is headed by the keys and keeps every digit.
 *
 * @example
 * const rows = [{ n: 4, error: 0.04, orders: {} }, { n: 8, error: 0.01, orders: { error: 2 } }];
 * renderStudy(rows, [{ key: 'error', label: 'L2 error', kind: 'error' }], 'text');
 */
export function renderStudy<Row extends StudyRow>(
  rows: readonly Row[],
  columns: readonly StudyColumn<Row>[],
  format: string,
): string {
  const filled = fillColumns(rows, columns);
  const body = (write: (cell: Entry, column: FilledColumn) => string): string[][] =>
    rows.map((_, row) => filled.map((column) => write(column.cells[row], column)));
  switch (chooseName('format', format, ['text', 'csv', 'latex'])) {
    case 'text':
      return alignColumns([filled.map(({ label }) => label), ...body(textCell)]);
    case 'csv':
      return toCsv([filled.map(({ key }) => key), ...body((cell) => String(cell ?? ''))]);
    case 'latex': {
      const header = filled.map(({ label, latex }) => (latex ? `$${latex}$` : escapeLatex(label)));
      return latexTabular(header, body(latexCell));
    }
  }
}
