import { InputError } from '../../symbolic/base/errors.js';
import { chooseName } from '../../symbolic/base/names.js';
import type { Progress } from '../../symbolic/base/progress.js';
import { PAPERS, readPaper, type Paper } from '../../symbolic/claims/catalogue.js';
import type { ClaimFile } from '../../symbolic/claims/claim.js';
import { readClaims } from '../../symbolic/claims/reading/read-claims.js';
import { verifyClaim } from '../../symbolic/claims/verify.js';
import { checkDocument, type CheckOptions } from '../../symbolic/latex/document.js';
import { formatOf } from '../../symbolic/latex/source/formats.js';
import type { InputReader } from '../../symbolic/latex/source/inputs.js';
import { documentStatus } from '../../symbolic/latex/view/text.js';
import { decodeText } from '../formats/text.js';
import { verdictStatus } from '../../symbolic/claims/view/verdicts.js';
import { commandLine } from './command-line.js';
import type { Chapter, CheckedClaim, DocumentChapter, Recipe, Report, Result } from './model.js';

export interface ReportFile {
  /** As it is to stand in the report and in its commands; `-` is standard input. */
  readonly name: string;
  readonly content: string | Uint8Array;
  /** For a document: gives the files of `\input` and `\include`. */
  readonly readInput?: InputReader;
}

export interface ReportOptions {
  /** Claim files or documents. With neither these nor `paper`, the report is on the four papers. */
  readonly files?: readonly ReportFile[];
  /** `li`, `galindo`, `brandts-krizek` or `apel-melenk`. */
  readonly paper?: string;
  /** `let` lines of a claim file, which declare the notation of the documents. */
  readonly notation?: string;
  /** Seconds after which one claim is undecided. */
  readonly timeLimit?: number;
  readonly progress?: Progress;
}

const AUTHORS: Readonly<Record<Paper, string>> = {
  li: 'Li',
  galindo: 'Galindo',
  'brandts-krizek': 'Brandts and Křížek',
  'apel-melenk': 'Apel and Melenk',
};

/** A report on a user's files has no need of the numerical half. */
const RECIPE_MODULES: Readonly<Record<Paper, () => Promise<{ RECIPES: readonly Recipe[] }>>> = {
  li: () => import('./papers/li.js'),
  galindo: () => import('./papers/galindo.js'),
  'brandts-krizek': () => import('./papers/brandts-krizek.js'),
  'apel-melenk': () => import('./papers/apel-melenk.js'),
};

interface Plan {
  readonly title: string;
  readonly file: ClaimFile;
  readonly source?: string;
  /** The words that make `verify` read this file. */
  readonly operands: readonly string[];
  readonly recipes: readonly Recipe[];
}

async function planPaper(paper: Paper): Promise<Plan> {
  const { RECIPES: recipes } = await RECIPE_MODULES[paper]();
  return { title: AUTHORS[paper], file: readPaper(paper), operands: ['--paper', paper], recipes };
}

interface OpenFile extends Pick<CheckOptions, 'format' | 'readInput'> {
  readonly title: string;
  readonly source: string;
  readonly operand: string;
}

function openFile({ name, content, readInput }: ReportFile): OpenFile {
  if (typeof name !== 'string' || !(typeof content === 'string' || content instanceof Uint8Array)) {
    throw new InputError('usage', 'each file needs a name, and text or bytes as its content');
  }
  const title = name === '-' ? 'standard input' : name;
  const source = decodeText(content, title);
  const operand = /^-./.test(name) ? `./${name}` : name;
  return { title, source, operand, readInput, format: formatOf(name, source) };
}

function planFile({ title, source, operand }: OpenFile): Plan {
  return { title, file: readClaims(source, title), source, operands: [operand], recipes: [] };
}

function documentChapter(file: OpenFile, options: CheckOptions): DocumentChapter {
  const { title, source, operand, format, readInput } = file;
  const withs = (options.notation ?? []).flatMap(({ name }) => ['--with', name]);
  return {
    title,
    command: commandLine(['verify', operand, ...withs, '--skipped'], {
      'time-limit': options.timeLimit,
    }),
    ...checkDocument(source, { ...options, file: title, format, readInput }),
  };
}

function statusOf(
  chapters: readonly Chapter[],
  documents: readonly DocumentChapter[],
): Report['status'] {
  if (documents.some(({ errors }) => errors.length > 0)) return 2;
  return (
    documentStatus(documents.flatMap(({ formulas }) => formulas.map(({ result }) => result))) ||
    verdictStatus(chapters.flatMap(({ claims }) => claims.map(({ result }) => result)))
  );
}

/** Checks every claim and recomputes every result. A mistake in any file shows before any work. */
export async function computeReport(
  options: ReportOptions = {},
  forDocuments: Pick<CheckOptions, 'notation' | 'cache'> = {},
): Promise<Report> {
  const { files = [], paper, timeLimit, progress, notation: text } = options;
  const opened = files.map(openFile);
  const ofFiles = opened.filter(({ format }) => !format).map(planFile);
  const usual = files.length > 0 ? [] : PAPERS;
  const papers = paper === undefined ? usual : [chooseName('paper', paper, PAPERS)];
  const plans = [...(await Promise.all(papers.map(planPaper))), ...ofFiles];

  const notation = text === undefined ? [] : [{ name: 'notation.claims', text }];
  const documents = opened
    .filter(({ format }) => format)
    .map((file) => documentChapter(file, { timeLimit, progress, notation, ...forDocuments }));
  const chapters: Chapter[] = [];
  for (const { operands, recipes, ...plan } of plans) {
    // The stages inside a step only show that it is alive: the count is of the steps.
    const step = (stage: string, done: number, total: number): Progress => {
      const tell = (): void => options.progress?.(`${plan.title}, ${stage}`, done, total);
      tell();
      return tell;
    };
    const claims = plan.file.claims.map((claim, index, all): CheckedClaim => ({
      claim,
      result: verifyClaim(claim, { timeLimit, progress: step('claims', index, all.length) }),
      command: commandLine(['verify', ...operands], { only: claim.name, 'time-limit': timeLimit }),
    }));
    const results: Result[] = [];
    for (const [index, recipe] of recipes.entries()) {
      results.push(...(await recipe(step('results', index, recipes.length))));
    }
    chapters.push({ ...plan, claims, results });
  }
  const title = documents.length > 0 ? 'Formulas checked' : 'Claims checked';
  return {
    title: files.length > 0 ? title : 'Finite element papers, recomputed',
    chapters,
    documents,
    status: statusOf(chapters, documents),
  };
}
