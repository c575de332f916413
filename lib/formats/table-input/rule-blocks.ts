import { parseEntry } from './entry.js';
import { namesWeights, ruleOrder } from './rule-parts.js';
import { withoutComment, type Source, type Span } from './source.js';

const fieldsOf = (line: Span): string[] => withoutComment(line).text.match(/[^\s,;|"]+/g) ?? [];

export function isRow(line: Span): boolean {
  const fields = fieldsOf(line);
  return fields.length > 0 && fields.every((field) => parseEntry(field));
}

/** Blocks of rows, each under a heading, such as `points` and `weights`, or `x =`, `y =` and `w =`. */
function headedParts(lines: readonly Span[]): Span[][] | undefined {
  const isHeading = ({ text }: Span): boolean => /^\W*(?!Columns? \d)\p{L}/u.test(text);
  const starts = lines.flatMap((line, i) =>
    isHeading(line) && !isRow(line) && lines[i + 1] && !isHeading(lines[i + 1]) ? [i] : [],
  );
  if (starts.length < 2) return undefined;
  const parts = starts.map((start, i) => lines.slice(i === 0 ? 0 : start, starts[i + 1]));
  const headings = starts.map((start) => lines[start].text.replace(/^\W+|\W+$/g, ''));
  const isPair =
    headings.length === 2 && !namesWeights(headings[0]) && /^weights?$/i.test(headings[1]);
  return (isPair ? [0, 1] : ruleOrder(headings))?.map((i) => parts[i]);
}

/** Rows of points, an empty line, and the weights in one column or in one row of another length. */
function spacedParts(source: Source, lines: readonly Span[]): Span[][] | undefined {
  const gaps = lines.flatMap((line, i) => {
    const above = lines[i - 1];
    const between = above ? source.text.slice(above.offset + above.text.length, line.offset) : '';
    return between.length > 1 && isRow(above) && isRow(line) ? [i] : [];
  });
  if (gaps.length !== 1) return undefined;
  const parts = [lines.slice(0, gaps[0]), lines.slice(gaps[0])];
  const [points, weights] = parts.map((part) =>
    part.filter(isRow).map((line) => fieldsOf(line).length),
  );
  const isList =
    weights.length === 1
      ? weights[0] === points.length
      : weights[0] === 1 && weights.length === points.length;
  if (!isList || points[0] === weights[0] || points.length < 2) return undefined;
  source.warn('took the numbers from here on for the weights of the points above', lines[gaps[0]]);
  return parts;
}

/** The lines of a rule's coordinates and then those of its weights, if they stand in blocks of their own. */
export function findRuleBlocks(source: Source, lines: readonly Span[]): Span[][] | undefined {
  return headedParts(lines) ?? spacedParts(source, lines);
}
