/** Expands a table that has one row for each orbit of the cell's symmetries. */
import { multinomial, range } from '../../../symbolic/cells/multi-index.js';
import { COSTS } from '../diagnosis/account.js';
import { layoutStep, type Reading } from './columns.js';
import { complement, transformed, type RuleNumber, type Setting } from './inexact-rule.js';

/** Larger tables of orbits are not expanded. */
export const ORBIT_LIMITS = { rows: 2000, points: 20_000 } as const;

/** Coordinates this close are meant to be equal, even if the digits claim otherwise. */
const SAME = 1e-7;

type Coordinates = readonly RuleNumber[];

function areSame(a: RuleNumber, b: RuleNumber): boolean {
  return Math.abs(a.value - b.value) <= a.slack + b.slack + SAME;
}

/** Every order of the coordinates, once. Equal ones keep their own order. */
function distinctOrders(coordinates: Coordinates): Coordinates[] {
  if (coordinates.length === 0) return [[]];
  return coordinates.flatMap((first, k) =>
    coordinates.slice(0, k).some((earlier) => areSame(earlier, first))
      ? []
      : distinctOrders(coordinates.toSpliced(k, 1)).map((rest) => [first, ...rest]),
  );
}

function countOrders(coordinates: Coordinates): number {
  const classes = coordinates.map((one) => coordinates.findIndex((other) => areSame(one, other)));
  const sizes = range(classes.length).map((k) => classes.filter((own) => own === k).length);
  return Number(multinomial(sizes));
}

function reflections([first, ...rest]: Coordinates): Coordinates[] {
  if (!first) return [[]];
  const mirrored = complement([first]);
  const choices = areSame(first, mirrored) ? [first] : [first, mirrored];
  return reflections(rest).flatMap((tail) => choices.map((head) => [head, ...tail]));
}

/** What the symmetries permute: barycentric coordinates, or on a cube the distances from the sides. */
function generators({ rows, firsts }: Reading, { cell }: Setting): Coordinates[] {
  return rows.map((row, i) => {
    const point = row.slice(0, -1);
    if (cell.shape === 'simplex') return [firsts?.[i] ?? complement(point), ...point];
    return point.map((x) => (x.value > 1 / 2 ? complement([x]) : x));
  });
}

/** If two rows lie in one orbit, then the rows are points. */
function areDistinct(all: readonly Coordinates[]): boolean {
  const sorted = all.map((one) => one.toSorted((a, b) => a.value - b.value));
  return sorted.every((one, i) =>
    sorted.slice(0, i).every((other) => !one.every((x, k) => areSame(x, other[k]))),
  );
}

/** The readings in which a weight is that of each point of its orbit, and that of the whole orbit. */
export function orbitReadings(reading: Reading, setting: Setting): Reading[] {
  const { dimension, shape } = setting.cell;
  const { rows, firsts, counts } = reading;
  if (rows.length > ORBIT_LIMITS.rows) return [];
  const all = generators(reading, setting);
  const copies = shape === 'cube' ? 2 ** dimension : 1;
  const most = all.reduce((sum, one) => sum + copies * countOrders(one), 0);
  if (most > ORBIT_LIMITS.points || !areDistinct(all)) return [];
  const orbits = all.map((one) =>
    distinctOrders(one).flatMap((order) =>
      shape === 'cube' ? reflections(order) : [order.slice(1)],
    ),
  );
  if (counts?.some((count, i) => count !== orbits[i].length)) return [];
  const size = orbits.flat().length;
  if (size === rows.length && !setting.orbits && !counts) return [];

  return [false, true].map((isShared) => {
    const points = orbits.flatMap((orbit, i) => {
      const weight = transformed(rows[i][dimension], 0, isShared ? orbit.length : 1);
      return orbit.map((point) => [...point, weight]);
    });
    const owner = isShared ? 'the whole orbit' : 'each of its points';
    const what = `a symmetry orbit in each row, with the weight of ${owner}`;
    // In the other cases the file may as well be a list of points, some of them missing or wrong.
    const isPlain = setting.orbits === true || counts !== undefined || (firsts && !isShared);
    const step = {
      ...layoutStep(`${what} (--orbits accepts that)`),
      cost: 2 * COSTS.simple,
      fitted: 1,
    };
    return isPlain
      ? { ...reading, rows: points, notes: [...reading.notes, what] }
      : { ...reading, rows: points, steps: [...reading.steps, step], isMirrored: true };
  });
}
