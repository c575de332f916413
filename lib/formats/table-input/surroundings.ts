import type { FloatEntry } from './float-table.js';
import { withPoint } from './dialect.js';
import { parseEntry, whyNoNumber } from './entry.js';
import { requireNoOperation } from './remarks.js';
import { matches, type Source, type Span } from './source.js';

/** A field of delimited text, with its number if it is one. */
export interface Field extends Span {
  readonly entry?: FloatEntry;
}

export type Line = readonly Field[];

const isNumber = (cell: Field): boolean => cell.entry !== undefined;

/** A number with a slip in it, such as `0.3x` or `O.25`, or what a program prints in its place. */
const DAMAGED =
  /^[^\da-z]{1,3}\d+[.,]\d|^[-+−]?(?:[\doli]*[.,]\d|\d+[./e][-+]?[\do]|\d\d?-[a-z]{3}$)|^[#*.]{2}|^#\w|^n\/a$/i;

const isDamaged = (cell: Field): boolean => !isNumber(cell) && DAMAGED.test(cell.text);

/** A sign or a factor that stands apart from its number, as in `- 0.5` or `2* 0.5`. */
const OPERATOR = /^[-−–]$|[\d)][*/×]$|^[*/×^]\s*\d|^[-+]?\d+[*×^][-+(]?[\d.]/;

function isLabelled(line: Line): boolean {
  const [label, ...rest] = line;
  const isName =
    label.text !== '' && !isNumber(label) && !isDamaged(label) && !OPERATOR.test(label.text);
  return isName && rest.length > 0 && rest.every(isNumber);
}

function counts(cells: Line): boolean {
  const first = cells[0]?.text === '0' ? 0 : 1;
  return cells.every(({ text }, index) => text === String(first + index));
}

function faultIn(source: Source, line: Line): Error {
  const cell = line.find((one) => !isNumber(one)) ?? line[0];
  const message = line.some(isNumber)
    ? whyNoNumber(cell.text)
    : `${whyNoNumber(cell.text)}; text may stand above the table or in comments, but not inside it`;
  return source.error('table-entry', message, cell);
}

const hasFraction = ({ text }: Span): boolean => /\d[.,/]\d|^[.,]\d/.test(text);

function spanOf(source: Source, line: Line): Span {
  const [{ offset }, last] = [line[0], line[line.length - 1]];
  return { text: source.text.slice(offset, last.offset + last.text.length), offset };
}

/** The text just above a table may end in its first row, as in `x = 0.1 0.2` or `M << 1, 2,`. */
function requireNoHiddenRow(source: Source, line: Span, width: number): void {
  const pieces = matches(line, /(?:[^\s,;|"=:<]|(?<=\d),(?=\d+(?:[\s;]|$)))+/g);
  const tail = pieces.slice(-width);
  if (pieces.length <= width || !tail.every(({ text }) => parseEntry(withPoint(text)))) return;
  const lead = line.text.slice(0, tail[0].offset - line.offset);
  const isLikeRow = tail.some((one) => hasFraction(one) || /^[-−]/.test(one.text));
  // Above one column, `alpha = 0.5` is likelier a title.
  const isTitle = width === 1 && (pieces.length > 2 || /[=:]/.test(lead));
  if (lead.includes('<<') || (isLikeRow && !isTitle)) {
    const message =
      'this may be a row of the table; remove the text before it, or put # before the line';
    throw source.error('ambiguous-table', message, tail[0]);
  }
  if (isLikeRow || width > 1) source.warn('skipped this line as text', line);
}

/** Passes over a title, header or footer, but never in silence over what may be a spoilt row. */
function skipText(source: Source, line: Line, width: number, isFooter: boolean): void {
  const numeric = line.filter((cell) => isNumber(cell) || isDamaged(cell));
  const startsAsRow =
    numeric[0] === line[0] && (2 * numeric.length > line.length || hasFraction(line[0]));
  const isRowSized = line.length === width && 2 * numeric.length >= width;
  // "3 points" is a title, but "3 x" and "3x 1" are rows.
  const hasSlip =
    /^[-+]?\d/.test(line[0].text) && !line.some(({ text }) => /^\p{L}{3}/u.test(text));
  if (startsAsRow || (isRowSized && (numeric.some(hasFraction) || hasSlip || isFooter))) {
    throw faultIn(source, line);
  }
  // A lone dash under the heading of one column may be its unit. It gets the warning below.
  if (width > 1 || line[0].text !== '-') requireNoOperation(source, spanOf(source, line));
  const isDoubtful =
    width === 1
      ? line.length <= 2 && line.some(({ text }) => /(?<![\p{L}_])\p{Nd}|^-$/u.test(text))
      : line.length === width && numeric.length > 0;
  if (isDoubtful || (isFooter && numeric.length > 0))
    source.warn('skipped this line as text', line[0]);
}

const INDEX_HEADING = /^(?:|#|i|k|n|q|id|no\.?|nr\.?|idx|index|row|point|node|dof)$/i;

/** Whether the first column only numbers the rows, as pandas and R write it. */
function hasIndexColumn(header: Line | undefined, body: readonly Line[]): boolean {
  if (!header || body[0].length < 2 || !counts(body.map((line) => line[0]))) return false;
  if (header.slice(1).some(({ text }) => text === '')) return false;
  if (header.length === body[0].length) return INDEX_HEADING.test(header[0].text);
  return header.length === body[0].length - 1 && counts(header);
}

/** Whether the first of these lines of numbers only numbers the columns, or states the size. */
function isNumericHeader([first, ...rest]: readonly Line[]): boolean {
  if (rest.length === 0 || first.length === rest[0].length) return false;
  const size = [rest.length, rest[0].length].slice(0, first.length).join();
  return first.map(({ text }) => text).join() === size || hasIndexColumn(first, rest);
}

/** Drops a last column of remarks: one that has a heading, and no number in any row. */
export function withoutRemarks(source: Source, lines: readonly Line[]): readonly Line[] {
  const first = lines.findIndex((line) => line.length > 1 && isNumber(line[0]));
  const width = lines[first - 1]?.length;
  const isRemarked = (line: Line): boolean =>
    line.length >= width &&
    line
      .slice(width - 1)
      .every(
        (cell, i) =>
          !OPERATOR.test(cell.text) &&
          !/^[*/×^]$/.test(cell.text) &&
          (i > 0 || !(isNumber(cell) || isDamaged(cell))),
      );
  if (first < 1 || width < 2 || lines[first].length !== width) return lines;
  if (!lines.slice(first - 1).every(isRemarked)) return lines;
  source.warn('took the last column for remarks', lines[first - 1][0]);
  return lines.map((line) => line.slice(0, width - 1));
}

/** The lines of numbers, without the title, header, footer and row labels around them. */
export function findBody(source: Source, lines: readonly Line[]): Line[] {
  const [plain, labelled] = [
    lines.filter((line) => line.every(isNumber)),
    lines.filter(isLabelled),
  ];
  const hasLabels = labelled.flat().length - labelled.length > plain.flat().length;
  const labelledWidth = labelled.reduce((widest, line) => Math.max(widest, line.length), 0);
  const rows = hasLabels ? labelled.filter((line) => line.length === labelledWidth) : plain;
  if (rows.length === 0) {
    const nearest =
      lines.find((line) => line.some(isNumber)) ?? lines.find((line) => line.some(isDamaged));
    throw nearest ? faultIn(source, nearest) : source.error('table-shape', 'it holds no numbers');
  }

  let start = lines.indexOf(rows[0]);
  let end = lines.indexOf(rows[rows.length - 1]) + 1;
  if (hasLabels) {
    // Shorter labelled lines next to the body are rows that lack an entry.
    while (end < lines.length && isLabelled(lines[end])) end++;
    const isShortRow = (line: Line): boolean => isLabelled(line) && /[.,/]/.test(line[1].text);
    while (start > 0 && isShortRow(lines[start - 1])) start--;
  }
  const body = lines.slice(start, end);
  const above = lines.slice(0, start);
  const hasNumericHeader = !hasLabels && isNumericHeader(body);
  const header = hasNumericHeader ? body.shift() : above.at(-1);
  if (header && hasNumericHeader) source.warn('took this line for a header', header[0]);
  for (const line of above) {
    const numbersColumns = line === header && counts(line[0].text === '' ? line.slice(1) : line);
    if (numbersColumns) continue;
    skipText(source, line, body[0].length, false);
    if (line === header) requireNoHiddenRow(source, spanOf(source, line), body[0].length);
  }
  for (const line of lines.slice(end)) skipText(source, line, body[0].length, true);

  const hasIndex = !hasLabels && hasIndexColumn(header, body);
  if (hasIndex || hasLabels) source.warn('took the first column for row labels', body[0][0]);
  return body.map((whole) => {
    const line = hasLabels || hasIndex ? whole.slice(1) : whole;
    if (line.length === 0 || !line.every(isNumber)) throw faultIn(source, line[0] ? line : whole);
    if (whole.length === body[0].length) return line;
    const expected = body[0].length - whole.length + line.length;
    const message = `this row has ${line.length} entries, but the first has ${expected}`;
    throw source.error('table-shape', message, whole[0]);
  });
}
