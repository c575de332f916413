// Checks every display of a document, in the order of its text.
import { InputError } from '../base/errors.js';
import type { Progress } from '../base/progress.js';
import { VerdictCache } from './cache.js';
import { notationIn } from './declarations.js';
import { keyOf } from './judge/case.js';
import { judge } from './judge/judge.js';
import { Proofreader, type DeclarationError } from './proofreader.js';
import * as prose from './prose.js';
import type { FormulaResult, Judged } from './result.js';
import { formatOf, type DocumentFormat } from './source/formats.js';
import { Inputs, type InputReader } from './source/inputs.js';
import { markdownSource, notebookSources } from './source/markdown.js';
import {
  texSource,
  withPlainLineEnds,
  type DocumentNotice,
  type Passage,
} from './source/passages.js';
import { Scanner } from './source/scan.js';

export const DEFAULT_FORMULA_SECONDS = 5;

export interface DocumentOptions {
  /** The name of the document in the results. Its extension tells the format. */
  readonly file?: string;
  readonly format?: DocumentFormat;
  /** `let` lines of a claim file, which hold from the start. */
  readonly notation?: string;
  /** Gives the files of `\input` and `\include`. Without it, none is read. */
  readonly readInput?: InputReader;
  /** Seconds after which one formula is undecided. */
  readonly timeLimit?: number;
  /** Also gives the proof of each proved formula. */
  readonly explain?: boolean;
  readonly progress?: Progress;
}

export interface NotationFile {
  readonly name: string;
  readonly text: string;
}

export interface CheckOptions extends Omit<DocumentOptions, 'notation'> {
  readonly notation?: readonly NotationFile[];
  readonly cache?: VerdictCache;
}

export interface DocumentResult extends Omit<CheckedDocument, 'formulas'> {
  readonly claims: readonly FormulaResult[];
}

export interface CheckedDocument {
  readonly formulas: readonly Judged<FormulaResult>[];
  /** Parts that were not read, such as an included file that is missing. */
  readonly warnings: readonly DocumentNotice[];
  /** Comments `% exactfem:` that cannot be obeyed. */
  readonly errors: readonly DeclarationError[];
}

/** Joins the pieces of running text, so that a display has one on each side. */
function withWholeProse(passages: readonly Passage[]): Passage[] {
  const whole: Passage[] = [];
  for (const passage of passages) {
    const last = whole.at(-1);
    if (passage.kind !== 'prose' || last?.kind !== 'prose') whole.push(passage);
    else whole[whole.length - 1] = { kind: 'prose', text: last.text + passage.text };
  }
  return whole;
}

/** The text beside a display, past any comments, up to the next display or heading. */
function proseBeside(passages: readonly Passage[], index: number, step: 1 | -1): string {
  const texts: string[] = [];
  for (let at = index + step; passages[at] && texts.length < 20; at += step) {
    const passage = passages[at];
    if (passage.kind === 'prose') texts.push(passage.text);
    else if (passage.kind !== 'declaration') break;
  }
  const text = (step > 0 ? texts : texts.reverse()).join('').replace(/\n\s*\n(?=\s*$)/, '\n');
  const part = step > 0 ? text.slice(0, prose.SENTENCE_REACH) : text.slice(-prose.SENTENCE_REACH);
  // The cut may have gone through an inline formula.
  return step < 0 && part.split('$').length % 2 === 0 ? part.slice(part.indexOf('$') + 1) : part;
}

export function checkDocument(text: string, options: CheckOptions = {}): CheckedDocument {
  const { file = 'document', timeLimit = DEFAULT_FORMULA_SECONDS, explain, progress } = options;
  const { format = formatOf(file, text), cache = new VerdictCache() } = options;
  if (!(timeLimit > 0)) throw new InputError('out-of-range', 'the time limit must be positive');
  const scanner = new Scanner(new Inputs(file, options.readInput));
  const sources =
    format === 'notebook'
      ? notebookSources(text, file)
      : [(format === 'markdown' ? markdownSource : texSource)(text, file)];
  for (const source of sources) {
    scanner.scan(source);
    scanner.passages.push({ kind: 'prose', text: '\n' });
  }
  const passages = withWholeProse(scanner.passages);
  const texts = passages.flatMap((passage) => (passage.kind === 'prose' ? [passage.text] : []));
  const reader = new Proofreader(new Set(texts.flatMap(prose.familiesIn)), (formula) =>
    cache.get(keyOf(formula), () => judge(formula, { timeLimit, explain })),
  );
  for (const { name, text: lines } of options.notation ?? [])
    notationIn(withPlainLineEnds(lines), name).forEach((line) => reader.symbols.declare(line));

  const total = passages.filter(({ kind }) => kind === 'display').length;
  let done = 0;
  for (const [index, passage] of passages.entries()) {
    if (passage.kind === 'heading') reader.symbols.section++;
    else if (passage.kind === 'prose') reader.readProse(passage.text);
    else if (passage.kind === 'declaration') reader.readDeclaration(passage);
    else {
      progress?.('displays', done++, total);
      const [before, after] = [proseBeside(passages, index, -1), proseBeside(passages, index, 1)];
      reader.readDisplay(passage, before, after);
    }
  }
  return { formulas: reader.formulas, warnings: scanner.notices, errors: reader.errors };
}

/**
 * Checks the displayed formulas of a LaTeX document, a Markdown text or a Jupyter notebook.
 *
 * @example
 * verifyDocument('\\[ \\int_0^1 x^2 \\,dx = \\frac12 \\]').claims[0].verdict; // 'refuted'
 */
export function verifyDocument(text: string, options: DocumentOptions = {}): DocumentResult {
  const notation = [{ name: 'notation', text: options.notation ?? '' }];
  const { formulas, ...notices } = checkDocument(text, { ...options, notation });
  return { claims: formulas.map(({ result }) => result), ...notices };
}
