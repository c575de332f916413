import { chooseName, type Named } from '../../../symbolic/base/names.js';
import { printLatex } from '../../../symbolic/expression/latex.js';
import { printExpression } from '../../../symbolic/expression/print.js';
import { alignColumns } from '../columns.js';
import { escapeCsv, escapeLatex, toComment, toCsv, toSingleLine } from '../escape.js';
import { LANGUAGES } from './languages.js';
import { decimalToLatex, latexMatrix, latexTabular } from './latex.js';
import { renderSource } from './source.js';
import { requireValidTable, type OutputTable, type TableEntry } from './table.js';

const SOURCE_FORMATS = Object.keys(LANGUAGES) as (keyof typeof LANGUAGES)[];

/** The values of `--format` for a command that prints one table. */
export const TABLE_FORMATS = ['text', 'json', 'csv', 'latex', ...SOURCE_FORMATS] as const;

export type TableFormat = Exclude<(typeof TABLE_FORMATS)[number], 'json'>;

/** Whether `format` rounds entries to doubles. */
export function isSourceFormat(format: string): boolean {
  return Object.hasOwn(LANGUAGES, format);
}

function entryText(entry: TableEntry): string {
  return typeof entry === 'string' ? entry : printExpression(entry);
}

function renderText({ title, header, rows }: OutputTable): string {
  const cells = rows.map((row) => row.map(entryText));
  const columns = alignColumns(header ? [header.map(toSingleLine), ...cells] : cells);
  return title ? `${toComment(title, '#')}\n${columns}` : columns;
}

function renderCsv({ header, rows }: OutputTable): string {
  // Brackets keep `-a*b` from being a spreadsheet formula, and unlike an apostrophe still parse.
  const field = (text: string): string => (escapeCsv(text).startsWith("'") ? `(${text})` : text);
  const cells = rows.map((row) => row.map((entry) => field(entryText(entry))));
  return toCsv(header ? [header, ...cells] : cells);
}

function renderLatex({ title, header, rows }: OutputTable): string {
  const cells = rows.map((row) =>
    row.map((entry) => (typeof entry === 'string' ? decimalToLatex(entry) : printLatex(entry))),
  );
  const inText = (row: string[]): string[] => row.map((cell) => `$${cell}$`);
  const body = header
    ? latexTabular(header.map(escapeLatex), cells.map(inText))
    : latexMatrix(cells);
  return title ? `${toComment(title, '%')}\n${body}` : body;
}

/**
 * One table as `text`, `csv` or `latex`, which keep entries exact, or as `c`, `python`, `fortran`,
 * `julia`, `matlab` or `typescript` source with correctly rounded doubles.
 *
 * @example renderTable({ name: 'weights', rows: [[parseExpression('sqrt(2)/3'), '0.25']] }, 'c')
 */
export function renderTable(table: OutputTable, format: Named<TableFormat>): string {
  const chosen = chooseName('format', format, ['text', 'csv', 'latex', ...SOURCE_FORMATS]);
  requireValidTable(table);
  switch (chosen) {
    case 'text':
      return renderText(table);
    case 'csv':
      return renderCsv(table);
    case 'latex':
      return renderLatex(table);
    default:
      return renderSource(table, LANGUAGES[chosen]);
  }
}
