import { estimateBinomial, factorial } from '../../../symbolic/algebra/rationals/integer.js';
import type { Matrix } from '../../../symbolic/algebra/matrices/matrix.js';
import { Q, ZERO, type Rational } from '../../../symbolic/algebra/rationals/rational.js';
import type { Progress } from '../../../symbolic/base/progress.js';
import type { ReferenceCell } from '../../../symbolic/cells/reference-cell.js';
import type { FloatEntry, Position } from '../../formats/table-input/float-table.js';
import { exactValue, toDouble } from '../../numeric/handover.js';
import { median, preciseValue, type Inexact } from '../inexact.js';
import {
  arithmeticAllowance,
  extendedDigits,
  printingAllowances,
  type ValidTolerance,
} from '../tolerance.js';

/** What a rule is tested on, and how. */
export interface Setting {
  readonly cell: ReferenceCell;
  readonly tolerance: ValidTolerance;
  /** Whether the user said that each row stands for a symmetry orbit. */
  readonly orbits?: boolean;
  readonly progress?: Progress;
}

/** An entry of the user's file. */
export interface Origin extends Position {
  readonly entry: FloatEntry;
}

/** A coordinate or a weight. */
export interface RuleNumber extends Inexact {
  /** Only kept if the tolerance asks for more digits than `value` holds. */
  readonly exact?: Rational;
  readonly origin?: Origin;
  /** The number is `gain` times the entry that it comes from, plus `offset`. */
  readonly gain: number;
  readonly offset?: number;
}

/** Each row is a point, then its weight, with how far each number may be from the true one. */
export type InexactRule = Matrix<RuleNumber>;

export function cellVolume({ shape, dimension }: ReferenceCell): number {
  return shape === 'cube' ? 1 : 1 / Number(factorial(dimension));
}

/** The number of polynomials in a basis for total degree up to `degree`. */
export function basisSize({ dimension }: ReferenceCell, degree: number): number {
  return Math.round(estimateBinomial(degree + dimension, dimension));
}

function total(numbers: readonly RuleNumber[]): RuleNumber {
  const exact =
    numbers[0].exact && numbers.reduce((sum, one) => Q.add(sum, one.exact ?? ZERO), ZERO);
  return {
    value: numbers.reduce((sum, { value }) => sum + value, 0),
    slack: numbers.reduce((sum, { slack }) => sum + slack, 0),
    exact,
    gain: 0,
  };
}

export function weightSum(rule: InexactRule): RuleNumber {
  return total(rule.map((row) => row[row.length - 1]));
}

/** (number + shift) / divisor */
export function transformed(
  number: RuleNumber,
  shift: number,
  divisor: number,
  exactDivisor?: Rational,
): RuleNumber {
  const { origin, slack, gain, offset = 0 } = number;
  const exact =
    number.exact &&
    Q.div(Q.add(number.exact, exactValue(shift)), exactDivisor ?? exactValue(divisor));
  const value = exact ? toDouble(exact) : (number.value + shift) / divisor;
  return {
    value,
    exact,
    origin,
    slack: slack / Math.abs(divisor),
    gain: gain / divisor,
    offset: (offset + shift) / divisor,
  };
}

/** 1 minus the sum of the numbers. */
export function complement(numbers: readonly RuleNumber[]): RuleNumber {
  return transformed(numbers.length === 1 ? numbers[0] : total(numbers), -1, -1);
}

/** The entries of the file, with the slack that their printing gives them. */
export function fileNumbers(rows: Matrix<FloatEntry>, tolerance: ValidTolerance): RuleNumber[][] {
  const [printing, digits] = [printingAllowances(rows, tolerance), extendedDigits(tolerance)];
  return rows.map((row, i) =>
    row.map((entry, j) => ({
      value: entry.value,
      slack: printing[i][j],
      exact: digits ? preciseValue(entry, digits) : undefined,
      origin: { entry, row: i + 1, column: j + 1 },
      gain: 1,
    })),
  );
}

/** Adds the slack of arithmetic to rows that end with their weight. */
export function withArithmetic(rows: InexactRule, tolerance: ValidTolerance): InexactRule {
  const last = rows[0].length - 1;
  const weights = rows.map((row) => Math.abs(row[last].value));
  const mean = weights.reduce((sum, weight) => sum + weight) / rows.length;
  // One huge weight, which is likely a wrong one, must not excuse the others.
  const usualWeight = Math.min(mean, 16 * median(weights));
  return rows.map((row) =>
    row.map((number, j) => {
      const { value, slack } = number;
      // Points come out of root finders more accurately than weights out of their formulas.
      const scale = j === last ? Math.max(Math.abs(value), usualWeight) : 1 / 4;
      return { ...number, slack: slack + arithmeticAllowance(value, scale, tolerance) };
    }),
  );
}

export function countOutside(rule: InexactRule, { shape }: ReferenceCell, margin = 0): number {
  const outside = rule.filter((row) => {
    const point = row.slice(0, -1);
    const least = point.map(({ value, slack }) => value - slack);
    const reach = shape === 'cube' ? Math.max(...least) : least.reduce((sum, value) => sum + value);
    return reach > 1 + margin || point.some(({ value, slack }) => value < -slack - margin);
  });
  return outside.length;
}
