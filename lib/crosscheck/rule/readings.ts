import { transpose } from '../../../symbolic/algebra/matrices/matrix.js';
import type { ReferenceCell } from '../../../symbolic/cells/reference-cell.js';
import type { Cause } from '../diagnosis/causes.js';
import type { Inexact } from '../diagnosis/comparison.js';
import { factorCauses, recogniseFactor } from '../diagnosis/factor.js';
import type { Layout } from '../diagnosis/layouts.js';
import { cellVolume, total, weightSum, type InexactRule } from './inexact-rule.js';

/** The rule as it would be on the unit cell, if `causes` hold. */
export type Reading = Layout<Inexact>;

/** The ways in which the columns may hold points and weights, the expected one first. */
function columnReadings(rows: InexactRule, { shape, dimension }: ReferenceCell): Reading[] {
  const reading = (layout: string, pick: (row: readonly Inexact[]) => Inexact[]): Reading => ({
    rows: rows.map(pick),
    causes: [{ kind: 'rule-layout', layout }],
  });
  const readings: Reading[] = [];
  if (rows[0].length === dimension + 1) {
    readings.push({ rows, causes: [] });
    readings.push(reading('the weight first, then the point', (row) => [...row.slice(1), row[0]]));
  }
  if (rows[0].length === dimension + 2) {
    const isBarycentric = (from: number): boolean =>
      shape === 'simplex' &&
      rows.every((row) => {
        const { value, slack } = total(row.slice(from, from + dimension + 1));
        return Math.abs(value - 1) <= slack;
      });
    const first = isBarycentric(0) ? 'barycentric coordinates' : 'an index, the point';
    readings.push(reading(`${first}, then the weight; leave out the first`, (row) => row.slice(1)));
    if (isBarycentric(1)) {
      const layout = 'the weight, then barycentric coordinates';
      readings.push(reading(layout, (row) => [...row.slice(2), row[0]]));
    }
  }
  if (rows.length === dimension + 1) {
    readings.push({ rows: transpose(rows), causes: [{ kind: 'transposed' }] });
  }
  return readings;
}

function fromBiunitCell(
  { rows, causes }: Reading,
  { shape, dimension, name }: ReferenceCell,
): Reading {
  const halved = ({ value, slack }: Inexact): Inexact => ({
    value: (value + 1) / 2,
    slack: slack / 2,
  });
  const cube =
    dimension === 1 ? '[-1, 1], not [0, 1]' : `[-1, 1]^${dimension}, not [0, 1]^${dimension}`;
  const cell = shape === 'cube' || dimension === 1 ? cube : `the ${name} with corners at -1 and 1`;
  return {
    rows: rows.map((row) => [...row.slice(0, -1).map(halved), row[dimension]]),
    causes: [...causes, { kind: 'other-cell', cell }],
  };
}

/** Closer to 1 than this, the ratio of the weights' sum to the volume is a slip and no convention. */
const LEAST_FACTOR = 1e-3;

function withNormalisedWeights(reading: Reading, cell: ReferenceCell): Reading {
  const [sum, volume] = [weightSum(reading.rows), cellVolume(cell)];
  const ratio = { value: sum.value / volume, slack: sum.slack / volume };
  if (!(ratio.value > ratio.slack) || Math.abs(ratio.value - 1) <= LEAST_FACTOR + ratio.slack) {
    return reading;
  }
  const factor = recogniseFactor(ratio);
  const sumText = Math.abs(sum.value - 1) <= sum.slack ? 'one' : recogniseFactor(sum).text;
  const volumeText = volume === 1 ? '1' : `1/${Math.round(1 / volume)}`;
  const hint = `the weights sum to ${sumText}, but the unit cell measures ${volumeText}`;
  const rows = reading.rows.map((row) => {
    const { value, slack } = row[cell.dimension];
    const spread = slack + (Math.abs(value) * factor.slack) / factor.value;
    return row.with(cell.dimension, { value: value / factor.value, slack: spread / factor.value });
  });
  const causes: Cause[] = [...reading.causes, ...factorCauses(factor, hint)];
  return { rows, causes };
}

/** The other conventions that a rule may have been written in, the simplest first. */
export function otherReadings(rows: InexactRule, cell: ReferenceCell): Reading[] {
  return columnReadings(rows, cell)
    .flatMap((reading) => [reading, fromBiunitCell(reading, cell)])
    .map((reading) => withNormalisedWeights(reading, cell))
    .filter(({ causes }) => causes.length > 0)
    .sort((a, b) => a.causes.length - b.causes.length);
}
