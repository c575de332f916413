import type { TableBody } from '../array.js';
import { parseEntry } from '../entry.js';
import { requireNoOperation } from '../remarks.js';
import type { Source, Span } from '../source.js';
import { chooseAmong } from './choose.js';
import { languageOfName, languageOfText } from './languages.js';
import { Reading, spanOf } from './reading.js';
import { Refusal } from './refusal.js';
import { statementsOf } from './statements.js';
import { outline } from './tokens.js';

/** A row of delimited text, perhaps after a label such as R's `[1,]`. */
function isBareRow({ text }: Span): boolean {
  const fields = text
    .replace(/^\[\d+,?\](?=\s)/, '')
    .split(/[\s,;|]+/)
    .filter((field) => field !== '');
  return (
    fields.length > 0 &&
    /\d/.test(text) &&
    fields.every((field) => parseEntry(field.replace(/^"(.*)"$/, '$1')))
  );
}

function readProgram(source: Source): TableBody | undefined {
  const named = languageOfName(source.origin);
  const language = named ?? languageOfText(source.text);
  const reading = new Reading(source, language);
  for (const statement of statementsOf(source.text, language)) {
    const { tokens } = statement;
    const span = spanOf(source, tokens);
    const mayBeRow =
      (!outline(tokens).some(({ text }) => text === '=') && tokens.at(-1)?.kind !== 'symbol') ||
      tokens.at(-1)?.text === ',';
    if (mayBeRow && isBareRow(span)) {
      if (!named || !reading.hasTables) return undefined;
      throw new Refusal('these numbers belong to no array', span);
    }
    reading.read(statement);
  }
  if (!reading.hasTables) return undefined;
  reading.warnOfUnusedFactors();
  for (const { span, isBelow } of reading.remarks) {
    requireNoOperation(source, span);
    if (!isBelow || !/(?<![\p{L}_\d])\d/u.test(span.text)) continue;
    if (/^(?:\p{L}+:? +){2}/u.test(span.text)) source.warn('skipped this line as text', span);
    else {
      throw new Refusal(
        'the brackets are closed, but more follows; keep one table in a file',
        span,
        'ambiguous-table',
      );
    }
  }
  return chooseAmong(source, reading.tables(), language);
}

/**
 * The table in a piece of source code, or in arrays as programs print them. Undefined if the text
 * holds no array, or has rows of bare numbers.
 */
export function readCode(source: Source): TableBody | undefined {
  if (!/[[{=]|^[ \t\d]*data\b/im.test(source.text)) return undefined;
  try {
    return readProgram(source);
  } catch (error) {
    throw error instanceof Refusal ? source.error(error.code, error.message, error.at) : error;
  }
}
