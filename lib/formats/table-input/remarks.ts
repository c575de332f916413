import { parseEntry } from './entry.js';
import { withoutComment, words, type Source, type Span } from './source.js';

/** `1/24 *`, `/ 24`, `x 10^-3`, `.T`, `M = -`, and a left side such as `24*M =`. */
const OPERATION =
  /[\d)]\s*\.?[*/×·]\s*$|^\s*(?:\.?[*/^×·÷]|x\s)\s*[-+(]?\s*\.?\d|^\s*(?:\.?'|\.T|\^T|ᵀ|[-−])\s*$|^\s*\.[a-z_]+\(|=\s*[-−]\s*$|^\s*(?:[-−]\p{L}\w*|\p{L}\w*(?:\^T|\.T|ᵀ|'))\s*[=:]?\s*$|^\s*[\d./]+\s*[*×·]\s*\p{L}\w*\s*=?\s*$|^\s*[\d./]+\s*\p{L}\w?\s*=\s*$/u;

/** `scaled by 24`, `M/24`, `mass x 24` and `M = 1/24`, but not `3 x 3`. */
const NAMES_FACTOR =
  /\b(?:factor|scaled?|times|(?:multipl|divid)\w+|units? of)\b.*\d|\btransposed?\b|(?<!\d\s*)(?:[*×/]|\sx\s)\s*\d|=\s*\d+\/\d+\s*$/i;

export const namesFactor = (text: string): boolean => NAMES_FACTOR.test(text);

/** Text beside a table is skipped, but never in silence if it may apply to the numbers. */
export function requireNoOperation(source: Source, remark: Span): void {
  if (OPERATION.test(remark.text)) {
    const message =
      'this may be a factor, a sign or a transpose of the table; apply it, or remove it';
    throw source.error('ambiguous-table', message, remark);
  }
  if (namesFactor(remark.text))
    source.warn('skipped this line as text, and applied nothing that it says', remark);
}

/** Lines above the header of a format may be a title, but no numbers. */
export function requireNoData(source: Source, lines: readonly Span[]): void {
  for (const line of lines.map(withoutComment)) {
    requireNoOperation(source, line);
    const fields = words(line);
    if (fields.length === 0 || !fields.every(({ text }) => parseEntry(text))) continue;
    throw source.error(
      'ambiguous-table',
      'these numbers stand above the header; keep one table in a file',
      line,
    );
  }
}
