import { requireEntryCount, type FloatTable } from './float-table.js';
import { decodeText, hasSignature } from '../text.js';
import type { TableBody } from './array.js';
import { readCode } from './code/read.js';
import { readDelimited } from './delimited.js';
import { jsonError, parseJson, readJson } from './json.js';
import { isLatex, readLatex } from './latex.js';
import { MATRIX_MARKET_BANNER, readMatrixMarket } from './matrix-market.js';
import { NPY_SIGNATURE, readNpy } from './npy.js';
import { OCTAVE_HEADER, readOctave } from './octave.js';
import { Source, type ReadTableOptions } from './source.js';

const MARKDOWN_FENCE = /^```[\w+]*$/gm;

/** Counts what may be numbers, before any memory is spent on them. */
function requireModestSize({ text, origin }: Source): void {
  const number = /\d[\w.+\-/]*/g;
  for (let count = 1; number.test(text); count++) requireEntryCount(count, origin);
}

function readText(source: Source): TableBody {
  const { text } = source;
  requireModestSize(source);
  if (MATRIX_MARKET_BANNER.test(text)) return readMatrixMarket(source);
  if (OCTAVE_HEADER.test(text)) return readOctave(source);
  if (/^\s*[[{]/.test(text)) {
    const document = parseJson(text);
    if (document !== undefined) return readJson(source, document);
  }
  if (/^(?:\/\/.*\n)*[\s[]*\{\s*"/.test(text)) throw jsonError(source);
  if (isLatex(text)) return readLatex(source);
  return readCode(source) ?? readDelimited(source);
}

/**
 * Reads a table of numbers from the content of a file, whose format it recognises: delimited text,
 * JSON, a printed array, source code, LaTeX, `.npy`, Octave's text format or Matrix Market. `origin`
 * names the file in messages, and its extension tells the language of source code. Entries keep
 * their printed digits; NaN and infinity are read, not refused.
 *
 * @example readTable('x;w\n0,5;1\n', 'rule.csv').rows[0][0].value // 0.5
 */
export function readTable(
  content: Uint8Array | string,
  origin = 'the table',
  options: ReadTableOptions = {},
): FloatTable {
  if (typeof content !== 'string' && hasSignature(content, NPY_SIGNATURE)) {
    return { ...readNpy(content, origin), warnings: [] };
  }
  const text = decodeText(content, origin).replace(MARKDOWN_FENCE, '');
  const source = new Source(text, origin, options);
  return { ...readText(source), warnings: source.warnings };
}
