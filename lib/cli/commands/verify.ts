import { InputError } from '../../../symbolic/base/errors.js';
import { SHIPPED_FILES } from '../../../symbolic/claims/catalogue.js';
import { DEFAULT_CLAIM_SECONDS } from '../../../symbolic/claims/verify.js';
import { parseRational } from '../../../symbolic/expression/arguments.js';
import { DEFAULT_FORMULA_SECONDS } from '../../../symbolic/latex/document.js';
import { formatOf } from '../../../symbolic/latex/source/formats.js';
import { decodeText } from '../../formats/text.js';
import { toDouble } from '../../numeric/handover.js';
import type { CommandDefinition, Outcome } from '../command.js';
import { verifyClaimFiles } from '../verify/claim-files.js';
import {
  verifyDocuments,
  type DocumentFile,
  type Verdicts,
  type VerifyFlags,
} from '../verify/documents.js';
import { originOf } from '../verify/inputs.js';
import { declareDocumentFlags, runWatching, type Round } from '../verify/watch.js';

interface Options extends VerifyFlags {
  readonly timeLimit?: string;
  readonly paper?: string;
}

async function verifyFiles(paths: string[], options: Options, round: Round): Promise<Outcome> {
  const timeLimit =
    options.timeLimit === undefined
      ? undefined
      : toDouble(parseRational(options.timeLimit, '--time-limit'));
  const files: DocumentFile[] = [];
  for (const path of paths) {
    const text = decodeText(await round.context.read(path), originOf(path));
    files.push({ path, text, format: formatOf(path, text) });
  }
  const documents = files.filter(({ format }) => format);
  const claimFiles = files.filter(({ format }) => !format);
  if (documents.length === 0 && (options.with || options.skipped))
    throw new InputError('usage', '--with and --skipped need a .tex, .md or .ipynb document');

  const parts: Verdicts[] = [];
  if (documents.length === 0 || claimFiles.length > 0 || options.paper !== undefined)
    parts.push(await verifyClaimFiles(claimFiles, options, timeLimit, round));
  if (documents.length > 0) parts.push(await verifyDocuments(documents, options, timeLimit, round));
  const [claims, errors, warnings] = (['claims', 'errors', 'warnings'] as const).map((key) =>
    parts.flatMap((part) => part[key] ?? []),
  );
  const status = ([2, 1, 3] as const).find((worst) => parts.some((part) => part.status === worst));
  return {
    status,
    json: () => ({
      claims,
      ...(errors.length > 0 && { errors }),
      ...(warnings.length > 0 && { warnings }),
    }),
    text: () => parts.map(({ text }) => text).join('\n\n'),
  };
}

export const command: CommandDefinition<Options> = {
  details:
    'With no file, it runs the catalogue of the four papers. "proved" holds on the whole stated domain. ' +
    'Exit status 1: a verdict is not the expected one; 2: a claim has an error, though the others ran; 3: a claim is undecided. ' +
    'In a document, a formula that fails under a guess is only "doubtful", and only a refuted one gives status 1.',
  formats: ['text', 'json', 'latex'],
  examples: [
    'echo "claim bump: x*(1-x) <= 1/4 for real x in [0,1]" | exactfem verify -',
    'echo "claim norm: integrate(legendre(n,x)^2,x,-1,1) = 2/(2n+1) for n >= 0" | exactfem verify - --explain',
    'exactfem verify --paper li --only rodrigues',
    'exactfem verify --only "(5.3), q = 1" --second-opinion',
  ],
  declare(command) {
    command
      .argument('[files...]', 'claim files, or .tex, .md and .ipynb documents; - is standard input')
      .option('--explain', 'print each proof: its recurrences, certificates and initial values')
      .option('--second-opinion', 'have nerdamer and Algebrite recompute values')
      .option(
        '--time-limit <seconds>',
        `after which one claim is undecided (default: ${DEFAULT_CLAIM_SECONDS}; in a document ${DEFAULT_FORMULA_SECONDS})`,
      )
      .option('--paper <name>', `one file of the catalogue: ${SHIPPED_FILES.join(', ')}`)
      .option('--only <text>', 'only the claims with this in their name')
      .option(
        '--skipped',
        'also list the formulas of a document that are skipped, with the reasons',
      );
    declareDocumentFlags(command);
  },
  run: (paths, options, context) =>
    runWatching(options, context, (round) => verifyFiles(paths, options, round)),
};
