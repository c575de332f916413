import { readTable } from '../../lib/formats/table-input/read.js';
import type { ReadTableOptions } from '../../lib/formats/table-input/source.js';
import { describeError, InputError } from '../../symbolic/base/errors.js';

export function valuesIn(content: string | Uint8Array, origin = 't', options?: ReadTableOptions) {
  return readTable(content, origin, options).rows.map((row) => row.map(({ value }) => value + 0));
}

/** The message with which a table is refused. */
export function refusalOf(content: string | Uint8Array, origin = 't', options?: ReadTableOptions) {
  try {
    return `read as ${JSON.stringify(valuesIn(content, origin, options))}`;
  } catch (error) {
    if (error instanceof InputError) return describeError(error);
    throw error;
  }
}
