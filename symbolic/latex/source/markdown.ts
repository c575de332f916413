// Markdown and notebooks, rewritten line for line so that the scanner of LaTeX can read them.
import { InputError } from '../../base/errors.js';
import { END_OF_COMMENT, lineFinder, withPlainLineEnds, type Source } from './passages.js';

const FENCE = /^[ \t]*(?:[-*+] +)?(`{3,}|~{3,})[ \t]*([^`]*)$/;
const LIST_ITEM = /^\s*(?:[-*+]|\d+[.)]|!!!|\?\?\?)\s/;
const CODE_OR_COMMENT = /(?<!`)(`+)(?!`).{0,2000}?(?<!`)\1(?!`)|<!--([^]*?)(?:-->|$)/g;

/** Drops blocks of code and the marks of quotations. A fence of `math` becomes dollars. */
function withoutBlocks(text: string): string {
  let fence: { mark: string; isMath: boolean } | undefined;
  let [mayStartCode, isInList, isInDisplay, isInQuotation] = [true, false, false, false];
  const lines = text.split('\n').map((typed) => {
    // Inside a display, a line may start with the relation >.
    const isQuoted = !isInDisplay || isInQuotation;
    const line = isQuoted ? typed.replace(/^(?: {0,3}> ?)+/, '') : typed;
    if (!isInDisplay) isInQuotation = line !== typed;
    const [, mark, language] = FENCE.exec(line) ?? [];
    if (fence) {
      const { isMath } = fence;
      if (!mark?.startsWith(fence.mark) || language.trim() !== '') return isMath ? line : '';
      [fence, isInDisplay] = [undefined, false];
      return isMath ? '$$' : '';
    }
    if (mark) {
      fence = { mark, isMath: /^\{?math\}?\s*$/.test(language) };
      isInDisplay = fence.isMath;
      return fence.isMath ? '$$' : '';
    }
    if (line.trim() === '') {
      [mayStartCode, isInDisplay] = [true, false];
      return '';
    }
    const isIndented = /^(?: {4}|\t)/.test(line);
    if (isIndented && mayStartCode && !isInList) return '';
    if (!isIndented) isInList = LIST_ITEM.test(line) || (isInList && !mayStartCode);
    mayStartCode = false;
    if (line.split('$$').length % 2 === 0) isInDisplay = !isInDisplay;
    return line.replace(/^#{1,6}\s/, '\\section ');
  });
  return lines.join('\n');
}

function asLatex(markdown: string): string {
  return withoutBlocks(withPlainLineEnds(markdown)).replace(
    CODE_OR_COMMENT,
    (all, _, comment: string = '') =>
      /^[\s%]*exactfem\s*:/i.test(comment)
        ? `${comment.replace(/^[ \t%]*(?=\S)/gm, '%')}${END_OF_COMMENT}`
        : all.replace(/[^\n]+/g, ' '),
  );
}

export function markdownSource(content: string, file: string): Source {
  const text = asLatex(content);
  const lineAt = lineFinder(text);
  return { text, isMarkdown: true, locate: (offset) => ({ file, line: lineAt(offset) }) };
}

/** For each cell, the offsets in the JSON text of the strings that make up its source. */
function sourceOffsets(json: string): number[][] {
  const cells: number[][] = [];
  const keys: string[] = [];
  let last = '';
  for (const { 0: token, index } of json.matchAll(/"[^"\\]*(?:\\.[^"\\]*)*"|[{}[\]:]/g)) {
    const isInCells = keys[0] === '"cells"';
    if (token === '{' || token === '[') {
      if (keys.push('') === 3 && isInCells) cells.push([]);
    } else if (token === '}' || token === ']') keys.pop();
    else if (token === ':') keys[keys.length - 1] = last;
    else {
      last = token;
      if (isInCells && keys[2] === '"source"') cells.at(-1)?.push(index);
    }
  }
  return cells;
}

function cellsOf(json: string, file: string): { cell_type?: unknown; source?: unknown }[] {
  try {
    const { cells } = JSON.parse(json);
    if (Array.isArray(cells)) return cells;
  } catch {
    // The message below covers this too.
  }
  throw new InputError('syntax', `${file} is not a Jupyter notebook: JSON with a list of "cells"`);
}

/** The Markdown cells of a Jupyter notebook of format 4. */
export function notebookSources(content: string, file: string): Source[] {
  const json = withPlainLineEnds(content);
  const cells = cellsOf(json, file);
  const [offsets, lineOfFile] = [sourceOffsets(json), lineFinder(json)];
  return cells.flatMap((cell, index): Source[] => {
    if (cell?.cell_type !== 'markdown') return [];
    const pieces = [cell.source].flat().filter((piece) => typeof piece === 'string');
    const text = asLatex(pieces.join(''));
    const lineAt = lineFinder(text);
    const locate: Source['locate'] = (offset) => {
      const piece = Math.min(lineAt(offset), pieces.length) - 1;
      return { file, line: lineOfFile(offsets[index]?.[piece] ?? 0), cell: index + 1 };
    };
    return [{ text, isMarkdown: true, locate }];
  });
}
