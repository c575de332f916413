import { describeError, InputError } from '../../../symbolic/base/errors.js';
import { chooseName } from '../../../symbolic/base/names.js';
import { PAPERS, readPaper } from '../../../symbolic/claims/catalogue.js';
import type { ClaimFile } from '../../../symbolic/claims/claim.js';
import { readClaims, type ErrorHandler } from '../../../symbolic/claims/read-claims.js';
import {
  secondOpinion,
  type Opinion,
  type Referee,
} from '../../../symbolic/claims/second-opinion/second-opinion.js';
import {
  DEFAULT_CLAIM_SECONDS,
  tryClaim,
  type ClaimResult,
} from '../../../symbolic/claims/verify.js';
import { parseRational } from '../../../symbolic/expression/arguments.js';
import { decodeText } from '../../formats/text.js';
import {
  explainVerdict,
  verdictStatus,
  summariseVerdicts,
  verdictLabel,
} from '../../../symbolic/claims/view/verdicts.js';
import { verdictToLatex } from '../../../symbolic/claims/view/latex.js';
import { toDouble } from '../../numeric/handover.js';
import type { CommandDefinition, Context, Outcome } from '../command.js';
import { RefereePool } from '../referees/pool.js';

const BAD_INPUT = 2 as Outcome['status'];

interface Options {
  readonly explain?: boolean;
  readonly secondOpinion?: boolean;
  readonly timeLimit?: string;
  readonly paper?: string;
  readonly only?: string;
}

interface Entry extends ClaimResult {
  readonly file: string;
  readonly secondOpinion?: Record<Referee, Opinion>;
}

/** A claim or definition that is left out as bad input. */
interface Rejected {
  readonly file: string;
  /** The name of the claim. A definition has none. */
  readonly name?: string;
  readonly error: InputError;
}

async function readFiles(
  paths: readonly string[],
  { paper }: Options,
  context: Context,
  rejectIn: (file: string) => ErrorHandler,
): Promise<ClaimFile[]> {
  const shipped =
    paper !== undefined ? [chooseName('paper', paper, PAPERS)] : paths.length > 0 ? [] : PAPERS;
  const files = shipped.map(readPaper);
  for (const path of paths) {
    const origin = path === '-' ? 'standard input' : path;
    files.push(readClaims(decodeText(await context.read(path), origin), origin, rejectIn(origin)));
  }
  return files;
}

const lineOf = ({ place }: InputError): number | undefined =>
  place?.text.slice(0, place.offset).split('\n').length;

function describeRejected({ file, name, error }: Rejected): string {
  const heading = name === undefined ? `${file}: error` : `${name}: error`;
  return `${heading}\n    line ${lineOf(error)}: ${error.message.split('\n')[0]}`;
}

function describe(entry: Entry): string {
  const opinions = Object.entries(entry.secondOpinion ?? {}).map(
    ([referee, { opinion, detail }]) => `${referee}: ${opinion} (${detail})`,
  );
  return [`${entry.name}: ${verdictLabel(entry)}`, ...explainVerdict(entry), ...opinions].join(
    '\n    ',
  );
}

export const command: CommandDefinition<Options> = {
  details:
    'With no file, it runs the catalogue of the four papers. "proved" holds on the whole stated domain. ' +
    'Exit status 1: a verdict is not the expected one; 2: a claim has an error, though the others ran; 3: a claim is undecided.',
  formats: ['text', 'json', 'latex'],
  examples: [
    'echo "claim bump: x*(1-x) <= 1/4 for real x in [0,1]" | exactfem verify -',
    'echo "claim norm: integrate(legendre(n,x)^2,x,-1,1) = 2/(2n+1) for n >= 0" | exactfem verify - --explain',
    'exactfem verify --paper li --only rodrigues',
    'exactfem verify --only "(5.3), q = 1" --second-opinion',
  ],
  declare(command) {
    command
      .argument('[files...]', 'claim files; - is standard input')
      .option('--explain', 'print each proof: its recurrences, certificates and initial values')
      .option('--second-opinion', 'have nerdamer and Algebrite recompute values')
      .option(
        '--time-limit <seconds>',
        `after which one claim is undecided (default: ${DEFAULT_CLAIM_SECONDS})`,
      )
      .option('--paper <name>', `one paper of the catalogue: ${PAPERS.join(', ')}`)
      .option('--only <text>', 'only the claims with this in their name');
  },
  async run(paths, options, context) {
    const timeLimit =
      options.timeLimit === undefined
        ? undefined
        : toDouble(parseRational(options.timeLimit, '--time-limit'));
    const { only = '', explain } = options;
    const isChosen = (name: string): boolean => name.toLowerCase().includes(only.toLowerCase());
    const rejected: Rejected[] = [];
    const rejectIn =
      (file: string): ErrorHandler =>
      (error, name) => {
        if (name === undefined || isChosen(name)) rejected.push({ file, name, error });
      };
    const chosen = (await readFiles(paths, options, context, rejectIn))
      .flatMap(({ origin, claims }) => claims.map((claim) => ({ file: origin, claim })))
      .filter(({ claim }) => isChosen(claim.name));
    const pool = new RefereePool();
    const entries: Entry[] = [];
    const paragraphs: string[] = [];
    try {
      for (const { file, claim } of chosen) {
        context.progress('claims', entries.length, chosen.length);
        const result = tryClaim(
          claim,
          { timeLimit, explain, progress: context.progress },
          rejectIn(file),
        );
        if (!result) continue;
        const opinions = options.secondOpinion ? await secondOpinion(claim, pool.run) : undefined;
        entries.push({ ...result, file, secondOpinion: opinions });
        if (context.format === 'latex') paragraphs.push(verdictToLatex(claim, result));
      }
    } finally {
      await pool.close();
    }
    // With no verdict to print, the first error ends the command like any other bad input.
    for (const { error } of rejected.slice(entries.length > 0 ? 0 : 1))
      context.warn(`left out: ${describeError(error)}`);
    if (entries.length === 0)
      throw (
        rejected.at(0)?.error ?? new InputError('no-claims', `no claim has "${only}" in its name`)
      );

    const errors = rejected.map(({ file, name, error }) => ({
      name,
      file,
      line: lineOf(error),
      code: error.code,
      message: error.message,
    }));
    const tail = errors.length > 0 ? `; ${errors.length} more left out for an error` : '';
    const blocks = [...entries.map(describe), ...rejected.map(describeRejected)];
    return {
      status: errors.length > 0 ? BAD_INPUT : verdictStatus(entries),
      json: () => ({ claims: entries, ...(errors.length > 0 && { errors }) }),
      text: () =>
        context.format === 'latex'
          ? paragraphs.join('\n\n')
          : `${blocks.join('\n')}\n\n${summariseVerdicts(entries)}${tail}`,
    };
  },
};
