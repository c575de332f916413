import { parseEntry } from './entry.js';
import { matches, type Source, type Span } from './source.js';

/** A blank stands for any run of white space. */
export type Delimiter = ';' | '|' | '\t' | ',' | ' ';

/** Quoted fields, and R's labels such as `[1,]`, whose punctuation parts nothing. */
const SHIELDED = /"[^"]*"|\[\d*,\d*\]/g;

/** Fixed-width Fortran output leaves no blank before a minus sign. `1/2 + sqrt(3)/6` is one entry. */
const BLANK_SEPARATED = /"[^"]*"|[-+]?\d*\.\d+(?:[ed][-+]\d+)?(?=-\d*\.\d)|\S+(?: [-+] \S+)*/gi;

function trimmed({ text, offset }: Span): Span {
  const unquoted = text.trim().replace(/^(["'])(.*)\1$/, '$2');
  return { text: unquoted.trim(), offset: offset + text.length - text.trimStart().length };
}

export function splitFields(line: Span, delimiter: Delimiter): Span[] {
  // MATLAB ends a row with a semicolon, whatever parts its entries.
  const text = delimiter === ';' ? line.text : line.text.trimEnd().replace(/;$/, '');
  const pattern =
    delimiter === ' '
      ? BLANK_SEPARATED
      : new RegExp(`(?<=^|[${delimiter}])(?: *"[^"]*")*[^${delimiter}]*`, 'g');
  return matches({ ...line, text }, pattern).map(trimmed);
}

/** Titles and headers may hold any punctuation, so only lines that are mostly numbers have a say. */
function isMostlyNumbers(line: Span): boolean {
  const pieces = line.text.split(/[\s;|,"']+/).filter((piece) => piece !== '');
  return 2 * pieces.filter((piece) => parseEntry(piece)).length >= pieces.length;
}

/** Lines such as `0,5`: one decimal each, or two integers. */
function delimiterOfPairs(source: Source, pairs: readonly Span[], header?: Span): Delimiter {
  const { decimal, columns } = source.options;
  if (decimal) return decimal === 'comma' ? ' ' : ',';
  if (pairs.some(({ text }) => /^[^,]*$|,0\d|-0,/.test(text))) return ' ';
  if (columns === 1) return ' ';
  if (columns === 2 || /^[^\s,]+,[^\s,]+$/.test(header?.text.trim() ?? '')) return ',';
  const message = 'this is one number with a decimal comma, or two; add --decimal comma or point';
  throw source.error('ambiguous-table', message, pairs[0]);
}

const SAMPLE_LINES = 500;

export function findDelimiter(source: Source, lines: readonly Span[]): Delimiter {
  const sample = lines.slice(0, SAMPLE_LINES);
  const numeric = sample.filter(isMostlyNumbers);
  const bare = numeric.map(({ text }) => text.replace(SHIELDED, '0').trim());
  const most = (pattern: RegExp): boolean =>
    2 * bare.filter((text) => pattern.test(text)).length > bare.length;
  if (most(/;./) || most(/^[^\s,]*(?:,\d+)?;$/)) return ';';
  if (most(/\|/)) return '|';
  if (bare.some((text) => text.includes(','))) {
    if (bare.every((text) => /^[-+]?\d+(?:,\d+(?:[ed][-+]?\d+)?)?$/i.test(text))) {
      return delimiterOfPairs(source, numeric, sample[sample.indexOf(numeric[0]) - 1]);
    }
    const blanksPartNumbers = most(/^[-+−\d].*\d\s+[-+−]?\d|\t/) && !most(/,\s|\s,/);
    if (!blanksPartNumbers && most(/,/)) return ',';
  }
  return most(/\t/) && !bare.some((text) => /\d +[-+]?[\d.]/.test(text)) ? '\t' : ' ';
}

/** The text with a decimal point, for a first look at whether it is a number. */
export function withPoint(text: string): string {
  if (!text.includes(',')) return text;
  if (/^[-+−]?\d{1,3}(?:,\d{3})+\.\d+$/.test(text)) return text.replaceAll(',', '');
  if (/^[-+−]?\d{1,3}(?:\.\d{3})+,\d+$/.test(text))
    return text.replaceAll('.', '').replace(',', '.');
  return text.replace(',', '.');
}

/** Fails unless all of `fields`, which are numbers, have one and the same decimal mark. */
export function requireOneDecimalMark(
  source: Source,
  fields: readonly Span[],
  delimiter: Delimiter,
): void {
  const { decimal } = source.options;
  const commas = fields.filter(({ text }) => /,[^.]*$/.test(text));
  const point = fields.find(({ text }) => /\.[^,]*$/.test(text));
  const stray = decimal === 'comma' ? point : decimal === 'point' || point ? commas[0] : undefined;
  if (stray) {
    const cause = decimal
      ? `this number has no decimal ${decimal}`
      : 'this number has a comma, but others have a decimal point';
    const advice = 'use one decimal mark, and no separator of thousands';
    throw source.error('ambiguous-table', `${cause}; ${advice}`, stray);
  }
  // Semicolons are themselves the sign of a locale with decimal commas.
  if (decimal || delimiter === ';' || commas.length === 0) return;
  if (commas.every(({ text }) => /^[-+]?[1-9]\d{0,2},\d{3}$/.test(text))) {
    const message = 'this comma may part thousands; remove it, or else add --decimal comma';
    throw source.error('ambiguous-table', message, commas[0]);
  }
}
