import { transpose } from '../../../symbolic/algebra/matrices/matrix.js';
import { chooseName } from '../../../symbolic/base/names.js';
import { toSingleLine } from '../escape.js';
import type { TableBody } from './array.js';
import type { FloatEntry } from './float-table.js';
import type { Source } from './source.js';

/** The words of a name such as `quad_weights`, `gaussPts3` or `Quadrature points`. */
function wordsOf(name: string): string[] {
  return (
    name
      .replace(/(?<=[a-z])(?=[A-Z])/g, ' ')
      .toLowerCase()
      .match(/[a-z]+/g) ?? []
  );
}

const WEIGHTS = /weight|^[qg]?(?:w|ws|ww|wts?|wgts?|wei|omega)[qgi]?$/;
const POINTS = /point|node|coord|absciss|^[qg]?(?:p|pts?|xy|xyz|xs)[qgi]?$/;
/** The customary names of the first, second and third coordinate. */
const AXES = [/^(?:x|xi|ksi|r|u)$/, /^(?:y|eta|s|v)$/, /^(?:z|zeta|t)$/];

export const namesWeights = (name: string): boolean =>
  wordsOf(name).some((word) => WEIGHTS.test(word));

/** Which coordinate a name stands for: `y`, `eta`, `qy`, or `l2` and `x2`. */
function axisOf(name: string): number {
  const numbered = /^(?:x|xi|l|lambda)_?(\d)$/i.exec(name);
  if (numbered) return Number(numbered[1]);
  const words = wordsOf(name).flatMap((word) => [word, word.replace(/^[qg]|[qgs]$/, '')]);
  return AXES.findIndex((names) => words.some((word) => names.test(word)));
}

/** If the names are those of a rule's points and weights: their places, with the weights last. */
export function ruleOrder(names: readonly string[]): number[] | undefined {
  const places = names.map((_, i) => i);
  const weights = places.filter((i) => namesWeights(names[i]));
  const points = places.filter((i) => i !== weights[0]);
  if (weights.length !== 1 || points.length === 0) return undefined;
  const axes = names.map(axisOf);
  const isOneArray =
    points.length === 1 && wordsOf(names[points[0]]).some((word) => POINTS.test(word));
  const areAxes =
    points.every((i) => axes[i] >= 0) && new Set(points.map((i) => axes[i])).size === points.length;
  return isOneArray || areAxes
    ? [...points.sort((a, b) => axes[a] - axes[b]), weights[0]]
    : undefined;
}

/** The table, with a note if these are the headings of a rule whose columns are out of order. */
export function withHeadings(table: TableBody, headings: readonly string[]): TableBody {
  const order = headings.length === table.rows[0].length ? ruleOrder(headings) : undefined;
  return order?.some((column, j) => column !== j) ? { ...table, ruleColumns: order } : table;
}

/** The rows of `count` points, whether the array has one point in each row or in each column. */
function pointRows(
  { rows }: TableBody,
  count: number,
): readonly (readonly FloatEntry[])[] | undefined {
  if (rows.length === count) return rows;
  return rows[0].length === count ? transpose(rows) : undefined;
}

/** The rows of a rule, from arrays of coordinates and then one of weights. */
export function joinRule(source: Source, parts: readonly TableBody[]): TableBody {
  const last = parts[parts.length - 1].rows;
  if (last.length > 1 && last[0].length > 1) {
    throw source.error(
      'table-shape',
      `the weights must be a list, but form a ${last.length} x ${last[0].length} array`,
    );
  }
  const weights = last.flat();
  const columns = parts.slice(0, -1).map((part) => {
    const rows = pointRows(part, weights.length);
    if (rows) return rows;
    const points = part.rows.length === 1 ? part.rows[0].length : part.rows.length;
    throw source.error('table-shape', `there are ${points} points, but ${weights.length} weights`);
  });
  return {
    rows: weights.map((weight, i) => [...columns.flatMap((rows) => rows[i]), weight]),
    hasWeights: true,
  };
}

/** Which of a file's named tables is meant: the one asked for, or the only one. */
function chooseVariable(source: Source, names: readonly string[], variable?: string): number {
  const shown = names.map(toSingleLine);
  if (names.length === 0) throw source.error('table-shape', 'no variable in it holds a table');
  if (variable !== undefined) {
    // Octave and JSON tell `A` from `a`.
    if (names.includes(variable)) return names.indexOf(variable);
    return shown.indexOf(chooseName('variable', variable, shown));
  }
  if (names.length === 1) return 0;
  const message = `there are several tables (${shown.join(', ')}); keep one table in the file, or choose one with --variable`;
  throw source.error('ambiguous-table', message);
}

/** The table that a file's named arrays stand for: the one asked for, the only one, or a rule. */
export function chooseTable(
  source: Source,
  names: readonly string[],
  read: (index: number) => TableBody,
): TableBody {
  const { variable } = source.options;
  const twice = names.find(
    (name, i) => names.indexOf(name) !== i && (variable ?? name).split(',').includes(name),
  );
  if (twice !== undefined) {
    throw source.error(
      'ambiguous-table',
      `"${toSingleLine(twice)}" is given twice; keep one table in a file`,
    );
  }
  const asked =
    variable === undefined || names.includes(variable)
      ? [variable]
      : variable.split(',').map((name) => name.trim());
  const order =
    (variable === undefined && ruleOrder(names)) ||
    asked.map((name) => chooseVariable(source, names, name));
  return order.length === 1 ? read(order[0]) : joinRule(source, order.map(read));
}
