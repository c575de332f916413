import { InputError } from '../../../symbolic/base/errors.js';
import { secondOpinion } from '../../../symbolic/claims/second-opinion/second-opinion.js';
import { counted } from '../../../symbolic/claims/undecided.js';
import { checkDocument, type CheckOptions } from '../../../symbolic/latex/document.js';
import { formulaToLatex } from '../../../symbolic/latex/view/latex.js';
import {
  describeFormula,
  describeNotice,
  documentStatus,
  summariseFormulas,
} from '../../../symbolic/latex/view/text.js';
import { RefereePool } from '../referees/pool.js';
import { originOf, readNotation } from './inputs.js';
import type { DocumentFlags, Round } from './watch.js';

export interface DocumentFile extends Pick<CheckOptions, 'format'> {
  readonly path: string;
  readonly text: string;
}

export interface VerifyFlags extends DocumentFlags {
  readonly explain?: boolean;
  readonly secondOpinion?: boolean;
  readonly skipped?: boolean;
  readonly only?: string;
}

/** What `verify` has to say on its documents, or on its claim files. */
export interface Verdicts {
  readonly status: 0 | 1 | 2 | 3;
  readonly claims: readonly object[];
  readonly errors: readonly object[];
  readonly warnings?: readonly object[];
  readonly text: string;
}

export async function verifyDocuments(
  files: readonly DocumentFile[],
  flags: VerifyFlags,
  timeLimit: number | undefined,
  { context, included, cache, isRepeat }: Round,
): Promise<Verdicts> {
  const { only = '', explain } = flags;
  const notation = await readNotation(flags.with, context);
  const documents = files.map(({ path, text, format }) =>
    checkDocument(text, {
      ...{ format, notation, timeLimit, explain, cache },
      file: originOf(path),
      readInput: included.readerFor(path),
      progress: context.progress,
    }),
  );
  const warnings = documents.flatMap((document) => document.warnings);
  const errors = documents.flatMap((document) => document.errors);
  warnings.forEach((warning) => context.warn(describeNotice(warning)));
  if (context.format !== 'text') errors.forEach((error) => context.warn(describeNotice(error)));
  const chosen = documents
    .flatMap(({ formulas }) => formulas)
    .filter(({ result }) => result.name.toLowerCase().includes(only.toLowerCase()));
  if (only !== '' && chosen.length === 0)
    throw new InputError('no-claims', `no formula has "${only}" in its label`);

  const pool = new RefereePool();
  const entries = [];
  try {
    for (const { result, claims } of chosen) {
      const isAsked = flags.secondOpinion && claims.length > 0;
      const opinions = isAsked ? await secondOpinion(claims[0], pool.run) : undefined;
      entries.push({ result, claims, opinions });
    }
  } finally {
    await pool.close();
  }

  const results = entries.map(({ result }) => result);
  const shown = entries.filter(
    ({ result }) => result.verdict !== 'skipped' || flags.skipped || only !== '',
  );
  const blocks = shown.map(({ result, opinions = {} }) =>
    [
      describeFormula(result),
      ...Object.entries<{ opinion: string; detail: string }>(opinions).map(
        ([referee, { opinion, detail }]) => `${referee}: ${opinion} (${detail})`,
      ),
    ].join('\n    '),
  );
  const findings = [...blocks, ...errors.map((error) => describeNotice(error, 'error: '))];
  const summary = [
    summariseFormulas(results),
    shown.length < entries.length && ' (--skipped says why)',
    errors.length > 0 && `; ${counted(errors.length, 'comment')} with an error`,
    isRepeat && `; ${cache.computed} recomputed`,
  ];
  const paragraphs = [findings.join('\n'), summary.filter(Boolean).join('')];
  return {
    status: errors.length > 0 ? 2 : documentStatus(results),
    claims: entries.map(({ result, opinions }) => ({ ...result, secondOpinion: opinions })),
    errors,
    warnings,
    text: (context.format === 'latex' ? shown.map(formulaToLatex) : paragraphs)
      .filter(Boolean)
      .join('\n\n'),
  };
}
