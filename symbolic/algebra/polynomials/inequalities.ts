// Systems of linear inequalities, by the elimination of Fourier and Motzkin. Every step derives a
// consequence of the system, so "empty" and each bound are proved; "not empty" is only a guess.
import { checkpoint, requireAtMost } from '../../base/limits.js';
import { floorDivide, gcdOfAll } from '../rationals/integer.js';
import { Polynomial } from './polynomial.js';

/** value ≥ 0, or value > 0 if it is strict. The value has degree 1 at most. */
export interface Inequality {
  readonly value: Polynomial;
  readonly isStrict: boolean;
}

export type IsInteger = (name: string) => boolean;

/** The most inequalities that the elimination of one variable may add. */
export const MOST_INEQUALITIES = 2000;

/** An inequality in integers: the slope of each variable, and then the constant. */
interface Row {
  readonly entries: readonly bigint[];
  readonly isStrict: boolean;
}

/** A row whose slopes have the greatest common divisor `size`. */
interface SizedRow extends Row {
  readonly size: bigint;
}

function toRow({ value, isStrict }: Inequality, variables: readonly string[]): Row {
  if (value.degree() > 1) throw new RangeError(`${value} is not linear`);
  const entries = new Array<bigint>(variables.length + 1).fill(0n);
  value.exponents.forEach((powers, term) => {
    const axis = powers.indexOf(1);
    entries[axis < 0 ? variables.length : variables.indexOf(value.variables[axis])] =
      value.coefficients[term];
  });
  return { entries, isStrict };
}

function fromRow({ entries, isStrict, size }: SizedRow, variables: readonly string[]): Inequality {
  const exponents = entries.map((_, term) => variables.map((_, axis) => Number(axis === term)));
  return { value: Polynomial.fromIntegers(variables, exponents, entries, size), isStrict };
}

/** Rounds bounds on integers inwards, and keeps the strongest of parallel rows. */
function strongest(rows: readonly Row[], isWhole: readonly boolean[]): SizedRow[] | undefined {
  const last = isWhole.length;
  const kept = new Map<string, SizedRow>();
  for (const { entries, isStrict } of rows) {
    const slopes = entries.slice(0, last);
    const size = gcdOfAll(slopes);
    const slack = entries[last] - (isStrict ? 1n : 0n);
    if (size === 0n && slack < 0n) return undefined;
    if (size === 0n) continue;
    const direction = slopes.map((slope) => slope / size);
    const common = gcdOfAll([entries[last]], size);
    const row = slopes.every((slope, axis) => slope === 0n || isWhole[axis])
      ? { entries: [...direction, floorDivide(slack, size)], isStrict: false, size: 1n }
      : { entries: entries.map((entry) => entry / common), isStrict, size: size / common };
    const key = direction.join();
    const rival = kept.get(key);
    const gap = rival ? row.entries[last] * rival.size - rival.entries[last] * row.size : -1n;
    if (gap < 0n || (gap === 0n && row.isStrict)) kept.set(key, row);
  }
  return [...kept.values()];
}

function withoutAxis(rows: readonly Row[], axis: number): Row[] {
  checkpoint();
  const lowers = rows.filter(({ entries }) => entries[axis] > 0n);
  const uppers = rows.filter(({ entries }) => entries[axis] < 0n);
  requireAtMost('the number of inequalities', lowers.length * uppers.length, MOST_INEQUALITIES);
  const sums = lowers.flatMap(({ entries: lower, isStrict }) =>
    uppers.map((upper) => ({
      entries: upper.entries.map(
        (entry, at) => lower[axis] * entry - upper.entries[axis] * lower[at],
      ),
      isStrict: isStrict || upper.isStrict,
    })),
  );
  return [...rows.filter(({ entries }) => entries[axis] === 0n), ...sums];
}

/**
 * Consequences of the system that are free of the named variables; undefined if it is empty. They
 * have coprime integer slopes, bounds on integers are rounded inwards, and no two are parallel.
 */
export function eliminate(
  system: readonly Inequality[],
  names: readonly string[],
  isInteger: IsInteger,
): Inequality[] | undefined {
  const variables = [...new Set([...names, ...system.flatMap(({ value }) => value.variables)])];
  const isWhole = variables.map((name) => isInteger(name));
  let rows = strongest(
    system.map((inequality) => toRow(inequality, variables)),
    isWhole,
  );
  // Real variables go first, so that rounding can sharpen what they imply for the integers.
  for (const name of names.toSorted((a, b) => Number(isInteger(a)) - Number(isInteger(b))))
    rows &&= strongest(withoutAxis(rows, variables.indexOf(name)), isWhole);
  return rows?.map((row) => fromRow(row, variables));
}
