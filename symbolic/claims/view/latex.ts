import { escapeLatex } from '../../base/text.js';
import type { Claim } from '../claim.js';
import { LATEX, writeChain, writeClauses } from '../notation.js';
import type { ClaimResult } from '../verify.js';
import { reasonsFor, verdictLabel } from './verdicts.js';

/** A claim with its verdict and, if the result holds one, its proof. It needs only amsmath. */
export function verdictToLatex({ name, written }: Claim, result: ClaimResult): string {
  const clauses = writeClauses(written, LATEX).map((clause) => `$${clause}$`);
  const reasons = result.proof
    ? ['', '\\emph{Proof.}', ...result.proof.map(({ latex }) => latex)]
    : ['', escapeLatex(reasonsFor(result).join('; '))];
  return [
    `\\paragraph{${escapeLatex(name)} (${verdictLabel(result)}).}`,
    ...(clauses.length > 0 ? [`For ${clauses.join(', ')},`] : []),
    `\\[ ${writeChain(written.comparisons, LATEX)}. \\]`,
    ...reasons,
  ].join('\n');
}
