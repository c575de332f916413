import fs from 'node:fs';
import { InputError } from '../../../symbolic/base/errors.js';
import type { SweepPoint } from '../../constants/sweep.js';
import { readSweep, writeSweepPoint } from '../../constants/view/sweep-file.js';
import type { Context } from '../command.js';
import { fileError, requireWritable } from '../files.js';

export interface Journal {
  readonly known: readonly SweepPoint[];
  append(point: SweepPoint): void;
}

/** Reads what a sweep file holds, if it exists. From then on the file is only appended to. */
export async function openJournal(file: string, context: Context): Promise<Journal> {
  await requireWritable(file);
  const bytes = fs.existsSync(file) ? await context.read(file) : new Uint8Array();
  const { points, cutLines } = readSweep(bytes, file);
  if (cutLines.length > 0)
    context.warn(`${file}: skipped the unfinished line ${cutLines.join(', ')}`);
  // A line that was cut short must not swallow the next one.
  let lead = bytes.length > 0 && bytes.at(-1) !== '\n'.charCodeAt(0) ? '\n' : '';
  const isWide = bytes.includes(0);
  return {
    known: points,
    append(point) {
      if (isWide)
        throw new InputError(
          'sweep-file',
          `${file} is not in UTF-8, so results cannot be added; save it as UTF-8`,
        );
      try {
        fs.appendFileSync(file, lead + writeSweepPoint(point));
      } catch (error) {
        throw fileError('write', file, error);
      }
      lead = '';
    },
  };
}
