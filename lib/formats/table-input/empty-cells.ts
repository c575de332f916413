import { whyNoNumber } from './entry.js';
import { matches, type Source } from './source.js';
import type { Line } from './surroundings.js';

/** A column with no number in it is a spacer, unless it has a heading or there is only one row. */
function judgeEmptyColumns(
  source: Source,
  rows: readonly Line[],
  header: Line | undefined,
  used: ReadonlySet<number>,
): void {
  const [row] = rows;
  const filled = row.flatMap((_, column) => (used.has(column) ? [column] : []));
  for (const [column, field] of row.entries()) {
    if (used.has(column)) continue;
    const isInside = column > filled[0] && column < filled[filled.length - 1];
    const isHeaded =
      header?.length === row.length &&
      header.filter(({ text }) => text !== '').length > 1 &&
      header[column].text !== '';
    // Runs of tabs align columns.
    const isPadding =
      /^\s/.test(source.text[field.offset - 1] ?? '') && source.text[field.offset] === '\t';
    if (isPadding && !(isHeaded && isInside)) continue;
    if (isInside && (isHeaded || rows.length === 1))
      throw source.error('table-entry', whyNoNumber(''), field);
    if (isInside || isHeaded) source.warn(`skipped column ${column + 1}, which is empty`, field);
  }
}

/** Drops the columns that are empty throughout, and the padding of lines such as a title. */
export function withoutEmptyCells(source: Source, lines: readonly Line[]): Line[] {
  const used = new Set<number>();
  const rows = lines.filter((line) => line.some(({ entry }) => entry));
  for (const line of rows) line.forEach(({ text }, column) => text !== '' && used.add(column));
  if (rows.length > 0) judgeEmptyColumns(source, rows, lines[lines.indexOf(rows[0]) - 1], used);
  return lines.map((line) => {
    const kept = line.filter(({ text }, column) => text !== '' || used.has(column));
    const filled = kept.filter(({ text }) => text !== '');
    return filled.length === 1 && !filled[0].entry ? filled : kept;
  });
}

/**
 * In a table of one column, a row of empty cells is a missing entry: programs write it as `""`. In a
 * wider one it may as well be a spacer, and so may an empty line, so those get a warning.
 */
export function requireNoEmptyRow(source: Source, body: readonly Line[]): void {
  const { text } = source;
  const [first, last] = [body[0][0].offset, body[body.length - 1][0].offset];
  const isColumn = body[0].length === 1;
  const hasTextAbove = /\p{L}/u.test(text.slice(0, first));
  for (const row of matches({ text, offset: 0 }, /^[ \t]*[,;"][ \t,;"]*$/gm)) {
    const isInside = row.offset > first && row.offset < last;
    const touches =
      row.offset > last ||
      (hasTextAbove && text.slice(row.offset + row.text.length, first).trim() === '');
    if (isColumn && (isInside || (touches && row.text.trim() === '""'))) {
      throw source.error('table-entry', whyNoNumber(''), row);
    }
    if (isInside) return source.warn('skipped a row of empty cells', row);
  }
  const gaps = isColumn
    ? matches({ text: text.slice(first, last), offset: first }, /(?<=\n)(?:[ \t]*\n)+/g)
    : [];
  // Empty lines between all entries are double spacing.
  if (gaps.length > 0 && (gaps.length < body.length - 1 || body.length === 2)) {
    source.warn(
      'skipped this empty line; in a table of one column, it may stand for a missing entry',
      gaps[0],
    );
  }
}
