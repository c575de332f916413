import { toDecimal } from '../../../symbolic/algebra/rationals/decimal.js';
import { toDouble } from '../../numeric/handover.js';
import {
  agree,
  isSignificant,
  reach,
  type Comparison,
  type Expected,
  type Found,
} from '../table/comparison.js';
import { absoluteError } from '../table/measure.js';
import { extendedDigits, type Tolerance } from '../tolerance.js';
import { COSTS, type Step } from './account.js';
import { LISTED_ENTRIES, type Cause, type WrongEntry } from './causes.js';

export interface Mismatch {
  readonly found: Found;
  readonly exact: Expected;
}

/** The same verdict as `measure` gives, but with exact arithmetic only where doubles cannot tell. */
export function passes(found: Found, exact: Expected, tolerance: Tolerance): boolean {
  const allowed = found.slack + exact.slack;
  const doubt = 4 * (reach(found, exact) - allowed) + Number.EPSILON * Math.abs(exact.value);
  const excess = Math.abs(found.value - exact.value) - allowed;
  return Math.abs(excess) > doubt ? excess < 0 : absoluteError(found, exact, tolerance) <= allowed;
}

export function findMismatches({ found, exact }: Comparison, tolerance: Tolerance): Mismatch[] {
  const wrong: Mismatch[] = [];
  found.forEach((row, i) =>
    row.forEach((entry, j) => {
      if (!passes(entry, exact[i][j], tolerance)) wrong.push({ found: entry, exact: exact[i][j] });
    }),
  );
  return wrong.sort((a, b) => a.found.row - b.found.row || a.found.column - b.found.column);
}

/** Up to this share of the entries that are not zero count as a few: alone, and beside other causes. */
const FEW = { alone: 1 / 3, combined: 1 / 4 };

/** How many entries may be wrong in a table that has `nonzero` entries other than zero. */
export function mostWrongEntries(nonzero: number, isAlone: boolean): number {
  return isAlone
    ? Math.max(1, Math.floor(FEW.alone * nonzero))
    : Math.floor(FEW.combined * nonzero);
}

/**
 * Whether the entries that agree say more than the `fitted` factors were made to. Some factor takes
 * any one value to any other, so beside wrong entries only different values count.
 */
export function isConfirmed(comparison: Comparison, fitted: number, hasWrong: boolean): boolean {
  const witnesses = new Set<unknown>();
  return comparison.exact.some((row, i) =>
    row.some((entry, j) => {
      const found = comparison.found[i][j];
      if (!isSignificant(entry) || !agree(found, entry)) return false;
      witnesses.add(hasWrong ? Math.abs(entry.value).toPrecision(6) : found);
      return witnesses.size > fitted;
    }),
  );
}

function listed({ found, exact }: Mismatch, tolerance: Tolerance): WrongEntry {
  const { row, column, value, entry } = found;
  const wrong = { row, column, found: value, expected: toDouble(exact.exact) };
  const digits = extendedDigits(tolerance);
  if (!digits) return wrong;
  const text = { found: entry.decimal ?? `${value}`, expected: toDecimal(exact.exact, digits) };
  return { ...wrong, text };
}

export function wrongEntryCauses(wrong: readonly Mismatch[], tolerance: Tolerance): Cause[] {
  const entries = wrong.slice(0, LISTED_ENTRIES).map((one) => listed(one, tolerance));
  return wrong.length > 0 ? [{ kind: 'wrong-entries', count: wrong.length, entries }] : [];
}

export function wrongEntrySteps(wrong: readonly Mismatch[], tolerance: Tolerance): Step[] {
  const causes = wrongEntryCauses(wrong, tolerance);
  return causes.length > 0 ? [{ causes, cost: COSTS.wrongEntry * wrong.length }] : [];
}
