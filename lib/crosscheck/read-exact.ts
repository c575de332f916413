import { holdsValues, type ExactTable } from './exact-table.js';
import { FORMAT_VERSION } from '../formats/format-version.js';
import { decodeText } from '../formats/text.js';
import { isJsonObject, jsonError, parseJson, ruleRows } from '../formats/table-input/json.js';
import { Source } from '../formats/table-input/source.js';

const EXPECTED =
  'expected the output of "exactfem table" or "exactfem quadrature" with --format json';

function textOrNothing(value: unknown): string | undefined {
  return typeof value === 'string' ? value : undefined;
}

/** Reads the JSON of `table` or `quadrature`, a bare `{"rows": ...}`, or just the list of rows. */
export function readExactTable(
  content: Uint8Array | string,
  origin = 'the exact table',
): ExactTable {
  const source = new Source(decodeText(content, origin), origin, {});
  if (!/^\s*[[{]/.test(source.text)) throw source.error('json', EXPECTED);
  const parsed = parseJson(source.text);
  if (parsed === undefined) throw jsonError(source);
  const document = isJsonObject(parsed) ? parsed : { rows: parsed };
  if (Number(document.formatVersion) > FORMAT_VERSION) {
    throw source.error('json', 'a newer version of exactfem wrote this file');
  }
  const rule = ruleRows(source, document);
  const rows = document.rows ?? rule;
  if (!Array.isArray(rows)) throw source.error('json', `there are no "rows"; ${EXPECTED}`);
  // An object in an entry's place must not be taken for an expression tree.
  if (rows.flat().some(isJsonObject))
    throw source.error('table-entry', 'an entry is an object, not a number');
  const kind = textOrNothing(document.table);
  return {
    rows,
    kind,
    components: (holdsValues({ rows, kind }) && Number(document.components)) || 1,
    isRule: rule !== undefined,
    digits: (rule && Number(document.digits)) || undefined,
    vertices: Array.isArray(document.vertices) ? document.vertices : undefined,
    family: textOrNothing(document.family),
    cell: textOrNothing(document.cell),
    numbering: textOrNothing(document.numbering),
  };
}
