import type { Command } from 'commander';
import type { Progress } from '../../symbolic/base/progress.js';

/** What a running command may ask of its surroundings. */
export interface Context {
  /** The value of `--format`, in lower case. */
  readonly format: string;
  /** The bytes of a file; `-` names standard input. */
  read(path: string): Promise<Uint8Array>;
  /** Replaces the file only once the new one is whole. */
  write(path: string, content: string | Uint8Array): Promise<void>;
  warn(message: string): void;
  /** Shown on standard error once a run has lasted a moment. */
  readonly progress: Progress;
}

export interface Outcome {
  /** The JSON document, without the format version. */
  json(): object;
  /** The result in `context.format`, which is not `json`. */
  text(): string | Promise<string>;
  /** 1: a claim or check failed. 2: some of the input was bad. 3: undecided, or the tolerance was not reached. */
  readonly status?: 0 | 1 | 2 | 3;
  /** Under `--watch`: waits for a file to change, and gives the outcome after that. */
  next?(): Promise<Outcome>;
}

/** What each file in `commands/` exports as `command`. */
export interface CommandDefinition<Options = object> {
  /** Shown by `--help` under the summary. */
  readonly details?: string;
  /** Whole command lines. Tests run them in an empty folder. */
  readonly examples: readonly string[];
  /** Values of `--format`, the default first; `text` and `json` if left out. */
  readonly formats?: readonly string[];
  /** Declares operands and options, except `--format` and `--out`. */
  declare?(command: Command): void;
  run(operands: string[], options: Options, context: Context): Outcome | Promise<Outcome>;
}
