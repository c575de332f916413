import { escapeLatex } from '../../base/text.js';
import { LATEX, writeChain, writeClauses } from '../../claims/notation.js';
import type { FormulaResult, Judged } from '../result.js';
import { remarksOn } from './text.js';

/** A formula as it was read, with its verdict. Nothing of the document's own LaTeX is copied. */
export function formulaToLatex({ result, claims }: Judged<FormulaResult>): string {
  const displays = claims.map(({ written }) => {
    const parts = [writeChain(written.comparisons, LATEX), ...writeClauses(written, LATEX)];
    return `\\[ ${parts.join(', \\quad ')} \\]`;
  });
  return [
    `\\paragraph{${escapeLatex(result.name)} (${result.verdict}).}`,
    ...displays,
    escapeLatex(remarksOn(result).join('; ')),
    ...(result.proof ? ['', '\\emph{Proof.}', ...result.proof.map(({ latex }) => latex)] : []),
  ].join('\n');
}
