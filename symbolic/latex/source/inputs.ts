// The files that a document includes. No name leaves the document's own folder.
import { InputError } from '../../base/errors.js';
import { requireAtMost } from '../../base/limits.js';
import { texSource, type Source } from './passages.js';

export const INPUT_LIMITS = { files: 1000, nesting: 20 } as const;

/**
 * Gives the text of a file, or undefined if there is none. `path` is relative to the folder of the
 * document, with `/` between its parts, and none of them is `..`.
 */
export type InputReader = (path: string) => string | undefined;

/** A path in its shortest form. */
function insideFolder(name: string): string {
  const parts: string[] = [];
  let isOutside = /^[/~|]|[\\:\0]/.test(name);
  for (const part of name.split('/')) {
    if (part === '..') isOutside ||= parts.pop() === undefined;
    else if (part !== '.' && part !== '') parts.push(part);
  }
  if (isOutside) throw new InputError('file', 'it is not a path inside the folder of the document');
  return parts.join('/');
}

export class Inputs {
  private readonly folder: string;
  /** The files that are being read, from the document inwards. */
  private readonly open: string[];
  private count = 0;

  constructor(
    file: string,
    private readonly read?: InputReader,
  ) {
    this.folder = /^.*[/\\]/s.exec(file)?.[0] ?? '';
    this.open = [file.slice(this.folder.length)];
  }

  /** A reader may also say by an error of its own that there is no such file. */
  private textOf(path: string): string | undefined {
    let text: unknown;
    try {
      text = this.read?.(path) ?? undefined;
    } catch (error) {
      if (error instanceof InputError) throw error;
    }
    if (text === undefined || typeof text === 'string') return text;
    throw new InputError('usage', 'readInput must return text, and not bytes or a promise');
  }

  /** Hands the file to `scan`. TeX adds the extension first, and then tries the bare name. */
  follow(name: string, extension: string, scan: (source: Source) => void): void {
    const names = name.endsWith(extension) ? [name] : [name + extension, name];
    // The package `import` looks beside the including file, too.
    const beside = (this.open.at(-1) as string).replace(/[^/]*$/, '');
    const paths = names.map(insideFolder);
    for (const path of new Set([...paths, ...paths.map((tail) => beside + tail)])) {
      if (this.open.includes(path)) throw new InputError('file', 'it includes itself');
      const text = this.textOf(path);
      if (text === undefined) continue;
      requireAtMost('the number of included files', ++this.count, INPUT_LIMITS.files);
      requireAtMost('the depth of included files', this.open.length, INPUT_LIMITS.nesting);
      this.open.push(path);
      scan(texSource(text, this.folder + path));
      this.open.pop();
      return;
    }
    throw new InputError('file', 'there is no such file in the folder of the document');
  }
}
