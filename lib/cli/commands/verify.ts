import { InputError } from '../../../symbolic/base/errors.js';
import { chooseName } from '../../../symbolic/base/names.js';
import { PAPERS, readPaper } from '../../../symbolic/claims/catalogue.js';
import type { Claim, ClaimFile } from '../../../symbolic/claims/claim.js';
import {
  secondOpinion,
  type Opinion,
  type Referee,
} from '../../../symbolic/claims/second-opinion/second-opinion.js';
import {
  DEFAULT_CLAIM_SECONDS,
  readClaims,
  verifyClaim,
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
import { toDouble } from '../../numeric/handover.js';
import type { CommandDefinition, Context } from '../command.js';
import { RefereePool } from '../referees/pool.js';

interface Options {
  readonly secondOpinion?: boolean;
  readonly timeLimit?: string;
  readonly paper?: string;
  readonly only?: string;
}

interface Entry extends ClaimResult {
  readonly file: string;
  readonly secondOpinion?: Record<Referee, Opinion>;
}

async function readFiles(
  paths: readonly string[],
  { paper }: Options,
  context: Context,
): Promise<ClaimFile[]> {
  const shipped =
    paper !== undefined ? [chooseName('paper', paper, PAPERS)] : paths.length > 0 ? [] : PAPERS;
  const files = shipped.map(readPaper);
  for (const path of paths) {
    const origin = path === '-' ? 'standard input' : path;
    files.push(readClaims(decodeText(await context.read(path), origin), origin));
  }
  return files;
}

function select(files: readonly ClaimFile[], only = ''): { file: string; claim: Claim }[] {
  const chosen = files
    .flatMap(({ origin, claims }) => claims.map((claim) => ({ file: origin, claim })))
    .filter(({ claim }) => claim.name.toLowerCase().includes(only.toLowerCase()));
  if (chosen.length === 0) throw new InputError('no-claims', `no claim has "${only}" in its name`);
  return chosen;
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
    'Exit status 1: a verdict is not the expected one; 3: a claim is undecided.',
  examples: [
    'echo "claim bump: x*(1-x) <= 1/4 for real x in [0,1]" | exactfem verify -',
    'exactfem verify --paper li --only rodrigues',
    'exactfem verify --only "(5.3), q = 1" --second-opinion',
  ],
  declare(command) {
    command
      .argument('[files...]', 'claim files; - is standard input')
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
    const chosen = select(await readFiles(paths, options, context), options.only);
    const pool = new RefereePool();
    const entries: Entry[] = [];
    try {
      for (const { file, claim } of chosen) {
        context.progress('claims', entries.length, chosen.length);
        const result = verifyClaim(claim, { timeLimit, progress: context.progress });
        const opinions = options.secondOpinion ? await secondOpinion(claim, pool.run) : undefined;
        entries.push({ ...result, file, secondOpinion: opinions });
      }
    } finally {
      await pool.close();
    }
    return {
      status: verdictStatus(entries),
      json: () => ({ claims: entries }),
      text: () => `${entries.map(describe).join('\n')}\n\n${summariseVerdicts(entries)}`,
    };
  },
};
