import type { Entry, Chapter, DocumentChapter, Report, Result } from './model.js';
import {
  PLAIN,
  writeChain,
  writeClauses,
  writeDefinition,
} from '../../symbolic/claims/notation.js';

/** An enclosure comes with whatever else its computation found. */
function cellData(cell: Entry): unknown {
  return cell !== null && typeof cell === 'object'
    ? { lower: cell.lower, upper: cell.upper }
    : cell;
}

function resultData({ title, table, plots = [], commands }: Result): object {
  return {
    title,
    columns: table?.columns.map(({ label, kind }) => ({ label, kind })),
    rows: table?.rows.map((row) => row.map(cellData)),
    plots: plots.map(({ caption, kind }) => ({ caption, kind })),
    commands,
  };
}

function chapterData({ title, file, source, claims, results }: Chapter): object {
  return {
    title,
    comment: file.comment,
    source,
    definitions: file.definitions.map((definition) => ({
      statement: writeDefinition(definition, PLAIN),
      comment: definition.comment,
    })),
    claims: claims.map(({ claim: { written, comment }, result, command }) => ({
      ...result,
      statement: writeChain(written.comparisons, PLAIN),
      domain: writeClauses(written, PLAIN),
      comment,
      command,
    })),
    results: results.map(resultData),
  };
}

function documentData({ formulas, ...rest }: DocumentChapter): object {
  const claims = formulas.map(({ result }) => result);
  return { ...rest, comment: '', definitions: [], claims, results: [] };
}

/** The report for programs: statements in the expression language, and no markup. */
export function reportData({ title, chapters, documents }: Report): object {
  return { title, chapters: [...chapters.map(chapterData), ...documents.map(documentData)] };
}
