import type * as Commander from 'commander';
import { describeError, InputError } from '../../symbolic/base/errors.js';
import { chooseName } from '../../symbolic/base/names.js';
import { FORMAT_VERSION } from '../formats/format-version.js';
import type { CommandDefinition, Context } from './command.js';
import { readFile, replaceFile } from './files.js';
import { packageVersion, requirePackage } from './installation.js';
import { OutputFiles } from './outputs.js';
import { ProgressDisplay } from './progress.js';
import { COMMAND_NAMES, COMMAND_SUMMARIES, loadCommand, type CommandName } from './registry.js';

/** The standard streams, which tests replace. */
export interface Streams {
  input(): Promise<Uint8Array>;
  output(text: string): void;
  error(text: string): void;
  readonly errorIsTerminal: boolean;
}

const { Command, CommanderError } = requirePackage('commander') as typeof Commander;

const BAD_INPUT = 2;

function overview(): string {
  const commands = COMMAND_NAMES.map((name) => `  ${name.padEnd(13)}${COMMAND_SUMMARIES[name]}`);
  return `Usage: exactfem <command> [options]

Exact derivation and certified numerics for finite element methods.

Commands:
${commands.join('\n')}

"exactfem <command> --help" describes a command. Exit status: 0 done; 1 a claim or check
failed; 2 bad input or a limit passed; 3 undecided, or the tolerance was not reached.

Examples:
  exactfem eval "integrate((1-t)^(3*d-2)*t^2, t, 0, 1)"
  exactfem basis lagrange --cell triangle --degree 2
`;
}

function declareCommand(
  name: CommandName,
  definition: CommandDefinition,
  streams: Streams,
): Commander.Command {
  const formats = definition.formats ?? ['text', 'json'];
  const summary = COMMAND_SUMMARIES[name];
  const heading = `${summary[0].toUpperCase()}${summary.slice(1)}.`;
  const command = new Command(`exactfem ${name}`)
    .description(definition.details ? `${heading}\n\n${definition.details}` : heading)
    .helpOption('--help', 'show this help')
    .exitOverride()
    .configureOutput({ writeOut: streams.output, writeErr: streams.error });
  definition.declare?.(command);
  return command
    .option(
      '--format <format>',
      formats.join(', '),
      (typed) => chooseName('format', typed, formats),
      formats[0],
    )
    .option('--out <file>', 'write the result to a file')
    .addHelpText(
      'after',
      `\nExamples:\n${definition.examples.map((line) => `  ${line}`).join('\n')}`,
    );
}

/**
 * Lower-cases flags, and moves operands behind `--`, so that `-x^2` is an expression. There are no
 * one-letter flags except `-h`.
 */
function arrangeArguments(args: readonly string[], command: Commander.Command): string[] {
  const flags: string[] = [];
  const operands: string[] = [];
  for (let index = 0; index < args.length; index++) {
    const arg = args[index] === '-h' ? '--help' : args[index];
    if (arg === '--') {
      operands.push(...args.slice(index + 1));
      break;
    }
    if (!/^--[a-z]/i.test(arg)) {
      operands.push(arg);
      continue;
    }
    const flag = arg.replace(/^[^=]*/, (name) => name.toLowerCase());
    flags.push(flag);
    if (!command.options.some((option) => option.long === flag && option.required)) continue;
    if (++index === args.length) throw new InputError('usage', `${flag} needs a value`);
    flags.push(args[index]);
  }
  return operands.length > 0 ? [...flags, '--', ...operands] : flags;
}

async function runCommand(
  name: CommandName,
  args: readonly string[],
  streams: Streams,
): Promise<number> {
  const definition = await loadCommand(name);
  const command = declareCommand(name, definition, streams);
  command.parse(arrangeArguments(args, command), { from: 'user' });
  const options = command.opts<{ format: string; out?: string }>();
  const display = new ProgressDisplay(streams.error, streams.errorIsTerminal);
  const outputs = await OutputFiles.named(command.opts());
  const context: Context = {
    format: options.format,
    async read(source) {
      const content = await (source === '-' ? streams.input() : readFile(source));
      await outputs.protect(source);
      return content;
    },
    async write(target, content) {
      await outputs.claim(target);
      await replaceFile(target, content);
    },
    warn(message) {
      display.clear();
      streams.error(`warning: ${message}\n`);
    },
    progress: display.report,
  };
  const file = options.out === '-' ? undefined : options.out;
  try {
    let outcome = await definition.run(command.args, options, context);
    for (;;) {
      const result =
        options.format === 'json'
          ? JSON.stringify({ formatVersion: FORMAT_VERSION, ...outcome.json() }, null, 2)
          : await outcome.text();
      const content = result.endsWith('\n') ? result : `${result}\n`;
      display.clear();
      if (file === undefined) streams.output(content);
      else await replaceFile(file, content);
      if (!outcome.next) return outcome.status ?? 0;
      outcome = await outcome.next();
    }
  } finally {
    display.clear();
  }
}

/** Runs one command line and returns its exit status. */
export async function run(args: readonly string[], streams: Streams): Promise<number> {
  const [first = 'help', ...rest] = args;
  const word = first.toLowerCase();
  try {
    if (word === '--version' || word === '-v') {
      streams.output(`${packageVersion()}\n`);
      return 0;
    }
    if (['help', '--help', '-h'].includes(word)) {
      if (rest.length > 0) return await run([rest[0], '--help'], streams);
      streams.output(overview());
      return 0;
    }
    return await runCommand(chooseName('command', first, COMMAND_NAMES), rest, streams);
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : BAD_INPUT;
    if (!(error instanceof InputError)) throw error;
    streams.error(`error: ${describeError(error)}\n`);
    return BAD_INPUT;
  }
}
