import fs from 'node:fs/promises';
import path from 'node:path';
import { InputError } from '../../symbolic/base/errors.js';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'no such file or folder',
  EISDIR: 'it is a folder',
  ENOTDIR: 'part of the path is not a folder',
  EACCES: 'permission denied',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
};

export function fileError(action: string, file: string, error: unknown): InputError {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new InputError('file', `cannot ${action} ${file}: ${CAUSES[code] ?? message}`);
}

export async function readFile(file: string): Promise<Uint8Array> {
  try {
    return await fs.readFile(file);
  } catch (error) {
    throw fileError('read', file, error);
  }
}

/** Where writing to `file` lands, past every symbolic link, even one whose target is missing. */
async function finalPath(file: string): Promise<string> {
  try {
    return await fs.realpath(file);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') return path.resolve(file);
    const folder = await fs.realpath(path.dirname(file)).catch(() => path.dirname(file));
    const link = await fs.readlink(file).catch(() => undefined);
    return link === undefined
      ? path.resolve(folder, path.basename(file))
      : finalPath(path.resolve(folder, link));
  }
}

/** Equal for two names of one file: through symbolic links, hard links or another letter case. */
export async function fileIdentity(file: string): Promise<string> {
  const existing = await fs.stat(file, { bigint: true }).catch(() => undefined);
  if (!existing) return finalPath(file);
  // One terminal may serve as input and output. Some file systems number no files.
  if (!existing.isFile()) return path.resolve(file);
  return existing.ino > 0n ? `${existing.dev}:${existing.ino}` : finalPath(file);
}

/** Fails now if `file` could not be written later, so that no long run is lost. */
export async function requireWritable(file: string): Promise<void> {
  try {
    const existing = await fs.stat(file).catch(() => undefined);
    if (existing?.isDirectory()) throw Object.assign(new Error(), { code: 'EISDIR' });
    await fs.access(existing ? file : path.dirname(await finalPath(file)), fs.constants.W_OK);
  } catch (error) {
    throw fileError('write', file, error);
  }
}

/** Writes beside the target and renames, so that a failure leaves the old file as it was. */
export async function replaceFile(file: string, content: string | Uint8Array): Promise<void> {
  const target = await finalPath(file);
  const draft = path.join(path.dirname(target), `.${path.basename(target)}.${process.pid}.tmp`);
  try {
    const existing = await fs.stat(file).catch(() => undefined);
    // A device or pipe, such as /dev/null, must be written to and not replaced.
    if (existing && !existing.isFile()) return await fs.writeFile(file, content);
    await fs.writeFile(draft, content, { mode: existing?.mode });
    await fs.rename(draft, target);
  } catch (error) {
    await fs.rm(draft, { force: true }).catch(() => undefined);
    throw fileError('write', file, error);
  }
}
