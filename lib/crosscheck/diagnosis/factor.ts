import { ONE, Q, rational, type Rational } from '../../../symbolic/algebra/rationals/rational.js';
import { exactValue } from '../../numeric/handover.js';
import { median, type Inexact } from '../inexact.js';
import { reach } from '../table/comparison.js';
import type { Cause } from './causes.js';

/** A factor is taken as it is, and adds no slack to the entries that it multiplies. */
export interface Factor extends Inexact {
  readonly text: string;
  readonly exact: Rational;
  /** Set unless the factor is a simple fraction. */
  readonly isMeasured?: boolean;
}

export const NO_FACTOR: Factor = { value: 1, slack: 0, text: '1', exact: ONE };

export function fractionFactor(top: number, bottom = 1): Factor {
  const text = bottom === 1 ? `${top}` : `${top}/${bottom}`;
  return { value: top / bottom, slack: 0, text, exact: rational(top, bottom) };
}

export function negated(factor: Factor): Factor {
  return { ...factor, value: -factor.value, text: `-${factor.text}`, exact: Q.neg(factor.exact) };
}

/** The value itself, quoted to the digits that the measurement has. */
export function measuredFactor({ value, slack }: Inexact): Factor {
  const digits = Math.min(15, Math.max(2, Math.ceil(Math.log10(value / slack))));
  const rounded = Number(value.toPrecision(digits));
  const text = rounded < 1e9 ? String(rounded) : rounded.toExponential();
  return { value, slack: 0, text, exact: exactValue(value), isMeasured: true };
}

const LARGEST_DENOMINATOR = 1000;

/** A measured positive ratio, as the simplest fraction that the measurement singles out. */
export function recogniseFactor({ value, slack }: Inexact): Factor {
  if (Math.abs(value - 1) <= slack) return NO_FACTOR;
  const [large, uncertainty] = value >= 1 ? [value, slack] : [1 / value, slack / value / value];
  // Fractions lie about 1/bottom² apart, so they fit by chance; a long one must fit all the better.
  for (
    let bottom = 1;
    bottom <= LARGEST_DENOMINATOR && uncertainty * bottom ** 3 < 0.05;
    bottom++
  ) {
    const top = Math.round(large * bottom);
    if (!Number.isSafeInteger(top) || Math.abs(top / bottom - large) > uncertainty) continue;
    return value >= 1 ? fractionFactor(top, bottom) : fractionFactor(bottom, top);
  }
  return measuredFactor({ value, slack });
}

/** The positive factors that make the two entries agree in size, if those stay clear of zero. */
export function ratio(found: Inexact, exact: Inexact): Inexact | undefined {
  const value = Math.abs(found.value / exact.value);
  const slack = (found.slack + value * reach({ value, slack: 0 }, exact)) / Math.abs(exact.value);
  return slack < value / 4 && value < Infinity ? { value, slack } : undefined;
}

/** The factor that lies within the most of these ratios, so that a few wrong entries do not move it. */
export function commonFactor(ratios: readonly Inexact[]): Factor | undefined {
  if (ratios.length === 0) return undefined;
  const lows = new Float64Array(ratios.map(({ value, slack }) => value - slack)).sort();
  const highs = new Float64Array(ratios.map(({ value, slack }) => value + slack)).sort();
  let [most, low, high, closed] = [0, 0, 0, 0];
  lows.forEach((start, opened) => {
    while (highs[closed] < start) closed++;
    const count = opened + 1 - closed;
    const isBetter = count > most || (count === most && start <= 1 && highs[closed] >= 1);
    if (isBetter) [most, low, high] = [count, start, highs[closed]];
  });
  const [middle, slack] = [(low + high) / 2, (high - low) / 2];
  const factor = recogniseFactor({ value: middle, slack });
  if (!factor.isMeasured) return factor;
  // Any value in the interval will do, and the median is the likeliest.
  const usual = median(ratios.map(({ value }) => value));
  const value = Math.abs(usual - middle) < slack / 2 ? usual : middle;
  return measuredFactor({ value, slack });
}

const FACTOR_HINTS: Readonly<Record<string, string | undefined>> = {
  '-1': 'every sign is flipped',
  '2': 'the cell may be [-1, 1], or the weights of a rule on the triangle sum to one',
  '4': 'the cell may have sides of length 2',
  '6': 'the weights of a rule on the tetrahedron may sum to one',
  '8': 'the cell may have sides of length 2',
  '1/2': 'the cell may be [-1, 1], or the area of the triangle is counted twice',
};

function usualHint({ value, text }: Factor): string | undefined {
  const isLikeSingle = Math.abs(value - 1) > 2 ** -32 && Math.abs(value - 1) <= 2 ** -23;
  return isLikeSingle ? 'a constant may be in single precision' : FACTOR_HINTS[text];
}

export function factorCauses(factor: Factor, hint = usualHint(factor)): Cause[] {
  const { value, text } = factor;
  return value === 1 ? [] : [{ kind: 'factor', factor: value, text, hint }];
}
