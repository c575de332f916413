import { describeError, InputError } from '../../../symbolic/base/errors.js';
import { chooseName } from '../../../symbolic/base/names.js';
import { PAPERS, readPaper, SHIPPED_FILES } from '../../../symbolic/claims/catalogue.js';
import {
  describeClaim,
  PLAIN,
  writeChain,
  writeClauses,
} from '../../../symbolic/claims/notation.js';
import type { Claim, ClaimFile } from '../../../symbolic/claims/claim.js';
import { readClaims, type ErrorHandler } from '../../../symbolic/claims/reading/read-claims.js';
import {
  secondOpinion,
  type Opinion,
  type Referee,
} from '../../../symbolic/claims/second-opinion/second-opinion.js';
import { tryClaim, type ClaimResult } from '../../../symbolic/claims/verify.js';
import {
  explainVerdict,
  verdictStatus,
  summariseVerdicts,
  verdictLabel,
} from '../../../symbolic/claims/view/verdicts.js';
import { verdictToLatex } from '../../../symbolic/claims/view/latex.js';
import { RefereePool } from '../referees/pool.js';
import type { DocumentFile, Verdicts, VerifyFlags } from './documents.js';
import { originOf } from './inputs.js';
import type { Round } from './watch.js';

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

function readFiles(
  files: readonly DocumentFile[],
  paper: string | undefined,
  rejectIn: (file: string) => ErrorHandler,
): ClaimFile[] {
  const shipped =
    paper !== undefined
      ? [chooseName('paper', paper, SHIPPED_FILES)]
      : files.length > 0
        ? []
        : PAPERS;
  return [
    ...shipped.map(readPaper),
    ...files.map(({ path, text }) => readClaims(text, originOf(path), rejectIn(originOf(path)))),
  ];
}

/** All that the result on a claim depends on. */
const keyOf = (claim: Claim): string =>
  JSON.stringify([
    [claim.name, claim.expected, describeClaim(claim)],
    [writeChain(claim.comparisons, PLAIN), writeClauses(claim, PLAIN)],
  ]);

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

export async function verifyClaimFiles(
  files: readonly DocumentFile[],
  options: VerifyFlags & { readonly paper?: string },
  timeLimit: number | undefined,
  { context, cache }: Round,
): Promise<Verdicts> {
  const { only = '', explain } = options;
  const isChosen = (name: string): boolean => name.toLowerCase().includes(only.toLowerCase());
  const rejected: Rejected[] = [];
  const rejectIn =
    (file: string): ErrorHandler =>
    (error, name) => {
      if (name === undefined || isChosen(name)) rejected.push({ file, name, error });
    };
  const chosen = readFiles(files, options.paper, rejectIn)
    .flatMap(({ origin, claims }) => claims.map((claim) => ({ file: origin, claim })))
    .filter(({ claim }) => isChosen(claim.name));
  const pool = new RefereePool();
  const entries: Entry[] = [];
  const paragraphs: string[] = [];
  try {
    for (const { file, claim } of chosen) {
      context.progress('claims', entries.length, chosen.length);
      const decide = (): ClaimResult | undefined =>
        tryClaim(claim, { timeLimit, explain, progress: context.progress }, rejectIn(file));
      const result = options.watch ? cache.get(keyOf(claim), decide) : decide();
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
    status: errors.length > 0 ? 2 : verdictStatus(entries),
    claims: entries,
    errors,
    text:
      context.format === 'latex'
        ? paragraphs.join('\n\n')
        : `${blocks.join('\n')}\n\n${summariseVerdicts(entries)}${tail}`,
  };
}
