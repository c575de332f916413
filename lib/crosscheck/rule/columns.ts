/** The ways in which the columns of a file may hold the points and weights of a rule. */
import { transpose } from '../../../symbolic/algebra/matrices/matrix.js';
import { range } from '../../../symbolic/cells/multi-index.js';
import { COSTS, type Step } from '../diagnosis/account.js';
import {
  complement,
  withArithmetic,
  type InexactRule,
  type RuleNumber,
  type Setting,
} from './inexact-rule.js';
import { correctionStep } from './correction-cause.js';

/** The rule as it is if the steps hold. */
export interface Reading {
  readonly rows: InexactRule;
  readonly steps: readonly Step[];
  /** Set if the points were given in barycentric coordinates: the first of those, which `rows` omit. */
  readonly firsts?: readonly RuleNumber[];
  /** By how much those coordinates miss a sum of 1, where that is more than their slack. */
  readonly defect?: number;
  /** The sizes of the orbits, if the file states them. */
  readonly counts?: readonly number[];
  /** Set if the rule was completed by symmetry on a mere guess. */
  readonly isMirrored?: boolean;
  /** How a form that is no fault was read, for the user. */
  readonly notes: readonly string[];
}

export function layoutStep(layout: string): Step {
  return { causes: [{ kind: 'rule-layout', layout }], cost: COSTS.simple };
}

/** Further than this from a sum of 1, coordinates are not barycentric ones with few good digits. */
const LARGEST_DEFECT = 1e-3;

const weightLast = (row: readonly RuleNumber[]): RuleNumber[] => [...row.slice(1), row[0]];

/** Rows of barycentric coordinates and a weight, as they stand and with one coordinate put right. */
function barycentricReadings(rows: InexactRule, note: string, setting: Setting): Reading[] {
  const remainders = rows.map((row) => complement(row.slice(0, -1)));
  const defects = remainders.map(({ value, slack }) =>
    Math.abs(value) > slack ? Math.abs(value) : 0,
  );
  const [worst, second] = range(rows.length).sort((a, b) => defects[b] - defects[a]);
  const reading = (points: InexactRule, defect: number, steps: Step[]): Reading[] => {
    const firsts = points.map((row) => row[0]);
    const rest = points.map((row) => row.slice(1));
    return defect > LARGEST_DEFECT ? [] : [{ rows: rest, firsts, defect, steps, notes: [note] }];
  };
  const others = defects[second] ?? 0;
  const suspects = defects[worst] > 100 * others ? rows[worst].slice(0, -1) : [];
  const corrected = suspects.flatMap((number, j) => {
    const row = rows[worst];
    const { value, exact, slack } = complement(row.slice(0, -1).toSpliced(j, 1));
    const right = { ...number, value, exact, slack };
    const step = correctionStep([right], slack + others, setting);
    return reading(rows.with(worst, row.with(j, right)), others, [step]);
  });
  return [...reading(rows, defects[worst], []), ...corrected];
}

function uncountedReadings(numbers: InexactRule, setting: Setting): Reading[] {
  const { cell, tolerance } = setting;
  const extra = numbers[0].length - cell.dimension - 1;
  const reading = (rows: InexactRule, ...steps: Step[]): Reading => {
    return { rows: withArithmetic(rows, tolerance), steps, notes: [] };
  };
  if (extra === 0) {
    const swapped = layoutStep('the weight first, then the point');
    return [reading(numbers), reading(numbers.map(weightLast), swapped)];
  }
  if (extra !== 1) return [];
  const isIndexed = numbers.every(
    ([{ value }], i) => value === numbers[0][0].value + i && Number.isInteger(value),
  );
  const index = layoutStep('an index, the point, then the weight; leave out the first');
  const indexed = isIndexed
    ? [
        reading(
          numbers.map((row) => row.slice(1)),
          index,
        ),
      ]
    : [];
  if (cell.shape !== 'simplex') return indexed;
  return [
    ...barycentricReadings(
      reading(numbers).rows,
      'barycentric coordinates, then a weight',
      setting,
    ),
    ...barycentricReadings(
      reading(numbers.map(weightLast)).rows,
      'a weight, then barycentric coordinates',
      setting,
    ),
    ...indexed,
  ];
}

/** Tables of orbits often have a column for the number of points in each. */
function countedReadings(numbers: InexactRule, setting: Setting): Reading[] {
  if (numbers[0].length !== setting.cell.dimension + 3) return [];
  return transpose(numbers).flatMap((column, j) => {
    const counts = column.map(({ value }) => value);
    if (!counts.every((count) => Number.isInteger(count) && count > 0)) return [];
    return uncountedReadings(
      numbers.map((row) => row.toSpliced(j, 1)),
      setting,
    )
      .filter(({ firsts }) => firsts)
      .map((reading) => ({ ...reading, counts }));
  });
}

/** The expected layout comes first, if the shape allows it. */
export function columnReadings(numbers: InexactRule, setting: Setting): Reading[] {
  const turned: Step = { causes: [{ kind: 'transposed' }], cost: COSTS.simple };
  return [
    ...uncountedReadings(numbers, setting),
    ...countedReadings(numbers, setting),
    ...uncountedReadings(transpose(numbers), setting).map((reading) => {
      return { ...reading, steps: [turned, ...reading.steps] };
    }),
  ];
}
