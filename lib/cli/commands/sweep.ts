import os from 'node:os';
import { Tinypool } from 'tinypool';
import { InputError } from '../../../symbolic/base/errors.js';
import { parseInteger } from '../../../symbolic/expression/arguments.js';
import {
  SWEEP_DEFAULTS,
  sweepConstant,
  type SweepOptions,
  type SweepPoint,
  type SweepTask,
} from '../../constants/sweep.js';
import { NORMS } from '../../constants/proof/triangle.js';
import { alignColumns } from '../../formats/columns.js';
import { toCsv } from '../../formats/escape.js';
import { readSweep } from '../../constants/view/sweep-file.js';
import { plotSweep } from '../../constants/view/sweep-plot.js';
import type { CommandDefinition, Context } from '../command.js';
import { workerUrl } from '../installation.js';
import { fileIdentity } from '../files.js';
import { openJournal, type Journal } from '../sweep/journal.js';

type Options = Partial<
  Record<'step' | 'window' | 'norm' | 'tol' | 'shard' | 'workers' | 'plot' | 'out', string>
>;

const MOST_WORKERS = 256;

function parseShard(text: string): SweepOptions['shard'] {
  const parts = text.split('/');
  if (parts.length !== 2) throw new InputError('usage', '--shard takes I/N, as in 2/8');
  const [index, count] = parts.map((part) => parseInteger(part, '--shard'));
  return { index, count };
}

/** Results from standard input are reused, but there is nowhere to add new ones. */
async function journalOf(
  file: string | undefined,
  options: Options,
  context: Context,
): Promise<Partial<Journal>> {
  if (file === undefined) return {};
  if (file === '-') return { known: readSweep(await context.read(file), 'standard input').points };
  for (const flag of ['out', 'plot'] as const) {
    const output = options[flag];
    if (output === undefined || (await fileIdentity(output)) !== (await fileIdentity(file)))
      continue;
    throw new InputError('usage', `--${flag} would replace the results kept in ${file}`);
  }
  return openJournal(file, context);
}

export const command: CommandDefinition<Options> = {
  details:
    'The triangles are (0, 0), (1, 0), (x, y). Each enclosure is appended to the file as soon as it ' +
    'is found, and the same command resumes after a kill. Files of shards are joined with cat.',
  formats: ['text', 'json', 'csv'],
  examples: [
    'exactfem sweep apex.jsonl --step 1/4 --plot apex.svg',
    'exactfem sweep part-2.jsonl --step 1/4 --shard 2/8',
  ],
  declare(command) {
    command
      .argument('[file]', 'where results are kept, one line of JSON each')
      .option('--step <size>', `of the grid (default: ${SWEEP_DEFAULTS.step})`)
      .option('--window <corners>', `of the box for the apex (default: "${SWEEP_DEFAULTS.window}")`)
      .option('--norm <name>', `of the error: ${NORMS.join(', ')} (default: max)`)
      .option(
        '--tol <width>',
        `the relative width of each enclosure (default: ${SWEEP_DEFAULTS.tolerance})`,
      )
      .option('--shard <I/N>', 'only the I-th of N equal parts, from 1/N to N/N')
      .option('--workers <count>', 'threads (default: one for each core)')
      .option('--plot <file>', 'draw the contours as SVG');
  },
  async run(operands, options, context) {
    const [file] = operands as (string | undefined)[];
    const { step, window, norm, tol: tolerance, workers } = options;
    const shard = options.shard === undefined ? undefined : parseShard(options.shard);
    const concurrency =
      workers === undefined
        ? os.availableParallelism()
        : parseInteger(workers, '--workers', { min: 1, max: MOST_WORKERS });
    const journal = await journalOf(file, options, context);
    const filename = workerUrl('sweep/worker.js').href;
    const pool = new Tinypool({
      filename,
      minThreads: 0,
      maxThreads: concurrency,
      idleTimeout: 1000,
    });
    const runner = (task: SweepTask): Promise<SweepPoint> =>
      pool.run(task).catch((error: InputError) => {
        // An error loses its class on the way from a thread.
        throw /^(Input|Limit)Error$/.test(error.name)
          ? new InputError('sweep', `at the apex (${task.x}, ${task.y}): ${error.message}`)
          : error;
      });
    const result = await sweepConstant({
      step,
      window,
      norm,
      tolerance,
      shard,
      concurrency,
      runner,
      known: journal.known,
      onPoint: journal.append,
      progress: context.progress,
    }).finally(() => pool.destroy());

    if (options.plot !== undefined) await context.write(options.plot, await plotSweep(result));
    const points = result.grid.flat().filter((point) => point !== null);
    const rows = [
      ['x', 'y', 'lower', 'upper'],
      ...points.map(({ x, y, lower, upper }) => [x, y, lower, upper]),
    ];
    const missed = points.filter(({ toleranceReached }) => !toleranceReached).length;
    if (missed > 0)
      context.warn(`the enclosures are true, but ${missed} did not reach the tolerance`);
    const noun = points.length === 1 ? 'enclosure' : 'enclosures';
    const summary = `${points.length} certified ${noun}, ${result.computed} of them new`;
    return {
      status: missed > 0 ? 3 : 0,
      json: () => ({ ...result, grid: undefined, points }),
      text: () => (context.format === 'csv' ? toCsv(rows) : `${alignColumns(rows)}\n\n${summary}`),
    };
  },
};
