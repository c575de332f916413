import { fromNested, MAX_NESTING, type Nested, type TableBody } from './array.js';
import { parseEntry, whyNoNumber } from './entry.js';
import { chooseTable, withHeadings } from './rule-parts.js';
import type { Source } from './source.js';

/** Python writes NaN and Infinity, although JSON has neither. */
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?(?:\d[\d.]*(?:e[+-]?\d+)?|Infinity)|NaN/gi;

export type JsonObject = Readonly<Record<string, unknown>>;

export function isJsonObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The document with its numbers as strings, which keep their digits. Undefined if it is not JSON. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(
      text.replace(STRING_OR_NUMBER, (token) => (token.startsWith('"') ? token : `"${token}"`)),
    );
  } catch {
    return undefined;
  }
}

/** Says what the engine finds wrong with a text that `parseJson` refused. */
export function jsonError(source: Source): Error {
  let offset: number | undefined;
  try {
    JSON.parse(source.text.replace(/-?Infinity|NaN/g, (word) => '0'.padEnd(word.length)));
  } catch (error) {
    const position = /position (\d+)/.exec(String(error));
    if (position) offset = Number(position[1]);
  }
  const at = offset === undefined ? undefined : { text: '', offset };
  return source.error('json', 'this is not valid JSON', at);
}

/** The rows of a document that holds a quadrature rule: each point, then its weight. */
export function ruleRows(source: Source, document: JsonObject): unknown[][] | undefined {
  const [points, weights] = [document.nodes ?? document.points, document.weights];
  if (!Array.isArray(points) || !Array.isArray(weights)) return undefined;
  if (points.length !== weights.length) {
    const message = `there are ${points.length} points, but ${weights.length} weights`;
    throw source.error('table-shape', message);
  }
  return points.map((point, index) => [point, weights[index]].flat());
}

/** Keys whose values would change what the numbers of a table mean. */
const MODIFIER =
  /^(?:scale|scaling|(?:scale_?)?factor|multiplier|divisor|denominator|sign|offset|transposed?|fortran_?order|order|layout|shape)$/i;

/** Refuses a key beside the table that says how to read it, unless it says "as it stands". */
function requireNoModifier(source: Source, document: JsonObject, { rows }: TableBody): void {
  for (const [key, value] of Object.entries(document)) {
    if (!MODIFIER.test(key) || value === false || value === null) continue;
    const text = JSON.stringify(value).replace(/["[\]]/g, '');
    const neutral = /^offset$/i.test(key) ? 0 : 1;
    // The order of a rule or an element is a number.
    const isPlain = /^(?:order|layout)$/i.test(key)
      ? /^(?:\d+|c|row.*)$/i.test(text)
      : /^shape$/i.test(key)
        ? !Array.isArray(value) ||
          text === `${rows.length},${rows[0].length}` ||
          text === `${rows[0].length}`
        : Number(text) === neutral;
    if (isPlain) continue;
    throw source.error(
      'ambiguous-table',
      `the key "${key}" may change the table; apply it, or remove it`,
    );
  }
}

/** `JSON.parse` keeps only the last of two equal keys. */
function requireDistinctKeys(source: Source): void {
  const objects: Set<string>[] = [];
  for (const match of source.text.matchAll(/("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?|[{}]/g)) {
    const [token, key, colon] = match;
    if (token === '{') objects.push(new Set());
    else if (token === '}') objects.pop();
    else if (colon && objects.at(-1)?.has(key)) {
      throw source.error('ambiguous-table', 'this key is given twice', {
        text: key,
        offset: match.index,
      });
    } else if (colon) objects.at(-1)?.add(key);
  }
}

/** Records such as `{"x": 0.5, "w": 1}` become rows, in the order of the first one's keys. */
function recordsToRows(source: Source, records: readonly JsonObject[]): unknown[][] {
  const keys = Object.keys(records[0]);
  return records.map((record, index) => {
    const isAlike =
      Object.keys(record).length === keys.length && keys.every((key) => key in record);
    if (isAlike) return keys.flatMap((key) => record[key]);
    throw source.error('table-shape', `row ${index + 1} has other keys than row 1`);
  });
}

function readArray(source: Source, table: unknown): TableBody {
  function convert(item: unknown, path: readonly number[]): Nested {
    if (Array.isArray(item) && path.length < MAX_NESTING) {
      return item.map((child, index) => convert(child, [...path, index + 1]));
    }
    const text = typeof item === 'object' && item !== null ? '{...}' : String(item).trim();
    const entry = parseEntry(text);
    if (entry) return entry;
    const place =
      path.length === 2 ? `row ${path[0]}, column ${path[1]}` : `item ${path.join(', ')}`;
    throw source.error('table-entry', `${place}: ${whyNoNumber(text)}`);
  }
  const isRecords = Array.isArray(table) && table.length > 0 && table.every(isJsonObject);
  const body = fromNested(
    convert(isRecords ? recordsToRows(source, table) : table, []),
    source.origin,
  );
  return isRecords ? withHeadings(body, Object.keys(table[0])) : body;
}

function readObject(source: Source, document: JsonObject): TableBody {
  const keys = Object.keys(document).filter(
    (key) => Array.isArray(document[key]) && !MODIFIER.test(key),
  );
  const points = keys.filter((key) => key === 'nodes' || key === 'points');
  const known = keys.includes('rows')
    ? ['rows']
    : points.length === 1 && keys.includes('weights')
      ? [...points, 'weights']
      : keys;
  const names = source.options.variable === undefined ? known : keys;
  return chooseTable(source, names, (index) => readArray(source, document[names[index]]));
}

/** Nested arrays, a list of records, or an object that holds either. */
export function readJson(source: Source, document: unknown): TableBody {
  requireDistinctKeys(source);
  if (!isJsonObject(document)) return readArray(source, document);
  const table = readObject(source, document);
  requireNoModifier(source, document, table);
  return table;
}
