import type { FloatEntry } from './float-table.js';
import type { TableBody } from './array.js';
import { findDelimiter, requireOneDecimalMark, splitFields, withPoint } from './dialect.js';
import { requireNoEmptyRow, withoutEmptyCells } from './empty-cells.js';
import { parseEntry } from './entry.js';
import { findRuleBlocks, isRow } from './rule-blocks.js';
import { joinRule, withHeadings } from './rule-parts.js';
import { withoutComment, type Source, type Span } from './source.js';
import { findBody, withoutRemarks } from './surroundings.js';

/** Empty rows of a spreadsheet, ruled lines, and the line by which Excel names its delimiter. */
const DECORATION = /^[\s,;|"]*$|^[\s|:+]*[-=_─]{3}[\s|:+\-=_─]*$|^"?sep=.?"?\s*$/;

/** How MATLAB and Octave display a wide matrix, and a common factor. */
const COLUMN_BLOCK = /^\s*Columns? \d+(?: (?:through|and) \d+)?:?\s*$/;
const COMMON_FACTOR = /^\s*1(?:\.0+)?e([+-]\d{1,3}) +\*\s*$/;

function readBlock(source: Source, spans: readonly Span[]): FloatEntry[][] {
  const delimiter = findDelimiter(source, spans);
  const lines = spans.map((span) =>
    splitFields(span, delimiter).map(({ text, offset }) => {
      return { text, offset, entry: parseEntry(withPoint(text)) };
    }),
  );
  const body = findBody(
    source,
    withoutRemarks(
      source,
      withoutEmptyCells(source, lines).filter((line) => line.length > 0),
    ),
  );
  requireOneDecimalMark(source, body.flat(), delimiter);
  requireNoEmptyRow(source, body);
  return body.map((line) => line.flatMap(({ entry }) => entry ?? []));
}

function readColumnBlocks(source: Source, lines: readonly Span[]): FloatEntry[][] {
  const starts = lines.flatMap(({ text }, index) => (COLUMN_BLOCK.test(text) ? [index] : []));
  if (starts.length === 0) return readBlock(source, lines);
  let rows: FloatEntry[][] = [];
  starts.forEach((start, index) => {
    const block = readBlock(source, lines.slice(start + 1, starts[index + 1]));
    const firstColumn = Number(/\d+/.exec(lines[start].text));
    if (firstColumn !== (rows[0]?.length ?? 0) + 1 || (index > 0 && block.length !== rows.length)) {
      throw source.error('table-shape', 'these columns do not continue those above', lines[start]);
    }
    rows = block.map((row, i) => [...(rows[i] ?? []), ...row]);
  });
  return rows;
}

/** Moves the decimal point, so that the entry still shows to which place it was rounded. */
function timesPowerOfTen(entry: FloatEntry, power: number): FloatEntry {
  const match = /^(-?)(\d*)\.?(\d*)$/.exec(entry.decimal ?? '');
  if (!entry.decimal || !match) return { value: entry.value * Number(`1e${power}`) };
  const [, sign, whole, part] = match;
  const places = part.length - power;
  const digits = (whole + part).padStart(places + 1, '0');
  const decimal =
    places > 0
      ? `${sign}${digits.slice(0, -places)}.${digits.slice(-places)}`
      : `${entry.decimal}e${power}`;
  return { value: Number(decimal), decimal };
}

function readRows(source: Source, all: readonly Span[]): TableBody {
  const lines = all.map(withoutComment).filter(({ text }) => !DECORATION.test(text));
  const factor = lines.find(({ text }) => COMMON_FACTOR.test(text));
  if (factor && lines.slice(0, lines.indexOf(factor)).some(isRow)) {
    throw source.error(
      'ambiguous-table',
      'this factor stands below numbers that it may not apply to',
      factor,
    );
  }
  const rows = readColumnBlocks(
    source,
    lines.filter((line) => line !== factor),
  );
  if (!factor) return { rows };
  const power = Number(COMMON_FACTOR.exec(factor.text)?.[1]);
  return { rows: rows.map((row) => row.map((entry) => timesPowerOfTen(entry, power))) };
}

/** Rows of numbers parted by commas, semicolons, bars, tabs or blanks. */
export function readDelimited(source: Source): TableBody {
  const lines = source.lines();
  const parts = findRuleBlocks(source, lines);
  if (parts)
    return joinRule(
      source,
      parts.map((part) => readRows(source, part)),
    );
  // NumPy writes the headings as a comment.
  const header = lines[lines.findIndex(isRow) - 1];
  return withHeadings(readRows(source, lines), header?.text.match(/[^\s,;|"#%!]+/g) ?? []);
}
