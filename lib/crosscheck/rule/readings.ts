/** The conventions that a rule may have been written in. */
import type { Matrix } from '../../../symbolic/algebra/matrices/matrix.js';
import type { ReferenceCell } from '../../../symbolic/cells/reference-cell.js';
import type { FloatEntry } from '../../formats/table-input/float-table.js';
import { COSTS, type Step } from '../diagnosis/account.js';
import { factorCauses, fractionFactor, recogniseFactor, type Factor } from '../diagnosis/factor.js';
import { extendedDigits } from '../tolerance.js';
import { columnReadings, type Reading } from './columns.js';
import { cellVolume, fileNumbers, transformed, weightSum, type Setting } from './inexact-rule.js';
import { orbitReadings } from './orbits.js';

function withoutRepeats(reading: Reading): Reading[] {
  const keys = reading.rows.map((row) => row.map(({ value }) => value).join());
  const firstOf = new Map(keys.map((key, i) => [key, i] as const).reverse());
  const isKept = (_: unknown, i: number): boolean => firstOf.get(keys[i]) === i;
  const count = keys.length - firstOf.size;
  if (count === 0 || reading.counts) return [];
  const step: Step = { causes: [{ kind: 'repeated-points', count }], cost: COSTS.simple };
  const [rows, firsts] = [reading.rows.filter(isKept), reading.firsts?.filter(isKept)];
  return [{ ...reading, rows, firsts, steps: [...reading.steps, step] }];
}

function fromBiunitCell(reading: Reading, { shape, dimension, name }: ReferenceCell): Reading[] {
  if (reading.firsts) return [];
  const cube =
    dimension === 1 ? '[-1, 1], not [0, 1]' : `[-1, 1]^${dimension}, not [0, 1]^${dimension}`;
  const cell = shape === 'cube' || dimension === 1 ? cube : `the ${name} with corners at -1 and 1`;
  const step: Step = {
    causes: [{ kind: 'other-cell', cell }],
    cost: COSTS.simple,
    convention: 'scaling',
  };
  const rows = reading.rows.map((row) =>
    row.map((x, j) => (j < dimension ? transformed(x, 1, 2) : x)),
  );
  return [{ ...reading, rows, steps: [...reading.steps, step] }];
}

/** Closer to 1 than this, the ratio of the weights' sum to the volume is a slip and no convention. */
const LEAST_FACTOR = 1e-3;

/** Weights with few good digits still show a simple factor to this share of it. */
const ROUGHLY = 1e-5;

/** The weights as they are, and divided by each usual factor and by the one that their sum shows. */
function weightReadings(reading: Reading, { cell, tolerance }: Setting): Reading[] {
  const [sum, volume] = [weightSum(reading.rows), cellVolume(cell)];
  const inverse = Math.round(1 / volume);
  const usual = [inverse, 2 ** cell.dimension]
    .filter(Number.isSafeInteger)
    .map((top) => fractionFactor(top));
  const [value, slack] = [sum.value / volume, sum.slack / volume];
  const isClear = value > slack && value < Infinity && Math.abs(value - 1) > LEAST_FACTOR + slack;
  const sharp = isClear ? [recogniseFactor({ value, slack: slack + Number.EPSILON * value })] : [];
  const rough = isClear ? [recogniseFactor({ value, slack: slack + ROUGHLY * value })] : [];
  const shown = [...rough.filter(({ isMeasured }) => !isMeasured), ...sharp].filter(
    ({ isMeasured }) => !(isMeasured && extendedDigits(tolerance)),
  );

  function divided(factor: Factor): Reading {
    const rows = reading.rows.map((row) =>
      row.with(cell.dimension, transformed(row[cell.dimension], 0, factor.value, factor.exact)),
    );
    const isOne = factor.value === inverse;
    // Beside barycentric coordinates, which fit any simplex, a weight is a share of the volume.
    if (isOne && reading.firsts) {
      return { ...reading, rows, notes: [...reading.notes, 'weights that sum to 1'] };
    }
    const meant = factor.value * volume;
    const sumText = isOne
      ? 'one'
      : recogniseFactor({
          value: meant,
          slack: 1e-14 * meant + (factor.isMeasured ? sum.slack : 0),
        }).text;
    const verb =
      Math.abs(value / factor.value - 1) <= ROUGHLY + slack / value ? 'sum' : 'are meant to sum';
    const hint = `the weights ${verb} to ${sumText}, but the unit cell measures ${volume === 1 ? 1 : `1/${inverse}`}`;
    const step: Step = {
      causes: factorCauses(factor, hint),
      cost: factor.isMeasured ? COSTS.measuredFactor : COSTS.simple,
      convention: 'scaling',
      // By itself, a simple fraction such as 3/2 is too unlikely to come from wrong weights.
      fitted:
        usual.includes(factor) ||
        (reading.steps.length === 0 && factor.exact.n * factor.exact.d <= 12n)
          ? 0
          : 1,
    };
    return { ...reading, rows, steps: [...reading.steps, step] };
  }
  const factors = [...usual, ...shown].filter(
    (factor, k, all) =>
      factor.value !== 1 && all.findIndex(({ value }) => value === factor.value) === k,
  );
  return [reading, ...factors.map(divided)];
}

/** Every reading of the file as a rule on the unit cell, the plainest first. */
export function* readings(entries: Matrix<FloatEntry>, setting: Setting): Generator<Reading> {
  const layouts = columnReadings(fileNumbers(entries, setting.tolerance), setting);
  for (const listed of layouts.flatMap((one) => [one, ...withoutRepeats(one)])) {
    for (const placed of [listed, ...fromBiunitCell(listed, setting.cell)]) {
      if (!setting.orbits && !placed.counts) yield* weightReadings(placed, setting);
      for (const expanded of orbitReadings(placed, setting))
        yield* weightReadings(expanded, setting);
    }
  }
}
