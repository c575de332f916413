import { fromNested, type TableBody } from './array.js';
import { parseEntry, whyNoNumber } from './entry.js';
import type { FloatEntry } from './float-table.js';
import { blank, matches, type Source, type Span } from './source.js';
import { findBody } from './surroundings.js';

const ENVIRONMENT = /\\begin\{(array|tabular|[pb]?matrix)\}(?:(?<!matrix\})\{[^{}]*\})?/;

export function isLatex(text: string): boolean {
  return ENVIRONMENT.test(text);
}

/** The characters of one entry. */
export const MAX_LATEX_ENTRY = 2000;

const RULES = /\\(?:hline|(?:top|mid|bottom)rule)\b|(?<=\\\\)\[[-\d.]+[a-z]{2}\]/g;
/** What may stand round a table: a name for it, brackets, and the marks of displayed mathematics. */
const FRAME =
  /\\(?:left|right)[()[\]]|\\[[\]]|\$|\\(?:begin|end)\{(?:equation\*?|table|center)\}(?:\[\w+\])?|\\centering|\\(?:caption|label)\{[^{}]*\}|(?<![^\n$[])[ \t]*[A-Za-z]\w*\s*=|[.,]\s*(?=\$|\\|$)/g;

/** A formula in the spelling of other entries. */
function toPlain(latex: string): string {
  let text = latex.replace(/\$|\\left|\\right|\\[,;!]/g, '').trim();
  const power = /^([-+]?[\d.]+)\s*\\(?:times|cdot)\s*10\^\{?([-+]?\d+)\}?$/.exec(text);
  if (power) return `${power[1]}e${power[2]}`;
  // `2\frac{1}{2}` may be a product or a sum.
  if (/\d\s*\\[dt]?frac/.test(text) || text.length > MAX_LATEX_ENTRY) return latex;
  text = text.replace(/\\(?:cdot|times)/g, '*').replace(/\\(pi|sin|cos|tan|exp|log)\b/g, '$1');
  for (let before = ''; before !== text;) {
    before = text;
    text = text
      .replace(/\\[dt]?frac\{(\d+)\}\{(\d+)\}$(?<=^-?\\.?frac\{\d+\}\{\d+\})/, '$1/$2')
      .replace(/\\[dt]?frac\{([^{}]*)\}\{([^{}]*)\}/g, '(($1)/($2))')
      .replace(/\\sqrt\{([^{}]*)\}/g, 'sqrt($1)')
      .replace(/\^\{([^{}]*)\}/g, '^($1)');
  }
  return text.replace(/(?<=[\d)]|pi)\s*(?=[a-z(])(?!e[-+]?\d)/g, '*');
}

function entryOf(source: Source, cell: Span): FloatEntry {
  const entry = parseEntry(toPlain(cell.text));
  if (!entry) throw source.error('table-entry', whyNoNumber(cell.text), cell);
  return entry;
}

/** One `array`, `matrix` or `tabular`, with nothing round it that could apply to its numbers. */
export function readLatex(source: Source): TableBody {
  const text = source.text.replace(/(?<!\\)%.*/g, blank).replace(RULES, blank);
  const opening = ENVIRONMENT.exec(text);
  const end = opening ? text.indexOf(`\\end{${opening[1]}}`, opening.index) : -1;
  if (!opening || end < 0) throw source.error('table-shape', 'the LaTeX table is never closed');
  const start = opening.index + opening[0].length;
  const outside =
    text.slice(0, opening.index) +
    blank(text.slice(opening.index, text.indexOf('}', end) + 1)) +
    text.slice(text.indexOf('}', end) + 1);
  const stray = outside.replace(FRAME, blank).search(/\S/);
  if (stray >= 0) {
    const message =
      'this stands outside the LaTeX table, and may apply to it; keep the table alone in the file';
    throw source.error('ambiguous-table', message, { text: '', offset: stray });
  }
  const rows = matches(
    { text: text.slice(start, end).replaceAll('\\\\', '\0\0'), offset: start },
    /[^\0]+/g,
  )
    .filter((row) => row.text.trim() !== '')
    .map((row) =>
      matches(row, /(?<=^|&)[^&]*/g).map((cell) => {
        const offset = cell.offset + cell.text.length - cell.text.trimStart().length;
        return { text: cell.text.trim().replace(/^\$(.*)\$$/, '$1'), offset };
      }),
    );
  if (opening[1] !== 'tabular')
    return fromNested(
      rows.map((row) => row.map((cell) => entryOf(source, cell))),
      source.origin,
    );
  const cells = rows.map((row) =>
    row.map((cell) => ({ ...cell, entry: parseEntry(toPlain(cell.text)) })),
  );
  return { rows: findBody(source, cells).map((row) => row.flatMap(({ entry }) => entry ?? [])) };
}
