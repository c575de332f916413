import { PAPERS } from '../../../symbolic/claims/catalogue.js';
import { DEFAULT_CLAIM_SECONDS } from '../../../symbolic/claims/verify.js';
import { parseRational } from '../../../symbolic/expression/arguments.js';
import { DEFAULT_FORMULA_SECONDS } from '../../../symbolic/latex/document.js';
import { describeNotice } from '../../../symbolic/latex/view/text.js';
import { toDouble } from '../../numeric/handover.js';
import { computeReport, type ReportFile } from '../../report/compute.js';
import { reportData } from '../../report/data.js';
import { renderReport } from '../../report/report.js';
import type { CommandDefinition, Outcome } from '../command.js';
import { readNotation } from '../verify/inputs.js';
import {
  declareDocumentFlags,
  runWatching,
  type DocumentFlags,
  type Round,
} from '../verify/watch.js';

type Options = Partial<Record<'paper' | 'timeLimit' | 'out', string>> & DocumentFlags;

async function reportOn(paths: string[], options: Options, round: Round): Promise<Outcome> {
  const { paper, timeLimit } = options;
  const { context, included, cache } = round;
  const files: ReportFile[] = [];
  for (const name of paths)
    files.push({ name, content: await context.read(name), readInput: included.readerFor(name) });
  const report = await computeReport(
    {
      files,
      paper,
      timeLimit:
        timeLimit === undefined ? undefined : toDouble(parseRational(timeLimit, '--time-limit')),
      progress: context.progress,
    },
    { notation: await readNotation(options.with, context), cache },
  );
  for (const { errors, warnings } of report.documents)
    [...errors, ...warnings].forEach((notice) => context.warn(describeNotice(notice)));
  return {
    status: report.status,
    json: () => reportData(report),
    text: () => renderReport(report),
  };
}

export const command: CommandDefinition<Options> = {
  details:
    'With no file, it recomputes the four papers: their claims, tables and plots. The page needs ' +
    'no network. Exit status 1: a verdict is not the expected one; 3: a claim is undecided. The ' +
    'page is written either way.',
  examples: [
    'exactfem report --paper li --out li.html',
    'echo "claim bump: x*(1-x) <= 1/4 for real x in [0,1]" | exactfem report - --out bump.html',
  ],
  formats: ['html', 'json'],
  declare(command) {
    command
      .argument('[files...]', 'claim files, or .tex, .md and .ipynb documents; - is standard input')
      .option('--paper <name>', `one paper only: ${PAPERS.join(', ')}`)
      .option(
        '--time-limit <seconds>',
        `after which one claim is undecided (default: ${DEFAULT_CLAIM_SECONDS}; in a document ${DEFAULT_FORMULA_SECONDS})`,
      );
    declareDocumentFlags(command);
  },
  run(paths, options, context) {
    if (options.out === undefined && context.format === 'html' && process.stdout.isTTY) {
      context.warn('the page will go to the terminal; --out report.html writes it to a file');
    }
    return runWatching(options, context, (round) => reportOn(paths, options, round));
  },
};
