import { inRuleOrder, toFloatTable, type FloatInput } from '../formats/table-input/float-table.js';
import { allowedConventions, type AllowOptions } from './allow.js';
import type { Account } from './diagnosis/account.js';
import { describeCauses, entriesAre, type Cause } from './diagnosis/causes.js';
import { diagnose, findConvention } from './diagnosis/diagnose.js';
import { toExactTable, type ExactInput } from './exact-table.js';
import { repeatedPointWarnings } from './rule/warnings.js';
import { measure, NOT_COMPARABLE, type Measurement } from './table/measure.js';
import { poseProblem, withSlack } from './table/problem.js';
import { validTolerance, type ToleranceOptions } from './tolerance.js';

export interface TableOptions extends ToleranceOptions, AllowOptions {}

export interface TableCheck extends Measurement {
  readonly shape: { readonly rows: number; readonly columns: number };
  /** Why the check failed, in words. Absent if no cause was found. */
  readonly diagnosis?: string;
  /** The same for programs. For a table that passes thanks to `allow`, its convention. */
  readonly causes?: readonly Cause[];
  /** The convention in which the table passes, in words. Errors are then measured in it. */
  readonly convention?: string;
}

function fittedWarnings({ steps }: Account): string[] {
  const count = steps.reduce((sum, { unconfirmed = 0 }) => sum + unconfirmed, 0);
  if (count === 0) return [];
  return [`${entriesAre(count)} not tested: each only sets a factor that no other entry confirms`];
}

/**
 * Compares floating-point numbers with an exact table and, if they differ, looks for the reason.
 * Errors are computed exactly and rounded once.
 *
 * @example checkTable([[1 / 3, 1 / 6]], [['1/6', '1/3']]).diagnosis // 'The columns are permuted...'
 * @example checkTable([[1 / 3, 1 / 6]], [['1/6', '1/3']], { allow: ['numbering'] }).ok // true
 */
export function checkTable(
  floats: FloatInput,
  against: ExactInput,
  options: TableOptions = {},
): TableCheck {
  const [tolerance, allowed] = [validTolerance(options), allowedConventions(options)];
  const [given, reference] = [toFloatTable(floats), toExactTable(against)];
  const table = reference.isRule ? inRuleOrder(given) : given;
  const problem = poseProblem(table, reference, tolerance);
  const { entries, nearest } = problem;
  const shape = { rows: entries.length, columns: entries[0].length };
  const isComparable = shape.rows === nearest.length && shape.columns === nearest[0].length;
  const points = reference.isRule && isComparable ? entries.map((row) => row.slice(0, -1)) : [];
  const report = (measured: Measurement, more: readonly string[] = []): TableCheck => ({
    ...measured,
    shape,
    warnings: [...table.warnings, ...repeatedPointWarnings(points), ...measured.warnings, ...more],
  });

  const plain = isComparable ? measure(withSlack(problem), tolerance) : NOT_COMPARABLE;
  if (plain.ok) return report(plain);
  const account = plain.maxAbsError === null ? undefined : findConvention(problem, allowed);
  const converted = account && measure(account.comparison, tolerance);
  if (account && converted?.ok) {
    const causes = account.steps.flatMap((step) => step.causes);
    const convention = describeCauses(causes);
    return { ...report(converted, fittedWarnings(account)), convention, causes };
  }
  const causes = diagnose(problem);
  return {
    ...report(plain),
    ...(causes.length > 0 && { diagnosis: describeCauses(causes), causes }),
  };
}
