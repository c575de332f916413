import type { FloatEntry } from './float-table.js';
import type { TableBody } from './array.js';
import { negated, readCount, readEntry } from './entry.js';
import { requireNoData } from './remarks.js';
import { withoutComment, words, type Source } from './source.js';
import { readTriplets, requireCount, zeros } from './sparse.js';

export const MATRIX_MARKET_BANNER = /^[ \t]*%%?MatrixMarket\b/im;

const BANNER_FIELDS = [
  ['object', ['matrix']],
  ['format', ['coordinate', 'array']],
  ['field', ['real', 'double', 'integer', 'unsigned-integer']],
  ['symmetry', ['general', 'symmetric', 'skew-symmetric']],
] as const;

/** The format of Boisvert, Pozo and Remington, "The Matrix Market Exchange Formats: Initial Design". */
export function readMatrixMarket(source: Source): TableBody {
  const all = source.lines();
  const start = all.findIndex(({ text }) => MATRIX_MARKET_BANNER.test(text));
  requireNoData(source, all.slice(0, start));
  const [banner, ...rest] = all.slice(start);
  const surplus = words(banner).at(BANNER_FIELDS.length + 1);
  if (surplus) throw source.error('matrix-market', 'the banner has a word too many', surplus);
  const [, format, , symmetry] = BANNER_FIELDS.map(([name, choices], index) => {
    const word = words(banner).at(index + 1);
    const chosen = choices.find((choice) => choice === word?.text.toLowerCase());
    if (chosen) return chosen;
    const message = `the Matrix Market ${name} must be ${choices.join(' or ')}`;
    throw source.error('matrix-market', message, word ?? banner);
  });
  const [sizeLine, ...lines] = rest.map(withoutComment).filter(({ text }) => text.trim() !== '');
  const sizes = sizeLine ? words(sizeLine).map((word) => readCount(source, word)) : [];
  if (sizes.length !== (format === 'array' ? 2 : 3)) {
    const wanted = format === 'array' ? 'rows and columns' : 'rows, columns and entries';
    throw source.error('matrix-market', `expected the numbers of ${wanted}`, sizeLine);
  }
  const [height, width, listed] = sizes;
  if (symmetry !== 'general' && height !== width) {
    throw source.error('matrix-market', `a ${symmetry} matrix must be square`, sizeLine);
  }

  const rows = zeros(source, [height, width]);
  const place = (row: number, column: number, entry: FloatEntry): void => {
    if (symmetry === 'skew-symmetric' && row === column && entry.value !== 0) {
      throw source.error(
        'matrix-market',
        `a skew-symmetric matrix has 0 in row ${row + 1}, column ${row + 1}`,
      );
    }
    if (symmetry !== 'general')
      rows[column][row] = symmetry === 'symmetric' ? entry : negated(entry);
    rows[row][column] = entry;
  };
  if (format === 'coordinate') {
    requireCount(source, lines.length, listed);
    readTriplets(source, lines, rows, place);
    return { rows };
  }
  // Column by column; with symmetry, only from the diagonal down, or from just below it.
  const values = lines.flatMap(words);
  const gap = symmetry === 'skew-symmetric' ? 1 : 0;
  const triangle = ((height - gap) * (height - gap + 1)) / 2;
  requireCount(source, values.length, symmetry === 'general' ? height * width : triangle);
  for (let column = 0, next = 0; column < width; column++) {
    for (let row = symmetry === 'general' ? 0 : column + gap; row < height; row++) {
      place(row, column, readEntry(source, values[next++]));
    }
  }
  return { rows };
}
