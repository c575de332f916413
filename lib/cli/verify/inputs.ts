import fs from 'node:fs';
import path from 'node:path';
import { InputError } from '../../../symbolic/base/errors.js';
import { requireAtMost } from '../../../symbolic/base/limits.js';
import type { NotationFile } from '../../../symbolic/latex/document.js';
import { decodeText, MAX_TEXT_BYTES } from '../../formats/text.js';
import type { Context } from '../command.js';
import { fileError } from '../files.js';

function realPath(file: string): string | undefined {
  try {
    return fs.realpathSync(file);
  } catch {
    return undefined;
  }
}

/** Reads the files that documents include, and remembers which were asked for. */
export class IncludedFiles {
  private readonly found = new Set<string>();

  /** @param onRead Told of each file before it is read, also of one that is missing. */
  constructor(private readonly onRead: (file: string) => void) {}

  /** Standard input has no folder, and so includes nothing. */
  readerFor(document: string): (name: string) => string | undefined {
    const folder = document === '-' ? undefined : realPath(path.dirname(document));
    return (name) => {
      if (folder === undefined) return undefined;
      this.onRead(path.join(folder, name));
      const file = realPath(path.join(folder, name));
      if (file === undefined) return undefined;
      const inside = path.relative(folder, file);
      if (inside.split(path.sep)[0] === '..' || path.isAbsolute(inside))
        throw new InputError('file', 'a link leads out of the folder of the document');
      try {
        const stats = fs.statSync(file);
        // A pipe or a device might never end.
        if (!stats.isFile()) return undefined;
        requireAtMost('its size in bytes', stats.size, MAX_TEXT_BYTES);
        this.found.add(file);
        return decodeText(fs.readFileSync(file), name);
      } catch (error) {
        throw error instanceof InputError ? error : fileError('read', name, error);
      }
    };
  }

  /** Fails if `--out` names one of them. */
  async protect(context: Context): Promise<void> {
    for (const file of this.found) await context.read(file);
  }
}

export const originOf = (file: string): string => (file === '-' ? 'standard input' : file);

export async function readNotation(
  files: readonly string[] = [],
  context: Context,
): Promise<NotationFile[]> {
  const notation: NotationFile[] = [];
  for (const file of files) {
    const name = originOf(file);
    notation.push({ name, text: decodeText(await context.read(file), name) });
  }
  return notation;
}
