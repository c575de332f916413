import { mapMatrix, type Matrix } from '../../../symbolic/algebra/matrices/matrix.js';
import type { Cause } from './causes.js';
import type { Comparison, Inexact } from './comparison.js';

export interface Factor extends Inexact {
  readonly text: string;
}

const NO_FACTOR: Factor = { value: 1, slack: 0, text: '1' };

const LARGEST_DENOMINATOR = 1000;

/** A measured positive ratio, as the simplest fraction that the measurement singles out. */
export function recogniseFactor({ value, slack }: Inexact): Factor {
  const [large, uncertainty] = value >= 1 ? [value, slack] : [1 / value, slack / value / value];
  // Fractions lie about 1/bottom² apart, so beyond this one of them would fit by chance.
  for (
    let bottom = 1;
    bottom <= LARGEST_DENOMINATOR && uncertainty * bottom ** 2 < 0.05;
    bottom++
  ) {
    const top = Math.round(large * bottom);
    if (Math.abs(top / bottom - large) > uncertainty) continue;
    const [above, below] = value >= 1 ? [top, bottom] : [bottom, top];
    return { value: above / below, slack: 0, text: below === 1 ? `${above}` : `${above}/${below}` };
  }
  const digits = Math.min(15, Math.max(2, Math.floor(Math.log10(value / slack))));
  return { value, slack, text: value.toPrecision(digits) };
}

function ratio(found: Inexact, exact: Inexact): Inexact {
  const value = Math.abs(found.value / exact.value);
  return { value, slack: (found.slack + value * exact.slack) / Math.abs(exact.value) };
}

function largestEntry(table: Matrix<Inexact>): Inexact {
  return table.flat().reduce((a, b) => (Math.abs(b.value) > Math.abs(a.value) ? b : a));
}

function withBothSigns(measured: Inexact | undefined): Factor[] {
  const isProper = measured && measured.value > 0 && measured.value < Infinity;
  const factor = isProper ? recogniseFactor(measured) : NO_FACTOR;
  const sizes = Math.abs(factor.value - 1) > factor.slack ? [NO_FACTOR, factor] : [NO_FACTOR];
  return sizes.flatMap((size) => [size, { ...size, value: -size.value, text: `-${size.text}` }]);
}

/** The factors worth trying whatever the order of the entries, 1 first. */
export function factorsByLargest({ found, exact }: Comparison): Factor[] {
  return withBothSigns(ratio(largestEntry(found), largestEntry(exact)));
}

const SAMPLED_ENTRIES = 4000;

/** The factors worth trying if a few entries, perhaps the largest, are wrong. */
export function factorsByMedian({ found, exact }: Comparison): Factor[] {
  const sampledRows = Math.ceil(SAMPLED_ENTRIES / exact[0].length);
  const ratios = exact
    .slice(0, sampledRows)
    .flatMap((row, i) => row.map((entry, j) => ratio(found[i][j], entry)))
    .filter(({ value, slack }) => slack < value / 100)
    .sort((a, b) => a.value - b.value);
  return withBothSigns(ratios[ratios.length >> 1]);
}

export function scaled<Found extends Inexact>(
  comparison: Comparison<Found>,
  factor: Factor,
): Comparison<Found> {
  if (factor === NO_FACTOR) return comparison;
  const exact = mapMatrix(comparison.exact, ({ value, slack }) => ({
    value: factor.value * value,
    slack: Math.abs(factor.value) * slack + factor.slack * Math.abs(value),
  }));
  return { found: comparison.found, exact };
}

const FACTOR_HINTS: Readonly<Record<string, string | undefined>> = {
  '-1': 'every sign is flipped',
  '2': 'the cell may be [-1, 1], or the weights of a rule on the triangle sum to one',
  '4': 'the cell may have sides of length 2',
  '6': 'the weights of a rule on the tetrahedron may sum to one',
  '8': 'the cell may have sides of length 2',
  '1/2': 'the cell may be [-1, 1], or the area of the triangle is counted twice',
};

export function factorCauses({ value, text }: Factor, hint = FACTOR_HINTS[text]): Cause[] {
  return value === 1 ? [] : [{ kind: 'factor', factor: value, text, hint }];
}
