import { orNothing } from '../../claims/attempt.js';
import { headingOf } from '../../claims/reading/parse-statement.js';
import { splitStatements } from '../../claims/reading/statements.js';

export const DOCUMENT_FORMATS = ['latex', 'markdown', 'notebook'] as const;

export type DocumentFormat = (typeof DOCUMENT_FORMATS)[number];

/** The format of a document, by its name and else by its text. A claim file of any name has none. */
export function formatOf(name: string, text: string): DocumentFormat | undefined {
  const statements = orNothing(() => splitStatements(text, name).statements);
  if (statements?.some((one) => one.keyword === 'claim' && headingOf(one))) return undefined;
  if (/\.(?:tex|ltx|latex|[rs]nw)$/i.test(name)) return 'latex';
  if (/\.(?:md|markdown|[qr]md)$/i.test(name)) return 'markdown';
  if (/\.ipynb$/i.test(name)) return 'notebook';
  if (statements || /\.claims$/i.test(name) || /^[ \t]*claim\b.*:/m.test(text)) return undefined;
  if (/^\s*\{\s*"/.test(text) && text.includes('"cells"')) return 'notebook';
  if (/\\(?:documentclass|begin\s*\{|\[)/.test(text)) return 'latex';
  return text.includes('$$') ? 'markdown' : undefined;
}
