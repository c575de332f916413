// The verdicts on a document as lines that editors understand.
import { NO_VARIABLES } from '../../claims/notation.js';
import { counted } from '../../claims/undecided.js';
import { reasonsFor, shorten } from '../../claims/view/verdicts.js';
import { FORMULA_VERDICTS, type FormulaResult, type Judgement } from '../result.js';
import type { DocumentNotice, Location } from '../source/passages.js';

/** A terminal would obey control characters. */
const oneLine = (text: string): string => shorten(text.replace(/[\s\p{Cc}]+/gu, ' '));

export const placeOf = ({ file, line }: Location): string => `${file}:${line}`;

/** The label and the cell, if there are any. */
export const titleOf = (result: FormulaResult): string =>
  [result.name !== placeOf(result) && result.name, result.cell && `cell ${result.cell}`]
    .filter(Boolean)
    .join(', ');

const withDomain = ({ statement, domain }: Pick<Judgement, 'statement' | 'domain'>): string =>
  !domain || domain === NO_VARIABLES ? statement : `${statement} for ${domain}`;

export const declarationLead = ({ verdict }: Judgement): string =>
  verdict === 'skipped' ? 'to have it checked, add' : 'to state the ranges, add';

/** The guesses, the evidence and the advice, a line each. */
export function remarksOn(result: Judgement): string[] {
  const { method, assumed, reason, repair, declaration } = result;
  return [
    ...(assumed.length > 0 ? [`assumed: ${assumed.join('; ')}`] : []),
    ...(reason ? [reason] : []),
    ...(method ? reasonsFor({ ...result, method }) : []),
    ...(repair ? [`proved with ${repair.change}: ${withDomain(repair)}`] : []),
    ...(declaration ? [`${declarationLead(result)}: ${declaration}`] : []),
  ].map(oneLine);
}

export function describeFormula(result: FormulaResult): string {
  const { verdict, proof } = result;
  const title = titleOf(result);
  return [
    oneLine(`${placeOf(result)}: ${verdict}${title && ` (${title})`}: ${withDomain(result)}`),
    ...remarksOn(result),
    ...(proof ? ['Proof:', ...proof.map(({ text }) => `  ${text}`)] : []),
  ].join('\n    ');
}

export const describeNotice = (notice: DocumentNotice, lead = ''): string =>
  oneLine(`${placeOf(notice)}: ${lead}${notice.message}`);

/** Such as `31 formulas: 12 proved, 1 refuted, 18 skipped`. */
export function summariseFormulas(results: readonly Judgement[]): string {
  const parts = FORMULA_VERDICTS.flatMap((verdict) => {
    const { length } = results.filter((result) => result.verdict === verdict);
    return length > 0 ? [`${length} ${verdict}`] : [];
  });
  return parts.length > 0
    ? `${counted(results.length, 'formula')}: ${parts.join(', ')}`
    : 'no displayed formulas';
}

/** A guess may be ours, so only a refutation counts as a failure. */
export const documentStatus = (results: readonly Judgement[]): 0 | 1 =>
  results.some(({ verdict }) => verdict === 'refuted') ? 1 : 0;
