import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Command } from 'commander';
import { describeError, InputError } from '../../../symbolic/base/errors.js';
import { VerdictCache } from '../../../symbolic/latex/cache.js';
import type { Context, Outcome } from '../command.js';
import { IncludedFiles } from './inputs.js';

/** Editors save by replacing a file, which the system's notifications lose track of. So we poll. */
const POLL_MILLISECONDS = 200;

export interface DocumentFlags {
  readonly with?: readonly string[];
  readonly watch?: boolean;
}

export function declareDocumentFlags(command: Command): void {
  command
    .option(
      '--with <file>',
      'a claim file whose "let" lines declare the notation of a document',
      (file, earlier: string[] = []) => [...earlier, file],
    )
    .option('--watch', 'run again whenever a file is saved, until Ctrl-C');
}

/** What one run over some files works with. */
export interface Round {
  readonly context: Context;
  readonly included: IncludedFiles;
  readonly cache: VerdictCache;
  /** It follows a change of a file. */
  readonly isRepeat: boolean;
}

function stateOf(file: string): string {
  try {
    const { ino, size, mtimeMs, ctimeMs } = fs.statSync(file);
    return [ino, size, mtimeMs, ctimeMs].join();
  } catch {
    return 'missing';
  }
}

/** Runs `work` once. Under `--watch`, each outcome leads to the one after the next change. */
export async function runWatching(
  { watch }: DocumentFlags,
  outer: Context,
  work: (round: Round) => Promise<Outcome>,
): Promise<Outcome> {
  const cache = new VerdictCache();
  const states = new Map<string, string>();
  // The state is taken before the file is read, so that a save during a run is not missed.
  const note = (file: string): void => void (states.has(file) || states.set(file, stateOf(file)));
  const context: Context = {
    ...outer,
    read(file) {
      if (watch && file === '-') throw new InputError('usage', '--watch needs a file, not "-"');
      note(file);
      return outer.read(file);
    },
  };

  async function once(isRepeat: boolean): Promise<Outcome> {
    states.clear();
    cache.startRun();
    const included = new IncludedFiles(note);
    const outcome = await work({ context, included, cache, isRepeat });
    await included.protect(context);
    if (watch && states.size === 0) throw new InputError('usage', '--watch needs a file');
    return watch ? { ...outcome, next } : outcome;
  }

  async function next(): Promise<Outcome> {
    for (;;) {
      do await sleep(POLL_MILLISECONDS);
      while ([...states].every(([file, state]) => stateOf(file) === state));
      try {
        return await once(true);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        context.warn(describeError(error));
      }
    }
  }
  return once(false);
}
