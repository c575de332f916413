import { chooseName } from '../../../symbolic/base/names.js';
import { toSingleLine } from '../escape.js';
import type { Source } from './source.js';

/** Which of a file's named tables is meant: the one asked for, or the only one. */
export function chooseVariable(
  source: Source,
  names: readonly string[],
  variable?: string,
): number {
  const shown = names.map(toSingleLine);
  if (names.length === 0) throw source.error('table-shape', 'no variable in it holds a table');
  if (variable !== undefined) {
    // Octave and JSON tell `A` from `a`.
    if (names.includes(variable)) return names.indexOf(variable);
    return shown.indexOf(chooseName('variable', variable, shown));
  }
  if (names.length === 1) return 0;
  const message = `there are several tables (${shown.join(', ')}); keep one table in the file, or choose one with --variable`;
  throw source.error('ambiguous-table', message);
}
