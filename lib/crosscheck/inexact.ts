import type { Rational } from '../../symbolic/algebra/rationals/rational.js';
import { writtenValue, type FloatEntry } from '../formats/table-input/float-table.js';
import { constantValue } from './exact-table.js';

/** A number, and how far it may be from its counterpart on its own account. */
export interface Inexact {
  readonly value: number;
  readonly slack: number;
}

/** The number that the user wrote, with roots evaluated to `digits` and more if that is given. */
export function preciseValue(entry: FloatEntry, digits?: number): Rational | undefined {
  const needsDigits = digits !== undefined && entry.expression;
  return needsDigits ? constantValue(entry.expression, digits) : writtenValue(entry);
}

/** The middle one of the values, or the larger of two. NaN if there are none. */
export function median(values: readonly number[]): number {
  return new Float64Array(values).sort()[values.length >> 1] ?? NaN;
}
